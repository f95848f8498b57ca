"""Lamé's thick cylinders and spheres, compound cylinders and shrink fits: elastic, and away from the ends.

Sizes are radii. Pressures are positive when they press on a surface, and stresses are positive in tension.
"""

import math
from dataclasses import dataclass, replace
from enum import StrEnum

from bank.mechanics.checks import (
    needed,
    require_choice,
    require_not_negative,
    require_number,
    require_size,
    require_within,
)
from bank.mechanics.elasticity import Elastic
from bank.mechanics.errors import ModelError
from bank.mechanics.roots import bracketed_root
from bank.mechanics.stress import Criterion, Stress


class Closure(StrEnum):
    """What sets the longitudinal stress: nothing, the pressures on end caps, or ends that cannot move."""

    OPEN = "open"
    CLOSED = "closed"
    PLANE_STRAIN = "plane strain"


@dataclass(frozen=True)
class ThickWall:
    """An inner radius of zero makes it solid."""

    inner_radius: float
    outer_radius: float
    inner_pressure: float = 0.0
    outer_pressure: float = 0.0
    material: Elastic | None = None

    def __post_init__(self) -> None:
        require_not_negative(inner_radius=self.inner_radius)
        require_size(outer_radius=self.outer_radius)
        require_number(inner_pressure=self.inner_pressure, outer_pressure=self.outer_pressure)
        if self.inner_radius >= self.outer_radius:
            raise ModelError(
                f"the bore must be narrower than the outside: the radii are {self.inner_radius:g} m "
                f"and {self.outer_radius:g} m"
            )
        if self.inner_radius == 0 and self.inner_pressure:
            raise ModelError("an inner pressure needs a bore")

    @property
    def thickness(self) -> float:
        return self.outer_radius - self.inner_radius

    def _terms(self, radius: float, power: int) -> tuple[float, float]:
        """A and B/rⁿ in σr = A − B/rⁿ."""
        require_within("the radius", radius, self.inner_radius, self.outer_radius)
        if self.inner_radius == 0:
            return -self.outer_pressure, 0.0
        ratio = (self.inner_radius / self.outer_radius) ** power
        at_bore = (self.inner_pressure - self.outer_pressure) / (1 - ratio)
        return at_bore * ratio - self.outer_pressure, at_bore * (
            self.inner_radius / max(radius, self.inner_radius)
        ) ** power

    def _radial(self, radius: float, power: int) -> float:
        uniform, varying = self._terms(radius, power)
        return 0.0 if math.isclose(uniform, varying, rel_tol=1e-14) else uniform - varying


@dataclass(frozen=True)
class ThickCylinder(ThickWall):
    """σr = A − B/r² and σθ = A + B/r², with σr equal to minus the pressure at each surface."""

    closure: Closure = Closure.OPEN

    def __post_init__(self) -> None:
        super().__post_init__()
        require_choice(Closure, closure=self.closure)

    @classmethod
    def for_hoop(
        cls, inner_radius: float, inner_pressure: float, stress: float, outer_pressure: float = 0.0
    ) -> "ThickCylinder":
        """The wall whose hoop stress at the bore is σ: (ro/ri)² = (σ + pi)/(σ − pi + 2po), for pi > po."""
        require_size(inner_radius=inner_radius, stress=stress, excess_pressure=inner_pressure - outer_pressure)
        require_not_negative(outer_pressure=outer_pressure)
        margin = stress - inner_pressure + 2 * outer_pressure
        if margin <= 1e-9 * stress:
            raise ModelError("no wall is thick enough to keep the hoop stress so low under this pressure")
        return cls(
            inner_radius, inner_radius * math.sqrt((stress + inner_pressure) / margin), inner_pressure, outer_pressure
        )

    @classmethod
    def for_strength(
        cls,
        inner_radius: float,
        inner_pressure: float,
        strength: float,
        criterion: Criterion,
        closure: Closure = Closure.CLOSED,
        material: Elastic | None = None,
    ) -> "ThickCylinder":
        """The wall whose equivalent stress at the bore is `strength`, under inner pressure alone."""
        require_size(inner_radius=inner_radius, inner_pressure=inner_pressure, strength=strength)

        def cylinder(thickness_ratio: float) -> ThickCylinder:
            return cls(inner_radius, inner_radius * (1 + thickness_ratio), inner_pressure, 0.0, material, closure)

        def spare(thickness_ratio: float) -> float:
            bore = cylinder(thickness_ratio).stress(inner_radius)
            return strength / bore.equivalent(criterion, material.nu if material else None) - 1

        if spare(1e3) <= 0:
            raise ModelError(f"no wall is thick enough for this pressure, by the criterion of {criterion}")
        return cylinder(bracketed_root(spare, 1e-9, 1e3))

    @property
    def A(self) -> float:
        return self._terms(self.outer_radius, 2)[0]

    @property
    def B(self) -> float:
        return self._terms(self.outer_radius, 2)[1] * self.outer_radius**2

    @property
    def longitudinal(self) -> float:
        """0, A or 2νA, by the closure."""
        if self.closure == Closure.PLANE_STRAIN:
            return 2 * needed(self.material, "the material").nu * self.A
        return self.A if self.closure == Closure.CLOSED else 0.0

    @property
    def max_shear(self) -> float:
        """|σθ − σr|/2 at the bore. `stress(r).max_shear` counts the longitudinal stress too."""
        return abs(self._terms(self.inner_radius, 2)[1])

    def hoop(self, radius: float) -> float:
        return sum(self._terms(radius, 2))

    def radial(self, radius: float) -> float:
        return self._radial(radius, 2)

    def stress(self, radius: float) -> Stress:
        """With x radial, y round the hoop and z along the axis."""
        return Stress(self.radial(radius), self.hoop(radius), self.longitudinal)

    def displacement(self, radius: float) -> float:
        """Outward: r (σθ − ν(σr + σz))/E."""
        return radius * needed(self.material, "the material").strain(self.stress(radius)).ey


