"""A solved beam: its reactions and its diagrams."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from math import isfinite
from typing import TYPE_CHECKING, NamedTuple

from bank.mechanics.beams.bays import Bay, FreeDiagram, free_diagram, measure_bay
from bank.mechanics.beams.continuity import Joint, Sides, support_sides
from bank.mechanics.beams.layout import Layout, lay_out
from bank.mechanics.beams.piecewise import Extreme, Piecewise
from bank.mechanics.beams.polynomials import Polynomial, derivative, integral_of_square, trimmed
from bank.mechanics.beams.rounding import ROUND_OFF, denoised
from bank.mechanics.errors import ModelError

if TYPE_CHECKING:
    from bank.mechanics.beams.beam import Beam

_OUT_OF_RANGE = "the beam's length, loads and EI are too large or too small to compute with: check their units"


@dataclass(frozen=True)
class Solution:
    """Reactions are upward, in the supports' order. So are the fixing moments: the clockwise couple that each support
    puts on the beam, zero at a pin or roller. For the bending moment at a wall, call `moment` there.
    """

    beam: "Beam"
    reactions: tuple[float, ...]
    fixing_moments: tuple[float, ...]
    moment: Piecewise = field(repr=False)
    deflection: Piecewise = field(repr=False)
    _EI: list[float] = field(repr=False)
    _longest_bay: float = field(repr=False)

    @cached_property
    def shear(self) -> Piecewise:
        return self._gradient(self.moment)

    @cached_property
    def slope(self) -> Piecewise:
        return self._gradient(self.deflection)

    @property
    def max_moment(self) -> Extreme:
        """The algebraic maximum: the greatest sagging moment, if the beam sags anywhere."""
        return self.moment.maximum

    @property
    def min_moment(self) -> Extreme:
        return self.moment.minimum

    @property
    def max_shear(self) -> Extreme:
        """The greatest in size, with its sign."""
        return self.shear.peak

    @property
    def max_deflection(self) -> Extreme:
        """The greatest in size, with its sign."""
        return self.deflection.peak

    @property
    def zero_shear(self) -> tuple[float, ...]:
        """Where the shear changes sign, smoothly or by a jump at a load or support."""
        return self.shear.sign_changes

    @property
    def contraflexure(self) -> tuple[float, ...]:
        """Where the moment changes sign, smoothly or by a jump at a couple."""
        return self.moment.sign_changes

    @property
    def strain_energy(self) -> float:
        """U = ∫M²/2EI dx: bending only."""
        return sum(
            integral_of_square(piece.coefficients, piece.end - piece.start) / (2 * EI)
            for piece, EI in zip(self.moment.pieces, self._EI, strict=True)
        )

    def _gradient(self, diagram: Piecewise) -> Piecewise:
        polynomials = [derivative(p) or (0.0,) for p in diagram.polynomials]
        return Piecewise(diagram.breaks, polynomials, diagram.noise / self._longest_bay)


class _JointStates(NamedTuple):
    moments: list[tuple[float, float]]  # at the two ends of each bay
    shears: list[float]  # what each bay has beyond its free diagram
    deflections: list[float]  # of each joint


def solve(beam: "Beam") -> Solution:
    try:
        return _solve(beam, lay_out(beam))
    except (ZeroDivisionError, OverflowError):
        raise ModelError(_OUT_OF_RANGE) from None


def _solve(beam: "Beam", layout: Layout) -> Solution:
    nodes = sorted({0, len(layout.x) - 1, *layout.supports, *layout.hinges})
    frees = [free_diagram(layout, first, last) for first, last in pairwise(nodes)]
    bays = [measure_bay(layout, nodes[j], nodes[j + 1], free) for j, free in enumerate(frees)]
    joints = _joints(layout, nodes, frees)
    sides = support_sides(joints, bays)
    states = _joint_states(joints, bays, sides)
    longest = max([bay.length for bay in bays])
    moment = _moment(layout, nodes, frees, states, longest)
    deflection = _deflection(layout, nodes, bays, states, moment, longest)

    shears = [0.0, *states.shears, 0.0]
    forces, couples = {}, {}
    for j, side in sides.items():
        joint = joints[j]
        forces[nodes[j]] = denoised(joint.load + shears[j + 1] - shears[j], moment.noise / longest)
        fixing = side.right_moment - side.left_moment - joint.couple if joint.fixed else 0.0
        couples[nodes[j]] = denoised(fixing, moment.noise)
    reactions = tuple([forces[node] for node in layout.supports])
    fixing_moments = tuple([couples[node] for node in layout.supports])
    if not isfinite(sum(reactions) + sum(fixing_moments) + moment.noise + sum(map(sum, deflection.polynomials))):
        raise ModelError(_OUT_OF_RANGE)
    return Solution(beam, reactions, fixing_moments, moment, deflection, layout.EI, longest)


def _joints(layout: Layout, nodes: list[int], frees: list[FreeDiagram]) -> list[Joint]:
    loads = [layout.forces[node] for node in nodes]
    for j, free in enumerate(frees):
        loads[j] += free.left_reaction
        loads[j + 1] += free.right_reaction
    x, supports, hinges, couples = layout.x, layout.supports, layout.hinges, layout.couples
    return [
        Joint(x[i], i in supports, supports.get(i, False), i in hinges, load, couples[i])
        for i, load in zip(nodes, loads, strict=True)
    ]


def _joint_states(joints: list[Joint], bays: list[Bay], sides: dict[int, Sides]) -> _JointStates:
    """A hinge or free end deflects with the shortest arm that ties it to a support, and gives that arm its shear by
    equilibrium. So no small difference is ever divided by a short length.
    """
    moments, shears, deflections = [], [], [0.0] * len(joints)
    for j, bay in enumerate(bays):
        left = sides[j].right_moment if j in sides else joints[j].couple
        right = sides[j + 1].left_moment if j + 1 in sides else -joints[j + 1].couple
        moments.append((left, right))
        shears.append((right - left - bay.couple) / bay.length)
    for j, joint in enumerate(joints):
        if joint.supported:
            continue
        if j - 1 in sides and (j + 1 not in sides or bays[j - 1].length <= bays[j].length):
            arm, (left, right) = bays[j - 1], moments[j - 1]
            shears[j - 1] = (shears[j] if joint.hinged else 0.0) + joint.load
            deflections[j] = arm.length * (sides[j - 1].right_slope - arm.rotation_at_left(left, right))
        else:
            arm, (left, right) = bays[j], moments[j]
            shears[j] = (shears[j - 1] if joint.hinged else 0.0) - joint.load
            deflections[j] = -arm.length * (sides[j + 1].left_slope + arm.mirrored().rotation_at_left(right, left))
    return _JointStates(moments, shears, deflections)


def _moment(
    layout: Layout, nodes: list[int], frees: list[FreeDiagram], states: _JointStates, longest: float
) -> Piecewise:
    """Each bay's free diagram plus the straight line through its end moments."""
    x = layout.x
    rows, size = [], 0.0
    for first, free, (left, _), shear in zip(nodes, frees, states.moments, states.shears, strict=False):
        for i, (free_moment, free_shear) in enumerate(free.starts, first):
            (w, k), h = layout.intensities[i], x[i + 1] - x[i]
            M, V = free_moment + left + shear * (x[i] - x[first]), free_shear + shear
            rows.append((M, V, 0.0 - w / 2, 0.0 - k / 6))
            if (reach := abs(M) + h * (abs(V) + h * (abs(w) + h * abs(k)) / 8)) > size:
                size = reach
    noise = ROUND_OFF * size
    return Piecewise(x, _cleaned(rows, noise, noise / longest), noise)


