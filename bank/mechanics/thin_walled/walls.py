"""Walls of constant thickness. s is distance along the centre line from its start."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Self

from bank.mechanics.errors import ModelError, require_finite, require_positive
from bank.mechanics.sections import Point
from bank.mechanics.sections.geometry import Line, Ring
from bank.mechanics.sections.quadrature import integrate


@dataclass(frozen=True)
class StraightWall:
    start: Point
    end: Point
    thickness: float

    def __post_init__(self) -> None:
        require_positive(wall_thickness=self.thickness, wall_length=self.length)

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def carrier(self) -> Line:
        return Line(*self.start, *self.tangent(0))

    def tangent(self, s: float) -> Point:
        length = self.length
        return (self.end[0] - self.start[0]) / length, (self.end[1] - self.start[1]) / length

    def point(self, s: float) -> Point:
        x, y, dx, dy = self.carrier
        return x + s * dx, y + s * dy

    def mean_point(self, start: float, end: float) -> Point:
        return self.point((start + end) / 2)

    def station(self, point: Point) -> float:
        """The s at which the wall, extended if need be, comes nearest a point."""
        x, y, dx, dy = self.carrier
        return (point[0] - x) * dx + (point[1] - y) * dy

    def integrate(self, f: Callable[[float], float], start: float, end: float) -> float:
        """Simpson's rule, exact for the quadratics that arise along a straight wall."""
        return (end - start) * (f(start) + 4 * f((start + end) / 2) + f(end)) / 6

    def measured_from(self, x: float, y: float) -> Self:
        return replace(self, start=(self.start[0] - x, self.start[1] - y), end=(self.end[0] - x, self.end[1] - y))


@dataclass(frozen=True)
class ArcWall:
    """From the angle `start`, through `sweep`: anticlockwise if that is positive."""

    centre: Point
    radius: float
    start: float
    sweep: float
    thickness: float

    def __post_init__(self) -> None:
        require_positive(wall_thickness=self.thickness, radius=self.radius, sweep=abs(self.sweep))
        require_finite(x=self.centre[0], y=self.centre[1], start=self.start)
        if abs(self.sweep) > math.tau * (1 + 1e-12):
            raise ModelError("a wall cannot sweep more than a full turn")
        if self.thickness >= 2 * self.radius:
            raise ModelError("the wall is too thick for its radius: it leaves no bore")

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep)

    @property
    def carrier(self) -> Ring:
        return Ring(*self.centre, self.radius)

    def _angle(self, s: float) -> float:
        return self.start + self.sweep * s / self.length

    def _polar(self, radius: float, s: float) -> Point:
        angle = self._angle(s)
        return self.centre[0] + radius * math.cos(angle), self.centre[1] + radius * math.sin(angle)

    def tangent(self, s: float) -> Point:
        angle = self._angle(s) + math.copysign(math.pi / 2, self.sweep)
        return math.cos(angle), math.sin(angle)

    def point(self, s: float) -> Point:
        return self._polar(self.radius, s)

    def mean_point(self, start: float, end: float) -> Point:
        half = (end - start) / (2 * self.radius)
        return self._polar(self.radius * (math.sin(half) / half if half else 1.0), (start + end) / 2)

    def station(self, point: Point) -> float:
        turn = math.atan2(point[1] - self.centre[1], point[0] - self.centre[0]) - self.start
        return self.radius * ((turn if self.sweep > 0 else -turn) % math.tau)

    def integrate(self, f: Callable[[float], float], start: float, end: float) -> float:
        return integrate(f, start, end)

    def measured_from(self, x: float, y: float) -> Self:
        return replace(self, centre=(self.centre[0] - x, self.centre[1] - y))


Wall = StraightWall | ArcWall