class ThickSphere(ThickWall):
    """σr = A − B/r³ and σθ = A + B/2r³."""

    def hoop(self, radius: float) -> float:
        uniform, varying = self._terms(radius, 3)
        return uniform + varying / 2

    def radial(self, radius: float) -> float:
        return self._radial(radius, 3)


@dataclass(frozen=True)
class Compound:
    """One open-ended cylinder shrunk on another, or on a solid shaft if the inner radius is zero.

    `shrink_pressure` acts at the junction before any other pressure is applied. The outer cylinder is of `material`
    too unless it has its own; with one material, the stresses do not depend on which.
    """

    inner_radius: float
    junction_radius: float
    outer_radius: float
    shrink_pressure: float = 0.0
    inner_pressure: float = 0.0
    outer_pressure: float = 0.0
    material: Elastic | None = None
    outer_material: Elastic | None = None

    def __post_init__(self) -> None:
        require_not_negative(shrink_pressure=self.shrink_pressure)
        if self.junction_pressure < -1e-12 * (abs(self.inner_pressure) + abs(self.outer_pressure)):
            raise ModelError("the cylinders part at the junction under these pressures")

    def with_interference(self, interference: float) -> "Compound":
        """The same cylinders, shrunk together from this difference of radii (half that of the diameters)."""
        require_not_negative(interference=interference)
        return replace(self, shrink_pressure=interference / self._opening_per_pascal)

    @property
    def interference(self) -> float:
        """The difference of radii before assembly."""
        return self.shrink_pressure * self._opening_per_pascal

    @property
    def junction_pressure(self) -> float:
        """The shrink pressure, plus what keeps the cylinders together under the applied pressures."""
        material = self.material if self.outer_material else Elastic(1.0, 0.0)
        overlap = -self._opening(self.inner_pressure, 0.0, self.outer_pressure, material)
        return self.shrink_pressure + overlap / self._opening(0.0, 1.0, 0.0, material)

    @property
    def inner(self) -> ThickCylinder:
        """The inner cylinder, with its final stresses."""
        return self._pair(self.inner_pressure, self.junction_pressure, self.outer_pressure, self.material)[0]

    @property
    def outer(self) -> ThickCylinder:
        return self._pair(self.inner_pressure, self.junction_pressure, self.outer_pressure, self.material)[1]

    def assembly_heating(self, alpha: float) -> float:
        """The rise in temperature at which the outer cylinder just slips on: δ/αr."""
        require_size(alpha=alpha)
        return self.interference / (alpha * self.junction_radius)

    def slip_torque(self, friction: float, length: float) -> float:
        """2πμ p r² L, the torque that the fit can hold."""
        require_size(friction=friction, length=length)
        return math.tau * friction * self.junction_pressure * self.junction_radius**2 * length

    @property
    def _opening_per_pascal(self) -> float:
        return self._opening(0.0, 1.0, 0.0, self.material)

    def _opening(self, inside: float, junction: float, outside: float, material: Elastic | None) -> float:
        inner, outer = self._pair(inside, junction, outside, material)
        return outer.displacement(self.junction_radius) - inner.displacement(self.junction_radius)

    def _pair(
        self, inside: float, junction: float, outside: float, material: Elastic | None
    ) -> tuple[ThickCylinder, ThickCylinder]:
        return (
            ThickCylinder(self.inner_radius, self.junction_radius, inside, junction, material),
            ThickCylinder(self.junction_radius, self.outer_radius, junction, outside, self.outer_material or material),
        )
