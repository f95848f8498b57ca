"""Helical and leaf springs, alone and combined, at small deflections. Angles are in radians."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from bank.mechanics.checks import freeze, needed, require_not_negative, require_number, require_size
from bank.mechanics.errors import ModelError
from bank.mechanics.roots import bracketed_root
from bank.mechanics.round_bars import Round
from bank.mechanics.stress import PlaneStress


class Correction(StrEnum):
    """What is added to the stress of wire torsion."""

    NONE = "none"
    DIRECT_SHEAR = "direct shear"
    WAHL = "Wahl"

    def factor(self, index: float) -> float:
        """1, 1 + 1/2C, or (4C − 1)/(4C − 4) + 0.615/C, for a spring index C = D/d."""
        if not 1 < index < math.inf:
            raise ModelError(f"the coil must be wider than its wire: the spring index is {index:g}")
        if self is Correction.WAHL:
            return (4 * index - 1) / (4 * index - 4) + 0.615 / index
        return 1 + 0.5 / index if self is Correction.DIRECT_SHEAR else 1.0


class Spring(ABC):
    """Anything whose deflection is in proportion to its load."""

    @property
    @abstractmethod
    def stiffness(self) -> float: ...

    def deflection(self, load: float) -> float:
        require_number(load=load)
        return load / self.stiffness

    def load_for_deflection(self, deflection: float) -> float:
        require_number(deflection=deflection)
        return self.stiffness * deflection

    def energy(self, load: float) -> float:
        return load * self.deflection(load) / 2

    def frequency(self, mass: float) -> float:
        """√(k/m)/2π in hertz, for a spring with no mass of its own."""
        require_size(mass=mass)
        return math.sqrt(self.stiffness / mass) / math.tau


@dataclass(frozen=True)
class Linear(Spring):
    """A spring known only by its rate."""

    rate: float

    def __post_init__(self) -> None:
        require_size(rate=self.rate)

    @property
    def stiffness(self) -> float:
        return self.rate


@dataclass(frozen=True)
class Helical(Spring):
    """Round wire on a mean coil diameter D = 2R, with its ends free to turn; close-coiled if the helix angle α is 0.

    An axial pull W and a couple M that winds it up put a torque WR cos α + M sin α and a bending moment
    M cos α − WR sin α on the wire. Movements count these two alone, so close-coiled, k = Gd⁴/8D³n.
    E is needed only where the wire bends.
    """

    wire_diameter: float
    coil_diameter: float
    turns: float
    G: float
    E: float | None = None
    helix_angle: float = 0.0

    def __post_init__(self) -> None:
        require_size(wire_diameter=self.wire_diameter, coil_diameter=self.coil_diameter, turns=self.turns, G=self.G)
        Correction.NONE.factor(self.index)
        if not 0 <= self.helix_angle < math.radians(89):
            raise ModelError(f"the helix angle must be from 0 to under 89 degrees, not {self.helix_angle:g} rad")
        if self.helix_angle or self.E is not None:
            require_size(E=needed(self.E, "E for an open-coiled spring"))

    @classmethod
    def for_stiffness(cls, stiffness: float, wire_diameter: float, coil_diameter: float, G: float) -> "Helical":
        """The close-coiled spring with n = Gd⁴/8D³k turns, unrounded."""
        require_size(stiffness=stiffness)
        return cls(wire_diameter, coil_diameter, cls(wire_diameter, coil_diameter, 1, G).stiffness / stiffness, G)

    @classmethod
    def for_index(cls, stiffness: float, solid_length: float, G: float, index: float) -> "Helical":
        """The close-coiled spring of this stiffness, solid length nd and index: d² = 8k C³ nd/G."""
        require_size(stiffness=stiffness, solid_length=solid_length, G=G, index=index)
        wire = math.sqrt(8 * stiffness * index**3 * solid_length / G)
        return cls(wire, index * wire, solid_length / wire, G)

    @classmethod
    def for_stress(cls, stiffness: float, solid_length: float, G: float, load: float, stress: float) -> "Helical":
        """Likewise, given the uncorrected stress under a load in place of the index: C² = WG/πτk(nd)."""
        require_size(stiffness=stiffness, solid_length=solid_length, G=G, load=load, stress=stress)
        index = math.sqrt(load * G / (math.pi * stress * stiffness * solid_length))
        return cls.for_index(stiffness, solid_length, G, index)

    @property
    def index(self) -> float:
        return self.coil_diameter / self.wire_diameter

    @property
    def solid_length(self) -> float:
        return self.turns * self.wire_diameter

    @property
    def wire_length(self) -> float:
        return math.pi * self.coil_diameter * self.turns / math.cos(self.helix_angle)

    @property
    def wire_volume(self) -> float:
        return Round(self.wire_diameter).area * self.wire_length

    @property
    def stiffness(self) -> float:
        return 1 / self.extension(1.0)

    def wire_actions(self, load: float = 0.0, couple: float = 0.0) -> tuple[float, float]:
        """The torque and the bending moment in the wire."""
        require_number(load=load, couple=couple)
        lever, cos, sin = load * self.coil_diameter / 2, math.cos(self.helix_angle), math.sin(self.helix_angle)
        return lever * cos + couple * sin, couple * cos - lever * sin

    def extension(self, load: float = 0.0, couple: float = 0.0) -> float:
        return self._movement(self.wire_actions(load, couple), self.wire_actions(load=1.0))

    def rotation(self, load: float = 0.0, couple: float = 0.0) -> float:
        """Of one end against the other, positive when it winds the spring up."""
        return self._movement(self.wire_actions(load, couple), self.wire_actions(couple=1.0))

    def energy(self, load: float = 0.0, couple: float = 0.0) -> float:
        actions = self.wire_actions(load, couple)
        return self._movement(actions, actions) / 2

    def wire_stress(self, load: float = 0.0, couple: float = 0.0) -> PlaneStress:
        """Bending and torsion together at the wire's surface, uncorrected."""
        return Round(self.wire_diameter).surface_stress(*self.wire_actions(load, couple))

    def shear_stress(self, load: float = 0.0, couple: float = 0.0, correction: Correction = Correction.NONE) -> float:
        """The size of 16T/πd³, times the correction's factor."""
        return correction.factor(self.index) * abs(self.wire_stress(load, couple).txy)

    def bending_stress(self, load: float = 0.0, couple: float = 0.0) -> float:
        """The size of 32M/πd³."""
        return self.wire_stress(load, couple).sx

    def load_for_stress(self, stress: float, correction: Correction = Correction.NONE) -> float:
        require_size(stress=stress)
        return stress / self.shear_stress(1.0, correction=correction)

    def _movement(self, actions: tuple[float, float], unit: tuple[float, float]) -> float:
        """The unit-load integral l (T t/GJ + M m/EI)."""
        J, bending = Round(self.wire_diameter).J, actions[1] * unit[1]
        bent = 2 * bending / needed(self.E, "E") if bending else 0.0
        return self.wire_length * (actions[0] * unit[0] / self.G + bent) / J


