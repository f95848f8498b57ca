"""The first part of a draft: its random numbers, its symbols and its variants."""

import math
import re
from collections.abc import Iterable, Mapping
from enum import Enum
from random import Random
from typing import Any, TypeVar, overload

from bank.kit import ranges
from bank.kit.display_units import DisplayUnits, spell, us_for_size
from bank.kit.errors import Redraw, TemplateError
from bank.kit.notation import Shown, quantity_text
from bank.kit.ranges import Range
from bank.records import Variable
from bank.working import si_value
from grader.dimensions import Dimension
from grader.maths.dimension import dimension_of
from grader.maths.evaluate import BUILT_IN, Values, compile_formula
from grader.maths.parse import parse
from grader.units import read_unit

Option = TypeVar("Option")
_NAME = re.compile(r"[A-Za-z]\w*", re.ASCII)
_PLACEHOLDER = re.compile(r"\{(\w+)(=?)\}")


class Givens:
    def __init__(self, numbers: Random, variants: Random, system: str, example: Mapping[str, Any] | None) -> None:
        self._numbers, self._variants, self._example = numbers, variants, example
        self._units = DisplayUnits(system)
        self._givens: dict[str, str] = {}
        self._symbols: dict[str, Variable] = {}
        self._named: list[Shown] = []
        self._texts: dict[str, str] = {}
        self._values: Values = {}
        self._dimensions: dict[str, Dimension] = {}

    @property
    def us(self) -> bool:
        """Whether this instance is in US customary units."""
        return self._units.system == "us"

    def given(
        self,
        name: str,
        values: str | Range,
        *,
        step: float | None = None,
        us: str = "",
        above: float = -math.inf,
        below: float = math.inf,
    ) -> Shown:
        """Draws a round value from `"2..6 m"` or `"200, 210 GPa"`, and returns it in SI.

        `us` replaces the US values found automatically, as `"6..20 ft by 0.5"`. `above` and `below` are strict bounds
        in SI, such as earlier givens.
        """
        options = ranges.choices(values if isinstance(values, Range) else Range(values, us), step, self._units.system)
        if self._example and name in self._example:
            return self._from_example(name, options.si_unit)
        margin = 1e-9 * max(abs(options.values[0]), abs(options.values[-1]))
        fits = [
            n
            for n, value in zip(options.numbers, options.values, strict=True)
            if above + margin < value < below - margin
        ]
        if not fits:
            raise Redraw(f"no value of {name} lies within its bounds")
        return self._state(name, fits[int(self._numbers.random() * len(fits))], options.si_unit, options.unit)

    def rounded(self, name: str, value: float, unit: str = "", *, figures: int = 2, us: str = "") -> Shown:
        """Makes a given of a computed value, such as a load that suits the section. Use the value returned."""
        if self._example and name in self._example:
            return self._from_example(name, unit)
        shown_in = (us or us_for_size(unit, value)) if self.us else unit
        return self._state(name, ranges.rounded(value / read_unit(shown_in).si, figures), unit, shown_in)

    def between(self, low: float, high: float) -> float:
        """A random number that the student never sees, to shape a given made with `rounded`."""
        return low + (high - low) * self._numbers.random()

    @overload
    def pick(self, name: str, options: Mapping[str, Option]) -> Option: ...
    @overload
    def pick(self, name: str, options: Iterable[Option]) -> Option: ...
    def pick(self, name: str, options: Iterable[Any]) -> Any:
        """One variant. `{name}` is its text: the key of a mapping, the value of an Enum, or else `str` of it."""
        labelled = dict(options) if isinstance(options, Mapping) else {_text(option): option for option in options}
        label = list(labelled)[int(self._variants.random() * len(labelled))]
        if self._example and name in self._example:
            label = _text(self._example[name])
            if label not in labelled:
                raise TemplateError(f"the example's {name} is {label!r}, which is not one of {list(labelled)}")
        self._texts[name] = label
        return labelled[label]

    def symbol(self, name: str, span: str) -> Shown:
        """A symbol in which answers are given. It returns a value within the span, for the core and the figure.

        Answers are compared anywhere in the spans, so make them keep every order (a < L), and keep terms alike in size.
        """
        low, high, unit = ranges.ends(span)
        return self._declare_symbol(name, Variable(unit, self.between(low, high), low, high))

    def tied(self, name: str, formula: str) -> Shown:
        """A symbol that the statement defines by others, as σ = P/A. Answers may use either."""
        unit = spell(dimension_of(parse(formula), self._dimensions, self._values))
        value = compile_formula(formula)(self._values)
        return self._declare_symbol(name, Variable(unit, value, value, value, formula))

    def unknown(self, name: str, value: float, unit: str) -> Shown:
        """A value that figures must show by name alone, because it is asked for. With no name, they leave it out."""
        shown = Shown(value, f"${name}$" if name else "", name, unit)
        self._named += [shown] if name else []
        return shown

    def require(self, holds: bool, reason: str = "a requirement") -> None:
        """Draws all the numbers again unless this holds. A worked example is exempt."""
        if not holds and self._example is None:
            raise Redraw(reason)

    def _from_example(self, name: str, unit: str) -> Shown:
        assert self._example
        number, _, example_unit = str(self._example[name]).partition(" ")
        if read_unit(example_unit).dimension != read_unit(unit).dimension:
            raise TemplateError(f"the example's {name} = {self._example[name]} cannot be put in {unit or 'no unit'}")
        return self._state(name, number, example_unit, example_unit)

    def _state(self, name: str, number: str, si_unit: str, unit: str) -> Shown:
        quantity = f"{number} {unit}".strip()
        value = si_value(quantity)
        text = number if "/" in number and not unit else quantity_text(value, unit, 7)
        self._declare(name, value, read_unit(unit).dimension, text)
        self._givens[name] = quantity
        self._units.note_given(value, si_unit, unit)
        return Shown(value, text, name, unit)

    def _declare_symbol(self, name: str, variable: Variable) -> Shown:
        self._declare(name, variable.value, read_unit(variable.unit).dimension, f"${name}$")
        self._symbols[name] = variable
        return self.unknown(name, variable.value, variable.unit)

    def _declare(self, name: str, value: object, dimension: Dimension, text: str) -> None:
        if not _NAME.fullmatch(name) or name in BUILT_IN:
            raise TemplateError(f"{name!r} cannot be a name: use ASCII letters, digits and _, as in sigma_max")
        if name in self._values:
            raise TemplateError(f"{name} is defined twice")
        self._values[name], self._dimensions[name], self._texts[name] = value, dimension.without_angle(), text

    def _fill(self, wording: str) -> str:
        """`{L}` becomes `6 m`, and `{L=}` becomes `$L$ = 6 m`."""

        def text(match: re.Match[str]) -> str:
            if match[1] not in self._texts:
                advice = ". Maths is written as $a/b$, not in LaTeX" * ("\\" in wording)
                raise TemplateError(f"{match[0]} is not a given, a pick or an earlier step{advice}")
            return f"${match[1]}$ = " * bool(match[2]) + self._texts[match[1]]

        return _PLACEHOLDER.sub(text, wording) if "{" in wording else wording


def _text(option: object) -> str:
    return option.value if isinstance(option, Enum) and isinstance(option.value, str) else str(option)
