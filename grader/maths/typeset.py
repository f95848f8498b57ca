"""Lays a tree out as a textbook would. A Notation writes the pieces as MathML or as Typst."""

from typing import Protocol

from grader.maths.evaluate import BUILT_IN
from grader.maths.source import RELATION_SIGNS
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
    walk,
)
from grader.printing import scientific
from grader.symbols import Printed, printed


class Notation(Protocol):
    thin_space: str

    def row(self, *items: str) -> str: ...
    def number(self, digits: str) -> str: ...
    def symbol(self, symbol: Printed) -> str: ...
    def words(self, text: str) -> str: ...
    def operator(self, sign: str) -> str: ...
    def fraction(self, top: str, bottom: str) -> str: ...
    def scripts(self, base: str, below: str, above: str) -> str: ...
    def radical(self, inside: str, index: str) -> str: ...
    def fenced(self, left: str, inside: str, right: str, tall: bool) -> str: ...


_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_INVERSES = {"asin": "sin", "acos": "cos", "atan": "tan"}


class Typesetter:
    def __init__(self, notation: Notation) -> None:
        self.write = notation

    def __call__(self, node: Node) -> str:
        write = self.write
        match node:
            case Number(value):
                return self(Quantity(*scientific(value, 9), ""))
            case Symbol(name):
                return write.symbol(printed(name))
            case Quantity():
                return self.quantity(node)
            case Negative(operand):
                return write.row(write.operator("−"), self.fenced_if(_is_signed_or_sum(operand), operand))
            case Sum((first, *rest)):
                return write.row(self(first), *(piece for term in rest for piece in self.term(term)))
            case Product(factors):
                return self.product(factors)
            case Quotient(top, bottom):
                return write.fraction(self(top), self(bottom))
            case Power(Call("sin" | "cos" | "tan" | "sec" as name, (angle,)), Number(2) as exponent):
                return self.applied(write.scripts(write.words(name), "", self(exponent)), angle)
            case Power(Symbol(name), exponent) if printed(name).subscript and not printed(name).primes:
                bare = write.symbol(printed(name)._replace(subscript=""))
                return write.scripts(bare, self.subscript(printed(name).subscript), self.exponent(exponent))
            case Power(base, exponent):
                simple = isinstance(base, Symbol) or _is_bare_number(base)
                return write.scripts(self.fenced_if(not simple, base), "", self.exponent(exponent))
            case Macaulay(inside, power):
                bracket = write.fenced("⟨", self(inside), "⟩", False)
                return bracket if power == Number(1) else write.scripts(bracket, "", self(power))
            case Relation((first, *rest), signs):
                pairs = zip(signs, rest, strict=True)
                tail = [p for sign, side in pairs for p in (write.operator(RELATION_SIGNS.get(sign, sign)), self(side))]
                return write.row(self(first), *tail)
            case Call():
                return self.call(node)
        raise TypeError(f"not an expression: {node!r}")

    def quantity(self, node: Quantity) -> str:
        write = self.write
        items = [write.operator("−")] * node.digits.startswith("−") + [write.number(node.digits.lstrip("−"))]
        if node.exponent:
            items += [write.operator("×"), write.scripts(write.number("10"), "", self(Number(node.exponent)))]
        if node.unit:
            items += [write.thin_space] * (node.unit != "°") + [write.words(node.unit)]
        return write.row(*items)

    def term(self, node: Node) -> tuple[str, str]:
        sign, operand = ("−", node.operand) if isinstance(node, Negative) else ("+", node)
        return self.write.operator(sign), self.fenced_if(_is_signed_or_sum(operand), operand)

    def product(self, factors: tuple[Node, ...]) -> str:
        flat = [inner for f in factors for inner in (f.factors if isinstance(f, Product) else (f,))]
        items: list[str] = []
        for index, factor in enumerate(flat):
            fenced = _is_signed_or_sum(factor) or (isinstance(factor, Quantity) and not _is_bare_number(factor))
            if index and not fenced and (_starts_with_digit(factor) or _ends_with_digit(flat[index - 1], factor)):
                items.append(self.write.operator("×"))
            elif index:
                items.append(self.write.thin_space)
            items.append(self.fenced_if(fenced, factor))
        return self.write.row(*items)

    def subscript(self, text: str) -> str:
        if text.isdigit():
            return self.write.number(text)
        return self.write.symbol(Printed(text, "", False, 0)) if len(text) == 1 else self.write.words(text)

    def exponent(self, node: Node) -> str:
        if isinstance(node, Quotient) and isinstance(node.top, Number) and isinstance(node.bottom, Number):
            return self.write.number(f"{node.top.value:g}/{node.bottom.value:g}")
        return self(node)

    def fenced_if(self, needed: bool, node: Node, fences: str = "()") -> str:
        if not needed:
            return self(node)
        return self.write.fenced(fences[0], self(node), fences[1], _is_tall(node))

    def applied(self, function: str, argument: Node) -> str:
        bare = isinstance(argument, Symbol) or (isinstance(argument, Quantity) and not _is_signed_or_sum(argument))
        return self.write.row(function, self.write.thin_space, self.fenced_if(not bare, argument))

    def call(self, node: Call) -> str:
        write, space = self.write, self.write.thin_space
        match node.name, node.arguments:
            case "sqrt" | "cbrt", (inside,):
                return write.radical(self(inside), write.number("3") if node.name == "cbrt" else "")
            case "abs" | "ceil" | "floor", (inside,):
                return self.fenced_if(True, inside, _FENCES[node.name])
            case "asin" | "acos" | "atan", (inside,):
                return self.applied(write.scripts(write.words(_INVERSES[node.name]), "", self(Number(-1))), inside)
            case "if", (condition, then, otherwise):
                pieces = self(then), write.words(" if "), self(condition), write.words(", else "), self(otherwise)
                return write.row(*pieces)
            case "root", (equation, variable, *_):
                solved = write.row(self(variable), write.words(" such that "), self(equation))
                return write.fenced("(", solved, ")", _is_tall(equation))
            case "integral", (body, variable, *limits):
                sign = write.scripts(write.operator("∫"), *map(self, limits)) if limits else write.operator("∫")
                integrand = self.fenced_if(_is_signed_or_sum(body), body)
                return write.row(sign, integrand, space, write.words("d"), self(variable))
            case "sum", (body,):
                return write.row(write.operator("∑"), self.fenced_if(isinstance(body, Sum), body))
            case "deriv" | "partial", (top, variable, *order):
                d, power = write.words("d" if node.name == "deriv" else "∂"), "".join(map(self, order))
                above = write.row(write.scripts(d, "", power), self.fenced_if(not isinstance(top, Symbol), top))
                return write.fraction(above, write.row(d, write.scripts(self(variable), "", power)))
            case name, (argument,) if name in BUILT_IN:
                return self.applied(write.words("ln" if name == "log" else name), argument)
        head = write.words(node.name) if node.name in BUILT_IN else write.symbol(printed(node.name))
        listed = [piece for argument in node.arguments for piece in (write.operator(","), self(argument))][1:]
        return write.row(head, write.fenced("(", write.row(*listed), ")", _is_tall(node)))


def _is_tall(node: Node) -> bool:
    return any(isinstance(n, Quotient) or (isinstance(n, Call) and n.name == "integral") for n in walk(node))


def _is_signed_or_sum(node: Node) -> bool:
    if isinstance(node, Call):
        return node.name == "if"
    return isinstance(node, Sum | Negative | Relation) or (isinstance(node, Quantity) and node.digits[0] == "−")


def _is_bare_number(node: Node) -> bool:
    if isinstance(node, Number):
        return not scientific(node.value)[1]
    return isinstance(node, Quantity) and not node.unit and not node.exponent and node.digits[0].isdigit()


def _starts_with_digit(node: Node) -> bool:
    return isinstance(node, Number) or _is_bare_number(node.base if isinstance(node, Power) else node)


def _ends_with_digit(before: Node, node: Node) -> bool:
    """Two fractions side by side, or a number and a fraction, would read as one."""
    return isinstance(node, Quotient) and (isinstance(before, Quotient) or _is_bare_number(before))
