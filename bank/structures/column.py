from bank.figures.columns import draw_column
from bank.mechanics.columns import Axis, Column, Ends, FixedPinned, limiting_slenderness
from bank.structures.results import Results, Row, Value
from bank.structures.section import read_section
from bank.toml_tables import Table

_LOADING = ("load", "eccentricity", "bow")
_ENDS = {ends.name.lower().replace("_", "-"): ends for ends in Ends}
_FIXED_PINNED = {"L/sqrt(2)": FixedPinned.ROOT_TWO, "0.7 L": FixedPinned.SEVEN_TENTHS, "exact": FixedPinned.EXACT}


def solve(table: Table) -> Results:
    table.allow("section", "length", "ends", "E", "axis", "fixed_pinned", "strength", "rankine_constant", *_LOADING)
    column = Column(
        read_section(table.table("section")),
        table.quantity("length", "m"),
        table.choice("ends", _ENDS),
        table.optional("E", "GPa"),
        table.choice("axis", {axis.value: axis for axis in Axis}, "weakest"),
        table.choice("fixed_pinned", _FIXED_PINNED, "L/sqrt(2)"),
    )
    e, bow = table.quantity("eccentricity", "mm", 0.0), table.quantity("bow", "mm", 0.0)
    values = {
        "effective_length": Value("Effective length", column.effective_length, "m"),
        "radius_of_gyration": Value("Radius of gyration", column.radius_of_gyration, "mm"),
        "slenderness": Value("Slenderness, on the effective length", column.slenderness),
    }
    warnings = []
    if column.E:
        values["euler_load"] = Value("Euler load", column.euler_load, "kN")
        values["euler_stress"] = Value("Euler stress", column.euler_stress, "MPa")
    if "strength" in table or "rankine_constant" in table:
        strength, a = table.quantity("strength", "MPa"), table.optional("rankine_constant", "")
        values["crushing_load"] = Value("Crushing load", column.crushing_load(strength), "kN")
        values["rankine_load"] = Value("Rankine load (additive form)", column.rankine_load(strength, a, e), "kN")
        if column.E and column.slenderness < limiting_slenderness(strength, column.E):
            warnings.append("The Euler stress is above the strength, so Euler's formula does not apply.")
    load = table.optional("load", "kN")
    if load is not None:
        values |= _under(column, load, e, bow)
    return Results(
        values,
        lambda: draw_column(column, load or "$P$", eccentricity=e or "", bow=bow or "", buckled=True),
        {},
        warnings,
    )


def _under(column: Column, load: float, e: float, bow: float) -> Row:
    bent, formula = (column.perry(load, e, bow), "Perry") if bow else (column.secant(load, e), "secant")
    return {
        "max_offset": Value("Greatest offset from the load's line", bent.offset, "mm"),
        "max_stress": Value(f"Greatest stress (compression; {formula})", bent.max_stress, "MPa"),
        "min_stress": Value("Least stress", bent.min_stress, "MPa"),
    }
