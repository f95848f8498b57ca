"""One drawing at its final scale: the ink laid so far, and where there is still room for a label."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from bank.figures.geometry import Box, Point, bounds, crosses, hatching, heading, inside, union
from bank.figures.labels import Label, Notation, write
from bank.figures.lettering import LEADING, Lettering, typeset
from bank.figures.pens import THIN, Fill, Pen

_CLEARANCE = 1.5
_WORD_SPACE = 4.0
_TURNS = [heading(math.radians(turn)) for turn in (0, 40, -40, 90, -90, 135, -135, 180)]
_LEADER_TURNS = [heading(math.radians(turn)) for turn in (0, -30, 30, -60, 60, -90, 90, 180, -135, 135)]
_LEADER_LENGTHS = (18, 32, 48, 66, 86, 110, 140, 180)


class Spot(NamedTuple):
    """A place for a label: `gap` pixels from a point, in the direction `side` (0 centres the label on it)."""

    at: complex
    side: complex
    gap: float = 4.0


class Request(NamedTuple):
    """A label, its places from best to worst, and where a leader starts if none of them is free."""

    lettering: Lettering
    spots: Iterable[Spot]
    leader: Spot
    pen: Pen


def around(at: complex, side: complex, gap: float) -> Iterator[Spot]:
    """The places round a point, starting from one side: close in, then a little further out."""
    return (Spot(at, side * turn, reach) for reach in (gap, gap + 6) for turn in _TURNS)


def ahead(at: complex, side: complex, gap: float) -> list[Spot]:
    """The place on one side of a point, and those slid either way from it."""
    return [Spot(at, side * turn, gap) for turn in _TURNS[:3]]


def _box(lettering: Lettering, spot: Spot) -> Box:
    at, side, gap = spot
    across, up = 1.7 * side.real, 1.7 * side.imag
    width, height = lettering.width, lettering.height
    left = at.real + gap * side.real + width / 2 * ((1 if across > 1 else -1 if across < -1 else across) - 1)
    bottom = at.imag + gap * side.imag + height / 2 * ((1 if up > 1 else -1 if up < -1 else up) - 1)
    return left, bottom, left + width, bottom + height


def path(points: Sequence[complex]) -> str:
    return "M" + " ".join([f"{point.real:.1f} {-point.imag:.1f}" for point in points])


class Page:
    def __init__(self, notation: Notation, origin: complex, x_scale: float, y_scale: float) -> None:
        self.notation = notation
        self.origin, self.x_scale, self.y_scale = origin, x_scale, y_scale
        self.limits = (-math.inf, math.inf)
        self.understood_unit = ""
        self.requests: list[Request] = []
        self.labels: list[tuple[Box, str]] = []
        self.symbols: list[Box] = []
        self._lines: list[tuple[float, float, float, float, Sequence[complex]]] = []
        self._paths: dict[str, list[str]] = {}
        self._fills: list[str] = []
        self._texts: list[str] = []

    def at(self, point: Point) -> complex:
        x, y = (point[0] - self.origin.real) * self.x_scale, (point[1] - self.origin.imag) * self.y_scale
        return complex(x + point[2], y + point[3]) if len(point) == 4 else complex(x, y)

    def letter(self, label: Label) -> Lettering | None:
        text = write(label, self.notation).strip()
        if self.understood_unit:
            text = re.sub(rf"(?<=[\d$]) {re.escape(self.understood_unit)}(?=$|[,)]| \()", "", text)
        return typeset(text) if text else None

    def ink(self, data: str, attributes: str) -> None:
        """Lay path data that labels need not avoid, or whose room is reserved apart."""
        self._paths.setdefault(attributes, []).append(data)

    def reserve(self, points: Sequence[complex]) -> None:
        self._lines.append((*bounds(points), points))

    def reserve_symbol(self, points: Sequence[complex]) -> None:
        """Keep labels, and the lines that yield to them, out of the box round these points."""
        box = bounds(points)
        self._lines.append((*box, ()))
        self.symbols.append(box)

    def stroke(self, points: Sequence[complex], pen: Pen) -> None:
        self.ink(path(points), pen.stroke)
        self.reserve(points)

    def fill(self, rings: Sequence[Sequence[complex]], pen: Pen, fill: Fill) -> None:
        if fill in pen.fills:
            self._fills.append(f'<path{pen.fills[fill]} fill-rule="evenodd" d="{"Z".join(map(path, rings))}Z"/>')
        elif fill != "none":
            for stroke in hatching(rings, heading(math.pi / 4 if fill == "hatch" else -math.pi / 4), 5.5):
                self.stroke(stroke, THIN)

    def yielding(self, a: complex, b: complex, pen: Pen) -> None:
        """A construction line, broken wherever it would run through a label or a symbol."""
        left, bottom, right, top = bounds((a, b))
        gaps = [
            gap
            for x0, y0, x1, y1 in (*self.symbols, *[box for box, _ in self.labels])
            if x0 - 2 < right and x1 + 2 > left and y0 - 2 < top and y1 + 2 > bottom
            if (gap := inside(a, b, (x0 - 2, y0 - 2, x1 + 2, y1 + 2)))
        ]
        start = 0.0
        for enter, leave in (*sorted(gaps), (1.0, 1.0)):
            if (enter - start) * abs(b - a) > 5:
                self.stroke((a + (b - a) * start, a + (b - a) * enter), pen)
            start = max(start, leave)

    def request(self, label: Label, spots: Iterable[Spot], pen: Pen = THIN, leader: Spot | None = None) -> None:
        """Ask for a label, to be placed once the lines are down. By default a leader starts from the first spot."""
        if label and (lettering := self.letter(label)):
            if leader is None:
                spots = iter(spots)
                leader = next(spots)
                spots = chain((leader,), spots)
            self.requests.append(Request(lettering, spots, leader, pen))

    def place_requests(self) -> None:
        for request in self.requests:
            self._place(request)
        self.requests.clear()

    def _place(self, request: Request) -> None:
        lettering, spots, (start, side, _), pen = request
        for spot in spots:
            if box := self._room(lettering, spot):
                self._write(lettering, box, pen)
                return
        broken = None
        for length in _LEADER_LENGTHS:
            for turn in _LEADER_TURNS:
                spot = Spot(start, (side or 1j) * turn, length + 2)
                if box := self._room(lettering, spot):
                    leader = (start, start + spot.side * length)
                    if not any(crosses(leader, other) for other, _ in self.labels):
                        self.stroke(leader, THIN)
                        self._write(lettering, box, pen)
                        return
                    broken = broken or (leader, box)
        if broken:
            self.yielding(*broken[0], THIN)
        self._write(lettering, broken[1] if broken else _box(lettering, request.leader), pen)

    def _room(self, lettering: Lettering, spot: Spot) -> Box | None:
        """The label's box at this spot, if that is free. Above or below its point, it may slide into the frame."""
        left, bottom, right, top = _box(lettering, spot)
        if left < self.limits[0] or right > self.limits[1]:
            slide = self.limits[0] - left if left < self.limits[0] else self.limits[1] - right
            if spot.side.real or abs(slide) > lettering.width / 2:
                return None
            left, right = left + slide, right + slide
        for (x0, y0, x1, y1), _ in self.labels:
            if y0 - 1 < top and y1 + 1 > bottom and x0 - _WORD_SPACE < right and x1 + _WORD_SPACE > left:
                return None
        if self._crossed((left - _CLEARANCE, bottom - _CLEARANCE, right + _CLEARANCE, top + _CLEARANCE)):
            return None
        return left, bottom, right, top

    def _crossed(self, box: Box) -> bool:
        left, bottom, right, top = box
        for x0, y0, x1, y1, points in self._lines:
            if y0 < top and y1 > bottom and x0 < right and x1 > left and (not points or crosses(points, box)):
                return True
        return False

    def _write(self, lettering: Lettering, box: Box, pen: Pen) -> None:
        self.labels.append((box, lettering.plain))
        x, y = (box[0] + box[2]) / 2, lettering.ascent - box[3]
        for index, line in enumerate(lettering.lines):
            place = f'x="{x:.1f}" y="{y + LEADING * index:.1f}"'
            self._texts.append(f'<text {place}{pen.colour} fill="currentColor">{line}</text>')

    def boxes(self) -> list[Box]:
        """The box round each thing on the page."""
        return [line[:4] for line in self._lines] + [box for box, _ in self.labels]

    def extent(self) -> Box:
        return union(self.boxes() or [(0.0, 0.0, 0.0, 0.0)])

    def faults(self) -> Iterable[str]:
        """Judged on the finished page, apart from how the labels were placed."""
        for index, (box, text) in enumerate(self.labels):
            if self._crossed(box):
                yield f"a line crosses the label {text!r}"
            left, bottom, right, top = box
            for (x0, y0, x1, y1), other in self.labels[:index]:
                if x0 < right and x1 > left and y0 < top and y1 > bottom:
                    yield f"the labels {other!r} and {text!r} collide"

    def markup(self) -> str:
        paths = [f'<path{attributes} d="{"".join(data)}"/>' for attributes, data in self._paths.items()]
        return "".join(self._fills + paths + self._texts)
