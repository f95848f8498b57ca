"""A figure, built from primitives in the model's own coordinates.

Points are (x, y) with y up, or (x, y, right, up) to move one by some pixels. Directions are radians anticlockwise
from +x, such as UP and DOWN_LEFT. Symbols, arrows, offsets and text have their sizes in pixels. Nothing is laid out
until `render`. Each method returns the drawing, so calls chain: `draw_beam(beam).point((2, 0), "$C$")`.
"""

import math
from collections.abc import Sequence
from typing import Self

from bank.figures import dimensions, marks
from bank.figures.canvas import Canvas
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, UP_RIGHT, Point, arc_points, bounds, heading, polar, unit
from bank.figures.labels import Label
from bank.figures.layout import Rendered
from bank.figures.page import Page, Spot, ahead, around
from bank.figures.pens import CENTRE, GUIDE, HEAVY, LOAD, MEDIUM, OUTLINE, SPREAD, THIN, Fill, Pen

__all__ = ["DOWN", "LEFT", "RIGHT", "UP", "Drawing", "Point", "Rendered", "beside", "stacked"]


class Drawing(Canvas):
    def line(self, *points: Point, pen: Pen = OUTLINE) -> Self:
        """Straight lines through the points. `arc_points` gives those of an arc or an ellipse."""
        return self.add(points, lambda page: page.stroke([page.at(point) for point in points], pen))

    def guide(self, start: Point, end: Point, pen: Pen = GUIDE) -> Self:
        """A construction line, which is broken wherever a label needs the room."""
        self._guides.append((start, end, pen))
        return self.include(start, end)

    def polygon(
        self, points: Sequence[Point], *, holes: Sequence[Sequence[Point]] = (), fill: Fill = "tint", pen: Pen = OUTLINE
    ) -> Self:
        """A closed outline, filled with "none", "tint", "shade", "solid", "hatch" or "backhatch"."""

        def step(page: Page) -> None:
            rings = [[page.at(point) for point in ring] for ring in (points, *holes)]
            page.fill(rings, pen, fill)
            for ring in rings if pen.width else ():
                page.stroke([*ring, *ring[:2]], pen)

        return self.add(points, step)

    def rectangle(self, corner: Point, opposite: Point, *, fill: Fill = "tint", pen: Pen = OUTLINE) -> Self:
        (x0, y0, dx0, dy0), (x1, y1, dx1, dy1) = (*corner, 0, 0)[:4], (*opposite, 0, 0)[:4]
        return self.polygon([corner, (x1, y0, dx1, dy0), opposite, (x0, y1, dx0, dy1)], fill=fill, pen=pen)

    def circle(
        self,
        centre: Point,
        radius: float,
        *,
        bore: float = 0,
        squash: float = 1,
        fill: Fill = "tint",
        pen: Pen = OUTLINE,
    ) -> Self:
        """A disc, or a ring whose inner radius is `bore`. `squash` scales its width, making an ellipse."""
        outer, *holes = (arc_points(centre, size, squash=squash)[:-1] for size in (radius, bore)[: 1 + bool(bore)])
        return self.polygon(outer, holes=holes, fill=fill, pen=pen)

    def centre_line(self, start: Point, end: Point, label: Label = "", *, pen: Pen = CENTRE) -> Self:
        """A chain line that runs a little past both points, and is labelled beyond the second."""

        def step(page: Page) -> None:
            first, last = page.at(start), page.at(end)
            along = unit(last - first)
            page.stroke((first - along * 10, last + along * 10), pen)
            page.request(label, [*around(last + along * 10, along, 3), Spot(first, -along, 13)], pen)

        return self.add((start, end), step)

    def link(self, start: Point, end: Point, label: Label = "", *, pen: Pen = HEAVY) -> Self:
        """A member or cable, labelled at its middle. It stops just short of each end, to meet a `hinge` there."""

        def step(page: Page) -> None:
            first, last = page.at(start), page.at(end)
            along = unit(last - first)
            page.stroke((first + along * marks.HINGE_RADIUS, last - along * marks.HINGE_RADIUS), pen)
            places = [first + (last - first) * share for share in (0.5, 0.35, 0.65)]
            page.request(label, [Spot(at, along * turn, 5) for at in places for turn in (1j, -1j)], pen)

        return self.add((start, end), step)

    def spring(self, start: Point, end: Point, *, coils: int = 6, width: float = 16, pen: Pen = OUTLINE) -> Self:
        """The zigzag symbol for a spring."""
        return self.add((start, end), lambda page: marks.spring(page, page.at(start), page.at(end), coils, width, pen))

    def label(self, at: Point, label: Label, side: float | None = UP, *, gap: float = 5, pen: Pen = THIN) -> Self:
        """Text beside a point, on that side if there is room; centred on it if `side` is None."""

        def step(page: Page) -> None:
            spots = around(page.at(at), heading(UP if side is None else side), gap)
            page.request(label, [Spot(page.at(at), 0), *spots] if side is None else spots, pen)

        return self.add((at,), step)

    def note(self, at: Point, label: Label, side: float = UP_RIGHT, *, pen: Pen = THIN) -> Self:
        """Text at the end of a leader from a point."""
        return self.add((at,), lambda page: page.request(label, (), pen, Spot(page.at(at), heading(side))))

    def point(self, at: Point, label: Label = "", side: float = UP_RIGHT, *, pen: Pen = THIN) -> Self:
        """A dot, and its name."""
        self.add((at,), lambda page: marks.dot(page, page.at(at), 2.6, pen))
        return self.label(at, label, side, gap=6, pen=pen)

    def arrow(
        self,
        at: Point,
        direction: float,
        label: Label = "",
        *,
        pull: bool = False,
        length: float = 42,
        heads: int = 1,
        side: float | None = None,
        pen: Pen = LOAD,
    ) -> Self:
        """A force that pushes on a point, or with `pull` starts from it. Two `heads` make it a moment's vector."""
        reach, lean = heading(direction) * (length if pull else -length), 0 if side is None else heading(side)
        return self.add(
            (at,), lambda page: marks.force(page, page.at(at), page.at(at) + reach, label, pen, pull, heads, lean)
        )

    def vector(self, tail: Point, tip: Point, label: Label = "", *, pen: Pen = LOAD) -> Self:
        """An arrow from one point to another, labelled at its tip."""
        return self.add(
            (tail, tip), lambda page: marks.force(page, page.at(tail), page.at(tip), label, pen, True, 1, 0)
        )

    def axis(self, origin: Point, direction: float, label: Label = "", *, length: float = 40) -> Self:
        """A thin arrow that shows a coordinate's direction."""
        return self.arrow(origin, direction, label, pull=True, length=length, pen=THIN)

    def couple(
        self,
        at: Point,
        label: Label = "",
        *,
        clockwise: bool = True,
        side: float = UP,
        radius: float = 20,
        sweep: float = 1.25 * math.pi,
        squash: float = 1,
        pen: Pen = LOAD,
    ) -> Self:
        """A curved arrow round a point, bulging toward `side`. Squashed, it is a torque round a level shaft."""
        half = -sweep / 2 if clockwise else sweep / 2

        def step(page: Page) -> None:
            points = marks.arc(page.at(at), radius, side - half, side + half, squash)
            marks.curved_arrow(page, points, pen)
            left, bottom, right, top = bounds(points)
            over, under = complex((left + right) / 2, top), complex((left + right) / 2, bottom)
            spots = [*ahead(over, 1j, 4), Spot(points[len(points) // 2], heading(side), 5), Spot(over, 1j, 13)]
            page.request(label, [*spots, *ahead(under, -1j, 4)], pen)

        return self.add((at,), step)

    def spread(
        self,
        start: Point,
        end: Point,
        label: Label = "",
        *,
        direction: float = DOWN,
        lengths: tuple[float, float] = (24, 24),
        pull: bool = False,
        pen: Pen = SPREAD,
    ) -> Self:
        """A distributed load or a pressure: a row of arrows, whose `lengths` are those at its two ends."""
        outward = heading(direction) * (1 if pull else -1)
        rises = (outward * lengths[0], outward * lengths[1])

        def step(page: Page) -> None:
            marks.spread(page, page.at(start), page.at(end), rises, pen, pull)
            first, last = page.at(start) + rises[0], page.at(end) + rises[1]
            shares = (0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92)
            spots = [Spot(first + (last - first) * share, outward, 3) for share in shares]
            page.request(label, [*spots, Spot(first, unit(first - last)), Spot(last, unit(last - first))], pen)

        return self.add((start, end), step)

    def dimension(self, start: Point, end: Point, label: Label, side: float = DOWN) -> Self:
        """A level (side UP or DOWN) or plumb (LEFT or RIGHT) distance, stacked outside the figure on that side."""
        if heading(side) not in (1, -1, 1j, -1j):
            raise ValueError("A dimension goes UP, DOWN, LEFT or RIGHT of a figure. Use `aligned` for a sloping one.")
        self._dimensions.append((start, end, label, side))
        return self.include(start, end)

    def aligned(self, start: Point, end: Point, label: Label, *, offset: float = 0) -> Self:
        """The direct distance between two points, drawn `offset` pixels to the left of the way from start to end."""
        return self.add(
            (start, end), lambda page: dimensions.aligned(page, page.at(start), page.at(end), label, offset)
        )

    def radial(
        self, centre: Point, radius: float, label: Label, direction: float = UP_RIGHT, *, diameter: bool = False
    ) -> Self:
        """The dimension of a circle's radius, or of its whole diameter."""
        start, rim = polar(centre, -radius if diameter else 0, direction), polar(centre, radius, direction)
        return self.add(
            (start, rim), lambda page: dimensions.radial(page, page.at(start), page.at(rim), label, diameter)
        )

    def angle(self, vertex: Point, start: float, end: float, label: Label, *, radius: float = 34) -> Self:
        """The angle from one direction to another."""
        return self.add((vertex,), lambda page: dimensions.angular(page, page.at(vertex), start, end, label, radius))

    def wall(self, at: Point, toward: float = LEFT, *, length: float = 52) -> Self:
        """A built-in end: a hatched face through a point, with the solid lying `toward` that side."""
        return self.add((at,), lambda page: marks.wall(page, page.at(at), toward, length))

    def ground(self, start: Point, end: Point) -> Self:
        """A fixed surface, hatched on the right of the way from start to end (so below, going left to right)."""
        return self.add((start, end), lambda page: marks.ground(page, page.at(start), page.at(end)))

    def pin(self, at: Point, toward: float = DOWN) -> Self:
        """A pinned support, whose ground lies `toward` that side."""
        return self.add((at,), lambda page: marks.support(page, page.at(at), toward, rolls=False))

    def roller(self, at: Point, toward: float = DOWN) -> Self:
        return self.add((at,), lambda page: marks.support(page, page.at(at), toward, rolls=True))

    def hinge(self, at: Point, label: Label = "", side: float = UP_RIGHT) -> Self:
        """The open circle of a pin joint, and its name."""
        self.add((at,), lambda page: marks.dot(page, page.at(at), marks.HINGE_RADIUS, MEDIUM, hollow=True))
        return self.label(at, label, side, gap=8)


def beside(first: Drawing, *others: Drawing) -> Drawing:
    """Drawings side by side, shrunk to fit, or stacked if they cannot. What is added later goes on the first."""
    return first.joined(others, below=False)


def stacked(first: Drawing, *others: Drawing) -> Drawing:
    """Drawings one under another, lined up if they share an x scale. What is added later goes on the first."""
    return first.joined(others, below=True)
