"""The parts from which a section is built. Each is solid, or a hole.

A part works about its own anchor, so its distance from the origin costs no accuracy.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bank.mechanics.errors import ModelError, require_finite, require_positive
from bank.mechanics.sections.edges import Edge, arc_edges, straight_edges
from bank.mechanics.sections.geometry import Point, Ring


class Moments(NamedTuple):
    """An area, its centroid measured from an anchor, and its second moments about that centroid."""

    area: float
    x: float
    y: float
    Ixx: float
    Iyy: float
    Ixy: float

    def gradient(self, x_moment: float, y_moment: float) -> Point:
        """(a, b) of the plane f = ax + by through the centroid that has these values of ∫fx dA and ∫fy dA."""
        Ixx, Iyy, Ixy = self.Ixx, self.Iyy, self.Ixy
        determinant = Ixx * Iyy - Ixy * Ixy
        return (x_moment * Ixx - y_moment * Ixy) / determinant, (y_moment * Iyy - x_moment * Ixy) / determinant


def _about_centroid(area: float, Sx: float, Sy: float, Ixx: float, Iyy: float, Ixy: float) -> Moments:
    """From ∫dA, ∫x dA, ∫y dA, ∫y² dA, ∫x² dA and ∫xy dA."""
    x, y = Sx / area, Sy / area
    return Moments(area, x, y, Ixx - Sy * y, Iyy - Sx * x, Ixy - Sx * y)


@dataclass(frozen=True)
class Rectangle:
    """(x, y) is the lower-left corner."""

    width: float
    depth: float
    x: float = 0.0
    y: float = 0.0
    hole: bool = False

    def __post_init__(self) -> None:
        require_positive(width=self.width, depth=self.depth)
        require_finite(x=self.x, y=self.y)

    def moments(self) -> Moments:
        b, d = self.width, self.depth
        return Moments(b * d, b / 2, d / 2, b * d**3 / 12, d * b**3 / 12, 0.0)

    def edges(self, origin: Point) -> list[Edge]:
        left, bottom = self.x - origin[0], self.y - origin[1]
        right, top = left + self.width, bottom + self.depth
        return straight_edges([(right, bottom), (right, top), (left, top), (left, bottom)])


@dataclass(frozen=True)
class Circle:
    """(x, y) is the centre."""

    diameter: float
    x: float = 0.0
    y: float = 0.0
    hole: bool = False

    def __post_init__(self) -> None:
        require_positive(diameter=self.diameter)
        require_finite(x=self.x, y=self.y)

    def moments(self) -> Moments:
        I = math.pi * self.diameter**4 / 64
        return Moments(math.pi * self.diameter**2 / 4, 0.0, 0.0, I, I, 0.0)

    def edges(self, origin: Point) -> list[Edge]:
        return arc_edges(Ring(self.x - origin[0], self.y - origin[1], self.diameter / 2), -math.pi, math.pi)


@dataclass(frozen=True)
class Sector:
    """A slice of the circle centred on (x, y), anticlockwise from the angle `start`. By default, the upper half."""

    radius: float
    x: float = 0.0
    y: float = 0.0
    start: float = 0.0
    sweep: float = math.pi
    hole: bool = False

    def __post_init__(self) -> None:
        require_positive(radius=self.radius, sweep=self.sweep)
        require_finite(x=self.x, y=self.y, start=self.start)
        if self.sweep > math.tau:
            raise ModelError("a sector cannot sweep more than a full turn")

    def moments(self) -> Moments:
        r, sweep = self.radius, self.sweep
        middle = self.start % math.tau + sweep / 2
        S, mean, swing = 2 * r**3 * math.sin(sweep / 2) / 3, r**4 * sweep / 8, r**4 * math.sin(sweep) / 8
        Sx, Sy, skew = S * math.cos(middle), S * math.sin(middle), swing * math.cos(2 * middle)
        return _about_centroid(r * r * sweep / 2, Sx, Sy, mean - skew, mean + skew, swing * math.sin(2 * middle))

    def edges(self, origin: Point) -> list[Edge]:
        x, y, r = ring = Ring(self.x - origin[0], self.y - origin[1], self.radius)
        start = self.start % math.tau
        first, last = ((x + r * math.cos(a), y + r * math.sin(a)) for a in (start, start + self.sweep))
        return arc_edges(ring, start, start + self.sweep) + straight_edges([last, (x, y), first])


@dataclass(frozen=True)
class Polygon:
    """Corners in order, either way round. They are kept anticlockwise, and (x, y) is the first of them."""

    points: Sequence[Point]
    hole: bool = False

    def __post_init__(self) -> None:
        points = [(x, y) for x, y in self.points]
        if not all(math.isfinite(x + y) for x, y in points):
            raise ModelError("the corners of a polygon must be finite numbers")
        points = [p for p, following in zip(points, points[1:] + points[:1], strict=True) if p != following]
        if len(points) < 3:
            raise ModelError("a polygon needs at least three different corners")
        x0, y0 = points[0]
        area = scale = u = v = 0.0
        for x, y in points:
            area += u * (y - y0) - v * (x - x0)
            u, v = x - x0, y - y0
            scale += u * u + v * v
        if abs(area) <= 1e-13 * scale:
            raise ModelError("the polygon encloses no area: its corners lie in a line, or it crosses itself")
        object.__setattr__(self, "points", tuple(points if area > 0 else [points[0], *points[:0:-1]]))

    @property
    def x(self) -> float:
        return self.points[0][0]

    @property
    def y(self) -> float:
        return self.points[0][1]

    def moments(self) -> Moments:
        """Sums the triangles that fan out from the first corner."""
        x0, y0 = self.points[0]
        area = Sx = Sy = Ixx = Iyy = Ixy = u = v = 0.0
        for corner_x, corner_y in self.points[1:]:
            x, y = corner_x - x0, corner_y - y0
            cross = u * y - x * v
            area += cross
            Sx += cross * (u + x)
            Sy += cross * (v + y)
            Ixx += cross * (v * v + v * y + y * y)
            Iyy += cross * (u * u + u * x + x * x)
            Ixy += cross * (u * y + x * v + 2 * (u * v + x * y))
            u, v = x, y
        return _about_centroid(area / 2, Sx / 6, Sy / 6, Ixx / 12, Iyy / 12, Ixy / 24)

    def edges(self, origin: Point) -> list[Edge]:
        return straight_edges([(x - origin[0], y - origin[1]) for x, y in (*self.points, self.points[0])])


Part = Rectangle | Circle | Sector | Polygon
