"""Bars under axial load and temperature: stepped, tapered, composite, and between walls.

Tension and extension are positive, and `heating` is a rise in temperature. Along a bar, x runs from the left end, and
loads, reactions and displacements are positive to the right.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

from bank.mechanics.chain import Chain, Held, check_balance, check_chain, solve_chain
from bank.mechanics.checks import freeze, require_not_negative, require_number, require_size
from bank.mechanics.errors import ModelError

__all__ = ["Bar", "BarSolution", "Composite", "Force", "Held", "SteppedBar", "TaperedBar"]


class Axial(ABC):
    """Anything whose extension is its free growth plus force over stiffness."""

    @property
    @abstractmethod
    def stiffness(self) -> float: ...

    @abstractmethod
    def free_extension(self, heating: float) -> float: ...

    def extension(self, force: float = 0.0, heating: float = 0.0) -> float:
        """PL/AE + αLΔT."""
        require_number(force=force, heating=heating)
        return force / self.stiffness + self.free_extension(heating)

    def force_for(self, extension: float, heating: float = 0.0) -> float:
        require_number(extension=extension, heating=heating)
        return self.stiffness * (extension - self.free_extension(heating))


@dataclass(frozen=True)
class Bar(Axial):
    """A uniform bar. `misfit` is how much too long it is, unstressed: negative for a bolt whose nut is tightened."""

    length: float
    area: float
    E: float
    alpha: float = 0.0
    misfit: float = 0.0

    def __post_init__(self) -> None:
        require_size(length=self.length, area=self.area, E=self.E)
        require_number(alpha=self.alpha, misfit=self.misfit)

    @property
    def stiffness(self) -> float:
        return self.area * self.E / self.length

    def free_extension(self, heating: float) -> float:
        return self.alpha * heating * self.length + self.misfit

    def stress(self, force: float) -> float:
        require_number(force=force)
        return force / self.area

    def energy(self, force: float) -> float:
        """P²L/2AE."""
        return self.stress(force) ** 2 * self.area * self.length / (2 * self.E)

    def hanging_extension(self, unit_weight: float) -> float:
        """γL²/2E, under its own weight of γ per unit volume."""
        require_not_negative(unit_weight=unit_weight)
        return unit_weight * self.length**2 / (2 * self.E)

    def flexibility_to(self, x: float) -> float:
        return x / (self.area * self.E)

    def stress_at(self, force: float, x: float) -> float:
        return self.stress(force)


@dataclass(frozen=True)
class TaperedBar(Axial):
    """A gentle straight taper. Round, δ = 4PL/πE d1 d2; given a thickness it is flat, δ = PL ln(b2/b1)/Et(b2 − b1)."""

    length: float
    start_width: float
    end_width: float
    E: float
    alpha: float = 0.0
    thickness: float | None = None

    def __post_init__(self) -> None:
        require_size(length=self.length, start_width=self.start_width, end_width=self.end_width, E=self.E)
        require_number(alpha=self.alpha)
        if self.thickness is not None:
            require_size(thickness=self.thickness)

    @property
    def stiffness(self) -> float:
        return 1 / self.flexibility_to(self.length)

    def free_extension(self, heating: float) -> float:
        return self.alpha * heating * self.length

    def area_at(self, x: float) -> float:
        width = self.start_width * (1 + self._widening(x))
        return math.pi * width**2 / 4 if self.thickness is None else width * self.thickness

    def flexibility_to(self, x: float) -> float:
        uniform, widening = x / (self.E * self.area_at(0)), self._widening(x)
        if self.thickness is None or widening == 0:
            return uniform / (1 + widening)
        return uniform * (math.log1p(widening) / widening)

    def stress_at(self, force: float, x: float) -> float:
        return force / self.area_at(x)

    def _widening(self, x: float) -> float:
        return (self.end_width / self.start_width - 1) * x / self.length


@dataclass(frozen=True)
class Composite(Axial):
    """Bars side by side between rigid plates that stay parallel, so that all extend alike. Lengths may differ."""

    bars: Sequence[Bar]

    def __post_init__(self) -> None:
        freeze(self, "bars")
        if not self.bars:
            raise ModelError("a composite bar needs at least one bar")

    @property
    def length(self) -> float:
        """The length that it takes up in a stepped bar."""
        if not all(math.isclose(bar.length, self.bars[0].length) for bar in self.bars):
            raise ModelError("the bars of a composite part of a stepped bar must be of one length")
        return self.bars[0].length

    @property
    def stiffness(self) -> float:
        return sum(bar.stiffness for bar in self.bars)

    def free_extension(self, heating: float) -> float:
        return sum(bar.stiffness * bar.free_extension(heating) for bar in self.bars) / self.stiffness

    def forces(self, force: float = 0.0, heating: float = 0.0) -> tuple[float, ...]:
        extension = self.extension(force, heating)
        return tuple(bar.force_for(extension, heating) for bar in self.bars)

    def stresses(self, force: float = 0.0, heating: float = 0.0) -> tuple[float, ...]:
        return tuple(bar.stress(share) for bar, share in zip(self.bars, self.forces(force, heating), strict=True))

    def energy(self, force: float = 0.0, heating: float = 0.0) -> float:
        return sum(bar.energy(share) for bar, share in zip(self.bars, self.forces(force, heating), strict=True))

    def force_for_stresses(self, *allowable: float) -> float:
        """The greatest load, given an allowable stress for each bar, where no stress is locked in."""
        if len(allowable) != len(self.bars):
            raise ModelError(f"give one allowable stress for each of the {len(self.bars)} bars")
        if any(bar.misfit for bar in self.bars):
            raise ModelError("with a misfit the allowable load differs between tension and compression")
        for limit in allowable:
            require_size(allowable_stress=limit)
        return min(limit / stress for limit, stress in zip(allowable, self.stresses(1.0), strict=True))

    def flexibility_to(self, x: float) -> float:
        return x / (self.length * self.stiffness)


@dataclass(frozen=True)
class Force:
    value: float
    at: float

    def __post_init__(self) -> None:
        require_number(force=self.value, position_of_the_force=self.at)


@dataclass(frozen=True)
class SteppedBar:
    """Parts in series. `heating` is one rise for all, or one for each part.

    With both ends held and a `gap`, the right wall stands that far beyond the end and can only push; walls that yield
    under an expanding bar act so too. `settlement` moves a right wall to the right, with the bar joined to it.
    """

    parts: Sequence[Bar | TaperedBar | Composite]
    loads: Sequence[Force] = ()
    held: Held = Held.LEFT
    heating: float | Sequence[float] = 0.0
    gap: float | None = None
    settlement: float = 0.0

    def __post_init__(self) -> None:
        freeze(self, "parts", "loads")
        check_chain("bar", "force", self.parts, [load.at for load in self.loads], self.held)
        if isinstance(self.heating, Sequence):
            freeze(self, "heating")
        if len(self.heatings) != len(self.parts):
            raise ModelError(f"give one heating for all the parts, or one for each of the {len(self.parts)}")
        for heating in self.heatings:
            require_number(heating=heating)
        require_number(settlement=self.settlement)
        require_not_negative(gap=self.gap or 0.0)
        if self.held != Held.BOTH and (self.gap is not None or self.settlement):
            raise ModelError("a gap or a settlement needs a wall at both ends")
        if self.held == Held.NEITHER:
            check_balance("bar", "N", [load.value for load in self.loads])

    @property
    def length(self) -> float:
        return sum(part.length for part in self.parts)

    @property
    def stiffness(self) -> float:
        """Force per unit extension between the two ends: 1/Σ(L/AE)."""
        return 1 / sum(1 / part.stiffness for part in self.parts)

    @property
    def heatings(self) -> Sequence[float]:
        return self.heating if isinstance(self.heating, Sequence) else [self.heating] * len(self.parts)

    def solve(self) -> "BarSolution":
        loads = [(load.at, load.value) for load in self.loads]
        strains = [p.free_extension(heating) / p.length for p, heating in zip(self.parts, self.heatings, strict=True)]
        chain = solve_chain(self.parts, loads, self.held, strains, (self.gap or 0.0) + self.settlement)
        if self.gap is not None and chain.reactions[1] > 0:
            chain = solve_chain(self.parts, loads, Held.LEFT, strains)
        return BarSolution(self, chain)


@dataclass(frozen=True)
class BarSolution:
    """Displacements are measured from a held end, or from the left end of a free bar. Parts are numbered from 0."""

    bar: SteppedBar
    chain: Chain

    @property
    def reactions(self) -> tuple[float, float]:
        """At the left and right ends."""
        return self.chain.reactions

    @property
    def extension(self) -> float:
        return self.chain.stretches[-1].end_movement - self.chain.stretches[0].start_movement

    @property
    def gap_closed(self) -> bool:
        return self.bar.gap is not None and self.reactions[1] < 0

    @property
    def max_stress(self) -> float:
        """The greatest in size, with its sign."""
        return max(map(self.stress_in, range(len(self.bar.parts))), key=abs)

    @property
    def energy(self) -> float:
        """Σ P²L/2AE, with what heating and misfit lock into composite parts."""
        heated = zip(self.bar.parts, self.bar.heatings, strict=True)
        return self.chain.energy + sum(p.energy(0.0, heating) for p, heating in heated if isinstance(p, Composite))

    def force(self, x: float) -> float:
        """At a load, the force just to its right; at the right end, just inside."""
        return self.chain.stretch_at(x).action

    def displacement(self, x: float) -> float:
        return self.chain.movement_at(x)

    def stress(self, x: float) -> float:
        """In a composite part, that of the bar with the greatest."""
        s = self.chain.stretch_at(x)
        return self._stress(s.part, s.action, x - s.offset)

    def stress_in(self, part: int) -> float:
        """The greatest in size anywhere in one part, with its sign."""
        stretches = self.chain.stretches_of(part)
        return max((self._stress(part, s.action, x - s.offset) for s in stretches for x in (s.start, s.end)), key=abs)

    def extension_of(self, part: int) -> float:
        stretches = self.chain.stretches_of(part)
        return stretches[-1].end_movement - stretches[0].start_movement

    def _stress(self, index: int, force: float, x: float) -> float:
        part = self.bar.parts[index]
        if isinstance(part, Composite):
            return max(part.stresses(force, self.bar.heatings[index]), key=abs)
        return part.stress_at(force, x)
