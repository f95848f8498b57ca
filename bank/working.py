"""Runs the steps of a worked solution: as they stand, from a student's own values, or with a formula swapped."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, lru_cache

from bank.records import Step, Variable
from grader.dimensions import Dimension
from grader.formulas import dimensions_of, sample_points
from grader.maths.evaluate import FAILURES, Values, compile_formula
from grader.maths.parse import parse
from grader.maths.source import python_text
from grader.maths.tree import Call, Node, Symbol, names_in, rebuilt, substituted
from grader.numbers import read_key

Swap = tuple[str, str]
# The name, variable and forms of each step: what the instances of one template have in common.
_Outline = tuple[tuple[str, str, tuple[str, ...]], ...]


@lru_cache(maxsize=16384)
def inputs(formula: str) -> frozenset[str]:
    return frozenset(names_in(parse(formula)))


def si_value(quantity: str) -> float:
    number, unit = read_key(quantity)
    return number * unit.si


def run(formula: str, variable: str, values: Values) -> float | Callable[[float], float]:
    """The value of a formula, NaN if it has none, or the function of `variable` that it defines."""
    if variable:
        compiled = compile_formula(formula)
        return lambda x: compiled(values | {variable: x})
    return value_of(formula, values)


def value_of(formula: str, values: Values) -> float:
    try:
        return compile_formula(formula)(values)
    except FAILURES:
        return math.nan


class Working:
    def __init__(self, givens: Mapping[str, str], symbols: Mapping[str, Variable], steps: Sequence[Step]) -> None:
        self.givens, self.symbols = givens, symbols
        self.steps = {step.name: step for step in steps if step.name}

    @cached_property
    def values(self) -> Values:
        """Every given, symbol and step, in SI."""
        return self._at({name: symbol.value for name, symbol in self.symbols.items()})

    @cached_property
    def dimensions(self) -> dict[str, Dimension]:
        return dimensions_of({name: symbol.unit for name, symbol in self.symbols.items()})

    @cached_property
    def samples(self) -> list[Values]:
        """The same at each point where formulas are compared."""
        spans = {name: (symbol.low, symbol.high) for name, symbol in self.symbols.items()}
        ties = {name: symbol.equals for name, symbol in self.symbols.items() if symbol.equals}
        return [self._at(point) for point in sample_points(self.dimensions, spans, ties, lambda point: 0.0)]

    def _at(self, point: Values) -> Values:
        values = {name: si_value(quantity) for name, quantity in self.givens.items()} | point
        for name, step in self.steps.items():
            values[name] = run(step.forms[-1], step.variable, values) if step.forms else step.value
        return values

    def rerun(self, values: Values, own: Mapping[str, float], swap: Swap | None = None) -> Values:
        """The values again, with some steps' results replaced by `own` and one step's formula by `swap`."""
        values = dict(values)
        changed: set[str] = set()
        for name, step in self.steps.items():
            if name in own:
                values[name] = own[name]
            elif swap and swap[0] == name:
                values[name] = run(swap[1], step.variable, values)
            elif step.forms and not inputs(step.forms[0]).isdisjoint(changed):
                values[name] = run(step.forms[0], step.variable, values)
            else:
                continue
            changed.add(name)
        return values

    def rounded(self, rounding: Callable[[float, Step], float]) -> Values:
        """The values that a student gets who rounds every result before using it."""
        values = dict(self.values)
        for name, step in self.steps.items():
            value = run(step.forms[-1], step.variable, values) if step.forms else values[name]
            values[name] = value if callable(value) or not math.isfinite(value) else rounding(value, step)
        return values

    def behind(self, *names: str) -> frozenset[str]:
        """These names, and all that they rest on."""
        return _behind(self._outline, names)

    def slips_behind(self, name: str) -> list[tuple[Swap, str]]:
        """Each slip that can reach a step, with its message, the nearest first."""
        behind = self.behind(name)
        steps = [step for step in reversed(self.steps.values()) if step.name in behind]
        return [((step.name, formula), message) for step in steps for formula, message in sorted(step.slips.items())]

    def conventions_behind(self, *names: str) -> list[Swap]:
        behind = self.behind(*names)
        return [(step.name, formula) for step in self.steps.values() if step.name in behind for formula in step.also]

    def written_out(self, name: str, swap: Swap | None = None) -> str:
        """A step in the givens and symbols alone, by its last forms wherever the swap does not bear on them."""
        return _written_out(self._outline, name, swap)

    @cached_property
    def _outline(self) -> _Outline:
        return tuple((step.name, step.variable, step.forms) for step in self.steps.values() if step.forms)


@lru_cache(maxsize=16384)
def _behind(outline: _Outline, names: tuple[str, ...]) -> frozenset[str]:
    needed = set(names)
    for name, _, forms in reversed(outline):
        if name in needed:
            needed |= inputs(forms[0])
    return frozenset(needed)


@lru_cache(maxsize=4096)
def _written_out(outline: _Outline, target: str, swap: Swap | None) -> str:
    steps = {name: (variable, forms) for name, variable, forms in outline}

    def expand(node: Node) -> Node:
        node = rebuilt(node, expand)
        if not isinstance(node, Symbol | Call) or node.name not in steps:
            return node
        variable, forms = steps[node.name]
        formula = forms[-1]
        if swap and swap[0] in _behind(outline, (node.name,)):
            formula = swap[1] if swap[0] == node.name else forms[0]
        return substituted(expand(parse(formula)), {variable: node.arguments[0]} if isinstance(node, Call) else {})

    return python_text(expand(Symbol(target)))
