"""Asks for a formula's value at stated values of its symbols, since neither LMS can mark a formula.

A choice between the key and its slips would not be fair: the key is the one that has been simplified.
"""

import math
from dataclasses import replace
from random import Random

from bank.exams.export.blanks import NumberBlank, blank_for
from bank.instance import Instance
from bank.marking import Rules
from bank.records import DEFAULT_TOLERANCE, Part
from bank.working import value_of
from grader.maths.evaluate import Values
from grader.printing import print_number, with_unit
from grader.units import Unit, read_unit

_TRIES = 200
_FIGURES, _TIED_FIGURES = 3, 5
_HANDY_UNITS = ("mm", "mm^2", "mm^3", "mm^4", "kN", "kN*m", "N/mm", "MPa")


def draw_point(instance: Instance, chance: Random) -> Values:
    """Values of the symbols, in SI and round as printed, at which every formula that is asked has a value."""
    symbols = instance.symbols
    keys = [key for part in instance.parts if part.kind == "formula" for key in (part.key, *part.also)]
    for _ in range(_TRIES):
        point: Values = {
            name: _rounded(chance.uniform(symbol.low, symbol.high), symbol.unit, _FIGURES)
            for name, symbol in symbols.items()
        }
        tied = {name: symbol for name, symbol in symbols.items() if symbol.equals}
        for _ in tied:  # A tied symbol may rest on another, in any order.
            point |= {name: _rounded(value_of(s.equals, point), s.unit, _TIED_FIGURES) for name, s in tied.items()}
        if all(math.isfinite(value_of(key, point)) for key in keys):
            return point
    raise ValueError(f"{instance.problem}: its formulas have no value in most of the symbols' ranges.")


def formula_blank(instance: Instance, part: Part, point: Values, rules: Rules) -> NumberBlank:
    tolerance = rules.tolerance_of(replace(part, tolerance=DEFAULT_TOLERANCE))
    own = read_unit(part.unit)
    unit = _handiest(own, value_of(part.key, point))

    def value(formula: str) -> float:
        return float(f"{value_of(formula, point) / unit.si:.7g}")

    values = []
    for name in part.symbols:
        shown_in = read_unit(instance.symbols[name].unit)
        number = print_number(point[name] / shown_in.si, _TIED_FIGURES)
        values.append(f"${name}$ = {with_unit(number, shown_in.printed)}".replace(" ", "\N{NO-BREAK SPACE}"))
    radians = "" if unit.printed else ", in radians if it is an angle"
    return blank_for(
        [value(key) for key in (part.key, *part.also)],
        [(value(slip.value), slip.message) for slip in part.slips],
        unit,
        tolerance._replace(absolute=tolerance.absolute * own.si / unit.si),
        f"Find the formula, then give its value for {', '.join(values)}{radians}",
    )


def _rounded(value: float, unit: str, figures: int) -> float:
    size = read_unit(unit).si
    return float(f"{value / size:.{figures}g}") * size


def _handiest(own: Unit, value: float) -> Unit:
    """The unit in which the value is nearest to a few tens."""
    units = [own, *(unit for unit in map(read_unit, _HANDY_UNITS) if unit.dimension == own.dimension)]
    return min(units, key=lambda unit: abs(math.log10(abs(value or 1) / unit.si / 30)))
