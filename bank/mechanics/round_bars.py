"""The cross-section of a solid or hollow round shaft: its stresses, and the size that a load needs."""

import math
from dataclasses import dataclass

from bank.mechanics.checks import require_not_negative, require_number, require_size, require_within
from bank.mechanics.errors import ModelError
from bank.mechanics.sizing import size_for
from bank.mechanics.stress import Criterion, PlaneStress


@dataclass(frozen=True)
class Round:
    """T/J = τ/r = Gθ/L, which holds for circles and rings while they are elastic."""

    diameter: float
    bore: float = 0.0

    def __post_init__(self) -> None:
        require_size(diameter=self.diameter)
        require_not_negative(bore=self.bore)
        if self.bore >= self.diameter:
            raise ModelError(f"the bore, {self.bore:g} m, must be less than the diameter, {self.diameter:g} m")

    @classmethod
    def for_strength(cls, torque: float, stress: float, bore_ratio: float = 0.0) -> "Round":
        """D³ = 16T/πτ(1 − k⁴), where k is the bore over the diameter."""
        require_size(torque=abs(torque))
        diameter = math.cbrt(abs(torque) / cls(1.0, bore_ratio).torque_for_stress(stress))
        return cls(diameter, bore_ratio * diameter)

    @classmethod
    def for_stiffness(cls, torque: float, twist: float, length: float, G: float, bore_ratio: float = 0.0) -> "Round":
        """D⁴ = 32TL/πGθ(1 − k⁴)."""
        require_size(torque=abs(torque))
        diameter = math.sqrt(math.sqrt(abs(torque) / cls(1.0, bore_ratio).torque_for_twist(twist, length, G)))
        return cls(diameter, bore_ratio * diameter)

    @classmethod
    def for_area(cls, area: float, bore_ratio: float = 0.0) -> "Round":
        require_size(area=area)
        diameter = math.sqrt(area / cls(1.0, bore_ratio).area)
        return cls(diameter, bore_ratio * diameter)

    @classmethod
    def for_combined(
        cls,
        torque: float,
        moment: float,
        strength: float,
        criterion: Criterion,
        *,
        axial: float = 0.0,
        bore_ratio: float = 0.0,
        nu: float | None = None,
    ) -> "Round":
        """The size whose equivalent stress is `strength`, an allowable stress in tension (for Tresca, twice τ)."""
        require_size(strength=strength)

        def equivalent(diameter: float) -> float:
            stress = cls(diameter, bore_ratio * diameter).surface_stress(torque, moment, axial)
            return stress.tensor.equivalent(criterion, nu)

        diameter = size_for(equivalent, strength, guess=0.1)
        return cls(diameter, bore_ratio * diameter)

    @classmethod
    def bored_for_strength(cls, diameter: float, torque: float, stress: float) -> "Round":
        """The widest bore in a shaft of this diameter: k⁴ = 1 − T/Tsolid."""
        return cls._bored(diameter, torque, cls(diameter).torque_for_stress(stress))

    @classmethod
    def bored_for_stiffness(cls, diameter: float, torque: float, twist: float, length: float, G: float) -> "Round":
        return cls._bored(diameter, torque, cls(diameter).torque_for_twist(twist, length, G))

    @classmethod
    def _bored(cls, diameter: float, torque: float, solid_capacity: float) -> "Round":
        require_size(torque=abs(torque))
        spare = 1 - abs(torque) / solid_capacity
        if spare < -1e-12:
            raise ModelError(f"even a solid shaft of this diameter carries only {solid_capacity:g} N*m")
        return cls(diameter, diameter * math.sqrt(math.sqrt(max(spare, 0.0))))

    @property
    def area(self) -> float:
        return math.pi * (self.diameter**2 - self.bore**2) / 4

    @property
    def J(self) -> float:
        return math.pi * (self.diameter**4 - self.bore**4) / 32

    @property
    def polar_modulus(self) -> float:
        return 2 * self.J / self.diameter

    def stress(self, torque: float, radius: float | None = None) -> float:
        """The size of the shear stress Tr/J, at the surface unless a radius is given."""
        require_number(torque=torque)
        if radius is None:
            return abs(torque) / self.polar_modulus
        require_within("the radius", radius, self.bore / 2, self.diameter / 2)
        return abs(torque) * radius / self.J

    def torque_for_stress(self, stress: float) -> float:
        require_size(stress=stress)
        return stress * self.polar_modulus

    def torque_for_twist(self, twist: float, length: float, G: float) -> float:
        require_size(twist=twist, length=length, G=G)
        return G * self.J * twist / length

    def surface_stress(self, torque: float = 0.0, moment: float = 0.0, axial: float = 0.0) -> PlaneStress:
        """At the fibre where bending adds to the axial stress (the tensile one if there is none), with x axial."""
        require_number(torque=torque, moment=moment, axial_force=axial)
        direct = abs(axial) / self.area + 2 * abs(moment) / self.polar_modulus
        return PlaneStress(-direct if axial < 0 else direct, 0.0, torque / self.polar_modulus)


def equivalent_torque(torque: float, moment: float) -> float:
    """√(M² + T²), which alone would give the same greatest shear stress."""
    require_number(torque=torque, moment=moment)
    return math.hypot(torque, moment)


def equivalent_moment(torque: float, moment: float) -> float:
    """(M + √(M² + T²))/2, which alone would give the same greatest principal stress."""
    return (abs(moment) + equivalent_torque(torque, moment)) / 2
