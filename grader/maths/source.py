"""Prints a tree on one line: in Python's syntax for keys, or plainly for readings and terminals."""

from operator import add

from grader.maths.tree import (
    Call,
    Macaulay,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quantity,
    Quotient,
    Relation,
    Sum,
    Symbol,
)
from grader.printing import RAISED, superscript, with_unit
from grader.symbols import printed

_RELATION, _SUM, _PRODUCT, _POWER, _ATOM = range(5)
RELATION_SIGNS = {"<=": "≤", ">=": "≥", "~=": "≈"}


def python_text(node: Node) -> str:
    return _line(node, True)[0]


def plain_text(node: Node) -> str:
    return _line(node, False)[0]


def plain_symbol(name: str) -> str:
    letters, subscript, bar, primes = printed(name)
    return letters + "\u0304" * bar + "′" * primes + (f"_{subscript}" if subscript else "")


def _line(node: Node, python: bool) -> tuple[str, int]:
    def text(child: Node, needs: int = _RELATION) -> str:
        line, binds = _line(child, python)
        return line if binds >= needs else f"({line})"

    minus, plus = ("-", "+") if python else (" − ", " + ")
    match node:
        case Number(value):
            return f"{value:.12g}", _ATOM
        case Symbol(name):
            return name if python else plain_symbol(name), _ATOM
        case Quantity(digits, exponent, unit):
            line = with_unit(f"{digits} × 10{superscript(exponent)}" if exponent else digits, unit)
            return line, _ATOM if line.replace(".", "").isdigit() else _SUM
        case Negative(operand):
            return minus.strip() + text(operand, _PRODUCT), _SUM
        case Sum((first, *rest)):
            tail = [minus + text(t.operand, _PRODUCT) if isinstance(t, Negative) else plus + text(t) for t in rest]
            return text(first) + "".join(tail), _SUM
        case Product(factors):
            # After a slash, a plain reader would put the following factors under it too.
            items = [text(f, _POWER if isinstance(f, Quotient) and not python else _PRODUCT) for f in factors]
            joints = ["*" if python else " × " if item[0].isdigit() else "·" for item in items]
            return "".join(map(add, ["", *joints[1:]], items)), _PRODUCT
        case Quotient(top, bottom):
            return f"{text(top, _PRODUCT)}/{text(bottom, _POWER)}", _PRODUCT
        case Power(base, Number(whole)) if not python and whole in range(2, 10):
            return text(base, _ATOM) + superscript(int(whole)), _POWER
        case Power(base, exponent):
            return f"{text(base, _ATOM)}{'**' if python else '^'}{text(exponent, _ATOM)}", _POWER
        case Macaulay(inside, power):
            return ("<{}>**{}" if python else "⟨{}⟩^{}").format(text(inside), text(power, _ATOM)), _POWER
        case Call("deriv" | "partial" as name, (top, variable, *order)) if not python:
            d, nth = "d" if name == "deriv" else "∂", "".join(map(text, order)).translate(RAISED)
            return f"{d}{nth}{text(top, _ATOM)}/{d}{text(variable, _ATOM)}{nth}", _PRODUCT
        case Call(name, arguments):
            shown = ("log" if name == "ln" else name) if python else ("ln" if name == "log" else name)
            return f"{shown}({', '.join(map(text, arguments))})", _ATOM
        case Relation((first, *rest), signs):
            signs = signs if python else tuple(RELATION_SIGNS.get(sign, sign) for sign in signs)
            return text(first) + "".join(f" {s} {text(side)}" for s, side in zip(signs, rest, strict=True)), _RELATION
    raise TypeError(f"not an expression: {node!r}")
