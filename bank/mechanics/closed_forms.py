"""Closed forms derived from the governing equations. Only this module imports sympy, which is slow to load.

Beams are built from the parts in `bank.mechanics.beams`, with expressions for numbers, and keep the same signs.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, cmp_to_key
from itertools import pairwise
from typing import Any, NamedTuple

import sympy

from bank.mechanics.beams import Couple, Distributed, Fixed, Load, PointLoad, Segment, Support
from bank.mechanics.errors import ModelError

Expr = Any  # a sympy expression or a plain number; sympy has no type annotations

_x = sympy.Dummy("x")


@dataclass(frozen=True)
class Member:
    """A length under one action: force with EA, moment with EI, or torque with GJ. Both may vary `along` it."""

    action: Expr
    rigidity: Expr
    length: Expr
    along: Expr = _x


def strain_energy(members: Iterable[Member]) -> Expr:
    """U = Σ ∫ action²/(2 rigidity) ds."""
    densities = ((sympy.sympify(m.action, strict=True) ** 2 / (2 * m.rigidity), m) for m in members)
    return sympy.factor(sum(_integral(density, m.along).subs(m.along, m.length) for density, m in densities))


def castigliano(members: Iterable[Member], load: Expr) -> Expr:
    """δ = ∂U/∂P, the movement of a force along its line or the turn of a couple. Its symbol must name no other load."""
    return sympy.factor(sympy.diff(strain_energy(members), load))


class _Piece(NamedTuple):
    start: Expr
    end: Expr
    EI: Expr
    moment: Expr
    deflection: Expr


@dataclass(frozen=True)
class SymbolicBeam:
    """A `Beam` in symbols, solved by integrating EI y'' = -M (y is downward).

    Where the symbols' own assumptions do not put two positions in order, the `typical` values of the symbols do. The
    results then hold for all values that keep that order.
    """

    length: Expr
    EI: Expr
    supports: Sequence[Support]
    loads: Sequence[Load] = ()
    hinges: Sequence[Expr] = ()
    segments: Sequence[Segment] = ()
    typical: Mapping[Expr, float] = field(default_factory=dict)

    @property
    def reactions(self) -> tuple[Expr, ...]:
        return self._solved[0]

    @property
    def fixing_moments(self) -> tuple[Expr, ...]:
        return self._solved[1]

    def shear(self, at: Expr) -> Expr:
        """Like the other diagrams: just right of a jump, and just inside at an end."""
        return _at(self._piece(at).moment.diff(_x), at)

    def moment(self, at: Expr) -> Expr:
        return _at(self._piece(at).moment, at)

    def slope(self, at: Expr) -> Expr:
        return _at(self._piece(at).deflection.diff(_x), at)

    def deflection(self, at: Expr) -> Expr:
        return _at(self._piece(at).deflection, at)

    @property
    def strain_energy(self) -> Expr:
        return strain_energy(Member(p.moment.subs(_x, p.start + _x), p.EI, p.end - p.start) for p in self._solved[2])

    def deflection_by_castigliano(self, at: Expr) -> Expr:
        """∂U/∂Q for a dummy force Q at the point, as Q falls to zero."""
        return self._energy_gradient(PointLoad(sympy.Dummy("Q"), at))

    def slope_by_castigliano(self, at: Expr) -> Expr:
        return self._energy_gradient(Couple(sympy.Dummy("Q"), at))

    def _energy_gradient(self, dummy: PointLoad | Couple) -> Expr:
        energy = replace(self, loads=[*self.loads, dummy]).strain_energy
        return sympy.factor(energy.diff(dummy.value).subs(dummy.value, 0))

    def _compare(self, a: Expr, b: Expr) -> int:
        gap = sympy.factor(_exact(a) - _exact(b))
        if gap.is_zero:
            return 0
        for guide in (gap, gap.subs({symbol: _exact(value) for symbol, value in self.typical.items()})):
            if guide.is_positive or guide.is_negative:
                return 1 if guide.is_positive else -1
        raise ModelError(f"cannot tell whether {a} is left or right of {b}: give typical values that set them apart")

    def _require_on_beam(self, at: Expr) -> None:
        if self._compare(at, 0) < 0 or self._compare(at, self.length) > 0:
            raise ModelError(f"x = {at} is off the beam, which runs from 0 to {self.length}")

    def _piece(self, at: Expr) -> _Piece:
        self._require_on_beam(at)
        pieces = self._solved[2]
        return next((piece for piece in pieces if self._compare(at, piece.end) < 0), pieces[-1])

    def _nodes(self) -> list[Expr]:
        named = [0, self.length, *self.hinges]
        for part in (*self.supports, *self.loads, *self.segments):
            if isinstance(part, Distributed | Segment):
                if self._compare(part.start, part.end) >= 0:
                    raise ModelError(f"the stretch from {part.start} to {part.end} must end to the right of its start")
                named += [part.start, part.end]
            else:
                named.append(part.at)
        for at in named:
            self._require_on_beam(at)
        ordered = sorted(map(_exact, named), key=cmp_to_key(self._compare))
        return [ordered[0], *(b for a, b in pairwise(ordered) if self._compare(a, b))]

    def _moment_right_of(self, node: Expr, loads: Iterable[Load]) -> Expr:
        """Macaulay's expression, with the brackets that are open at this node."""
        M = sympy.Integer(0)
        for load in loads:
            value = _exact(load.value)
            if isinstance(load, Distributed):
                start, end, end_value = _exact(load.start), _exact(load.end), _exact(load.value_at_end)
                gradient = (end_value - value) / (end - start)
                for at, w, sign in ((start, value, -1), (end, end_value, 1)):
                    if self._compare(at, node) <= 0:
                        M += sign * (w * (_x - at) ** 2 / 2 + gradient * (_x - at) ** 3 / 6)
            elif self._compare(load.at, node) <= 0:
                M += value if isinstance(load, Couple) else -value * (_x - _exact(load.at))
        return M

    def _rigidity_right_of(self, node: Expr) -> Expr:
        covering = [s.EI for s in self.segments if self._compare(s.start, node) <= 0 < self._compare(s.end, node)]
        if len(covering) > 1:
            raise ModelError(f"two segments overlap at x = {node}")
        return _exact(covering[0] if covering else self.EI)

    def _require_clear_hinge(self, node: Expr, loads: Iterable[Load]) -> None:
        if any(isinstance(load, Couple) and not self._compare(load.at, node) for load in loads):
            raise ModelError(f"the hinge at x = {node} has a couple or a fixed support: it is ambiguous on which side")

    @cached_property
    def _solved(self) -> tuple[tuple[Expr, ...], tuple[Expr, ...], list[_Piece]]:
        """The unknowns are the reactions, the two constants of integration, and the kink at each hinge."""
        nodes = self._nodes()
        forces = [sympy.Dummy("R") for _ in self.supports]
        couples = [sympy.Dummy("M") if isinstance(s, Fixed) else sympy.Integer(0) for s in self.supports]
        loads = [*self.loads, *(PointLoad(-R, s.at) for R, s in zip(forces, self.supports, strict=True))]
        loads += [Couple(M, s.at) for M, s in zip(couples, self.supports, strict=True) if M != 0]
        y, slope = sympy.Dummy("y"), sympy.Dummy("theta")
        unknowns = [*forces, *(M for M in couples if M != 0), y, slope]
        beyond = self._moment_right_of(self.length, loads)
        zeros, pieces = [beyond.subs(_x, nodes[-1]), beyond.diff(_x).subs(_x, nodes[-1])], []
        for start, end in pairwise([*nodes, None]):
            M = self._moment_right_of(start, loads)
            for support in self.supports:
                if not self._compare(support.at, start):
                    zeros += [y, slope] if isinstance(support, Fixed) else [y]
            if any(not self._compare(hinge, start) for hinge in self.hinges):
                self._require_clear_hinge(start, loads)
                zeros.append(M.subs(_x, start))
                unknowns.append(slope := sympy.Dummy("theta"))
            if end is not None:
                EI = self._rigidity_right_of(start)
                curve = y + slope * (_x - start) - _integral(_integral(M, _x, start), _x, start) / EI
                pieces.append(_Piece(start, end, EI, M, curve))
                y, slope = curve.subs(_x, end), curve.diff(_x).subs(_x, end)
        values = _unique_solution(zeros, unknowns)
        return (
            tuple(values[R] for R in forces),
            tuple(M.xreplace(values) for M in couples),
            [p._replace(moment=p.moment.xreplace(values), deflection=p.deflection.xreplace(values)) for p in pieces],
        )


def _exact(value: Expr) -> Expr:
    """Floats become the decimals that they print as. Text is refused: sympy would run it."""
    expression = sympy.sympify(value, strict=True)
    return expression.xreplace({f: sympy.Rational(f"{float(f):.15g}") for f in expression.atoms(sympy.Float)})


def _at(expression: Expr, at: Expr) -> Expr:
    return sympy.factor(expression.subs(_x, _exact(at)))


def _integral(f: Expr, s: Expr, start: Expr = 0) -> Expr:
    """∫f ds from `start` to s."""
    primitive = sympy.Poly(f, s).integrate().as_expr() if f.is_polynomial(s) else sympy.integrate(f, s)
    return primitive - primitive.subs(s, start)


def _unique_solution(zeros: list[Expr], unknowns: list[Expr]) -> dict[Expr, Expr]:
    solutions = list(sympy.linsolve([sympy.expand(zero) for zero in zeros], unknowns))
    if not solutions or solutions[0].has(*unknowns):
        raise ModelError("the beam has no single solution: it is a mechanism, or two supports stand at one point")
    return {unknown: sympy.factor(value) for unknown, value in zip(unknowns, solutions[0], strict=True)}
