"""Prints a tree as the inside of a Typst equation. All text goes into string literals."""

from grader.maths.tree import Node
from grader.maths.typeset import Typesetter
from grader.symbols import Printed

_ESCAPED = {",": "\\,", "(": "\\(", ")": "\\)", "|": "\\|", "⟨": "\\⟨", "⟩": "\\⟩"}


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


class _Typst:
    thin_space = "#h(0.16em)"

    def row(self, *items: str) -> str:
        """An empty comment keeps the items apart. Typst would print a space, if it stood beside a word."""
        return "/**/".join(items)

    def number(self, digits: str) -> str:
        return digits if digits.replace(".", "", 1).isdigit() else self.words(digits)

    def symbol(self, symbol: Printed) -> str:
        base = " ".join(letter if letter.isalpha() else _quoted(letter) for letter in symbol.letters)
        base = f"macron({base})" if symbol.bar else base
        subscript = symbol.subscript
        below = subscript if len(subscript) == 1 and subscript.isalnum() else subscript and self.words(subscript)
        return self.scripts(base, below, " ".join(["prime"] * symbol.primes))

    def words(self, text: str) -> str:
        return f'class("normal", upright({_quoted(text)}))'

    def operator(self, sign: str) -> str:
        return _ESCAPED.get(sign, sign)

    def fraction(self, top: str, bottom: str) -> str:
        return f"frac({top}, {bottom})"

    def scripts(self, base: str, below: str, above: str) -> str:
        scripts = (f", b: {below}" if below else "") + (f", t: {above}" if above else "")
        return f"attach({base}{scripts})" if scripts else base

    def radical(self, inside: str, index: str) -> str:
        return f"root({index}, {inside})" if index else f"sqrt({inside})"

    def fenced(self, left: str, inside: str, right: str, tall: bool) -> str:
        return f"lr({self.operator(left)} {inside} {self.operator(right)}{'' if tall else ', size: #1em'})"


_typeset = Typesetter(_Typst())


def typst_maths(node: Node) -> str:
    return _typeset(node)
