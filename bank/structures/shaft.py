from bank.figures.drawing import stacked
from bank.figures.shafts import draw_shaft, draw_shaft_diagram
from bank.mechanics.chain import Held
from bank.mechanics.errors import require_positive
from bank.mechanics.shafts import Parallel, Segment, Shaft, Torque
from bank.structures.results import Results, Value
from bank.toml_tables import Table


def solve(table: Table) -> Results:
    table.allow("G", "held", "speed", "segments", "torques", "points")
    G = table.optional("G", "GPa")
    segments = [_segment(segment, G) for segment in table.tables("segments")]
    torques = [_torque(torque, table) for torque in table.tables("torques")]
    shaft = Shaft(segments, torques, table.choice("held", {held.value: held for held in Held}, "left"))
    solved = shaft.solve()
    values = {
        "reactions": Value("Reactions, left and right", solved.reactions, "kN*m"),
        "max_torque": Value("Greatest torque", solved.max_torque, "kN*m"),
        "stresses": Value(
            "Greatest stress in each segment", [solved.stress_in(n) for n in range(len(segments))], "MPa"
        ),
        "max_stress": Value("Greatest shear stress", solved.max_stress, "MPa"),
        "max_twist": Value("Greatest twist", solved.max_twist, "deg"),
        "strain_energy": Value("Strain energy", solved.energy, "J"),
    }
    points = [
        {
            "at": Value("x", x, "m"),
            "torque": Value("Torque", solved.torque(x), "kN*m"),
            "stress": Value("Stress", solved.stress(x), "MPa"),
            "twist": Value("Twist", solved.twist(x), "deg"),
        }
        for x in table.quantities("points", "m")
    ]
    return Results(
        values,
        lambda: stacked(draw_shaft(shaft), draw_shaft_diagram(solved, "T"), draw_shaft_diagram(solved, "twist")),
        {"points": points},
    )


def _segment(table: Table, G: float | None) -> Segment | Parallel:
    table.allow("length", "diameter", "bore", "G", "sleeve")
    length, diameter = table.quantity("length", "m"), table.quantity("diameter", "mm")
    core = Segment(length, diameter, G=table.quantity("G", "GPa", G), bore=table.quantity("bore", "mm", 0.0))
    if "sleeve" not in table:
        return core
    sleeve = table.table("sleeve")
    sleeve.allow("diameter", "G")
    return Parallel(
        [core, Segment(length, sleeve.quantity("diameter", "mm"), G=sleeve.quantity("G", "GPa", G), bore=diameter)]
    )


def _torque(table: Table, shaft: Table) -> Torque:
    table.allow("at", "value", "power")
    if "power" not in table:
        return Torque(table.quantity("value", "kN*m"), table.quantity("at", "m"))
    if "value" in table:
        raise table.error("give a value or a power, but not both.")
    speed = shaft.quantity("speed", "rad/s")
    require_positive(speed=speed)
    return Torque(table.quantity("power", "kW") / speed, table.quantity("at", "m"))
