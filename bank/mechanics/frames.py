"""Plane frames of straight members, rigidly jointed or hinged, determinate or not, at small displacements.

x runs right and y up; couples and rotations are anticlockwise. Within a member the signs are a beam's, seen with its
start on the left: tension and sagging are positive, and the shear is dM/ds. A member with no EA does not stretch, and
one with no GA does not shear, so by default only bending counts.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from bank.mechanics.checks import freeze, require_number, require_size, require_within
from bank.mechanics.errors import ModelError
from bank.mechanics.force_method import Solved, Unknown, solve_forces
from bank.mechanics.joints import (
    Fixed,
    Joints,
    Load,
    Movement,
    Pin,
    Reaction,
    Roller,
    Support,
    check_layout,
    require_joint,
    span,
)

__all__ = ["Energy", "Fixed", "Frame", "FrameSolution", "Load", "Member", "MemberForces", "Pin", "Roller", "Uniform"]


@dataclass(frozen=True)
class Member:
    """GA is the shear rigidity, with its form factor. `hinges` names the end joints at which it carries no moment."""

    start: str
    end: str
    EI: float
    EA: float | None = None
    GA: float | None = None
    hinges: Sequence[str] = ()
    alpha: float = 0.0
    heating: float = 0.0

    def __post_init__(self) -> None:
        freeze(self, "hinges")
        require_size(EI=self.EI, **{k: v for k, v in {"EA": self.EA, "GA": self.GA}.items() if v is not None})
        require_number(alpha=self.alpha, heating=self.heating)
        if not set(self.hinges) <= {self.start, self.end}:
            raise ModelError(f"the member from {self.start} to {self.end} can be hinged only at those joints")


@dataclass(frozen=True)
class Uniform:
    """A load along x and y over a whole member, per unit of its length. Add joints to load only a part."""

    start: str
    end: str
    wx: float = 0.0
    wy: float = 0.0

    def __post_init__(self) -> None:
        require_number(wx=self.wx, wy=self.wy)


class Energy(NamedTuple):
    """∫M²/2EI, ∫N²/2EA and ∫V²/2GA."""

    bending: float
    axial: float
    shear: float

    @property
    def total(self) -> float:
        return self.bending + self.axial + self.shear


@dataclass(frozen=True)
class MemberForces:
    """The actions at a distance s from a member's start. `w` is its load downward, and `p` its load towards its end."""

    member: Member
    length: float
    w: float
    p: float
    mean_axial: float = 0.0
    start_moment: float = 0.0
    end_moment: float = 0.0

    def axial(self, s: float) -> float:
        return self.mean_axial + self.p * self.length * (0.5 - self._fraction(s))

    def shear(self, s: float) -> float:
        return (self.end_moment - self.start_moment) / self.length + self.w * self.length * (0.5 - self._fraction(s))

    def moment(self, s: float) -> float:
        t = self._fraction(s)
        return self.start_moment * (1 - t) + self.end_moment * t + self.w * self.length**2 * t * (1 - t) / 2

    @property
    def max_moment(self) -> float:
        """The greatest in size, with its sign."""
        zero_shear = min(max(self.shear(0) / self.w, 0.0), self.length) if self.w else 0.0
        return max(self.start_moment, self.end_moment, self.moment(zero_shear), key=abs)

    @property
    def energy(self) -> Energy:
        """By Gauss's three-point rule, which is exact for these quartics."""
        m, offset = self.member, math.sqrt(0.15)
        rule = [(self.length * t, self.length * k / 18) for t, k in ((0.5 - offset, 5), (0.5, 8), (0.5 + offset, 5))]
        actions = (self.moment, m.EI), (self.axial, m.EA), (self.shear, m.GA)
        return Energy(*(sum(k * f(s) ** 2 for s, k in rule) * _compliance(rigidity) / 2 for f, rigidity in actions))

    def bow(self, s: float) -> tuple[float, float]:
        """Movement towards the end and upward, beyond what is in proportion between the two ends."""
        m, t = self.member, self._fraction(s)
        parabola = self.length**2 * t * (1 - t) / 2
        moments = self.start_moment * (2 - t) + self.end_moment * (1 + t) + self.w * (self.length**2 / 4 + parabola / 2)
        return parabola * self.p * _compliance(m.EA), -parabola * (moments / (3 * m.EI) + self.w * _compliance(m.GA))

    def _fraction(self, s: float) -> float:
        require_within("the point", s, 0, self.length)
        return s / self.length