def wire_for_index(load: float, stress: float, index: float, correction: Correction = Correction.NONE) -> float:
    """The wire of a close-coiled spring of given index: d² = 8KWC/πτ."""
    require_size(load=load, stress=stress)
    return math.sqrt(8 * correction.factor(index) * load * index / (math.pi * stress))


def wire_for_coil(load: float, stress: float, coil_diameter: float, correction: Correction = Correction.NONE) -> float:
    """The wire of a close-coiled spring of given mean diameter: d³ = 8KWD/πτ, for an index of 1.5 or more."""
    require_size(coil_diameter=coil_diameter)

    def excess(index: float) -> float:
        return index * wire_for_index(load, stress, index, correction) - coil_diameter

    if excess(1.5) > 0:
        raise ModelError(f"no wire that can be coiled to {coil_diameter:g} m carries this load")
    return coil_diameter / bracketed_root(excess, 1.5, 1e6)


@dataclass(frozen=True)
class Leaf(Spring):
    """Plates graduated to uniform strength, with no friction between them.

    Semi-elliptic and loaded at the centre, σ = 3WL/2nbt² and δ = 3WL³/8Enbt³. Quarter-elliptic, it is a cantilever
    of length `span` loaded at the tip, with σ = 6WL/nbt² and δ = 6WL³/Enbt³.
    """

    span: float
    width: float
    thickness: float
    plates: float
    E: float
    quarter_elliptic: bool = False

    def __post_init__(self) -> None:
        require_size(span=self.span, width=self.width, thickness=self.thickness, plates=self.plates, E=self.E)

    @classmethod
    def for_stress(
        cls,
        span: float,
        width: float,
        thickness: float,
        E: float,
        load: float,
        stress: float,
        quarter_elliptic: bool = False,
    ) -> "Leaf":
        """The spring with just enough plates, unrounded."""
        require_size(load=load)
        plates = load / cls(span, width, thickness, 1, E, quarter_elliptic).load_for_stress(stress)
        return cls(span, width, thickness, plates, E, quarter_elliptic)

    @property
    def whole_plates(self) -> int:
        """The plates rounded up, but not for round-off alone."""
        return math.ceil(self.plates * (1 - 1e-9))

    @property
    def stiffness(self) -> float:
        arm = self.span if self.quarter_elliptic else self.span / 2
        return 2 * self.radius(1.0) / arm**2

    def stress(self, load: float) -> float:
        require_number(load=load)
        moment = load * self.span if self.quarter_elliptic else load * self.span / 4
        return 6 * abs(moment) / (self.plates * self.width * self.thickness**2)

    def load_for_stress(self, stress: float) -> float:
        require_size(stress=stress)
        return stress / self.stress(1.0)

    def radius(self, load: float) -> float:
        """Et/2σ: the radius to which the plates are first bent if this load is to straighten them."""
        require_size(load=load)
        return self.E * self.thickness / (2 * self.stress(load))


