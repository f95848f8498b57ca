import math
from collections.abc import Callable
from inspect import Parameter, signature

from bank.figures.drawing import Drawing, stacked
from bank.figures.sections import draw_section
from bank.figures.stress_profiles import draw_stresses
from bank.mechanics import sections
from bank.mechanics.beam_stress import Bending, peak_shear
from bank.mechanics.errors import ModelError
from bank.mechanics.sections import Circle, Part, Polygon, Rectangle, Section, Sector
from bank.structures.results import Results, Row, Value
from bank.toml_tables import Table

_SHAPE_NAMES = "rectangle circle semicircle tube triangle trapezoid diamond tee i_section channel zed angle box"
_SHAPES: dict[str, Callable[..., Section]] = {name: getattr(sections, name) for name in _SHAPE_NAMES.split()}
_PART_KEYS = {
    "rectangle": ("width", "depth", "x", "y"),
    "circle": ("diameter", "x", "y"),
    "triangle": ("points",),
    "polygon": ("points",),
    "sector": ("radius", "x", "y", "start", "sweep"),
}


def read_section(table: Table, *other_keys: str) -> Section:
    """Either a named `shape` with its dimensions, or a list of `parts`."""
    if "shape" not in table:
        table.allow("shape", "parts", *other_keys)
        return Section([_part(part) for part in table.tables("parts")])
    make = table.choice("shape", _SHAPES)
    sizes = signature(make).parameters
    table.allow("shape", *sizes, *other_keys)
    needed = [name for name, size in sizes.items() if name in table or size.default is Parameter.empty]
    return make(**{name: table.quantity(name, "mm") for name in needed})


def solve(table: Table) -> Results:
    section = read_section(table, "moment", "shear", "axial")
    M, N, V = table.optional("moment", "kN*m"), table.optional("axial", "kN"), table.optional("shear", "kN")
    values, warnings = _properties(section), []
    if M or N:
        bending = Bending(section, M or 0.0, 0.0, N or 0.0)
        values["max_stress"] = Value("Greatest stress (tension)", bending.max_stress, "MPa")
        values["min_stress"] = Value("Least stress", bending.min_stress, "MPa")
    if V:
        peak = peak_shear(section, V)
        values["max_shear_stress"] = Value("Greatest shear stress", peak.value, "MPa")
        values["max_shear_stress_at"] = Value("  above the centroid by", peak.y, "mm")
        warnings += ["The section is unsymmetric: its shear stress assumes a level neutral axis."] * bool(section.Ixy)

    def draw() -> Drawing:
        outline = draw_section(section, centroid=True, principal=bool(section.Ixy))
        is_loaded = (M or N or V) and not section.Ixy
        return stacked(outline, draw_stresses(section, M=M, N=N, V=V)) if is_loaded else outline

    return Results(values, draw, warnings=warnings)


def _part(table: Table) -> Part:
    kind, hole = table.kind(_PART_KEYS, "hole"), table.flag("hole")
    x, y = table.quantity("x", "mm", 0.0), table.quantity("y", "mm", 0.0)
    try:
        if kind == "rectangle":
            return Rectangle(table.quantity("width", "mm"), table.quantity("depth", "mm"), x, y, hole)
        if kind == "circle":
            return Circle(table.quantity("diameter", "mm"), x, y, hole)
        if kind == "sector":
            start, sweep = table.quantity("start", "deg", 0.0), table.quantity("sweep", "deg", math.pi)
            return Sector(table.quantity("radius", "mm"), x, y, start, sweep, hole)
        points = [table.pair(point, "mm", "points") for point in table.items("points")]
        if kind == "triangle" and len(points) != 3:
            raise ModelError(f"a triangle has 3 points, not {len(points)}")
        return Polygon(points, hole)
    except ModelError as error:
        raise table.error(f"{error}.") from None


def _properties(section: Section) -> Row:
    return {
        "area": Value("Area", section.area, "mm^2"),
        "centroid_x": Value("Centroid, x", section.centroid_x, "mm"),
        "centroid_y": Value("Centroid, y", section.centroid_y, "mm"),
        **{name: Value(name, getattr(section, name), "mm^4") for name in ("Ixx", "Iyy", "Ixy", "I1", "I2")},
        "principal_angle": Value("From x to the axis of I1 (anticlockwise)", section.principal_angle, "deg"),
        "J": Value("Polar second moment", section.J, "mm^4"),
        "Z_top": Value("Modulus at the top", section.Z_top, "mm^3"),
        "Z_bottom": Value("Modulus at the bottom", section.Z_bottom, "mm^3"),
        "Zyy": Value("Least modulus about yy", section.Zyy, "mm^3"),
        "kxx": Value("Radius of gyration about xx", section.kxx, "mm"),
        "kyy": Value("Radius of gyration about yy", section.kyy, "mm"),
        "least_radius_of_gyration": Value("Least radius of gyration", section.least_radius_of_gyration, "mm"),
    }
