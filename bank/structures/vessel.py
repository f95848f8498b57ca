from bank.figures.vessels import draw_vessel
from bank.mechanics.elasticity import Elastic
from bank.mechanics.thick_cylinders import Compound, ThickCylinder
from bank.mechanics.thin_shells import THIN, Cylinder, Sphere
from bank.structures.results import Results, Row, Value
from bank.toml_tables import Table

_THICK = ("bore", "diameter", "outer_pressure")
_KEYS = {
    "thin-cylinder": (
        "bore",
        "thickness",
        "length",
        "lengthwise_efficiency",
        "circumferential_efficiency",
        "bulk_modulus",
    ),
    "thin-sphere": ("bore", "thickness", "efficiency", "bulk_modulus"),
    "thick-cylinder": (*_THICK, "radii"),
    "compound-cylinder": (*_THICK, "junction_diameter", "shrink_pressure", "interference"),
}


def solve(table: Table) -> Results:
    kind = table.kind(_KEYS, "pressure", "E", "nu")
    is_elastic = any(key in table for key in ("E", "nu", "bulk_modulus", "interference"))
    material = Elastic(table.quantity("E", "GPa"), table.quantity("nu", "")) if is_elastic else None
    return (_thin if kind.startswith("thin") else _thick)(table, kind, material)


def _thin(table: Table, kind: str, material: Elastic | None) -> Results:
    p, bore, t = table.quantity("pressure", "MPa"), table.quantity("bore", "mm"), table.quantity("thickness", "mm")
    shell: Cylinder | Sphere
    if kind == "thin-sphere":
        shell = Sphere(bore, t, material, table.quantity("efficiency", "", 1.0))
        values = {"seam_stress": Value("Stress at a seam", shell.seam_stress(p), "MPa")}
    else:
        shell = Cylinder(
            bore,
            t,
            length=table.optional("length", "m"),
            material=material,
            lengthwise_efficiency=table.quantity("lengthwise_efficiency", "", 1.0),
            circumferential_efficiency=table.quantity("circumferential_efficiency", "", 1.0),
        )
        values = {
            "longitudinal_stress": Value("Longitudinal stress", shell.longitudinal_stress(p), "MPa"),
            "seam_hoop_stress": Value("Hoop stress at the seam", shell.seam_hoop_stress(p), "MPa"),
            "seam_longitudinal_stress": Value(
                "Longitudinal stress at the seam", shell.seam_longitudinal_stress(p), "MPa"
            ),
        }
        if material and shell.length:
            values["length_change"] = Value("Increase in length", shell.length_change(p), "mm")
    values = {"hoop_stress": Value("Hoop stress", shell.hoop_stress(p), "MPa")} | values
    if material:
        values["diameter_change"] = Value("Increase in diameter", shell.diameter_change(p), "mm")
    if material and (kind == "thin-sphere" or "length" in table or "bulk_modulus" in table):
        values["volume_change"] = Value("Increase in volume", shell.volume_change(p), "mm^3")
        added = shell.volume_added(p, table.optional("bulk_modulus", "GPa"))
        values["volume_added"] = Value("Liquid to pump in", added, "mm^3")
    warnings = [] if shell.is_thin else [f"The bore is under {THIN} thicknesses, so thin-wall theory is only rough."]
    return Results(values, lambda: draw_vessel(shell, p), {}, warnings)


def _thick(table: Table, kind: str, material: Elastic | None) -> Results:
    inner, outer = table.quantity("bore", "mm") / 2, table.quantity("diameter", "mm") / 2
    inside, outside = table.quantity("pressure", "MPa", 0.0), table.quantity("outer_pressure", "MPa", 0.0)
    if kind == "thick-cylinder":
        wall = ThickCylinder(inner, outer, inside, outside, material)
        points = [_point(wall, radius) for radius in (inner, *table.quantities("radii", "mm"), outer)]
        values = {"max_shear": Value("Greatest shear stress", wall.max_shear, "MPa")}
        return Results(values, lambda: draw_vessel(wall, stresses=True), {"points": points})
    if "interference" in table and "shrink_pressure" in table:
        raise table.error("give an interference or a shrink_pressure, but not both.")
    junction, shrink = table.quantity("junction_diameter", "mm") / 2, table.quantity("shrink_pressure", "MPa", 0.0)
    pair = Compound(inner, junction, outer, shrink, inside, outside, material)
    if "interference" in table:
        pair = pair.with_interference(table.quantity("interference", "mm") / 2)
    values = {
        "shrink_pressure": Value("Pressure at the junction from shrinking", pair.shrink_pressure, "MPa"),
        "junction_pressure": Value("Pressure at the junction in service", pair.junction_pressure, "MPa"),
    }
    if material:
        values["interference"] = Value("Interference on the diameter", 2 * pair.interference, "mm")
    points = [_point(wall, r) for wall in (pair.inner, pair.outer) for r in (wall.inner_radius, wall.outer_radius)]
    return Results(values, lambda: draw_vessel(pair, stresses=True), {"points": points})


def _point(wall: ThickCylinder, radius: float) -> Row:
    return {
        "radius": Value("Radius", radius, "mm"),
        "hoop": Value("Hoop stress", wall.hoop(radius), "MPa"),
        "radial": Value("Radial stress", wall.radial(radius), "MPa"),
    }
