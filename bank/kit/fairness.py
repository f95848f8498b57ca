"""A student who follows the working, carrying four figures, must pass: finds the parts for which that fails."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial

from bank.records import Part, Step
from bank.working import Working, value_of
from grader.numbers import read_key, read_tolerance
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


def contradicted_part(working: Working, parts: Sequence[Part], core_keys: Mapping[str, float]) -> Part | None:
    """The first part whose key and working differ so far that one of them would be marked wrong."""
    for part in parts:
        if part.kind == "choice":
            holds = not part.conditions or value_of(part.conditions[part.options.index(part.key)], working.values) == 1
        elif part.kind == "diagram":
            holds = True
        else:
            unit = read_unit(part.unit)
            key = read_key(part.key)[0] if part.kind == "number" else core_keys[part.name] / unit.si
            found = working.values[part.step] / unit.si
            holds = read_tolerance(part.tolerance, unit).accepts(found, key) or math.isclose(found, key, rel_tol=1e-5)
        if not holds:
            return part
    return None
