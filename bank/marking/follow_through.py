"""What a student would get by carrying their own earlier answers through the working."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from bank.marking.answers import Answer
from bank.records import Part
from bank.working import Swap, Working
from grader import Code
from grader.formulas import values_at
from grader.maths.evaluate import Values, compiled
from grader.units import read_unit

_ALL_MIXTURES_UP_TO = 4
# Mistaking mm⁴ for m⁴ is a factor of 10¹². An answer further out than that is no attempt at the part.
_DEGENERATE = 1e13


class Marked(NamedTuple):
    part: Part
    answer: Answer
    code: Code


class Carried(NamedTuple):
    """A student's own value for a step, at each point."""

    step: str
    values: list[float]
    is_right: bool


def values_of(part: Part, answer: Answer, points: Sequence[Values]) -> list[float]:
    """A number or a formula, in SI, at each point."""
    if answer.tree:
        return values_at(compiled(answer.tree), points)
    return [answer.value * read_unit(part.unit).si] * len(points)


class FollowThrough:
    """The routes by which a student may have come to some steps, given the parts that they answered earlier."""

    def __init__(self, working: Working, points: Sequence[Values], steps: Sequence[str], earlier: Sequence[Marked]):
        self.working, self.points, self.steps = working, points, steps
        behind = working.behind(*steps)
        usable = [marked for marked in earlier if marked.part.kind in ("number", "formula")]
        self.carried = [c for marked in usable if marked.part.step in behind and (c := self._carry(marked))]

    def _carry(self, marked: Marked) -> Carried | None:
        values = values_of(marked.part, marked.answer, self.points)
        keys = [point[marked.part.step] for point in self.points]
        for value, key in zip(values, keys, strict=True):
            if not value or not math.isfinite(value) or (key and not 1 / _DEGENERATE < abs(value / key) < _DEGENERATE):
                return None
        exact = all(math.isclose(value, key, rel_tol=1e-6) for value, key in zip(values, keys, strict=True))
        return None if exact else Carried(marked.part.step, values, marked.code is Code.RIGHT)

    def routes(self) -> Iterator[tuple[Code, list[Values]]]:
        """Each route's values, with the code that matching it earns. Those with nothing wrong in them come first."""
        right = [carried for carried in self.carried if carried.is_right]
        wrong = [carried for carried in self.carried if not carried.is_right]
        conventions = [None, *self.working.conventions_behind(*self.steps)]
        for code, mixtures in (
            (Code.RIGHT, _mixtures(right)),
            (Code.FOLLOWS, [m for m in _mixtures(self.carried) + _mixtures(wrong) if not all(c.is_right for c in m)]),
        ):
            for mixture in mixtures:
                for convention in conventions:
                    yield code, self.along(mixture, convention)

    def along(self, mixture: Sequence[Carried], swap: Swap | None) -> list[Values]:
        return [
            self.working.rerun(point, {carried.step: carried.values[index] for carried in mixture}, swap)
            for index, point in enumerate(self.points)
        ]


def _mixtures(carried: list[Carried]) -> list[tuple[Carried, ...]]:
    """A student may use their own figure for one part and the exact one for another."""
    sizes = range(len(carried), 0, -1) if len(carried) <= _ALL_MIXTURES_UP_TO else (len(carried), 1)
    return [mixture for size in sizes for mixture in combinations(carried, size)]