@dataclass(frozen=True)
class Group(Spring):
    springs: Sequence[Spring]

    def __post_init__(self) -> None:
        freeze(self, "springs")
        if not self.springs:
            raise ModelError("a group of springs needs at least one spring")


class Series(Group):
    """Each spring carries the whole load: 1/k = Σ 1/ki."""

    @property
    def stiffness(self) -> float:
        return 1 / sum(1 / spring.stiffness for spring in self.springs)

    def deflections(self, load: float) -> tuple[float, ...]:
        return tuple(spring.deflection(load) for spring in self.springs)


class Parallel(Group):
    """Springs side by side, or concentric and of one free length, deflect alike: k = Σ ki."""

    @property
    def stiffness(self) -> float:
        return sum(spring.stiffness for spring in self.springs)

    def loads(self, load: float) -> tuple[float, ...]:
        return tuple(spring.load_for_deflection(self.deflection(load)) for spring in self.springs)


@dataclass(frozen=True)
class Concentric:
    """Compression springs of unequal free length. Each takes load once the plate has closed its clearance."""

    springs: Sequence[Spring]
    clearances: Sequence[float]

    def __post_init__(self) -> None:
        freeze(self, "springs", "clearances")
        for clearance in self.clearances:
            require_not_negative(clearance=clearance)
        if len(self.clearances) != len(self.springs) or 0 not in self.clearances:
            raise ModelError("give a clearance for each spring, with zero for the longest")

    def deflection(self, load: float) -> float:
        """(W + Σ k c)/Σ k over the springs in contact, which is the least such value as they are taken in turn."""
        require_not_negative(load=load)
        order = sorted(zip(self.clearances, (spring.stiffness for spring in self.springs), strict=True))
        contacts = (order[: n + 1] for n in range(len(order)))
        return min((load + sum(c * k for c, k in some)) / sum(k for _, k in some) for some in contacts)

    def loads(self, load: float) -> tuple[float, ...]:
        deflection = self.deflection(load)
        return tuple(s.stiffness * max(0.0, deflection - c) for s, c in zip(self.springs, self.clearances, strict=True))
