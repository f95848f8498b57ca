"""Further right answers that an instructor accepts after a problem was set, worked out on each stored instance."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from bank.instance import Instance
from bank.kit.keys import key_text
from bank.records import Part
from bank.working import inputs, value_of
from grader.dimensions import Dimension
from grader.maths.dimension import dimension_of
from grader.maths.evaluate import BUILT_IN
from grader.maths.parse import parse
from grader.maths.tree import Number, Relation
from grader.numbers import read_key
from grader.units import read_unit

LONGEST_FORMULA = 200
_MOST_BRACKETS = 20
# Nested, these could run for hours.
_UNBOUNDED = ("integral(", "root(")


def known_units(instance: Instance) -> dict[str, str]:
    """The unit of each given, symbol and step: the names that an accepted formula may use."""
    units = {name: quantity.partition(" ")[2] for name, quantity in instance.givens.items()}
    units |= {name: symbol.unit for name, symbol in instance.symbols.items()}
    return units | {step.name: step.unit for step in instance.steps if step.name}


def accepted_key(instance: Instance, part: Part, formula: str) -> str:
    """The key that a formula, or a choice's option, gives on this instance. Raises ValueError if it gives none."""
    if part.kind == "diagram":
        raise ValueError("A diagram has no one formula. Change its tolerance, void it, or override its marks.")
    if part.kind == "choice":
        if formula not in part.options:
            raise ValueError(f"This part is a choice. Name the option to accept: {', '.join(part.options)}.")
        return formula
    _check_text(formula, known_units(instance))
    wanted = read_unit(part.unit).dimension.without_angle()
    try:
        found = dimension_of(parse(formula), _dimensions(instance), instance.working.values)
        value = float(value_of(formula, instance.working.values))
    except (TypeError, KeyError, ArithmeticError):
        advice = "A product needs a space, as in w (L - a), and a function its argument, as in M(x)"
        raise ValueError(f"{formula!r} cannot be worked out. {advice}.") from None
    if found != wanted and parse(formula) != Number(0):
        raise ValueError(f"{formula!r} is {found.describe()}, but the part asks for {wanted.describe()}.")
    if not math.isfinite(value) or (value and not 1e-60 < abs(value) < 1e60):
        raise ValueError(f"{formula!r} has no usable value with these numbers.")
    if part.kind == "formula":
        return formula
    key = key_text(value / read_unit(part.unit).si, part.unit)
    read_key(key)
    return key


def accepting(instance: Instance, formulas: Mapping[str, Sequence[str]]) -> Instance:
    """The instance with these formulas, by part, right as well. One that gives no key on it is passed over.

    Each also becomes another convention of its part's step, so that earlier answers follow through it.
    """
    parts, conventions = [], dict[str, tuple[str, ...]]()
    for part in instance.parts:
        keys = {}
        for formula in formulas.get(part.name, ()):
            try:
                keys[formula] = accepted_key(instance, part, formula)
            except ValueError:
                continue
        parts.append(replace(part, also=(*part.also, *keys.values())) if keys else part)
        if keys and part.kind != "choice":
            conventions[part.step] = (*conventions.get(part.step, ()), *keys)
    if tuple(parts) == instance.parts:
        return instance
    steps = [replace(s, also=s.also + conventions[s.name]) if s.name in conventions else s for s in instance.steps]
    return replace(instance, parts=tuple(parts), steps=tuple(steps))


def _check_text(formula: str, names: Mapping[str, str]) -> None:
    if len(formula) > LONGEST_FORMULA or formula.count("(") + formula.count("<") > _MOST_BRACKETS:
        raise ValueError(f"A formula can have at most {LONGEST_FORMULA} characters and {_MOST_BRACKETS} brackets.")
    if any(call in formula for call in _UNBOUNDED):
        raise ValueError("An accepted formula cannot use integral or root. Write its closed form, or name a step.")
    if isinstance(parse(formula), Relation):
        raise ValueError("Give the formula alone, with no = or comparison round it.")
    if unknown := sorted(inputs(formula) - names.keys() - BUILT_IN):
        raise ValueError(
            f"{unknown[0]} is not a given or a step. The names are {', '.join(names)}, and a product needs a space."
        )


def _dimensions(instance: Instance) -> dict[str, Dimension]:
    return {name: read_unit(unit).dimension.without_angle() for name, unit in known_units(instance).items()}
