"""A diagram along a beam, as exact polynomials."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from bank.mechanics.beams.polynomials import Polynomial, crossings, evaluate, turning_points
from bank.mechanics.beams.rounding import ROUND_OFF, denoised
from bank.mechanics.errors import ModelError


@dataclass(frozen=True)
class Extreme:
    """Where several places tie, `at` is the leftmost."""

    value: float
    at: float


@dataclass(frozen=True)
class Piece:
    """The coefficients multiply rising powers of x - start. The last is zero only if it is the only one."""

    start: float
    end: float
    coefficients: Polynomial

    @property
    def degree(self) -> int:
        return len(self.coefficients) - 1

    def __call__(self, x: float) -> float:
        return evaluate(self.coefficients, x - self.start)


@dataclass(frozen=True)
class Piecewise:
    """Polynomial i holds from breaks[i] to breaks[i + 1]. A value no greater than `noise` is zero."""

    breaks: Sequence[float]
    polynomials: Sequence[Polynomial]
    noise: float

    def __call__(self, x: float) -> float:
        """The value just right of a jump, and just inside at an end."""
        return self.right(x)

    def left(self, x: float) -> float:
        return self._value(bisect_left(self.breaks, x - ROUND_OFF * self.breaks[-1]) - 1, x)

    def right(self, x: float) -> float:
        return self._value(bisect_right(self.breaks, x + ROUND_OFF * self.breaks[-1]) - 1, x)

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        return tuple(Piece(*ends, p) for ends, p in zip(pairwise(self.breaks), self.polynomials, strict=True))

    @property
    def maximum(self) -> Extreme:
        return self._best(float)

    @property
    def minimum(self) -> Extreme:
        return self._best(float.__neg__)

    @property
    def peak(self) -> Extreme:
        """The value that is greatest in size, with its sign."""
        return self._best(abs)

    @cached_property
    def sign_changes(self) -> tuple[float, ...]:
        """Where the diagram passes or jumps through zero. Where it rests at zero on the way, the start of that rest."""
        changes, last_value, last_end = [], 0.0, 0.0
        for piece in self.pieces:
            roots = [piece.start + t for t in crossings(piece.coefficients, piece.end - piece.start)]
            for start, end in pairwise((piece.start, *roots, piece.end)):
                # Two probes, since one might land where the curve touches zero.
                value = denoised(piece((2 * start + end) / 3) + piece((start + 2 * end) / 3), self.noise)
                if value:
                    if last_value and (value < 0) != (last_value < 0):
                        changes.append(last_end)
                    last_value, last_end = value, end
        return tuple(changes)

    def _value(self, index: int, x: float) -> float:
        length = self.breaks[-1]
        if not -ROUND_OFF * length <= x <= length + ROUND_OFF * length:
            raise ModelError(f"the point at x = {x:.12g} is off the beam, which runs from 0 to {length:.12g}")
        i = min(max(index, 0), len(self.polynomials) - 1)
        start, end = self.breaks[i], self.breaks[i + 1]
        return denoised(evaluate(self.polynomials[i], min(max(float(x), start), end) - start), self.noise)

    def _best(self, merit: Callable[[float], float]) -> Extreme:
        """The best of the ends and the turning points of every piece."""
        places, values = [], []
        for (start, end), p in zip(pairwise(self.breaks), self.polynomials, strict=True):
            places.append(start)
            values.append(p[0])
            for t in turning_points(p, end - start):
                places.append(start + t)
                values.append(evaluate(p, t))
            places.append(end)
            values.append(evaluate(p, end - start))
        merits = list(map(merit, values))
        enough = max(merits) - self.noise
        best = 0
        while merits[best] < enough:
            best += 1
        return Extreme(denoised(values[best], self.noise), places[best])