def _deflection(
    layout: Layout, nodes: list[int], bays: list[Bay], states: _JointStates, moment: Piecewise, longest: float
) -> Piecewise:
    """Integrates EI y'' = -M along each bay, from the slope and deflection at its left end."""
    x, ends = layout.x, states.deflections
    rows, size = [], max(map(abs, ends)) / longest
    for j, bay in enumerate(bays):
        y, bending = ends[j], 0.0
        slope = (ends[j + 1] - y) / bay.length + bay.rotation_at_left(*states.moments[j])
        for i in range(nodes[j], nodes[j + 1]):
            h, EI = x[i + 1] - x[i], layout.EI[i]
            m0, m1, m2, m3 = (*moment.polynomials[i], 0.0, 0.0, 0.0)[:4]
            c2, c3, c4, c5 = 0.0 - m0 / EI / 2, 0.0 - m1 / EI / 6, 0.0 - m2 / EI / 12, 0.0 - m3 / EI / 20
            rows.append((y, slope, c2, c3, c4, c5))
            y += h * (slope + h * (c2 + h * (c3 + h * (c4 + h * c5))))
            slope += h * (2 * c2 + h * (3 * c3 + h * (4 * c4 + h * 5 * c5)))
            bending += h * (abs(c2) + h * (abs(c3) + h * (abs(c4) + h * abs(c5))))
        size = max(size, bending)
    noise = ROUND_OFF * size
    return Piecewise(x, _cleaned(rows, noise * longest, noise), noise * longest)


def _cleaned(rows: Sequence[Polynomial], noise: float, gradient_noise: float) -> list[Polynomial]:
    """Only the value and the gradient at the start of a piece can be round-off: the loads give the higher terms."""
    return [trimmed((denoised(p[0], noise), denoised(p[1], gradient_noise), *p[2:])) for p in rows]
