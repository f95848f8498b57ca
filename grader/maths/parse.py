"""Parses the formulas that authors write: Python's syntax, with ^ for a power and a space for a product.

Names are whole words, so `E I` is a product and `EI` one symbol. A product and a quotient bind equally, from the
left. `f(x)` is a call and `f (x)` a product. `<x - a>^2` is a Macaulay bracket, and a `<` with a space after it a
comparison.
"""

import re
from functools import lru_cache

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


class FormulaError(ValueError):
    """An author's formula is malformed, or does not make sense."""


_TOKEN = re.compile(r"\s*((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[A-Za-z]\w*'*\(?|\*\*|[<>~]=|<(?=\s)\s|[-+*/^(),<>=])")
_RELATIONS = ("=", "< ", ">", "<=", ">=", "~=")


@lru_cache(maxsize=16384)
def parse(text: str) -> Node:
    tokens, position = [], 0
    while position < len(text.rstrip()):
        token = _TOKEN.match(text, position)
        if token is None:
            raise FormulaError(f"{text!r} has {text[position:].lstrip()[0]!r}, which no formula can have")
        tokens.append(token[1])
        position = token.end()
    parser = _Parser(text, ["", *reversed(tokens)])
    tree = parser.relation()
    parser.expect("")
    return tree


class _Parser:
    def __init__(self, text: str, tokens: list[str]) -> None:
        self.text, self.tokens = text, tokens

    def take(self, *wanted: str) -> str:
        return self.tokens.pop() if self.tokens[-1] in wanted else ""

    def expect(self, wanted: str) -> None:
        if self.tokens[-1] != wanted:
            raise self.unexpected(repr(wanted) if wanted else "its end")
        self.tokens.pop()

    def unexpected(self, wanted: str) -> FormulaError:
        found = repr(self.tokens[-1]) if self.tokens[-1] else "its end"
        return FormulaError(f"{self.text!r} has {found} where {wanted} should be")

    def relation(self) -> Node:
        sides, signs = [self.sum()], []
        while sign := self.take(*_RELATIONS):
            signs.append(sign.strip())
            sides.append(self.sum())
        return Relation(tuple(sides), tuple(signs)) if signs else sides[0]

    def sum(self) -> Node:
        terms: list[Node] = []
        while (sign := self.take("+", "-")) or not terms:
            terms.append(Negative(self.product()) if sign == "-" else self.product())
        return terms[0] if len(terms) == 1 else Sum(tuple(terms))

    def product(self) -> Node:
        factors = [self.power()]
        while True:
            ahead = self.tokens[-1]
            if self.take("/"):
                # In `a/b c/d`, each slash has a fraction of its own.
                start = max((i + 1 for i, f in enumerate(factors[:-1]) if isinstance(f, Quotient)), default=0)
                top = factors[-1] if start == len(factors) - 1 else Product(tuple(factors[start:]))
                factors[start:] = [Quotient(top, self.power())]
            elif self.take("*") or ahead in ("(", "<") or ahead[:1].isalnum() or ahead[:1] == ".":
                factors.append(self.power())
            else:
                return factors[0] if len(factors) == 1 else Product(tuple(factors))

    def power(self) -> Node:
        if self.take("-"):
            return Negative(self.power())
        if self.take("<"):
            inside = self.sum()
            self.expect(">")
            return Macaulay(inside, self.power() if self.take("^", "**") else Number(1))
        base = self.atom()
        return Power(base, self.power()) if self.take("^", "**") else base

    def atom(self) -> Node:
        token = self.tokens[-1]
        if not (token[:1].isalnum() or token[:1] in (".", "(")):
            raise self.unexpected("a number, a name or a bracket")
        self.tokens.pop()
        if not token.endswith("("):
            return Symbol(token) if token[0].isalpha() else Number(float(token))
        items = [self.relation()]
        while token != "(" and self.take(","):
            items.append(self.relation())
        self.expect(")")
        return items[0] if token == "(" else Call(token[:-1], tuple(items))
