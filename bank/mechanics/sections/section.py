"""A section built from parts, and its properties. Each is worked out when first asked for."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from bank.mechanics.errors import ModelError, require_finite
from bank.mechanics.sections.edges import Edge
from bank.mechanics.sections.geometry import Point
from bank.mechanics.sections.parts import Moments, Part
from bank.mechanics.sections.profile import Profile, Side
from bank.mechanics.sections.slabs import cut_into_slabs


class Bounds(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


@dataclass(frozen=True)
class Section:
    """Solids may touch or stand apart but not overlap; holes must lie within the solids and clear of each other.

    Points and levels are in the parts' coordinates. Second moments are about the centroid unless an axis is given.
    """

    parts: Sequence[Part]
    shape: str | None = field(default=None, init=False)
    dimensions: Mapping[str, float] = field(default_factory=dict, init=False, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "parts", tuple(self.parts))
        if not self.parts:
            raise ModelError("a section needs at least one part")
        _ = self.profile  # cutting it into slabs is what checks it

    @cached_property
    def _origin(self) -> Point:
        """All working is done about this point of the section, however far away the true origin is."""
        return self.parts[0].x, self.parts[0].y

    @cached_property
    def _moments(self) -> Moments:
        x0, y0 = self._origin
        placed = []
        for part in self.parts:
            own, sign = part.moments(), -1 if part.hole else 1
            placed.append((sign, sign * own.area, part.x - x0 + own.x, part.y - y0 + own.y, own))
        area = Sx = Sy = Ixx = Iyy = Ixy = 0.0
        for _, a, x, y, _ in placed:
            area, Sx, Sy = area + a, Sx + a * x, Sy + a * y
        cx, cy = Sx / area, Sy / area
        for sign, a, x, y, own in placed:
            Ixx += sign * own.Ixx + a * (y - cy) ** 2
            Iyy += sign * own.Iyy + a * (x - cx) ** 2
            Ixy += sign * own.Ixy + a * (x - cx) * (y - cy)
        is_round_off = abs(Ixy) < 1e-13 * math.sqrt(abs(Ixx * Iyy))
        return Moments(area, cx, cy, Ixx, Iyy, 0.0 if is_round_off else Ixy)

    @cached_property
    def profile(self) -> Profile:
        outlines = [part.edges(self._origin) for part in self.parts]
        ends = [(edge.x(y), y) for outline in outlines for edge in outline for y in (edge.low, edge.high)]
        size = max((max(abs(x), abs(y)) for x, y in ends), default=0.0)
        if not 1e-30 < size < 1e30:
            raise ModelError(f"a section {size:g} m across is too small or too large to solve")
        tolerance = 1e-11 * size + 4 * math.ulp(max(map(abs, self._origin)))
        slabs = cut_into_slabs(self.parts, outlines, tolerance)
        return Profile(slabs, self._moments.y, tolerance)

    @cached_property
    def _boundary(self) -> list[tuple[Edge, float, float]]:
        """Edges, each between two levels, that bound what the holes leave."""
        return [(edge, slab.low, slab.high) for slab in self.profile.slabs for cell in slab.cells for edge in cell]

    @cached_property
    def _box(self) -> Bounds:
        xs = [edge.x(y) for edge, low, high in self._boundary for y in (low, high)]
        return Bounds(min(xs), min(e[1] for e in self._boundary), max(xs), max(e[2] for e in self._boundary))

    @property
    def area(self) -> float:
        return self._moments.area

    @property
    def centroid_x(self) -> float:
        return self._origin[0] + self._moments.x

    @property
    def centroid_y(self) -> float:
        return self._origin[1] + self._moments.y

    @property
    def Ixx(self) -> float:
        return self._moments.Ixx

    @property
    def Iyy(self) -> float:
        return self._moments.Iyy

    @property
    def Ixy(self) -> float:
        return self._moments.Ixy

    @property
    def J(self) -> float:
        """The polar second moment, Ixx + Iyy. It is the torsion constant only of a circle or a round tube."""
        return self.Ixx + self.Iyy

    @property
    def I1(self) -> float:
        return self.J / 2 + math.hypot((self.Ixx - self.Iyy) / 2, self.Ixy)

    @property
    def I2(self) -> float:
        return min(self.I1, (self.Ixx * self.Iyy - self.Ixy**2) / self.I1)

    @property
    def principal_angle(self) -> float:
        """Anticlockwise from x to the axis of I1, in (-π/2, π/2]. Zero when every axis is principal."""
        if self.Ixy == 0:
            return math.pi / 2 if self.Iyy > self.Ixx * (1 + 1e-12) else 0.0
        return math.atan2(-2 * self.Ixy, self.Ixx - self.Iyy) / 2

    def Ixx_about(self, y: float) -> float:
        return self.Ixx + self.area * self.from_centroid(0.0, y)[1] ** 2

    def Iyy_about(self, x: float) -> float:
        return self.Iyy + self.area * self.from_centroid(x, 0.0)[0] ** 2

    def Ixy_about(self, x: float, y: float) -> float:
        return self.Ixy + self.area * math.prod(self.from_centroid(x, y))

    def from_centroid(self, x: float, y: float) -> Point:
        require_finite(x=x, y=y)
        return x - self._origin[0] - self._moments.x, y - self._origin[1] - self._moments.y

    def gradient(self, x_moment: float, y_moment: float) -> Point:
        """The slopes of the linear stress that has these values of ∫σx dA and ∫σy dA about the centroid."""
        return self._moments.gradient(x_moment, y_moment)

    @property
    def bounds(self) -> Bounds:
        (x, y), box = self._origin, self._box
        return Bounds(x + box.left, y + box.bottom, x + box.right, y + box.top)

    @property
    def width(self) -> float:
        return self._box.right - self._box.left

    @property
    def depth(self) -> float:
        return self._box.top - self._box.bottom

    @property
    def c_top(self) -> float:
        """From the centroid to the top fibre. Like the other three, it is positive."""
        return self._box.top - self._moments.y

    @property
    def c_bottom(self) -> float:
        return self._moments.y - self._box.bottom

    @property
    def c_left(self) -> float:
        return self._moments.x - self._box.left

    @property
    def c_right(self) -> float:
        return self._box.right - self._moments.x

    def farthest(self, dx: float, dy: float) -> Point:
        """The point of the material that lies farthest in the direction (dx, dy), measured from the centroid."""
        if not 0 < math.hypot(dx, dy) < math.inf:
            raise ModelError("a direction must be finite and not zero")
        points = [point for edge, low, high in self._boundary for point in edge.candidates(low, high, dx, dy)]
        x, y = max(points, key=lambda point: point[0] * dx + point[1] * dy)
        return x - self._moments.x, y - self._moments.y

    @property
    def Z_top(self) -> float:
        return self.Ixx / self.c_top

    @property
    def Z_bottom(self) -> float:
        return self.Ixx / self.c_bottom

    @property
    def Zxx(self) -> float:
        """The lesser elastic modulus about xx, which gives the greater stress."""
        return min(self.Z_top, self.Z_bottom)

    @property
    def Zyy(self) -> float:
        return self.Iyy / max(self.c_left, self.c_right)

    @property
    def kxx(self) -> float:
        """The radius of gyration about xx."""
        return math.sqrt(self.Ixx / self.area)

    @property
    def kyy(self) -> float:
        return math.sqrt(self.Iyy / self.area)

    @property
    def least_radius_of_gyration(self) -> float:
        return math.sqrt(self.I2 / self.area)

    def Q(self, level: float) -> float:
        """The first moment, about the centroidal xx axis, of the area above a level."""
        return self.profile.Q(level - self._origin[1])

    def width_at(self, level: float, side: Side = "narrower") -> float:
        """The total width of material at a level. `side` chooses at a step; an extreme fibre is seen from inside."""
        return self.profile.width(level - self._origin[1], side)


@dataclass(frozen=True)
class NamedSection(Section):
    """Made by a factory that has checked its dimensions. The first part is the outline, and any other a bore."""

    shape: str = field()
    dimensions: Mapping[str, float] = field(compare=False)

    def __post_init__(self) -> None:
        for name, value in self.dimensions.items():
            if value and not 1e-30 < abs(value) < 1e30:
                raise ModelError(f"{name.replace('_', ' ')} is too small or too large to solve: {value:g} m")

    @cached_property
    def _boundary(self) -> list[tuple[Edge, float, float]]:
        return [(edge, edge.low, edge.high) for edge in self.parts[0].edges(self._origin)]
