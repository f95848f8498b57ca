"""Round shafts in torsion: solid, hollow, tapered, stepped and sleeved, held at either end, both or neither.

x runs from the left end. Torques, reactions and twists follow the right-hand rule about +x, and the torque in the shaft
is the sum of those to the right of the cut. Stresses are magnitudes. Angles are in radians and speeds in rad/s.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from bank.mechanics.chain import Chain, Held, Stretch, check_balance, check_chain, solve_chain
from bank.mechanics.checks import freeze, require_number, require_size
from bank.mechanics.errors import ModelError
from bank.mechanics.round_bars import Round, equivalent_moment, equivalent_torque

__all__ = [
    "RPM",
    "Held",
    "Parallel",
    "Round",
    "Segment",
    "Shaft",
    "ShaftSolution",
    "Taper",
    "Torque",
    "equivalent_moment",
    "equivalent_torque",
    "power",
    "torque_for_power",
]

RPM = math.tau / 60


def power(torque: float, speed: float) -> float:
    """P = Tω."""
    require_number(torque=torque, speed=speed)
    return torque * speed


def torque_for_power(power: float, speed: float) -> float:
    require_number(power=power)
    require_size(speed=speed)
    return power / speed


@dataclass(frozen=True)
class Segment:
    """A uniform length of shaft: θ = TL/GJ."""

    length: float
    diameter: float
    G: float
    bore: float = 0.0
    section: Round = field(init=False, repr=False)

    def __post_init__(self) -> None:
        require_size(length=self.length, G=self.G)
        object.__setattr__(self, "section", Round(self.diameter, self.bore))

    @property
    def stiffness(self) -> float:
        return self.G * self.section.J / self.length

    def flexibility_to(self, x: float) -> float:
        return x / (self.G * self.section.J)

    def stress_at(self, torque: float, x: float) -> float:
        return self.section.stress(torque)


@dataclass(frozen=True)
class Taper:
    """A solid, gently tapered length: θ = 32TL(d1² + d1 d2 + d2²)/3πG d1³ d2³."""

    length: float
    start_diameter: float
    end_diameter: float
    G: float

    def __post_init__(self) -> None:
        require_size(length=self.length, start_diameter=self.start_diameter, end_diameter=self.end_diameter)
        require_size(G=self.G)

    def diameter_at(self, x: float) -> float:
        return self.start_diameter + (self.end_diameter - self.start_diameter) * x / self.length

    def flexibility_to(self, x: float) -> float:
        a, b = self.start_diameter, self.diameter_at(x)
        return 32 * x * (a * a + a * b + b * b) / (3 * math.pi * self.G * (a * b) ** 3)

    def stress_at(self, torque: float, x: float) -> float:
        return Round(self.diameter_at(x)).stress(torque)


@dataclass(frozen=True)
class Parallel:
    """Segments that twist through one angle, as a core and its sleeve do. Each takes torque in proportion to GJ/L."""

    segments: Sequence[Segment]

    def __post_init__(self) -> None:
        freeze(self, "segments")
        if not self.segments:
            raise ModelError("a parallel shaft needs at least one segment")

    @property
    def length(self) -> float:
        """The length that it takes up in a longer shaft."""
        length = self.segments[0].length
        if not all(math.isclose(segment.length, length) for segment in self.segments):
            raise ModelError("parallel segments within a longer shaft must be of one length")
        return length

    @property
    def stiffness(self) -> float:
        return sum(segment.stiffness for segment in self.segments)

    def twist(self, torque: float) -> float:
        require_number(torque=torque)
        return torque / self.stiffness

    def torques(self, torque: float) -> tuple[float, ...]:
        return tuple(segment.stiffness * self.twist(torque) for segment in self.segments)

    def stresses(self, torque: float) -> tuple[float, ...]:
        return tuple(s.section.stress(share) for s, share in zip(self.segments, self.torques(torque), strict=True))

    def torque_for_stresses(self, *allowable: float) -> float:
        """The greatest torque, given an allowable stress for each segment."""
        if len(allowable) != len(self.segments):
            raise ModelError(f"give one allowable stress for each of the {len(self.segments)} segments")
        limits = zip(self.segments, allowable, strict=True)
        return self.stiffness * min(s.section.torque_for_stress(limit) / s.stiffness for s, limit in limits)

    def flexibility_to(self, x: float) -> float:
        return x / (self.length * self.stiffness)

    def stress_at(self, torque: float, x: float) -> float:
        return max(self.stresses(torque))


@dataclass(frozen=True)
class Torque:
    value: float
    at: float

    def __post_init__(self) -> None:
        require_number(torque=self.value, position_of_the_torque=self.at)


@dataclass(frozen=True)
class Shaft:
    """Segments in series. Held at both ends, its reactions are those that leave no twist between them."""

    segments: Sequence[Segment | Taper | Parallel]
    torques: Sequence[Torque] = ()
    held: Held = Held.LEFT

    def __post_init__(self) -> None:
        freeze(self, "segments", "torques")
        check_chain("shaft", "torque", self.segments, [torque.at for torque in self.torques], self.held)
        if self.held == Held.NEITHER:
            check_balance("shaft", "N*m", [torque.value for torque in self.torques])

    @property
    def length(self) -> float:
        return sum(segment.length for segment in self.segments)

    @property
    def stiffness(self) -> float:
        """Torque per radian between the two ends: 1/Σ(L/GJ)."""
        return 1 / sum(segment.flexibility_to(segment.length) for segment in self.segments)

    def solve(self) -> "ShaftSolution":
        loads = [(torque.at, torque.value) for torque in self.torques]
        return ShaftSolution(self, solve_chain(self.segments, loads, self.held, [0.0] * len(self.segments)))


@dataclass(frozen=True)
class ShaftSolution:
    """Twists are measured from a held end, or from the left end of a free shaft. Segments are numbered from 0."""

    shaft: Shaft
    chain: Chain

    @property
    def reactions(self) -> tuple[float, float]:
        """At the left and right ends."""
        return self.chain.reactions

    @property
    def energy(self) -> float:
        """Σ T²L/2GJ."""
        return self.chain.energy

    @property
    def max_torque(self) -> float:
        """The greatest in size, with its sign."""
        return max((s.action for s in self.chain.stretches), key=abs)

    @property
    def max_twist(self) -> float:
        """The greatest in size, with its sign."""
        return max((angle for s in self.chain.stretches for angle in (s.start_movement, s.end_movement)), key=abs)

    @property
    def max_stress(self) -> float:
        return max(map(self._peak, self.chain.stretches))

    def torque(self, x: float) -> float:
        """At a load, the torque just to its right; at the right end, just inside."""
        return self.chain.stretch_at(x).action

    def twist(self, x: float) -> float:
        return self.chain.movement_at(x)

    def stress(self, x: float) -> float:
        s = self.chain.stretch_at(x)
        return self.shaft.segments[s.part].stress_at(s.action, x - s.offset)

    def stress_in(self, segment: int) -> float:
        """The greatest anywhere in one segment."""
        return max(map(self._peak, self.chain.stretches_of(segment)))

    def load_factor(self, stress: float | Sequence[float | None] | None = None, twist: float | None = None) -> float:
        """What all the torques may be multiplied by before a limit is reached.

        `stress` is one limit, or one for each segment with None for no limit. `twist` limits `max_twist`.
        """
        count = len(self.shaft.segments)
        limits = stress if isinstance(stress, Sequence) else [stress] * count
        if len(limits) != count:
            raise ModelError(f"give one allowable stress for each of the {count} segments")
        usage = 0.0
        for demand, limit in zip([*map(self.stress_in, range(count)), self.max_twist], [*limits, twist], strict=True):
            if limit is not None:
                require_size(each_limit=limit)
                usage = max(usage, abs(demand) / limit)
        if usage == 0:
            raise ModelError("no multiple of these torques reaches a limit")
        return 1 / usage

    def _peak(self, s: Stretch) -> float:
        return max(self.shaft.segments[s.part].stress_at(s.action, x - s.offset) for x in (s.start, s.end))
