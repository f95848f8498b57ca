"""Direct stress plus bending about both axes, for any section."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

from bank.mechanics.errors import ModelError, require_finite, require_positive
from bank.mechanics.sections import Point, Section


class PointStress(NamedTuple):
    value: float
    x: float
    y: float


@dataclass(frozen=True)
class Bending:
    """The plane of stress with ∫σ dA = N, ∫σy dA = -Mx and ∫σx dA = -My about the centroid.

    So Mx is sagging, My stretches the left side and N is tension. Points are in the section's own coordinates.
    """

    section: Section
    Mx: float = 0.0
    My: float = 0.0
    N: float = 0.0

    def __post_init__(self) -> None:
        require_finite(Mx=self.Mx, My=self.My, N=self.N)

    @classmethod
    def inclined(cls, section: Section, M: float, angle: float) -> Self:
        """A sagging moment from loads that point `angle` to the right of straight down."""
        require_finite(moment=M, angle=angle)
        return cls(section, M * math.cos(angle), -M * math.sin(angle))

    @classmethod
    def cantilever(cls, section: Section, *loads: tuple[float, float, float]) -> Self:
        """Under loads of (force, angle to the right of straight down, lever arm)."""
        each = [cls.inclined(section, -force * arm, angle) for force, angle, arm in loads]
        return cls(section, sum(one.Mx for one in each), sum(one.My for one in each))

    @classmethod
    def eccentric(cls, section: Section, N: float, ex: float = 0.0, ey: float = 0.0) -> Self:
        """An axial force that acts ex right of the centroid and ey above it."""
        require_finite(N=N, ex=ex, ey=ey)
        return cls(section, -N * ey, -N * ex, N)

    @cached_property
    def gradient(self) -> Point:
        """(∂σ/∂x, ∂σ/∂y)."""
        return self.section.gradient(-self.My, -self.Mx)

    @property
    def direct_stress(self) -> float:
        return self.N / self.section.area

    def stress(self, x: float, y: float) -> float:
        """The plane is not cut off at the outline, so a corner of the bounds may be asked for too."""
        return self._stress_from_centroid(*self.section.from_centroid(x, y))

    def _stress_from_centroid(self, x: float, y: float) -> float:
        return self.direct_stress + self.gradient[0] * x + self.gradient[1] * y

    def _extreme(self, sign: int) -> PointStress:
        dx, dy = self.gradient if any(self.gradient) else (0.0, 1.0)
        x, y = self.section.farthest(sign * dx, sign * dy)
        return PointStress(self._stress_from_centroid(x, y), self.section.centroid_x + x, self.section.centroid_y + y)

    @property
    def max_stress(self) -> PointStress:
        """The most tensile."""
        return self._extreme(1)

    @property
    def min_stress(self) -> PointStress:
        """The most compressive."""
        return self._extreme(-1)

    @property
    def peak_stress(self) -> float:
        """The greatest magnitude."""
        return max(self.max_stress.value, -self.min_stress.value)

    def load_factor(self, allowable: float) -> float:
        """What every load may be multiplied by before the peak stress reaches the allowable."""
        require_positive(allowable_stress=allowable, stress_from_the_loads=self.peak_stress)
        return allowable / self.peak_stress

    @property
    def neutral_axis_angle(self) -> float:
        """Anticlockwise from x, in (-π/2, π/2]."""
        dx, dy = self._slope_across_neutral_axis()
        angle = math.atan(-dx / dy) if dy else math.pi / 2
        return angle if angle > -math.pi / 2 else math.pi / 2

    @property
    def neutral_axis_point(self) -> Point:
        """The point of zero stress nearest the centroid."""
        dx, dy = self._slope_across_neutral_axis()
        slope = math.hypot(dx, dy)
        distance = -self.direct_stress / slope
        return self.section.centroid_x + distance * dx / slope, self.section.centroid_y + distance * dy / slope

    def _slope_across_neutral_axis(self) -> Point:
        if not any(self.gradient):
            raise ModelError("there is no bending moment, so there is no neutral axis")
        return self.gradient
