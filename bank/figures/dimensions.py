"""Dimension lines: in rows outside a figure, or in place across a part of it. Everything here is in pixels."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bank.figures import marks
from bank.figures.geometry import Box, heading, unit
from bank.figures.labels import Label
from bank.figures.lettering import Lettering
from bank.figures.page import Page, Request, Spot, ahead
from bank.figures.pens import THIN

_ROOM_FOR_HEADS = 19
_OVERRUN = 4


class Dimension(NamedTuple):
    """The distance between two points, measured square to `side` and shown on that side of the figure."""

    start: complex
    end: complex
    lettering: Lettering
    side: complex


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


class _Link(NamedTuple):
    """A dimension's ends along its row, and how far its label sticks out past each."""

    low: float
    high: float
    overhang: float
    dimension: Dimension

    def clashes(self, other: "_Link") -> bool:
        both_crowded = self.overhang > 0 and other.overhang > 0
        return (
            max(self.low - other.high, other.low - self.high) < both_crowded * (self.overhang + other.overhang) - 1e-6
        )


def _link(dimension: Dimension) -> _Link:
    low, high = sorted(((dimension.start / dimension.side).imag, (dimension.end / dimension.side).imag))
    room = dimension.lettering.height + 2 if dimension.side.real else dimension.lettering.width + 5
    return _Link(low, high, (room - high + low) / 2, dimension)


def _rows(dimensions: Sequence[Dimension]) -> list[list[_Link]]:
    """Short dimensions go nearest the figure. They share a row unless they, or their labels, would overlap."""
    rows: list[list[_Link]] = []
    for link in sorted(map(_link, dimensions), key=lambda link: (round(link.high - link.low, 3), link.low)):
        for row in rows:
            if not any(map(link.clashes, row)):
                row.append(link)
                break
        else:
            rows.append([link])
    return rows


def _reach(boxes: Sequence[Box], side: complex, low: float, high: float) -> list[float]:
    """How far toward `side` each box goes, of those between `low` and `high` across it."""
    sign = side.real + side.imag
    if side.real:
        return [max(x0 * sign, x1 * sign) for x0, y0, x1, y1 in boxes if y1 > low and y0 < high]
    return [max(y0 * sign, y1 * sign) for x0, y0, x1, y1 in boxes if x1 > low and x0 < high]


def _spots(link: _Link, start: complex, end: complex, chained: bool) -> Iterator[Spot]:
    """Over a level line if the label fits there; otherwise on the far side of the line, or past an end of it."""
    side, middle, along = link.dimension.side, (start + end) / 2, unit(end - start)
    past = 18 if link.high - link.low < _ROOM_FOR_HEADS and not chained else 5
    if side.imag and link.overhang <= 0:
        yield Spot(middle, 1j, 2 if link.overhang < -9 else 3.6)
    if side.imag and not chained:
        yield Spot(start if start.real > end.real else end, 1, past)
    yield from ahead(middle, side, 5 if side.real else 6)
    yield from (Spot(end, along, past), Spot(start, -along, past))


def _lay_row(page: Page, row: Sequence[_Link], side: complex, extensions: dict[complex, complex]) -> None:
    ends = [point for link in row for point in link.dimension[:2]]
    across = [point.imag if side.real else point.real for point in ends]
    reach = _reach(page.boxes(), side, min(across) - 16, max(across) + 16)
    text_within = side == -1j and any(link.overhang <= 0 for link in row)
    level = max(reach + [(point / side).real for point in ends]) + (21 if text_within else 12)
    for point in ends:
        extensions[point] = complex(level + _OVERRUN, (point / side).imag) * side
    for link in reversed(row):
        start, end = complex(level, link.low) * side, complex(level, link.high) * side
        chained = any(other is not link and max(link.low - other.high, other.low - link.high) < 30 for other in row)
        _line(page, start, end, chained)
        spots = _spots(link, start, end, chained)
        page.requests.append(Request(link.dimension.lettering, spots, Spot((start + end) / 2, side), THIN))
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
    middle, turn = vertex + outward * radius, 1j if end > start else -1j
    within = [Spot(middle, outward, gap) for gap in (3, 9, 16, 26)]
    arms = ((points[-1], heading(end) * turn), (points[0], -heading(start) * turn))
    page.request(label, within + [Spot(at, away, gap) for gap in (4, 9) for at, away in arms])
