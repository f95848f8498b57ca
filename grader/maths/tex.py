r"""Prints a tree as TeX that MathJax and KaTeX both read. It has no <, > or &, and no \} or \#, so it survives HTML."""

import re
import unicodedata

from grader.maths.tree import Node
from grader.maths.typeset import Typesetter
from grader.symbols import GREEK, Printed

_NAMES = {letter: name for name, letter in GREEK.items()} | {
    "ε": "varepsilon", "µ": "mu", "×": "times", "≤": "le", "≥": "ge", "≈": "approx", "<": "lt", ">": "gt", "∫": "int",
    "∑": "sum", "∂": "partial", "⟨": "langle", "⟩": "rangle", "⌈": "lceil", "⌉": "rceil", "⌊": "lfloor", "⌋": "rfloor",
}  # fmt: skip
_SIGNS = {sign: rf"\{name} " for sign, name in _NAMES.items()} | {
    "−": "-", "·": r"{\cdot}", "°": r"{}^{\circ}", "%": r"\%", "_": r"\_",
}  # fmt: skip
_SPELT = str.maketrans(_SIGNS)
_RUNS = re.compile(rf"([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)|([{re.escape(''.join(_SIGNS))}])|([^⁻⁰¹²³⁴⁵⁶⁷⁸⁹{re.escape(''.join(_SIGNS))}]+)")


class _TeX:
    thin_space = r"\,"

    def row(self, *items: str) -> str:
        return "".join(items)

    def number(self, digits: str) -> str:
        return digits.translate(_SPELT)

    def symbol(self, symbol: Printed) -> str:
        base, subscript = symbol.letters.translate(_SPELT), symbol.subscript
        if symbol.bar:
            base = rf"\bar{{{base}}}"
        below = self.words(subscript) if len(subscript) > 1 else subscript.translate(_SPELT)
        return base + (f"_{{{below}}}" if below else "") + "'" * symbol.primes

    def words(self, text: str) -> str:
        pieces = []
        for raised, sign, letters in _RUNS.findall(text):
            power = unicodedata.normalize("NFKC", raised).translate(_SPELT)
            pieces.append(f"^{{{power}}}" if raised else _SIGNS[sign] if sign else rf"\text{{{letters}}}")
        return "".join(pieces)

    def operator(self, sign: str) -> str:
        return sign.translate(_SPELT)

    def fraction(self, top: str, bottom: str) -> str:
        return rf"\frac{{{top}}}{{{bottom}}}"

    def scripts(self, base: str, below: str, above: str) -> str:
        if (below or above) and re.search(r"[_^']", base):
            base = f"{{{base}}}"
        return base + (f"_{{{below}}}" if below else "") + (f"^{{{above}}}" if above else "")

    def radical(self, inside: str, index: str) -> str:
        return rf"\sqrt[{index}]{{{inside}}}" if index else rf"\sqrt{{{inside}}}"

    def fenced(self, left: str, inside: str, right: str, tall: bool) -> str:
        left, right = left.translate(_SPELT), right.translate(_SPELT)
        return rf"\left{left}{inside}\right{right}" if tall or left == "|" else left + inside + right


_typeset = Typesetter(_TeX())


def tex(node: Node) -> str:
    """Without delimiters."""
    return _typeset(node)
