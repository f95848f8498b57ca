from bank.figures.springs import draw_helical, draw_leaf
from bank.mechanics.springs import Correction, Helical, Leaf
from bank.structures.results import Results, Value
from bank.toml_tables import Table

_KEYS = {
    "helical": ("wire_diameter", "coil_diameter", "turns", "G", "E", "helix_angle", "couple", "correction", "mass"),
    "leaf": ("span", "width", "thickness", "plates", "E", "quarter_elliptic", "mass"),
}


def solve(table: Table) -> Results:
    kind = table.kind(_KEYS, "load")
    load = table.quantity("load", "N", 0.0)
    spring, results = _helical(table, load) if kind == "helical" else _leaf(table, load)
    results.values = {"stiffness": Value("Stiffness", spring.stiffness, "N/mm")} | results.values
    if "mass" in table:
        results.values["frequency"] = Value("Natural frequency", spring.frequency(table.quantity("mass", "kg")), "Hz")
    return results


def _helical(table: Table, load: float) -> tuple[Helical, Results]:
    spring = Helical(
        table.quantity("wire_diameter", "mm"),
        table.quantity("coil_diameter", "mm"),
        table.quantity("turns", ""),
        table.quantity("G", "GPa"),
        table.optional("E", "GPa"),
        table.quantity("helix_angle", "deg", 0.0),
    )
    couple = table.quantity("couple", "N*m", 0.0)
    correction = table.choice("correction", {correction.value: correction for correction in Correction}, "none")
    values = {
        "deflection": Value("Extension", spring.extension(load, couple), "mm"),
        "rotation": Value("Rotation (winding up)", spring.rotation(load, couple), "deg"),
        "shear_stress": Value("Shear stress", spring.shear_stress(load, couple, correction), "MPa"),
        "bending_stress": Value("Bending stress", spring.bending_stress(load, couple), "MPa"),
        "strain_energy": Value("Strain energy", spring.energy(load, couple), "J"),
    }
    return spring, Results(values, lambda: draw_helical(spring, load, couple))


def _leaf(table: Table, load: float) -> tuple[Leaf, Results]:
    span, width, thickness = (table.quantity(key, "mm") for key in ("span", "width", "thickness"))
    spring = Leaf(
        span, width, thickness, table.quantity("plates", ""), table.quantity("E", "GPa"), table.flag("quarter_elliptic")
    )
    values = {
        "deflection": Value("Deflection", spring.deflection(load), "mm"),
        "bending_stress": Value("Bending stress", spring.stress(load), "MPa"),
        "strain_energy": Value("Strain energy", spring.energy(load), "J"),
    }
    return spring, Results(values, lambda: draw_leaf(spring, load))
