"""The working as people read it: each step as formula, numbers put in and result; and the same as hints."""

import math
from collections.abc import Collection
from typing import NamedTuple

from bank.instance import Instance
from bank.marking.diagrams import true_diagram
from bank.markup import as_text
from bank.records import Figure, Part, Step
from bank.working import inputs, si_value
from grader.diagrams import write_diagram
from grader.maths.evaluate import BUILT_IN
from grader.maths.parse import parse
from grader.maths.source import plain_text
from grader.maths.tree import Call, Negative, Node, Number, Quantity, Symbol, rebuilt, substituted
from grader.numbers import read_key
from grader.printing import print_number, scientific, with_unit
from grader.units import read_unit

_HOW_TO_DRAW = {
    "shear": (
        "Walk along the beam from the left. The shear jumps up at each upward force and down at each downward one.",
        "Between them $deriv(V, x) = -w$: constant with no load, linear under a uniform load, and else parabolic.",
    ),
    "moment": (
        "Along a stretch the moment changes by the area under the shear diagram. It jumps up at a clockwise couple.",
        "Since $deriv(M, x) = V$, each curve is one degree above the shear's, and peaks where the shear crosses zero.",
    ),
}


class Line(NamedTuple):
    """`wording` is bank.markup, `sides` are to be joined by = signs, and `answers` names the parts that it settles."""

    wording: str
    sides: tuple[Node, ...] = ()
    figure: Figure | None = None
    answers: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return as_text(self.wording)

    @property
    def maths(self) -> str:
        return " = ".join(map(plain_text, self.sides))


def worked_solution(instance: Instance) -> list[Line]:
    numbers = _Numbers(instance, hidden=set())
    lines = []
    for step in instance.steps:
        answers = tuple(p.name for p in instance.parts if p.step == step.name and p.kind in ("number", "formula"))
        lines.append(Line(step.wording, numbers.sides(step), step.figure, answers))
    return lines


def hints(instance: Instance, part_name: str, solved: Collection[str] = ()) -> list[Line]:
    """The steps that lead to a part, each as its formula and then with its numbers. None shows an unsolved key.

    How many there are depends on the template, never on `solved`.
    """
    part = instance.part(part_name)
    names = list(instance.working.steps)
    last = names.index(part.step) if part.step else -1
    before = [names.index(p.step) for p in instance.parts[: instance.parts.index(part)] if p.step]
    first = max((index + 1 for index in before if index <= last), default=0)
    own_only = part.kind in ("number", "formula")
    numbers = _Numbers(instance, _keys_among_steps(instance, solved))
    lines = []
    for name in names[min(first, last) if own_only else first : last + 1]:
        step = instance.working.steps[name]
        forms = [parse(form) for form in step.forms if not numbers.gives_away(step, form)]
        lines.append(Line(step.wording, (_left_side(step), *forms) if forms else ()))
        if not step.in_symbols and step.forms and not isinstance(_unsigned(parse(step.forms[-1])), Symbol):
            lines.append(Line("With the numbers put in", numbers.sides(step, with_forms=False)))
    return lines + [Line(method) for method in (_HOW_TO_DRAW[part.layout.quantity] if part.layout else ())]


def shown_key(part: Part) -> str:
    """The key in plain print, to enough figures for use in later parts."""
    if part.kind == "number":
        value, unit = read_key(part.key)
        return with_unit(print_number(value, 5), unit.printed)
    if part.kind == "diagram":
        return write_diagram(true_diagram(part), 5)
    return plain_text(parse(part.key)) if part.kind == "formula" else part.key


def _keys_among_steps(instance: Instance, solved: Collection[str]) -> set[str]:
    values = instance.working.values
    keys = []
    for part in instance.parts:
        if part.name not in solved and part.kind == "diagram":
            size = read_unit(part.unit).si
            keys += [v * size for s in true_diagram(part) for v in (s.start, s.end, s.peak) if v]
        elif part.name not in solved and part.kind != "choice":
            keys += [values[part.step], *(map(si_value, part.also) if part.kind == "number" else ())]
    steps = [step for step in instance.working.steps.values() if not step.variable]
    return {s.name for s in steps if any(math.isclose(abs(values[s.name]), abs(key), rel_tol=0.02) for key in keys)}


def _left_side(step: Step) -> Node:
    return Call(step.name, (Symbol(step.variable),)) if step.variable else Symbol(step.name)


def _unsigned(node: Node) -> Node:
    return node.operand if isinstance(node, Negative) else node


def _same(side: Node, earlier: Node) -> bool:
    is_number = isinstance(side, Quantity) and isinstance(_unsigned(earlier), Number | Quantity)
    return side == earlier or (is_number and plain_text(side) == plain_text(earlier))


class _Numbers:
    """Puts values in for names, except for the steps that are `hidden`."""

    def __init__(self, instance: Instance, hidden: set[str]) -> None:
        self.steps, self.hidden = instance.working.steps, hidden
        self.functions = {name for name, step in self.steps.items() if step.variable}
        self.quantities: dict[str, Node] = {}
        for name, given in instance.givens.items():
            value, unit = read_key(given)
            is_fraction = "/" in given and not unit.printed
            self.quantities[name] = parse(given) if is_fraction else Quantity(*scientific(value, 7), unit.printed)
        for name, step in self.steps.items():
            if step.value is not None and not step.in_symbols and name not in hidden:
                unit = read_unit(step.unit)
                self.quantities[name] = Quantity(*scientific(step.value / unit.si), unit.printed)

    def sides(self, step: Step, *, with_forms: bool = True) -> tuple[Node, ...]:
        if not step.name:
            return ()
        forms = [parse(form) for form in step.forms]
        sides = [_left_side(step), *(forms if with_forms else [])]
        if forms and not step.in_symbols and not isinstance(_unsigned(forms[-1]), Symbol):
            sides.append(self.put_in(step.forms[-1], step.variable))
        if step.name in self.quantities:
            sides.append(self.quantities[step.name])
        return tuple(side for index, side in enumerate(sides) if not any(_same(side, s) for s in sides[:index]))

    def put_in(self, form: str, variable: str) -> Node:
        node = parse(form) if inputs(form).isdisjoint(self.functions) else self.inlined(parse(form))
        if variable in self.quantities:
            return substituted(node, {name: value for name, value in self.quantities.items() if name != variable})
        return substituted(node, self.quantities)

    def inlined(self, node: Node) -> Node:
        node = rebuilt(node, self.inlined)
        if isinstance(node, Call) and node.name in self.steps:
            step = self.steps[node.name]
            return substituted(self.inlined(parse(step.forms[-1])), {step.variable: node.arguments[0]})
        return node

    def gives_away(self, step: Step, form: str) -> bool:
        """Whether a form is an unsolved key as it stands: a bare number, or a formula in the symbols alone."""
        names = inputs(form)
        closed = names.isdisjoint({*self.steps, "integral"}) if step.in_symbols else names <= BUILT_IN
        return step.name in self.hidden and closed
