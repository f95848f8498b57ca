"""The round values from which a given is drawn: `120..300 mm`, `200, 205, 210 GPa` or `9.81 m/s^2`."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from bank.kit.display_units import us_for_size
from bank.kit.errors import TemplateError
from grader.numbers import read_key
from grader.units import read_unit

_NUMBER = r"-?\d+(?:\.\d+)?(?:e-?\d+)?(?:/\d+)?"
_RANGE = re.compile(rf"({_NUMBER})\.\.({_NUMBER})(?: (.+?))??(?: by ({_NUMBER}))?")
_LIST = re.compile(rf"({_NUMBER}(?:, {_NUMBER})*)(?: (.+))?")
_MOST_VALUES = 5000


class Range(NamedTuple):
    """Without `us`, round US values are found that span the same sizes."""

    si: str
    us: str = ""


class Choices(NamedTuple):
    si_unit: str
    unit: str
    numbers: tuple[str, ...]
    values: tuple[float, ...]


@lru_cache(maxsize=4096)
def choices(spec: Range, step: float | None, system: str) -> Choices:
    numbers, si_unit, step = _read(spec.si, step)
    unit = si_unit
    if system == "us" and spec.us:
        numbers, unit, _ = _read(spec.us, None)
    elif system == "us":
        numbers, unit = _converted(numbers, si_unit, step)
    if read_unit(unit).dimension != read_unit(si_unit).dimension:
        raise TemplateError(f"{spec.si!r} and {spec.us!r} have different dimensions")
    size = read_unit(unit).si
    return Choices(si_unit, unit, tuple(numbers), tuple(_number(number) * size for number in numbers))


def ends(spec: str) -> tuple[float, float, str]:
    """The two ends of a range, in SI, and its unit."""
    match = _RANGE.fullmatch(spec)
    if not match:
        raise TemplateError(f"{spec!r} is not a range such as '2..6 m'")
    size = read_unit(match[3] or "").si
    return _number(match[1]) * size, _number(match[2]) * size, match[3] or ""


def written(number: float) -> str:
    return f"{number + 0.0:.10g}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")


def rounded(number: float, figures: int) -> str:
    return written(float(f"{number:.{figures}g}"))


def _number(text: str) -> float:
    return read_key(text)[0] if "/" in text else float(text)


def _read(spec: str, step: float | None) -> tuple[list[str], str, float | None]:
    if match := _RANGE.fullmatch(spec):
        low, high, unit = _number(match[1]), _number(match[2]), match[3] or ""
        if not low < high:
            raise TemplateError(f"the range {spec!r} must run from low to high")
        whole = not unit and low.is_integer() and high.is_integer()
        step = _number(match[4]) if match[4] else step or max(_round_step((high - low) / 20, unit), float(whole))
        if not 0 < (high - low) / step < _MOST_VALUES:
            raise TemplateError(f"a step of {step:g} does not suit the range {spec!r}")
        count = math.floor((high - low) / step + 1e-9) + 1
        return [written(round(low / step + index, 9) * step) for index in range(count)], unit, step
    if match := _LIST.fullmatch(spec):
        return match[1].split(", "), match[2] or "", None
    raise TemplateError(f"{spec!r} is not a range such as '2..6 m', or a list such as '200, 210 GPa'")


def _converted(numbers: list[str], si_unit: str, step: float | None) -> tuple[list[str], str]:
    values = [_number(number) for number in numbers]
    unit = us_for_size(si_unit, max(map(abs, values)) * read_unit(si_unit).si)
    if unit == si_unit:
        return numbers, unit
    ratio = read_unit(si_unit).si / read_unit(unit).si
    if step is None:
        return list(dict.fromkeys(rounded(value * ratio, 2 if len(values) > 1 else 3) for value in values)), unit
    step = _round_step(step * ratio, unit)
    first, last = math.ceil(values[0] * ratio / step - 0.3), math.floor(values[-1] * ratio / step + 0.3)
    multiples = [index for index in range(first, max(first, last) + 1) if index or values[0] <= 0]
    return [written(index * step) for index in multiples or [1]], unit


def _round_step(size: float, unit: str) -> float:
    """The nearest of 1, 2, 5, 10, ..., or of the halvings of an inch or a foot."""
    decade = 10.0 ** math.floor(math.log10(size))
    steps = [decade * multiple for multiple in (1, 2, 5, 10)]
    if unit in ("in", "ft") and 0.045 < size < 1:
        steps = [1 / 16, 1 / 8, 1 / 4, 1 / 2, 1]
    return min(steps, key=lambda step: abs(math.log(step / size)))
