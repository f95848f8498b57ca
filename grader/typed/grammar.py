"""Parses typed maths as an engineer writes it.

What follows a slash can be read in several ways: `PL^3/3EI`, `1/2 P L`. So each rule returns its readings by
dimension, likeliest first, and the caller takes the one that fits.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, product

from grader.dimensions import NUMBER, Dimension
from grader.maths.evaluate import FAILURES, compiled
from grader.maths.tree import Call, Negative, Node, Number, Power, Quotient, Sum, Symbol, is_zero, names_in, product_of
from grader.typed.text import MAX_NESTING, TOO_DEEP
from grader.typed.tokens import Token, lexicon, tokenise
from grader.verdict import Code, Refusal

Readings = dict[Dimension, Node]
_TopAndBottom = tuple[tuple[Node, ...], tuple[Node, ...]]
_Terms = dict[Dimension, _TopAndBottom]

_MOST_READINGS = 12
_MOST_ALTERNATIVES = 32
_MOST_TOKENS_TO_REREAD = 70
_MOST_REREADINGS = 12
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3, "abs": 1}
_TRIGONOMETRIC = ("sin", "cos", "tan", "sec", "csc", "cot", "asin", "acos", "atan")


@dataclass
class _Factor:
    readings: Readings
    sign: str
    spaced: bool
    place: int = 0


def parse_typed(
    text: str, dimensions: Mapping[str, Dimension], point: Mapping[str, float], decimal: str, expected: Dimension | None
) -> tuple[Dimension, list[Node]]:
    """The likeliest reading of the expected dimension (or, failing that, of any), then others that are as fair.

    `E/2 (1 + nu)` and `pd/4tE (1 - nu)` are both written, and only the key can tell where each denominator ends. So
    a space under a slash may end it. `point` gives each symbol a value, for exponents that are symbols.
    """
    tokens = tokenise(text, lexicon(tuple(dimensions)), decimal)

    def fitting(parser: _Parser) -> Node | None:
        try:
            readings = parser.whole()
        except Refusal as refusal:
            if refusal.verdict.code is not Code.WRONG_DIMENSION:
                raise
            return None
        return next((tree for dimension, tree in readings.items() if dimension == expected), None)

    if len(tokens) <= _MOST_TOKENS_TO_REREAD and expected is not None and dimensions:
        first = _Parser(tokens, dimensions, point, splits_words=False)
        if tree := fitting(first):
            endings = islice(product(*[[0, *spaces] for spaces in first.spaces]), 1, _MOST_REREADINGS)
            others = [fitting(_Parser(tokens, dimensions, point, splits_words=False, ends=ends)) for ends in endings]
            return expected, list(dict.fromkeys(filter(None, [tree, *others])))
    readings = _Parser(tokens, dimensions, point, splits_words=True).whole()
    dimension = expected if expected is not None and expected in readings else next(iter(readings))
    return dimension, [readings[dimension]]


class _Parser:
    """With `splits_words`, a denominator may end inside a run-together word. It must end at each place in `ends`.

    A place is the count of tokens still to read. `spaces` gathers, for each slash, the places of the spaces under it.
    """

    def __init__(
        self,
        tokens: list[Token],
        dimensions: Mapping[str, Dimension],
        point: Mapping[str, float],
        *,
        splits_words: bool,
        ends: tuple[int, ...] = (),
    ) -> None:
        self.tokens, self.dimensions, self.point = tokens[::-1], dimensions, dict(point)
        self.splits_words, self.ends = splits_words, ends
        self.spaces: list[list[int]] = []
        self.depth = 0
        self.alternatives = _MOST_ALTERNATIVES
        self.in_bars = False

    def whole(self) -> Readings:
        readings = self.sum()
        if self.next.kind != "end":
            raise Refusal(f"There is a “{self.next.text}” too many.")
        return readings

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def take(self, *operators: str) -> str:
        return self.tokens.pop().text if self.next.kind == "operator" and self.next.text in operators else ""

    def negated(self) -> bool:
        negative = False
        while sign := self.take("+", "-"):
            negative ^= sign == "-"
        return negative

    def sum(self) -> Readings:
        terms: list[Readings] = []
        while not terms or self.next.text in ("+", "-"):
            negative = self.negated()
            terms.append(_negative(self.product(), negative))
        # Zero has every dimension, and adds nothing.
        terms = [term for term in terms if not is_zero(next(iter(term.values())))] or terms[:1]
        if len(terms) == 1:
            return terms[0]
        shared = [dimension for dimension in terms[0] if all(dimension in term for term in terms)]
        if not shared:
            raise Refusal("Terms of different dimensions are added together. Check each term.", Code.WRONG_DIMENSION)
        return {dimension: Sum(tuple(term[dimension] for term in terms)) for dimension in shared}

    def product(self) -> Readings:
        runs = [[_Factor(self.power(), "", False)]]
        while (sign := self.take("*", "/")) or self.factor_follows():
            spaced, place = self.next.spaced, len(self.tokens)
            if not sign:
                self.check_juxtaposed(runs[-1][-1].readings)
            negative = bool(sign) and self.negated()
            if sign == "/":
                runs.append([])
            runs[-1].append(
                _Factor(_negative(self.power(), negative), "*" if place in self.ends else sign, spaced, place)
            )
        if len(runs) == len(runs[0]) == 1:
            return runs[0][0].readings
        fractions = _extend({NUMBER: ((), ())}, runs[0], 0)
        for run in runs[1:]:
            merged: _Terms = {}
            for below in self.denominators(run):
                for dimension, fraction in _extend(fractions, run, below).items():
                    merged.setdefault(dimension, fraction)
            fractions = dict(islice(merged.items(), _MOST_READINGS if self.alternatives > 0 else 1))
        return {dimension: _as_node(*fraction) for dimension, fraction in fractions.items()}

    def denominators(self, run: list[_Factor]) -> list[int]:
        """How many of the factors after a slash may lie under it, likeliest first."""
        tight = next((index for index, factor in enumerate(run) if factor.sign == "*"), len(run))
        if tight > 1 and not self.dimensions:
            raise Refusal("It is not clear how much lies under the slash. Add brackets or a *.", Code.AMBIGUOUS)
        spaced = [n for n in range(1, tight) if run[n].spaced]
        self.spaces += [[run[n].place for n in spaced]] * bool(spaced)
        others = [*spaced, *range(tight + 1, len(run) + 1)]
        others += [n for n in range(1, tight) if self.splits_words and n not in spaced]
        others = others[: max(0, self.alternatives)] if self.dimensions and len(run) < 12 else []
        self.alternatives -= len(others)
        return [tight, *others]

    def factor_follows(self) -> bool:
        opens = self.next.text == "(" or (self.next.text == "|" and not self.in_bars)
        return opens or self.next.kind in ("number", "symbol", "function")

    def check_juxtaposed(self, before: Readings) -> None:
        power_of_ten = self.next.value == 10 and self.tokens[-2].text == "^"
        if self.next.kind == "number" and isinstance(next(iter(before.values())), Number) and not power_of_ten:
            raise Refusal("Two numbers stand side by side. Close the gap, or put an operator between them.")

    def power(self) -> Readings:
        self.depth += 1
        if self.depth > MAX_NESTING + 1:
            raise Refusal(TOO_DEEP)
        base = self.atom()
        readings = self.raised(base, self.exponent()) if self.take("^") else base
        self.depth -= 1
        return readings

    def exponent(self) -> Node:
        negative = self.negated()
        return _pure(_negative(self.power(), negative), "A power")

    def raised(self, base: Readings, exponent: Node) -> Readings:
        if list(base) == [NUMBER]:
            return {NUMBER: Power(base[NUMBER], exponent)}
        try:
            power = compiled(exponent)(self.point)
        except FAILURES:
            raise Refusal("A power here cannot be worked out.") from None
        if not abs(power) < 1000:
            raise Refusal("A power here is too large.")
        simple = Fraction(power).limit_denominator(6)
        if isinstance(exponent, Number) and power != simple and abs(power - simple) < 5e-3:
            # On a base that has a dimension, 0.333 can only mean a third.
            power, exponent = float(simple), Quotient(Number(simple.numerator), Number(simple.denominator))
        return {dimension.to_the(power): Power(node, exponent) for dimension, node in base.items()}

    def atom(self) -> Readings:
        token = self.next
        if token.kind == "end":
            raise Refusal("The answer stops short: something is missing at its end.")
        self.tokens.pop()
        if token.kind == "number":
            return {NUMBER: Number(token.value)}
        if token.kind == "symbol":
            return {self.dimensions.get(token.text, NUMBER): Symbol(token.text)}
        if token.kind == "function":
            return self.function(token.text)
        if token.text not in "(|":
            raise Refusal(f"Something is missing before the “{token.text}”.")
        outside, self.in_bars = self.in_bars, token.text == "|"
        inside = self.sum()
        if not self.take("|" if self.in_bars else ")"):
            raise Refusal(f"A “{token.text}” is never closed.")
        self.in_bars = outside
        return _apply("abs", inside) if token.text == "|" else inside

    def function(self, name: str) -> Readings:
        """Reads sin(a), sin a, sin 2a, sin^2 a and tan^-1(x)."""
        exponent = self.exponent() if self.take("^") else None
        if exponent == Negative(Number(1)) and name in ("sin", "cos", "tan"):
            name, exponent = f"a{name}", None
        if self.next.text == "(":
            argument = self.atom()
        else:
            multiple = self.next.kind == "number" and name not in _ROOTS
            argument = self.power()
            if multiple and self.next.kind == "symbol" and not self.next.spaced:
                number = _pure(argument, "A multiple")
                argument = {dimension: product_of((number, node)) for dimension, node in self.power().items()}
        if not self.dimensions and name in _TRIGONOMETRIC and "pi" not in names_in(argument[NUMBER]):
            raise Refusal(f"Work out {name} yourself: its angle could be in degrees or in radians.", Code.AMBIGUOUS)
        result = _apply(name, argument)
        return self.raised(result, exponent) if exponent else result


def _apply(name: str, argument: Readings) -> Readings:
    if name in _ROOTS:
        return {dimension.to_the(_ROOTS[name]): Call(name, (node,)) for dimension, node in argument.items()}
    if name == "log":  # log(b) - log(a) is a fair way to write log(b/a)
        return {NUMBER: Call(name, (argument.get(NUMBER) or next(iter(argument.values())),))}
    return {NUMBER: Call(name, (_pure(argument, f"The argument of {name}"),))}


def _pure(readings: Readings, what: str) -> Node:
    if NUMBER not in readings:
        raise Refusal(f"{what} must be a pure number.", Code.WRONG_DIMENSION)
    return readings[NUMBER]


def _negative(readings: Readings, negative: bool) -> Readings:
    return {dimension: Negative(node) for dimension, node in readings.items()} if negative else readings


def _extend(fractions: _Terms, run: list[_Factor], below: int) -> _Terms:
    for index, factor in enumerate(run):
        grown: _Terms = {}
        for dimension, (top, bottom) in fractions.items():
            for other, node in factor.readings.items():
                if index < below:
                    grown.setdefault(dimension.times(other, -1), (top, (*bottom, node)))
                else:
                    grown.setdefault(dimension.times(other), ((*top, node), bottom))
        fractions = dict(islice(grown.items(), _MOST_READINGS if len(run) < 12 else 2))
    return fractions


def _as_node(top: tuple[Node, ...], bottom: tuple[Node, ...]) -> Node:
    if bottom and len(top) > 1 and top[0] == Number(1):
        top = top[1:]
    return Quotient(product_of(top), product_of(bottom)) if bottom else product_of(top)
