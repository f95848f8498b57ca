"""A cross-section, with its dimensions, axes, marked points and loads."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, RIGHT, UP, UP_RIGHT, heading, inside, polar
from bank.figures.labels import Label, Measure, listed
from bank.figures.outlines import add_outline
from bank.figures.pens import CENTRE, GUIDE, RESULT_AXIS, Fill, Pen
from bank.figures.section_sizes import add_sizes, size_labels
from bank.mechanics.sections import Circle, Part, Point, Rectangle, Section, Sector

SIZE = (170, 170)

_SHAPE_WORDS = {
    "rectangle": "A rectangular section",
    "circle": "A solid circular section",
    "tube": "A hollow circular section",
    "semicircle": "A semicircular section, flat side down",
    "triangle": "A triangular section, base down",
    "tee": "A T-section, flange on top",
    "i_section": "An I-section",
    "channel": "A channel section, web on the left",
    "zed": "A Z-section, top flange to the left",
    "angle": "An angle section, heel at the lower left",
    "layered": "A section of rectangles on one centre line, numbered from the bottom",
}


class SectionLoad(NamedTuple):
    """A force in the section's plane, which points in `direction` from `at` (by default the centroid).

    `angle` labels its angle from the direction `datum`.
    """

    direction: float
    label: Label
    angle: Label = ""
    datum: float = DOWN
    at: Point | None = None


def _mm(*values: float) -> Label:
    return "(", tuple((", " * bool(index), Measure(value, "mm")) for index, value in enumerate(values)), ")"


def _describe_part(part: Part) -> Label:
    noun, where = "hole" if part.hole else "solid", _mm(part.x, part.y)
    if isinstance(part, Rectangle):
        width, depth = Measure(part.width, "mm"), Measure(part.depth, "mm")
        return f"a rectangular {noun} ", width, " wide and ", depth, " deep with its lower left corner at ", where
    if isinstance(part, Circle):
        return f"a circular {noun} of diameter ", Measure(part.diameter, "mm"), " centred at ", where
    if isinstance(part, Sector):
        return (
            f"a {noun} sector of ",
            Measure(part.sweep, "deg"),
            " and radius ",
            Measure(part.radius, "mm"),
            " at ",
            where,
        )
    return f"a polygonal {noun} with corners ", listed([_mm(*point) for point in part.points])


def describe(section: Section, sizes: Mapping[str, Label] | None) -> Label:
    """Its shape, and its sizes unless there are None to show."""
    kind = _SHAPE_WORDS.get(section.shape or "", f"A {section.shape or 'built-up'} section")
    if sizes is None:
        return kind, "."
    told: list[Label] = [(name.replace("_", " "), " ", label) for name, label in sizes.items()]
    told = told if section.shape else [_describe_part(part) for part in section.parts]
    return kind, (": ", listed(told)) if told else "", "."


def _across(section: Section, through: Point, direction: float) -> tuple[Point, Point]:
    """Where a line through a point enters and leaves the section's bounds."""
    origin, reach = complex(*through), heading(direction) * 2 * (section.width + section.depth)
    first, last = (
        origin + reach * (2 * t - 1) for t in inside(origin - reach, origin + reach, section.bounds) or (0.5, 0.5)
    )
    return (first.real, first.imag), (last.real, last.imag)


def add_axis(drawing: Drawing, section: Section, direction: float, label: Label, pen: Pen = CENTRE) -> None:
    """A chain line through the centroid."""
    drawing.centre_line(*_across(section, (section.centroid_x, section.centroid_y), direction), label, pen=pen)


def _describe_load(load: SectionLoad) -> Label:
    way = heading(load.direction)
    senses = {"up": way.imag, "down": -way.imag, "to the right": way.real, "to the left": -way.real}
    sense = " and ".join(word for word, share in senses.items() if share > 0)
    datum = "vertical" if heading(load.datum).imag else "horizontal"
    return "a force ", load.label, f" acting {sense}", (" at ", load.angle, f" to the {datum}") if load.angle else ""


def _add_load(drawing: Drawing, section: Section, load: SectionLoad) -> None:
    at, size = load.at or (section.centroid_x, section.centroid_y), max(section.width, section.depth)
    reach = max(math.dist(at, _across(section, at, load.direction)[1]) + 0.2 * size, 0.4 * size)
    drawing.vector(at, polar(at, reach, load.direction), load.label).point(at)
    if load.angle:
        turn = math.remainder(load.direction - load.datum, math.tau)
        drawing.line(at, polar(at, 0.4 * size, load.datum), pen=GUIDE)
        drawing.angle(at, load.datum, load.datum + turn, load.angle, radius=46)


def draw_section(
    section: Section,
    *,
    dimensions: bool = True,
    labels: Mapping[str, Label] | None = None,
    centroid: bool | str = False,
    axes: bool = False,
    principal: bool = False,
    neutral: float | None = None,
    points: Mapping[str, Point] | None = None,
    loads: Sequence[SectionLoad] = (),
    fill: Fill = "tint",
    size: tuple[float, float] = SIZE,
) -> Drawing:
    """A section in its own coordinates.

    `labels` replaces the text of named sizes, as {"depth": "$d$"}; "" leaves one out, and {"wall": ...} shows a
    tube's wall in place of its bore. `centroid` marks G, or the name given. `axes` draws x and y through it,
    `principal` the axes u (of I1) and v, and `neutral` the neutral axis at that angle from x. `points` are named dots.
    """
    sizes, centre = size_labels(section, labels or {}), (section.centroid_x, section.centroid_y)
    drawing = Drawing("", size=size)
    told: list[Label] = []
    add_outline(drawing, section, fill)
    left, bottom, right, top = section.bounds
    for name, (x, y) in (points or {}).items():
        outward = math.atan2((2 * y - bottom - top) / section.depth, (2 * x - left - right) / section.width)
        drawing.point((x, y), f"${name}$", outward)
        told.append((f"point {name} at ", _mm(x - left, y - bottom), " from the lower left"))
    if centroid:
        drawing.point(centre, "$G$" if centroid is True else f"${centroid}$", UP_RIGHT)
        told.append("the centroid")
    if axes:
        add_axis(drawing, section, RIGHT, "$x$")
        add_axis(drawing, section, UP, "$y$")
        told.append("the centroidal axes x and y")
    if principal:
        add_axis(drawing, section, section.principal_angle, "$u$", RESULT_AXIS)
        add_axis(drawing, section, section.principal_angle + UP, "$v$", RESULT_AXIS)
        told.append("the principal axes u and v")
    if neutral is not None:
        add_axis(drawing, section, neutral, "N.A.", RESULT_AXIS)
        told.append("the neutral axis")
    for load in loads:
        _add_load(drawing, section, load)
        told.append(_describe_load(load))
    if dimensions:
        add_sizes(drawing, section, sizes)
    drawing.alt = (describe(section, sizes if dimensions else None), (" It shows ", listed(told), ".") if told else "")
    return drawing
