"""A student who carries four figures must pass: finds the parts for which that fails."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from bank.records import Part, Step
from bank.working import Working, value_of
from grader.numbers import read_tolerance
from grader.units import read_unit

# The rest of the tolerance is left for rounding the answer itself, and for other routes to it.
_SHARE_OF_TOLERANCE = 0.4


def four_figures(value: float, step: Step, cut: Callable[[float], int] = round) -> float:
    if not value:
        return value
    size = read_unit(step.unit).si
    place = size * 10.0 ** (math.floor(math.log10(abs(value) / size)) - 3)
    return cut(value / place * (1 + 1e-12)) * place


def fragile_part(working: Working, parts: Sequence[Part]) -> Part | None:
    """The first part that rounding, or chopping, every step to four figures would put at risk."""
    if working.symbols:
        return None
    for cut in (round, math.trunc):
        values = working.rounded(partial(four_figures, cut=cut))
        for part in parts:
            if part.kind == "number":
                unit, key = read_unit(part.unit), working.values[part.step]
                margin = _SHARE_OF_TOLERANCE * read_tolerance(part.tolerance, unit).margin(key / unit.si) * unit.si
                if not abs(values[part.step] - key) <= margin + 1e-9 * abs(key):
                    return part
            elif any(value_of(test, values) != value_of(test, working.values) for test in part.conditions):
                return part
    return None
