"""The dimensions that a textbook gives each shape of section."""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, UP_LEFT, UP_RIGHT, polar
from bank.figures.labels import Label, Measure, magnitude
from bank.figures.outlines import corners
from bank.mechanics.sections import Circle, Point, Rectangle, Section, Sector

_LONGEST_CHAIN = 7

Size = Callable[[str], Label]
"""The label of a named size, or "" if the section has none of that name."""


def _flanged(drawing: Drawing, section: Section, size: Size) -> None:
    given, shape, width, depth = section.dimensions, section.shape, section.width, section.depth
    b, t, web = given["width"], given["flange_thickness"], given["web_thickness"]
    left = 0.0 if shape in ("channel", "zed") else (width - b) / 2
    web_left = 0.0 if shape == "channel" else (width - web) / 2
    foot = {"tee": web, "i_section": given.get("bottom_width", b)}.get(shape or "")
    foot_left = web_left if foot is None else (width - foot) / 2
    drawing.dimension((left, depth), (left + b, depth), size("width"), UP)
    drawing.dimension((foot_left, 0), (left, depth), size("depth"), LEFT)
    drawing.dimension((left + b, depth - t), (left + b, depth), size("flange_thickness"), RIGHT)
    drawing.aligned((web_left, 0.3 * depth), (web_left + web, 0.3 * depth), size("web_thickness"))
    right = width - foot_left
    drawing.dimension((foot_left, 0), (right, 0), size("bottom_width"), DOWN)
    drawing.dimension((right, 0), (right, given.get("bottom_thickness", t)), size("bottom_thickness"), RIGHT)


def _rectangular(drawing: Drawing, section: Section, size: Size) -> None:
    """A rectangle, a box or an angle."""
    width, depth, t = section.width, section.depth, section.dimensions.get("thickness", 0.0)
    drawing.dimension((0, 0), (width, 0), size("width"), DOWN).dimension((0, 0), (0, depth), size("depth"), LEFT)
    drawing.dimension((width, 0), (width, t), size("thickness"), RIGHT)
    if section.shape == "angle":
        drawing.dimension((0, depth), (t, depth), size("thickness"), UP)
    elif t:
        web = section.dimensions.get("web_thickness", t)
        drawing.aligned((width - web, 0.7 * depth), (width, 0.7 * depth), size("web_thickness") or size("thickness"))


def _round(drawing: Drawing, section: Section, size: Size) -> None:
    width, level = section.width, 0.0 if section.shape == "semicircle" else section.width / 2
    drawing.dimension((0, level), (width, level), size("diameter"), DOWN)
    wall = (width - section.dimensions.get("bore", 0.0)) / 2
    drawing.dimension((wall, level), (width - wall, level), size("bore"), UP)
    drawing.aligned((width - wall, level), (width, level), size("wall"))


def _tapered(drawing: Drawing, section: Section, size: Size) -> None:
    """A triangle, a trapezoid or a diamond."""
    points = sorted(corners(section.parts[0]))
    bottom, top = ([point for point in points if point[1] == level] for level in (0, section.depth))
    drawing.dimension(bottom[0], bottom[-1], size("base") or size("bottom_width"), DOWN)
    drawing.dimension(points[0], points[-1], size("width"), DOWN).dimension(top[0], top[-1], size("top_width"), UP)
    drawing.dimension(bottom[0], top[0], size("height") or size("depth"), LEFT)
    if top[0][0] != bottom[0][0]:
        drawing.dimension(bottom[0], top[0], size("apex"), UP)


def _layers(
    drawing: Drawing, middle: float, bottom: float, layers: Sequence[tuple[float, float, Label, Label]]
) -> None:
    """Rectangles on one centre line, from the bottom up, as width, depth and the labels of both."""
    for index, (width, depth, width_label, depth_label) in enumerate(layers):
        left, right, top = middle - width / 2, middle + width / 2, bottom + depth
        drawing.dimension((left, bottom), (left, top), depth_label, LEFT)
        if index == 0:
            drawing.dimension((left, bottom), (right, bottom), width_label, DOWN)
        elif index == len(layers) - 1:
            drawing.dimension((left, top), (right, top), width_label, UP)
        else:
            drawing.aligned((left, bottom + 0.3 * depth), (right, bottom + 0.3 * depth), width_label)
        bottom = top


