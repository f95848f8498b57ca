"""Plane pin-jointed trusses, determinate or not, at small displacements and with no member buckling.

x runs right and y up, so a hanging load has a negative fy. Tension is positive.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bank.mechanics.checks import freeze, require_number, require_size
from bank.mechanics.errors import ModelError
from bank.mechanics.force_method import Solved, Unknown, solve_forces
from bank.mechanics.joints import Joints, Load, Movement, Pin, Reaction, Roller, check_layout, require_joint, span

__all__ = ["Load", "Member", "Pin", "Roller", "Truss", "TrussSolution"]


@dataclass(frozen=True)
class Member:
    """`heating` is its rise in temperature, and `misfit` how much too long it was made."""

    start: str
    end: str
    area: float
    E: float
    alpha: float = 0.0
    heating: float = 0.0
    misfit: float = 0.0

    def __post_init__(self) -> None:
        require_size(area=self.area, E=self.E)
        require_number(alpha=self.alpha, heating=self.heating, misfit=self.misfit)


@dataclass(frozen=True)
class Truss:
    """A mechanism is refused even if its loads happen to balance: guide a hanging truss with a roller."""

    joints: Joints
    members: Sequence[Member]
    supports: Sequence[Pin | Roller]
    loads: Sequence[Load] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "joints", dict(self.joints))
        freeze(self, "members", "supports", "loads")
        check_layout(self.joints, [(m.start, m.end) for m in self.members], self.supports, self.loads)

    def index(self, start: str, end: str) -> int:
        """The place in `members` of the one between two joints, named in either order."""
        for index, member in enumerate(self.members):
            if {member.start, member.end} == {start, end}:
                return index
        raise ModelError(f"no member joins {start} and {end}")

    def length(self, start: str, end: str) -> float:
        self.index(start, end)
        return span(self.joints, start, end)[0]

    def solve(self) -> "TrussSolution":
        unknowns = tuple(map(self._tension, self.members))
        return TrussSolution(self, unknowns, solve_forces(unknowns, self.supports, self.loads))

    def under(self, *loads: Load) -> "TrussSolution":
        """Solved for these loads alone, with no heating, misfit or settlement: the unit-load method's second system."""
        members = [replace(member, heating=0.0, misfit=0.0) for member in self.members]
        supports = [replace(support, settlement=(0.0, 0.0)) for support in self.supports]
        return Truss(self.joints, members, supports, loads).solve()

    def influence(self, at: Load, of: Load) -> float:
        """The movement along the unit load `at` that the unit load `of` causes."""
        return self.under(of).along(at)

    def _tension(self, m: Member) -> Unknown:
        length, cos, sin = span(self.joints, m.start, m.end)
        balances = {(m.start, 0): -cos, (m.start, 1): -sin, (m.end, 0): cos, (m.end, 1): sin}
        return Unknown(balances, length / (m.area * m.E), m.alpha * m.heating * length + m.misfit, length=length)


@dataclass(frozen=True)
class TrussSolution:
    truss: Truss
    _tensions: tuple[Unknown, ...]
    _solved: Solved

    @property
    def forces(self) -> tuple[float, ...]:
        """In the order of the members."""
        return tuple(self._solved.forces)

    @property
    def redundancy(self) -> int:
        return self._solved.redundancy

    @property
    def energy(self) -> float:
        """Σ F²L/2AE."""
        return sum(force**2 * t.flexibility for force, t in zip(self.forces, self._tensions, strict=True)) / 2

    def force(self, start: str, end: str) -> float:
        return self.forces[self.truss.index(start, end)]

    def stress(self, start: str, end: str) -> float:
        return self.force(start, end) / self.truss.members[self.truss.index(start, end)].area

    def extension(self, start: str, end: str) -> float:
        """FL/AE, with heating and misfit."""
        tension = self._tensions[self.truss.index(start, end)]
        return self.force(start, end) * tension.flexibility + tension.free_deformation

    def reaction(self, joint: str) -> Reaction:
        return self._solved.reaction(joint)

    def displacement(self, joint: str) -> Movement:
        require_joint(self.truss.joints, joint)
        return Movement(self._solved.movements[joint, 0], self._solved.movements[joint, 1])

    def along(self, unit: Load) -> float:
        """The movement of a unit load's joint in that load's direction."""
        if unit.moment:
            raise ModelError(f"joint {unit.joint} is a hinge, and has no one rotation")
        x, y = self.displacement(unit.joint)
        return unit.fx * x + unit.fy * y
