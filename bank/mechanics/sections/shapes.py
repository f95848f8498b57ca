"""A factory for each named shape. Sizes are overall, and the lower-left corner of the bounds is at the origin."""

from collections.abc import Sequence

from bank.mechanics.errors import ModelError, require_finite, require_positive
from bank.mechanics.sections.geometry import Point
from bank.mechanics.sections.parts import Circle, Polygon, Rectangle, Sector
from bank.mechanics.sections.section import NamedSection, Section


def rectangle(width: float, depth: float) -> Section:
    return NamedSection((Rectangle(width, depth),), "rectangle", _sizes(width=width, depth=depth))


def circle(diameter: float) -> Section:
    return NamedSection((Circle(diameter, diameter / 2, diameter / 2),), "circle", _sizes(diameter=diameter))


def semicircle(diameter: float) -> Section:
    """Flat side down."""
    sizes = _sizes(diameter=diameter)
    return NamedSection((Sector(diameter / 2, diameter / 2),), "semicircle", sizes)


def tube(diameter: float, bore: float) -> Section:
    sizes = _sizes(diameter=diameter, bore=bore)
    _require(bore < diameter, f"the bore ({bore:g} m) must be narrower than the tube ({diameter:g} m)")
    r = diameter / 2
    return NamedSection((Circle(diameter, r, r), Circle(bore, r, r, hole=True)), "tube", sizes)


def triangle(base: float, height: float, apex: float | None = None) -> Section:
    """Base down. `apex` is how far the apex lies right of the base's left end; by default it is central."""
    sizes = _sizes(base=base, height=height)
    if apex is None:
        apex = base / 2
    else:
        require_finite(apex=apex)
        sizes["apex"] = apex
    left = max(0.0, -apex)
    return NamedSection((Polygon([(left, 0), (left + base, 0), (left + apex, height)]),), "triangle", sizes)


def trapezoid(bottom_width: float, top_width: float, depth: float) -> Section:
    sizes = _sizes(bottom_width=bottom_width, top_width=top_width, depth=depth)
    return _symmetric("trapezoid", sizes, [(bottom_width, 0), (top_width, depth)])


def diamond(width: float, depth: float) -> Section:
    """A rhombus with these diagonals."""
    return _symmetric("diamond", _sizes(width=width, depth=depth), [(0, 0), (width, depth / 2), (0, depth)])


def tee(width: float, depth: float, flange_thickness: float, web_thickness: float) -> Section:
    """Flange on top."""
    sizes = _flanged_sizes(width, depth, flange_thickness, web_thickness, flange_thickness)
    neck = depth - flange_thickness
    return _symmetric("tee", sizes, [(web_thickness, 0), (web_thickness, neck), (width, neck), (width, depth)])


def i_section(
    width: float,
    depth: float,
    flange_thickness: float,
    web_thickness: float,
    bottom_width: float | None = None,
    bottom_thickness: float | None = None,
) -> Section:
    """The bottom flange is like the top one unless it is given."""
    bottom = _sizes(bottom_width=bottom_width, bottom_thickness=bottom_thickness)
    b, t = bottom.get("bottom_width", width), bottom.get("bottom_thickness", flange_thickness)
    sizes = _flanged_sizes(width, depth, flange_thickness, web_thickness, flange_thickness + t) | bottom
    _require(web_thickness < b, "the web must be narrower than the bottom flange")
    neck = depth - flange_thickness
    steps = [(b, 0), (b, t), (web_thickness, t), (web_thickness, neck), (width, neck), (width, depth)]
    return _symmetric("i_section", sizes, steps)


def channel(width: float, depth: float, flange_thickness: float, web_thickness: float) -> Section:
    """Web on the left, flanges pointing right."""
    sizes = _flanged_sizes(width, depth, flange_thickness, web_thickness, 2 * flange_thickness)
    b, d, t, w = width, depth, flange_thickness, web_thickness
    outline = Polygon([(0, 0), (b, 0), (b, t), (w, t), (w, d - t), (b, d - t), (b, d), (0, d)])
    return NamedSection((outline,), "channel", sizes)


def zed(width: float, depth: float, flange_thickness: float, web_thickness: float) -> Section:
    """Like the letter: the top flange points left. `width` is that of one flange, web included."""
    sizes = _flanged_sizes(width, depth, flange_thickness, web_thickness, 2 * flange_thickness)
    b, d, t, web = width, depth, flange_thickness, width - web_thickness
    outline = Polygon([(web, 0), (web + b, 0), (web + b, t), (b, t), (b, d), (0, d), (0, d - t), (web, d - t)])
    return NamedSection((outline,), "zed", sizes)


def angle(width: float, depth: float, thickness: float) -> Section:
    """Like the letter L: the heel is at the origin."""
    sizes = _sizes(width=width, depth=depth, thickness=thickness)
    _require(thickness < min(width, depth), "the thickness of an angle must be less than each leg")
    b, d, t = width, depth, thickness
    return NamedSection((Polygon([(0, 0), (b, 0), (b, t), (t, t), (t, d), (0, d)]),), "angle", sizes)


def box(width: float, depth: float, thickness: float, web_thickness: float | None = None) -> Section:
    """`web_thickness` is that of each side wall, where it differs from the top and bottom."""
    sizes = _sizes(width=width, depth=depth, thickness=thickness, web_thickness=web_thickness)
    web = sizes.get("web_thickness", thickness)
    _require(2 * web < width and 2 * thickness < depth, "the walls of the box are too thick to leave a bore")
    bore = Rectangle(width - 2 * web, depth - 2 * thickness, web, thickness, hole=True)
    return NamedSection((Rectangle(width, depth), bore), "box", sizes)


def layered(layers: Sequence[tuple[float, float]]) -> Section:
    """Rectangles of (width, depth) on one centre line, from the bottom up: `width_1`, `depth_1`, and so on."""
    _require(len(layers) > 0, "a layered section needs at least one layer")
    sizes: dict[str, float] = {}
    steps, level = [], 0.0
    for n, (width, depth) in enumerate(layers, start=1):
        sizes |= _sizes(**{f"width_{n}": width, f"depth_{n}": depth})
        steps += [(width, level), (width, level + depth)]
        level += depth
    return _symmetric("layered", sizes, steps)


def _symmetric(shape: str, sizes: dict[str, float], steps: list[Point]) -> Section:
    """The shape that has each (width, level) in turn, about a vertical centre line."""
    middle = max(steps)[0] / 2
    right = [(middle + width / 2, level) for width, level in steps]
    left = [(middle - width / 2, level) for width, level in reversed(steps)]
    return NamedSection((Polygon(right + left),), shape, sizes)


def _sizes(**sizes: float | None) -> dict[str, float]:
    given = {name: size for name, size in sizes.items() if size is not None}
    require_positive(**given)
    return given


def _flanged_sizes(width: float, depth: float, flange: float, web: float, all_flanges: float) -> dict[str, float]:
    sizes = _sizes(width=width, depth=depth, flange_thickness=flange, web_thickness=web)
    _require(web < width, "the web must be narrower than the flange")
    _require(all_flanges < depth, "the flange thickness leaves no depth for the web")
    return sizes


def _require(condition: bool, message: str) -> None:
    if not condition:
        raise ModelError(message)
