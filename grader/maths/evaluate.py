"""Turns a tree into a function of its symbols' values. Nothing here calls eval."""

import math
import operator
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from grader.maths.numerical import find_root, integrate
from grader.maths.parse import FormulaError, parse
from grader.maths.tree import (
    Call,
    Macaulay,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Relation,
    Sum,
    Symbol,
)

# A name stands for a float, or for a function of floats.
Values = dict[str, Any]
Compiled = Callable[[Values], float]
FAILURES = (ArithmeticError, ValueError)

FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt, "cbrt": math.cbrt, "abs": abs, "exp": math.exp, "log": math.log, "log10": math.log10,
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "asin": math.asin, "acos": math.acos, "atan": math.atan,
    "sec": lambda x: 1 / math.cos(x), "csc": lambda x: 1 / math.sin(x), "cot": lambda x: 1 / math.tan(x),
}  # fmt: skip
_AUTHORS_FUNCTIONS: dict[str, Callable[..., float]] = FUNCTIONS | {
    "min": min, "max": max, "ln": math.log, "atan2": math.atan2,
    "ceil": lambda x: float(math.ceil(x - 1e-9)), "floor": lambda x: float(math.floor(x + 1e-9)),
}  # fmt: skip
BUILT_IN = frozenset({*_AUTHORS_FUNCTIONS, "pi", "if", "integral", "root"})
_COMPARE = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}


@lru_cache(maxsize=16384)
def compile_formula(text: str) -> Compiled:
    return compiled(parse(text))


def compiled(node: Node) -> Compiled:
    match node:
        case Number(value):
            return lambda values: value
        case Symbol("pi"):
            return lambda values: math.pi
        case Symbol(name):
            return operator.itemgetter(name)
        case Negative(operand):
            inner = compiled(operand)
            return lambda values: -inner(values)
        case Sum(terms):
            return _sum([compiled(term) for term in terms])
        case Product(factors):
            return _product([compiled(factor) for factor in factors])
        case Quotient(top, bottom):
            above, below = compiled(top), compiled(bottom)
            return lambda values: above(values) / below(values)
        case Power(base, exponent):
            x, n = compiled(base), compiled(exponent)
            return lambda values: math.pow(x(values), n(values))
        case Macaulay(inside, exponent):
            x, n = compiled(inside), compiled(exponent)
            return lambda values: math.pow(size, n(values)) if (size := x(values)) > 0 else 0.0
        case Relation(sides, signs) if all(sign in _COMPARE for sign in signs):
            tests = [(_COMPARE[sign], compiled(sides[i]), compiled(sides[i + 1])) for i, sign in enumerate(signs)]
            return lambda values: float(all(holds(left(values), right(values)) for holds, left, right in tests))
        case Call():
            return _call(node)
    raise FormulaError("an equation has no value: = belongs in root(...), or between the forms of a step")


def _product(factors: list[Compiled]) -> Compiled:
    def multiply(values: Values) -> float:
        total = 1.0
        for factor in factors:
            total *= factor(values)
        return total

    return multiply


def _sum(terms: list[Compiled]) -> Compiled:
    def add(values: Values) -> float:
        total = size = 0.0
        for term in terms:
            value = term(values)
            total += value
            size += abs(value)
        return 0.0 if abs(total) < 1e-12 * size else total

    return add


def _call(node: Call) -> Compiled:
    match node.name, node.arguments:
        case "if", (condition, then, otherwise):
            test, yes, no = compiled(condition), compiled(then), compiled(otherwise)
            return lambda values: yes(values) if test(values) else no(values)
        case "integral", (integrand, Symbol(variable), low, high):
            return _over(integrate, integrand, variable, low, high)
        case "root", (Relation((left, right), ("=",)), Symbol(variable), low, high):
            return _over(find_root, Sum((left, Negative(right))), variable, low, high)
        case "if" | "integral" | "root", _:
            raise FormulaError("write if(a < b, then, otherwise), integral(f, x, from, to) or root(f = g, x, from, to)")
    name, arguments = node.name, [compiled(argument) for argument in node.arguments]
    if function := _AUTHORS_FUNCTIONS.get(name):
        return lambda values: function(*[argument(values) for argument in arguments])
    return lambda values: values[name](*[argument(values) for argument in arguments])


def _over(
    method: Callable[[Callable[[float], float], float, float], float], body: Node, variable: str, low: Node, high: Node
) -> Compiled:
    f, start, end = compiled(body), compiled(low), compiled(high)
    return lambda values: method(lambda x: f(values | {variable: x}), start(values), end(values))
