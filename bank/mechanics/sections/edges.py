"""Pieces of outline that give x as a monotonic function of y. Level pieces bound no width and are left out."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from bank.mechanics.sections.geometry import Line, Point, Ring


class Straight(NamedTuple):
    low: float
    high: float
    x_low: float
    x_high: float
    winding: int  # +1 where the part lies to the right of the edge, -1 where it lies to the left

    @property
    def carrier(self) -> Line:
        return Line(self.x_low, self.low, self.x_high - self.x_low, self.high - self.low)

    def x(self, y: float) -> float:
        return self.x_low + (self.x_high - self.x_low) * (y - self.low) / (self.high - self.low)

    def slope(self, y: float) -> float:
        return (self.x_high - self.x_low) / (self.high - self.low)

    def first_moment(self, start: float, end: float, axis: float) -> float:
        """∫ x (y - axis) dy."""
        a, b = start - axis, end - axis
        return (end - start) * (self.x(start) * (2 * a + b) + self.x(end) * (a + 2 * b)) / 6

    def candidates(self, start: float, end: float, dx: float, dy: float) -> list[Point]:
        """The points between two levels that could lie farthest in the direction (dx, dy)."""
        return [(self.x(start), start), (self.x(end), end)]


class Arc(NamedTuple):
    low: float
    high: float
    carrier: Ring
    side: int  # +1 right of the centre, -1 left of it
    winding: int

    def _half_chord(self, y: float) -> float:
        radius, rise = self.carrier.radius, abs(y - self.carrier.y)
        return math.sqrt((radius - rise) * (radius + rise)) if radius - rise > 1e-13 * radius else 0.0

    def x(self, y: float) -> float:
        return self.carrier.x + self.side * self._half_chord(y)

    def slope(self, y: float) -> float:
        return self.side * (self.carrier.y - y) / (self._half_chord(y) or 1e-13 * self.carrier.radius)

    def first_moment(self, start: float, end: float, axis: float) -> float:
        x, y, radius = self.carrier

        def integral(level: float) -> float:
            rise, half = level - y, self._half_chord(level)
            return (y - axis) * (rise * half + radius**2 * math.atan2(rise, half)) / 2 - half**3 / 3

        return x * (end - start) * ((start + end) / 2 - axis) + self.side * (integral(end) - integral(start))

    def candidates(self, start: float, end: float, dx: float, dy: float) -> list[Point]:
        tangent = self.carrier.y + self.carrier.radius * dy / math.hypot(dx, dy)
        return [(self.x(y), y) for y in (start, end, min(end, max(start, tangent)))]


Edge = Straight | Arc


def straight_edges(path: Sequence[Point]) -> list[Edge]:
    """The edges of a path that keeps the part on its left."""
    return [
        Straight(y0, y1, x0, x1, -1) if y0 < y1 else Straight(y1, y0, x1, x0, 1)
        for (x0, y0), (x1, y1) in pairwise(path)
        if y0 != y1
    ]


def arc_edges(ring: Ring, start: float, end: float) -> list[Edge]:
    """The edges of an anticlockwise arc, cut at each quadrant."""
    quarter = math.pi / 2
    edges: list[Edge] = []
    for quadrant in range(math.floor(start / quarter), math.ceil(end / quarter)):
        ends = max(start, quadrant * quarter), min(end, (quadrant + 1) * quarter)
        low, high = sorted(ring.y + ring.radius * math.sin(angle) for angle in ends)
        side = 1 if quadrant % 4 in (0, 3) else -1
        if low < high:
            edges.append(Arc(low, high, ring, side, -side))
    return edges
