"""The second part of a draft: its statement, its figures and its working."""

import math
import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from random import Random
from typing import Any

from bank.figures.drawing import Drawing
from bank.kit.display_units import spell
from bank.kit.errors import Redraw, TemplateError
from bank.kit.givens import Givens
from bank.kit.notation import Shown, quantity_text
from bank.markup import as_text
from bank.records import Step
from bank.working import inputs, run
from grader.dimensions import Dimension
from grader.maths.dimension import dimension_of
from grader.maths.parse import parse
from grader.maths.tree import Macaulay, Number, Power, children, names_in, walk
from grader.units import read_unit

_FUNCTION = re.compile(r"(\w+)\((\w+)\)")
_KNOWN_DIMENSIONS: dict[tuple[object, ...], Dimension] = {}


class Steps(Givens):
    def __init__(self, numbers: Random, variants: Random, system: str, example: Mapping[str, Any] | None) -> None:
        super().__init__(numbers, variants, system, example)
        self._statement: list[str] = []
        self._drawing: Drawing | None = None
        self._steps: list[Step] = []
        self._illustrations: dict[int, Drawing] = {}
        self._slip_dimensions: dict[tuple[str, str], Dimension] = {}
        self._in_symbols: set[str] = set()

    def say(self, wording: str) -> None:
        """Adds a paragraph to the statement. `{L}` is a given or a pick, `{L=}` names it too, and `$E I$` is maths."""
        self._statement.append(self._fill(wording))

    def show(self, drawing: Drawing) -> None:
        """Sets the statement's figure."""
        self._drawing = _checked(drawing)

    def note(self, wording: str) -> None:
        """Adds prose to the solution. Here `{name}` may be an earlier step too."""
        self._steps.append(Step(self._fill(wording)))

    def illustrate(self, drawing: Drawing, caption: str = "") -> None:
        """Adds a figure to the solution."""
        self._illustrations[len(self._steps)] = _checked(drawing)
        self.note(caption)

    def step(
        self,
        name: str,
        formula: str,
        wording: str,
        *,
        unit: str | None = None,
        us: str = "",
        slips: Mapping[str, str] | None = None,
        also: Sequence[str] = (),
        over: str = "m",
    ) -> Shown:
        """Adds a line of working: a formula in the givens and earlier steps, and a few words on why.

        Equal forms can be chained, as `2 U/P = P L^3/(3 E I)`. A name such as `M(x)` defines a function, of a length
        unless `over` is another unit. `unit` is needed only for angles and energies, or to overrule the choice.
        `slips` maps a likely wrong formula to a message that names the mistake. `also` lists formulas that are right
        by another convention: every later part accepts them too.
        """
        function = _FUNCTION.fullmatch(name)
        name, variable = function.groups() if function else (name, "")
        forms, bound = _forms(formula), {variable: read_unit(over).dimension.without_angle()} if variable else {}
        dimension = self._dimension(forms[0], bound)
        for form in (*forms[1:], *also):
            if parse(form) != Number(0) and (other := self._dimension(form, bound)) != dimension:
                raise TemplateError(f"in {name}, {forms[0]} is {dimension.describe()} but {form} is {other.describe()}")
        for slip in slips or ():
            if parse(slip) != Number(0) and (other := self._dimension(slip, bound)) != dimension:
                self._slip_dimensions[name, slip] = other
        value = run(forms[-1], variable, self._values)
        if not callable(value) and not math.isfinite(value):
            raise Redraw(f"{name} = {forms[-1]} has no value")
        in_symbols = not (inputs(forms[-1]) - {variable}).isdisjoint({*self._symbols, *self._in_symbols})
        if in_symbols or (variable and self._symbols):
            self._in_symbols.add(name)
        number = None if callable(value) else value
        messages = {slip: as_text(self._fill(message)) for slip, message in (slips or {}).items()}
        shown_in = self._unit_of(name, number or 0.0, dimension, unit, us)
        step = Step(
            self._fill(wording),
            name,
            forms,
            variable,
            number,
            shown_in,
            name in self._in_symbols,
            messages,
            tuple(also),
        )
        return self._add(step, value, dimension)

    def from_core(self, name: str, value: float, unit: str, wording: str, *, us: str = "") -> Shown:
        """Adds a line that no hand formula can give. Nothing follows through it, so vetting lists it."""
        step = Step(self._fill(wording), name, value=float(value), unit=self._units.named(unit, us))
        return self._add(step, float(value), read_unit(unit).dimension)

    def _add(self, step: Step, value: object, dimension: Dimension) -> Shown:
        text = f"${step.name}$" if step.in_symbols or step.value is None else quantity_text(step.value, step.unit)
        self._declare(step.name, value, dimension, text)
        self._steps.append(step)
        return Shown(math.nan if step.value is None else step.value, text, step.name, step.unit)

    def _unit_of(self, name: str, value: float, dimension: Dimension, unit: str | None, us: str) -> str:
        if unit is None:
            return spell(dimension) if name in self._in_symbols else self._units.chosen(value, dimension)
        if read_unit(unit).dimension.without_angle() != dimension:
            raise TemplateError(f"{name} is {dimension.describe()}, which cannot be shown in {unit or 'no unit'}")
        return self._units.named(unit, us)

    def _dimension(self, formula: str, bound: Mapping[str, Dimension]) -> Dimension:
        dimensions = {**self._dimensions, **bound} if bound else self._dimensions
        signature = (formula, *map(dimensions.get, inputs(formula)))
        if signature not in _KNOWN_DIMENSIONS or _has_symbol_in_exponent(formula):
            _KNOWN_DIMENSIONS[signature] = dimension_of(parse(formula), dimensions, self._values)
        return _KNOWN_DIMENSIONS[signature]


@lru_cache(maxsize=16384)
def _forms(formula: str) -> tuple[str, ...]:
    """Splits at each = outside brackets."""
    forms, depth = [""], 0
    for char in formula:
        depth += (char == "(") - (char == ")")
        if char == "=" and not depth:
            forms.append("")
        else:
            forms[-1] += char
    return tuple(form.strip() for form in forms)


@lru_cache(maxsize=16384)
def _has_symbol_in_exponent(formula: str) -> bool:
    exponents = [children(node)[1] for node in walk(parse(formula)) if isinstance(node, Power | Macaulay)]
    return any(map(names_in, exponents))


def _checked(drawing: Drawing) -> Drawing:
    if not isinstance(drawing, Drawing):
        raise TemplateError(
            f"a figure comes from bank.figures, as draw_beam(beam), and is not a {type(drawing).__name__}"
        )
    return drawing