def _layered(drawing: Drawing, section: Section, size: Size) -> None:
    given = section.dimensions
    names = [(f"width_{count}", f"depth_{count}") for count in range(1, len(given) // 2 + 1)]
    _layers(drawing, section.width / 2, 0.0, [(given[b], given[d], size(b), size(d)) for b, d in names])


def _as_stack(section: Section) -> list[Rectangle]:
    """The parts from the bottom up, if they are solid rectangles one on another about a centre line."""
    plates = sorted((p for p in section.parts if isinstance(p, Rectangle) and not p.hole), key=lambda plate: plate.y)
    slack = 1e-9 * section.depth
    fits = all(
        abs(a.x + a.width / 2 - b.x - b.width / 2) + abs(a.y + a.depth - b.y) < slack for a, b in pairwise(plates)
    )
    return plates if fits and len(plates) == len(section.parts) else []


def _chain(drawing: Drawing, points: Sequence[Point], axis: int, size: float) -> None:
    """A chain through every level, each measured from its point that is nearest the chain."""
    nearest = {round(point[axis] / size, 7): point for point in sorted(points, key=lambda point: -point[1 - axis])}
    stops = [nearest[level] for level in sorted(nearest)]
    for start, end in pairwise(stops if len(stops) <= _LONGEST_CHAIN + 1 else [stops[0], stops[-1]]):
        drawing.dimension(start, end, Measure(end[axis] - start[axis], "mm"), LEFT if axis else DOWN)


def _built_up(drawing: Drawing, section: Section) -> None:
    if stack := _as_stack(section):
        layers = [(plate.width, plate.depth, Measure(plate.width, "mm"), Measure(plate.depth, "mm")) for plate in stack]
        _layers(drawing, stack[0].x + stack[0].width / 2, stack[0].y, layers)
        return
    points = [point for part in section.parts for point in corners(part)]
    for index, part in enumerate(section.parts):
        centre, direction = (part.x, part.y), UP_LEFT if index % 2 == 0 and index else UP_RIGHT
        if isinstance(part, Circle):
            points.append(centre)
            drawing.point(centre).note(
                polar(centre, part.diameter / 2, direction), ("Ø", Measure(part.diameter, "mm")), direction
            )
        elif isinstance(part, Sector):
            drawing.radial(centre, part.radius, ("R ", Measure(part.radius, "mm")), part.start + 0.3 * part.sweep)
            if math.isclose(part.sweep, math.pi) and centre in points:
                points.remove(centre)
    for axis in (0, 1):
        _chain(drawing, points, axis, max(section.width, section.depth))


_SHAPES = {
    **dict.fromkeys(("tee", "i_section", "channel", "zed"), _flanged),
    **dict.fromkeys(("rectangle", "box", "angle"), _rectangular),
    **dict.fromkeys(("circle", "tube", "semicircle"), _round),
    **dict.fromkeys(("triangle", "trapezoid", "diamond"), _tapered),
    "layered": _layered,
}


def size_labels(section: Section, labels: Mapping[str, Label]) -> dict[str, Label]:
    """The label of each named size. A tube that is given a "wall" shows that in place of its bore."""
    sizes: dict[str, Label] = {name: magnitude(v, "mm") for name, v in section.dimensions.items()}
    if unknown := set(labels) - set(sizes) - ({"wall"} if section.shape == "tube" else set()):
        raise ValueError(
            f"The section has no size called {min(unknown)!r}. Its sizes are: {', '.join(sizes) or 'unnamed'}."
        )
    return {
        name: label
        for name, label in {**sizes, **({"bore": ""} if "wall" in labels else {}), **labels}.items()
        if label
    }


def add_sizes(drawing: Drawing, section: Section, sizes: Mapping[str, Label]) -> None:
    if section.shape in _SHAPES:
        _SHAPES[section.shape](drawing, section, lambda name: sizes.get(name, ""))
    else:
        _built_up(drawing, section)
