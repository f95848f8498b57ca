"""Gives each part its key, its other right answers and the values of its named mistakes."""

import math
from dataclasses import replace

from bank.kit.errors import TemplateError
from bank.records import DEFAULT_TOLERANCE, Part, Slip
from bank.working import Swap, Working, inputs, value_of
from grader.formulas import AGREEMENT
from grader.maths.evaluate import FUNCTIONS, Values
from grader.numbers import read_tolerance
from grader.units import read_unit

_ZERO_MARGIN = 0.005


def key_text(number: float, unit: str) -> str:
    """Seven figures, so that no key looks like thousands to those who write a decimal comma."""
    digits = f"{number + 0.0:#.7g}".replace(".e", "e").removesuffix(".")
    return f"{digits} {unit}".strip()


class Keys:
    def __init__(self, working: Working) -> None:
        self.working = working
        self._reruns: dict[Swap, Values] = {}

    def _swapped(self, swap: Swap) -> Values:
        if swap not in self._reruns:
            self._reruns[swap] = self.working.rerun(self.working.values, {}, swap)
        return self._reruns[swap]

    def number(self, part: Part, key: float, also: tuple[float, ...]) -> Part:
        unit = read_unit(part.unit)
        if not self.working.values[part.step] and abs(key) < 1e-9 * self._scale(part):
            key = 0.0
        if not key and part.tolerance == DEFAULT_TOLERANCE:
            part = replace(part, tolerance=f"{_ZERO_MARGIN * self._scale(part) / unit.si:.2g} {part.unit}".strip())
        tolerance = read_tolerance(part.tolerance, unit)
        others = [self._swapped(swap)[part.step] for swap in self.working.conventions_behind(part.step)]
        others = [value for value in (*also, *others) if math.isfinite(value) and not math.isclose(value, key)]
        taken, slips = [key / unit.si, *(value / unit.si for value in others)], []
        for swap, message in self.working.slips_behind(part.step):
            value = self._swapped(swap)[part.step] / unit.si
            if 0 < abs(value) < 1e100 and not any(tolerance.accepts(value, earlier) for earlier in taken):
                taken.append(value)
                slips.append(Slip(key_text(value, part.unit), message))
        texts = [key_text(value, part.unit) for value in taken[: 1 + len(others)]]
        return replace(part, key=texts[0], also=tuple(dict.fromkeys(texts[1:])), slips=tuple(slips))

    def formula(self, part: Part) -> Part:
        working = self.working
        key = working.written_out(part.step)
        if stray := _untypable(key, part):
            raise TemplateError(f"the key of {part.name} has {stray} in it: end its step with a form in its symbols")
        conventions = [working.written_out(part.step, swap) for swap in working.conventions_behind(part.step)]
        also = [formula for formula in conventions if not _untypable(formula, part)]
        taken, slips = [value_of(formula, working.values) for formula in (key, *also)], []
        for swap, message in working.slips_behind(part.step):
            formula = working.written_out(part.step, swap)
            value = math.nan if _untypable(formula, part) else value_of(formula, working.values)
            if value and math.isfinite(value) and not any(math.isclose(value, v, rel_tol=2 * AGREEMENT) for v in taken):
                taken.append(value)
                slips.append(Slip(formula, message))
        return replace(part, key=key, also=tuple(also), slips=tuple(slips))

    def choice(self, part: Part) -> Part:
        pairs = list(zip(part.options, part.conditions, strict=False))
        also = [
            option
            for option, condition in pairs
            for swap in self.working.conventions_behind(*self.working.steps)
            if option != part.key and value_of(condition, self._swapped(swap)) == 1
        ]
        return replace(part, also=tuple(dict.fromkeys(also)))

    def _scale(self, part: Part) -> float:
        """The size of the problem's other values in this part's unit, against which a zero is judged."""
        unit, values = read_unit(part.unit), self.working.values
        steps = [name for name, step in self.working.steps.items() if step.unit == part.unit and not step.variable]
        givens = [name for name, given in self.working.givens.items() if given.partition(" ")[2] == part.unit]
        sizes = [abs(values[name]) for name in steps if values[name]] or [abs(values[name]) for name in givens]
        return max(sizes, default=0.0) or 0.01 * unit.si


def _untypable(formula: str, part: Part) -> str:
    """Something in the formula that a student could not type for this part."""
    strays = inputs(formula).difference(part.symbols, FUNCTIONS, ["pi"])
    return "a Macaulay bracket" if "<" in formula else min(strays, default="")
