"""The outline of a section: its parts' edges, less those that two parts share."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from bank.figures.drawing import Drawing
from bank.figures.geometry import arc_points
from bank.figures.pens import THIN, Fill, Pen
from bank.mechanics.sections import Circle, Part, Point, Polygon, Rectangle, Section


def corners(part: Part) -> list[Point]:
    """The ends of a part's straight edges, in order."""
    if isinstance(part, Rectangle):
        right, top = part.x + part.width, part.y + part.depth
        return [(part.x, part.y), (right, part.y), (right, top), (part.x, top)]
    if isinstance(part, Polygon):
        return list(part.points)
    if isinstance(part, Circle):
        return []
    rim = _rim(part)
    return [rim[-1], (part.x, part.y), rim[0]]


def _rim(part: Part) -> list[Point]:
    if isinstance(part, Rectangle | Polygon):
        return []
    if isinstance(part, Circle):
        return arc_points((part.x, part.y), part.diameter / 2)
    return arc_points((part.x, part.y), part.radius, part.start, part.start + part.sweep)


def _edges(section: Section) -> Iterator[tuple[Point, Point]]:
    """Each straight edge, cut at every corner on it."""
    grain = 1e-7 * max(section.width, section.depth)
    snapped = {point: (round(point[0] / grain), round(point[1] / grain)) for p in section.parts for point in corners(p)}
    chosen = {cell: point for point, cell in snapped.items()}
    for part in section.parts:
        path = corners(part)
        for start, end in pairwise(path if _rim(part) else path + path[:1]):
            origin, run = complex(*start), complex(*end) - complex(*start)
            places = [((complex(*point) - origin) / run, point) for point in chosen.values()]
            slack = 2 * grain / abs(run)
            cuts = sorted((t.real, point) for t, point in places if abs(t.imag) < slack and -slack < t.real < 1 + slack)
            yield from ((min(a, b), max(a, b)) for (_, a), (_, b) in pairwise(cuts))


def add_outline(drawing: Drawing, section: Section, fill: Fill = "tint") -> None:
    """Where solids meet, a thin line shows the joint. Where a hole reaches the outside, there is no line."""
    outer, *others = [_rim(part) + corners(part) for part in section.parts]
    if section.shape:
        drawing.polygon(outer, holes=others, fill=fill)
        return
    drawing.polygon(outer, holes=others, fill=fill, pen=Pen(0))
    for part in section.parts:
        if rim := _rim(part):
            drawing.line(*rim)
    hollow = any(part.hole for part in section.parts)
    for edge, count in Counter(_edges(section)).items():
        if count % 2:
            drawing.line(*edge)
        elif not hollow:
            drawing.line(*edge, pen=THIN)