@dataclass(frozen=True)
class Frame:
    joints: Joints
    members: Sequence[Member]
    supports: Sequence[Support]
    loads: Sequence[Load | Uniform] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "joints", dict(self.joints))
        freeze(self, "members", "supports", "loads")
        ends = [(m.start, m.end) for m in self.members]
        check_layout(self.joints, ends, self.supports, [load for load in self.loads if isinstance(load, Load)])
        for load in self.loads:
            if isinstance(load, Uniform) and (load.start, load.end) not in ends and (load.end, load.start) not in ends:
                raise ModelError(f"no member joins {load.start} and {load.end} to carry the uniform load")

    def solve(self) -> "FrameSolution":
        loads = [load for load in self.loads if isinstance(load, Load)]
        unknowns: list[Unknown] = []
        members = []
        for m in self.members:
            length, cos, sin = span(self.joints, m.start, m.end)
            carried = [u for u in self.loads if isinstance(u, Uniform) and {u.start, u.end} == {m.start, m.end}]
            wx, wy = sum(u.wx for u in carried), sum(u.wy for u in carried)
            if carried:
                loads += [Load(joint, wx * length / 2, wy * length / 2) for joint in (m.start, m.end)]
            members.append(MemberForces(m, length, w=wx * sin - wy * cos, p=wx * cos + wy * sin))
            unknowns += _unknowns(m, length, cos, sin, members[-1].w)
        solved = solve_forces(unknowns, self.supports, loads)
        forces = iter(solved.forces)
        for index, m in enumerate(self.members):
            axial = next(forces)
            start, end = (0.0 if joint in m.hinges else next(forces) for joint in (m.start, m.end))
            members[index] = replace(members[index], mean_axial=axial, start_moment=start, end_moment=end)
        return FrameSolution(self, tuple(members), solved)

    def under(self, *loads: Load | Uniform) -> "FrameSolution":
        """Solved for these loads alone, with no heating or settlement: the unit-load method's second system."""
        unheated = [replace(member, heating=0.0) for member in self.members]
        return Frame(self.joints, unheated, [replace(s, settlement=(0.0, 0.0)) for s in self.supports], loads).solve()

    def influence(self, at: Load, of: Load) -> float:
        """The movement along the unit load or couple `at` that the unit load or couple `of` causes."""
        return self.under(of).along(at)


@dataclass(frozen=True)
class FrameSolution:
    frame: Frame
    members: tuple[MemberForces, ...]
    _solved: Solved

    @property
    def redundancy(self) -> int:
        return self._solved.redundancy

    @property
    def energy(self) -> Energy:
        return Energy(*map(sum, zip(*(forces.energy for forces in self.members), strict=True)))

    @property
    def max_moment(self) -> float:
        """The size of the greatest bending moment in any member."""
        return max(abs(forces.max_moment) for forces in self.members)

    def member(self, start: str, end: str) -> MemberForces:
        for forces in self.members:
            if (forces.member.start, forces.member.end) == (start, end):
                return forces
        raise ModelError(f"no member runs from {start} to {end}; name its ends in the order that it was given")

    def reaction(self, joint: str) -> Reaction:
        return self._solved.reaction(joint)

    def displacement(self, joint: str) -> Movement:
        require_joint(self.frame.joints, joint)
        return Movement(*(self._solved.movements[joint, k] for k in (0, 1)))

    def rotation(self, joint: str) -> float:
        """That of the members which are not hinged there."""
        require_joint(self.frame.joints, joint)
        if (joint, 2) not in self._solved.movements:
            raise ModelError(f"joint {joint} is a hinge, and has no one rotation")
        return self._solved.movements[joint, 2]

    def displacement_in(self, start: str, end: str, s: float) -> Movement:
        """Of the point at a distance s along a member."""
        along, across = self.member(start, end).bow(s)
        length, cos, sin = span(self.frame.joints, start, end)
        x, y = (a + (b - a) * s / length for a, b in zip(self.displacement(start), self.displacement(end), strict=True))
        return Movement(x + along * cos - across * sin, y + along * sin + across * cos)

    def along(self, unit: Load) -> float:
        """The movement of a unit load's joint in that load's direction, or its rotation for a unit couple."""
        x, y = self.displacement(unit.joint)
        return unit.fx * x + unit.fy * y + (unit.moment * self.rotation(unit.joint) if unit.moment else 0.0)


def _compliance(rigidity: float | None) -> float:
    return 0.0 if rigidity is None else 1 / rigidity


def _unknowns(m: Member, length: float, cos: float, sin: float, w: float) -> list[Unknown]:
    """The mean axial force, then the moment at each end that is not hinged."""

    def opposed(fx: float, fy: float) -> dict[tuple[str, int], float]:
        return {(m.start, 0): -fx, (m.start, 1): -fy, (m.end, 0): fx, (m.end, 1): fy}

    unknowns = [Unknown(opposed(cos, sin), length * _compliance(m.EA), m.alpha * m.heating * length, length=length)]
    bending, shearing = length / (6 * m.EI), _compliance(m.GA) / length
    for joint, sign in ((m.start, -1), (m.end, 1)):
        if joint not in m.hinges:
            balances = opposed(sign * sin / length, -sign * cos / length) | {(joint, 2): sign}
            coupling = bending - shearing if len(unknowns) == 2 else 0.0
            unknowns.append(Unknown(balances, 2 * bending + shearing, w * length**2 * bending / 4, coupling, 0.0, True))
    return unknowns
