"""Where whole lines and circles meet."""

import math
from typing import NamedTuple

Point = tuple[float, float]


class Line(NamedTuple):
    """Through (x, y) in the direction (dx, dy)."""

    x: float
    y: float
    dx: float
    dy: float


class Ring(NamedTuple):
    x: float
    y: float
    radius: float


def meeting_points(a: Line | Ring, b: Line | Ring) -> list[Point]:
    """The crossings. A circle that just misses gives its nearest approach, so round-off cannot hide a tangency."""
    if isinstance(a, Line):
        return _two_lines(a, b) if isinstance(b, Line) else _line_and_ring(a, b)
    return _line_and_ring(b, a) if isinstance(b, Line) else _two_rings(a, b)


def _two_lines(a: Line, b: Line) -> list[Point]:
    cross = a.dx * b.dy - a.dy * b.dx
    if cross == 0:
        return []
    t = ((b.x - a.x) * b.dy - (b.y - a.y) * b.dx) / cross
    return [(a.x + t * a.dx, a.y + t * a.dy)]


def _line_and_ring(line: Line, ring: Ring) -> list[Point]:
    length = math.hypot(line.dx, line.dy)
    ux, uy = line.dx / length, line.dy / length
    offset = (line.y - ring.y) * ux - (line.x - ring.x) * uy
    half_chord = math.sqrt(max(0.0, (ring.radius - offset) * (ring.radius + offset)))
    return [(ring.x - offset * uy + t * ux, ring.y + offset * ux + t * uy) for t in (-half_chord, half_chord)]


def _two_rings(a: Ring, b: Ring) -> list[Point]:
    dx, dy = b.x - a.x, b.y - a.y
    squared = dx * dx + dy * dy
    if squared == 0:
        return []
    t = 0.5 + (a.radius - b.radius) * (a.radius + b.radius) / (2 * squared)
    return _line_and_ring(Line(a.x + t * dx, a.y + t * dy, -dy, dx), a)
