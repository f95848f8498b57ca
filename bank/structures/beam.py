from bank.figures.beams import draw_beam
from bank.figures.diagrams import Diagram, draw_diagram
from bank.figures.drawing import Drawing, stacked
from bank.mechanics.beam_stress import max_bending_stress, peak_shear
from bank.mechanics.beams import (
    Beam,
    Couple,
    Distributed,
    Fixed,
    Load,
    Pin,
    PointLoad,
    Roller,
    Segment,
    Solution,
    Support,
)
from bank.mechanics.errors import require_positive
from bank.structures.results import Results, Row, Value
from bank.structures.section import read_section
from bank.toml_tables import Table

_SUPPORTS: dict[str, type[Support]] = {"pin": Pin, "roller": Roller, "fixed": Fixed}
_LOAD_KEYS = {
    "point": ("at", "value"),
    "couple": ("at", "value"),
    "udl": ("from", "to", "value"),
    "linear": ("from", "to", "w_from", "w_to"),
}


def solve(table: Table) -> Results:
    table.allow("length", "E", "I", "EI", "section", "supports", "hinges", "segments", "loads", "points")
    section = read_section(table.table("section")) if "section" in table else None
    if section and ("I" in table or "segments" in table):
        raise table.error("give a section, or I and segments, but not both.")
    E, I = table.optional("E", "GPa"), section.Ixx if section else table.optional("I", "mm^4")
    is_elastic = any(key in table for key in ("E", "I", "EI", "segments"))
    beam = Beam(
        table.quantity("length", "m"),
        _rigidity(table, E, I) if is_elastic else 1.0,
        [_support(support) for support in table.tables("supports")],
        [_load(load) for load in table.tables("loads")],
        table.quantities("hinges", "m"),
        [_segment(segment, E, I) for segment in table.tables("segments")],
    )
    solved = beam.solve()
    values = _statics(solved) | (_movements(solved) if is_elastic else {})
    if section:
        values["max_bending_stress"] = Value(
            "Greatest bending stress", max_bending_stress(section, solved.moment.peak.value), "MPa"
        )
        values["max_shear_stress"] = Value(
            "Greatest shear stress", abs(peak_shear(section, solved.max_shear.value).value), "MPa"
        )

    def draw() -> Drawing:
        diagrams: list[Diagram] = ["V", "M", "deflection"] if is_elastic else ["V", "M"]
        return stacked(draw_beam(beam), *(draw_diagram(solved, which) for which in diagrams))

    points = [_point(solved, x, is_elastic) for x in table.quantities("points", "m")]
    warnings = ["The section is unsymmetric: these results hold only if the beam cannot move sideways."]
    return Results(values, draw, {"points": points}, warnings if section and section.Ixy else [])


def _rigidity(table: Table, E: float | None, I: float | None) -> float:
    if "EI" in table:
        if "E" in table or "I" in table:
            raise table.error("give EI, or E and I, but not both.")
        return table.quantity("EI", "kN*m^2")
    E, I = table.quantity("E", "GPa", E), table.quantity("I", "mm^4", I)
    require_positive(E=E, I=I)
    return E * I


def _segment(table: Table, E: float | None, I: float | None) -> Segment:
    table.allow("from", "to", "E", "I", "EI")
    return Segment(table.quantity("from", "m"), table.quantity("to", "m"), _rigidity(table, E, I))


def _support(table: Table) -> Support:
    table.allow("type", "at")
    return table.choice("type", _SUPPORTS)(table.quantity("at", "m"))


def _load(table: Table) -> Load:
    kind = table.kind(_LOAD_KEYS)
    if kind == "point":
        return PointLoad(table.quantity("value", "kN"), table.quantity("at", "m"))
    if kind == "couple":
        return Couple(table.quantity("value", "kN*m"), table.quantity("at", "m"))
    start, end = table.quantity("from", "m"), table.quantity("to", "m")
    if kind == "udl":
        return Distributed(table.quantity("value", "kN/m"), start, end)
    return Distributed(table.quantity("w_from", "kN/m"), start, end, table.quantity("w_to", "kN/m"))


def _statics(solved: Solution) -> Row:
    return {
        "reactions": Value("Reactions (upward)", solved.reactions, "kN"),
        "fixing_moments": Value("Fixing couples (clockwise)", solved.fixing_moments, "kN*m"),
        "max_shear": Value("Greatest shear force", solved.max_shear.value, "kN"),
        "max_shear_at": Value("  at", solved.max_shear.at, "m"),
        "max_moment": Value("Greatest moment (sagging)", solved.max_moment.value, "kN*m"),
        "max_moment_at": Value("  at", solved.max_moment.at, "m"),
        "min_moment": Value("Least moment", solved.min_moment.value, "kN*m"),
        "min_moment_at": Value("  at", solved.min_moment.at, "m"),
        "zero_shear": Value("Shear changes sign at", solved.zero_shear, "m"),
        "contraflexure": Value("Moment changes sign at", solved.contraflexure, "m"),
    }


def _movements(solved: Solution) -> Row:
    return {
        "max_deflection": Value("Greatest deflection (downward)", solved.max_deflection.value, "mm"),
        "max_deflection_at": Value("  at", solved.max_deflection.at, "m"),
        "strain_energy": Value("Strain energy", solved.strain_energy, "J"),
    }


def _point(solved: Solution, x: float, is_elastic: bool) -> Row:
    row = {
        "at": Value("x", x, "m"),
        "shear": Value("Shear", solved.shear(x), "kN"),
        "moment": Value("Moment", solved.moment(x), "kN*m"),
    }
    if is_elastic:
        row["slope"] = Value("Slope (clockwise)", solved.slope(x), "rad")
        row["deflection"] = Value("Deflection", solved.deflection(x), "mm")
    return row
