"""What an LMS can mark: a number within a margin, or one of a few options."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from bank.marking import Rules
from bank.marking.diagrams import true_diagram
from bank.records import Part
from grader.diagrams import ordinate_tolerance
from grader.dimensions import ANGLE
from grader.numbers import Tolerance, read_key
from grader.units import Unit, read_unit
from grader.verdict import MESSAGES, Code


class Window(NamedTuple):
    """The numbers within `margin` of `value`, ends included. A mistake has a `message`, in plain text."""

    value: float
    margin: float
    message: str = ""

    def holds(self, number: float) -> bool:
        return abs(number - self.value) <= self.margin


@dataclass(frozen=True)
class NumberBlank:
    """`detail` is bank.markup that adds to the part's prompt. `slips` are named by the template, `lapses` general."""

    unit: Unit
    right: tuple[Window, ...]
    slips: tuple[Window, ...] = ()
    lapses: tuple[Window, ...] = ()
    detail: str = ""


@dataclass(frozen=True)
class ChoiceBlank:
    options: tuple[str, ...]
    right: tuple[str, ...]
    detail: str = ""


Blank = NumberBlank | ChoiceBlank


def choice_blank(part: Part) -> ChoiceBlank:
    return ChoiceBlank(part.options, (part.key, *part.also))


def number_blank(part: Part, rules: Rules) -> NumberBlank:
    keys = [read_key(key)[0] for key in (part.key, *part.also)]
    slips = [(read_key(slip.value)[0], slip.message) for slip in part.slips]
    return blank_for(keys, slips, read_unit(part.unit), rules.tolerance_of(part))


def blank_for(
    keys: list[float], slips: list[tuple[float, str]], unit: Unit, tolerance: Tolerance, detail: str = ""
) -> NumberBlank:
    def mistakes(values: list[tuple[float, str]]) -> tuple[Window, ...]:
        wrong = [(value, message) for value, message in values if math.isfinite(value) and value not in keys]
        return tuple(Window(value, tolerance.margin(value), message) for value, message in wrong)

    lapses = [(-keys[0], MESSAGES[Code.WRONG_SIGN])]
    factors = {Code.WRONG_ANGLE_UNIT: 180 / math.pi} if unit.dimension == ANGLE else {}
    for code, factor in (factors | {Code.WRONG_SCALE: 1000}).items():
        lapses += [(float(f"{keys[0] * factor**power:.7g}"), MESSAGES[code]) for power in (1, -1)]
    right = tuple(Window(key, tolerance.margin(key)) for key in keys)
    return NumberBlank(unit, right, mistakes(slips), mistakes(lapses), detail)


def ordinate_blanks(part: Part, rules: Rules) -> tuple[NumberBlank, ...]:
    """A diagram's values along the beam, each once, without a plain zero at either end of the beam."""
    assert part.layout
    stations, stretches = part.layout.stations, true_diagram(part)
    ordinates: list[tuple[str, float]] = []
    before = 0.0
    for left, right, stretch in zip(stations, stations[1:], stretches, strict=False):
        start, end = stretch.start or 0.0, stretch.end or 0.0
        if stretch.degree == 0:
            ordinates.append((f"Its value midway between {left} and {right}", start))
        else:
            if start != before:
                ordinates.append((f"Its value just right of {left}", start))
            if stretch.peak is not None:
                ordinates.append((f"Its value at the turning point between {left} and {right}", stretch.peak))
            if end or right != stations[-1] or not ordinates:
                ordinates.append((f"Its value just left of {right}", end))
        before = end
    tolerance = ordinate_tolerance(rules.tolerance_of(part), max(abs(value) for _, value in ordinates))
    return tuple(blank_for([value], [], read_unit(part.unit), tolerance, where) for where, value in ordinates)
