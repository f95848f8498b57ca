"""Dimension lines: in rows outside a figure, or in place across a part of it. Everything here is in pixels."""

from collections.abc import Sequence
from typing import NamedTuple

from bank.figures import marks
from bank.figures.geometry import Box, heading, unit
from bank.figures.labels import Label
from bank.figures.lettering import Lettering
from bank.figures.page import Page, Request, Spot, around
from bank.figures.pens import THIN

_ROOM_FOR_HEADS = 19
_OVERRUN = 4


class Dimension(NamedTuple):
    """The distance between two points, measured square to `side` and shown on that side of the figure."""

    start: complex
    end: complex
    lettering: Lettering
    side: complex

    @property
    def span(self) -> tuple[float, float]:
        first, second = (self.start / self.side).imag, (self.end / self.side).imag
        return (first, second) if first < second else (second, first)


def _line(page: Page, start: complex, end: complex, chained: bool = False) -> None:
    """Arrowheads go inside if they fit, and otherwise outside; in a chain, where that is taken, ticks stand in."""
    along = unit(end - start)
    page.stroke((start, end), THIN)
    for tip, outward in ((start, -along), (end, along)):
        if abs(end - start) >= _ROOM_FOR_HEADS:
            marks.head(page, tip, outward, THIN)
        elif chained:
            page.stroke((tip - along * (2.5 + 2.5j), tip + along * (2.5 + 2.5j)), THIN)
        else:
            marks.arrow(page, tip + outward * 14, tip, THIN)


def _rows(dimensions: Sequence[Dimension]) -> list[list[Dimension]]:
    """Short dimensions go nearest the figure, and those that do not overlap share a row."""
    rows: list[list[tuple[float, float, Dimension]]] = []
    for low, high, dimension in sorted(((*each.span, each) for each in dimensions), key=lambda row: row[1] - row[0]):
        for row in rows:
            if all(high <= start + 1e-6 or low >= end - 1e-6 for start, end, _ in row):
                row.append((low, high, dimension))
                break
        else:
            rows.append([(low, high, dimension)])
    return [[dimension for _, _, dimension in reversed(row)] for row in rows]


def _reach(boxes: Sequence[Box], side: complex, low: float, high: float) -> list[float]:
    """How far toward `side` each box goes, of those between `low` and `high` across it."""
    sign = side.real + side.imag
    if side.real:
        return [max(x0 * sign, x1 * sign) for x0, y0, x1, y1 in boxes if y1 > low and y0 < high]
    return [max(y0 * sign, y1 * sign) for x0, y0, x1, y1 in boxes if x1 > low and x0 < high]


def _lay_row(page: Page, row: Sequence[Dimension], side: complex, extensions: dict[complex, complex]) -> None:
    ends = [point for dimension in row for point in (dimension.start, dimension.end)]
    across = [point.imag if side.real else point.real for point in ends]
    reach = _reach(page.boxes(), side, min(across) - 16, max(across) + 16)
    level = max(reach + [(point / side).real for point in ends]) + (21 if side == -1j else 12)
    for dimension in row:
        low, high = dimension.span
        start, end = complex(level, low) * side, complex(level, high) * side
        _line(page, start, end, chained=len(row) > 1)
        for point in (dimension.start, dimension.end):
            extensions[point] = complex(level + _OVERRUN, (point / side).imag) * side
        middle, along, tight = (start + end) / 2, side * 1j, high - low < _ROOM_FOR_HEADS
        fits = dimension.lettering.width + 5 < high - low
        spots = [Spot(middle, 1j, 2 if high - low > dimension.lettering.width + 18 else 3.6)] * (fits and not side.real)
        if len(row) == 1 and not side.real:
            spots += [Spot(max(start, end, key=lambda point: point.real), 1, 18 if tight else 5)]
        spots += [Spot(middle, side, 5 if side.real else 6.5), Spot(end, along, 6), Spot(start, -along, 6)]
        spots += [Spot(middle, side * heading(turn), 7) for turn in (0.45, -0.45)]
        page.requests.append(Request(dimension.lettering, spots, Spot(middle, side), THIN))
    page.place_requests()


def lay_outside(page: Page, dimensions: Sequence[Dimension]) -> None:
    """Stack the dimensions clear of all that is on the page, then run extension lines out to them."""
    sides: dict[complex, dict[complex, complex]] = {dimension.side: {} for dimension in dimensions}
    for side, extensions in sides.items():
        for row in _rows([dimension for dimension in dimensions if dimension.side == side]):
            _lay_row(page, row, side, extensions)
    for side, extensions in sides.items():
        for point, end in extensions.items():
            page.yielding(point + side * 3, end, THIN)


def aligned(page: Page, start: complex, end: complex, label: Label, offset: float) -> None:
    if not page.letter(label):
        return
    along = unit(end - start)
    side = along * (-1j if offset < 0 else 1j)
    if offset:
        for point in (start, end):
            page.stroke((point + side * 3, point + side * (abs(offset) + _OVERRUN)), THIN)
    start, end = start + side * abs(offset), end + side * abs(offset)
    _line(page, start, end)
    tight = abs(end - start) < _ROOM_FOR_HEADS
    flanks = [Spot(start + (end - start) * share, way) for share in (0.5, 0.3, 0.7) for way in (side, -side)]
    beyond = [Spot(end, along, 17 if tight else 5), Spot(start, -along, 17 if tight else 5)]
    page.request(label, beyond + flanks if tight else flanks + beyond, leader=Spot((start + end) / 2, side))


def radial(page: Page, start: complex, rim: complex, label: Label, both_ends: bool) -> None:
    """A radius from the centre, or a diameter from the far side, carried on past the rim to its label."""
    if not page.letter(label):
        return
    along = unit(rim - start)
    marks.arrow(page, start, rim, THIN)
    if both_ends:
        marks.head(page, start, -along, THIN)
    flanks = [Spot(start + (rim - start) * share, along * turn) for share in (0.6, 0.75) for turn in (1j, -1j)]
    page.request(label, flanks, leader=Spot(rim, along))


def angular(page: Page, vertex: complex, start: float, end: float, label: Label, radius: float) -> None:
    if not page.letter(label):
        return
    points = marks.arc(vertex, radius, start, end)
    if abs(end - start) * radius > 16:
        marks.curved_arrow(page, points, THIN)
    else:
        page.stroke(points, THIN)
    outward = heading((start + end) / 2)
    middle = vertex + outward * radius
    page.request(label, [*(Spot(middle, outward, gap) for gap in (3, 9, 16)), *around(middle, outward, 9)])
