"""Sudden, falling and moving loads on a linear structure that has no mass of its own and loses no energy."""

import math
from dataclasses import dataclass

from bank.mechanics.checks import require_not_negative, require_size
from bank.mechanics.errors import ModelError


@dataclass(frozen=True)
class Impact:
    """A weight that falls through a height before contact: W (h + δ) = k δ²/2. No height is a sudden load.

    The stiffness is the static load per unit movement of the point struck. Peak stresses are those that the peak force
    would cause at rest.
    """

    weight: float
    stiffness: float
    height: float = 0.0

    def __post_init__(self) -> None:
        require_size(weight=self.weight, stiffness=self.stiffness)
        require_not_negative(height=self.height)

    @property
    def static_deflection(self) -> float:
        return self.weight / self.stiffness

    @property
    def factor(self) -> float:
        """Peak over static: 1 + √(1 + 2h/δst)."""
        return 1 + math.sqrt(1 + 2 * self.height / self.static_deflection)

    @property
    def peak_force(self) -> float:
        return self.factor * self.weight

    @property
    def peak_deflection(self) -> float:
        return self.factor * self.static_deflection

    @property
    def energy(self) -> float:
        return self.peak_force * self.peak_deflection / 2


def drop_height(weight: float, stiffness: float, deflection: float) -> float:
    """The fall before contact that gives this peak deflection: h = k δ²/2W − δ."""
    require_size(weight=weight, stiffness=stiffness, deflection=deflection)
    factor = stiffness * deflection / weight
    if factor < 2 - 1e-12:
        raise ModelError(f"the weight deflects it by more than {deflection:g} m with no fall at all")
    return max(0.0, deflection * (factor / 2 - 1))


def drop_weight(height: float, stiffness: float, deflection: float) -> float:
    """The weight whose fall gives this peak deflection: W = k δ²/2(h + δ)."""
    require_size(stiffness=stiffness, deflection=deflection)
    require_not_negative(height=height)
    return stiffness * deflection**2 / (2 * (height + deflection))


def collision_force(mass: float, speed: float, stiffness: float) -> float:
    """The peak force that stops a mass moving on the level: v √(k m)."""
    require_size(mass=mass, stiffness=stiffness)
    require_not_negative(speed=speed)
    return speed * math.sqrt(stiffness * mass)
