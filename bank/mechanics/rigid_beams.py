"""A rigid level beam carried by upright elastic rods, with or without a pivot.

Loads and deflection are positive downward, rotation clockwise, the pivot's reaction upward, and rod forces in tension.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from bank.mechanics.bars import Bar, Force
from bank.mechanics.checks import freeze, require_number
from bank.mechanics.errors import ModelError


@dataclass(frozen=True)
class Rod:
    """A bar from which the beam hangs or, if `below`, on which it stands. It can both pull and push."""

    bar: Bar
    at: float
    heating: float = 0.0
    below: bool = False

    def __post_init__(self) -> None:
        require_number(position_of_the_rod=self.at, heating=self.heating)

    @property
    def sense(self) -> int:
        """Its extension per unit deflection of the beam."""
        return -1 if self.below else 1


@dataclass(frozen=True)
class RigidBeam:
    """Turns through a small angle about its pivot or, lacking one, about the rods' centre of stiffness as it sinks."""

    rods: Sequence[Rod]
    loads: Sequence[Force] = ()
    pivot: float | None = None

    def __post_init__(self) -> None:
        freeze(self, "rods", "loads")
        require_number(pivot=self.pivot or 0.0)
        held = [rod.at for rod in self.rods] + ([] if self.pivot is None else [self.pivot])
        places = held + [load.at for load in self.loads]
        if not held or max(held) - min(held) <= 1e-6 * max(map(abs, places)):
            raise ModelError("the beam is a mechanism: it must be held at two different places")

    @property
    def centre_of_stiffness(self) -> float:
        """Σkx/Σk: where a load leaves an unpivoted beam level."""
        return sum(rod.bar.stiffness * rod.at for rod in self.rods) / sum(rod.bar.stiffness for rod in self.rods)

    def solve(self) -> "RigidBeamSolution":
        centre = self.centre_of_stiffness if self.pivot is None else self.pivot
        loads = [(load.value, load.at) for load in self.loads]
        loads += [(-rod.sense * rod.bar.force_for(0.0, rod.heating), rod.at) for rod in self.rods]
        turning_stiffness = sum(rod.bar.stiffness * (rod.at - centre) ** 2 for rod in self.rods)
        rotation = sum(value * (at - centre) for value, at in loads) / turning_stiffness
        sinking = sum(value for value, _ in loads) / sum(rod.bar.stiffness for rod in self.rods)
        return RigidBeamSolution(self, centre, sinking if self.pivot is None else 0.0, rotation)


@dataclass(frozen=True)
class RigidBeamSolution:
    beam: RigidBeam
    centre: float
    sinking: float
    rotation: float

    def deflection(self, x: float) -> float:
        require_number(position=x)
        return self.sinking + self.rotation * (x - self.centre)

    @property
    def forces(self) -> tuple[float, ...]:
        return tuple(rod.bar.force_for(rod.sense * self.deflection(rod.at), rod.heating) for rod in self.beam.rods)

    @property
    def stresses(self) -> tuple[float, ...]:
        return tuple(rod.bar.stress(force) for rod, force in zip(self.beam.rods, self.forces, strict=True))

    @property
    def pivot_reaction(self) -> float:
        if self.beam.pivot is None:
            raise ModelError("the beam has no pivot")
        lift = sum(rod.sense * force for rod, force in zip(self.beam.rods, self.forces, strict=True))
        return sum(load.value for load in self.beam.loads) - lift
