"""Prints a tree as MathML Core."""

from html import escape

from grader.maths.tree import Node
from grader.maths.typeset import Typesetter
from grader.symbols import Printed


class _MathML:
    thin_space = '<mspace width="0.14em"></mspace>'

    def row(self, *items: str) -> str:
        return items[0] if len(items) == 1 else f"<mrow>{''.join(items)}</mrow>"

    def number(self, digits: str) -> str:
        return f"<mn>{escape(digits)}</mn>"

    def symbol(self, symbol: Printed) -> str:
        letters = [
            f'<mi mathvariant="normal">{c}</mi>' if "Α" <= c <= "Ω" else f"<mi>{escape(c)}</mi>" for c in symbol.letters
        ]
        base = self.row(*letters)
        if symbol.bar:
            base = f'<mover accent="true">{base}<mo stretchy="false">¯</mo></mover>'
        subscript = symbol.subscript
        below = f"<mi>{escape(subscript)}</mi>" if subscript.isalpha() else subscript and self.number(subscript)
        return self.row(self.scripts(base, below, ""), *['<mo lspace="0" rspace="0">′</mo>'] * symbol.primes)

    def words(self, text: str) -> str:
        return f"<mtext>{escape(text).replace(' ', '&#160;')}</mtext>"

    def operator(self, sign: str) -> str:
        return f"<mo>{escape(sign)}</mo>"

    def fraction(self, top: str, bottom: str) -> str:
        return f"<mfrac>{top}{bottom}</mfrac>"

    def scripts(self, base: str, below: str, above: str) -> str:
        tag = "msubsup" if below and above else "msub" if below else "msup"
        return f"<{tag}>{base}{below}{above}</{tag}>" if below or above else base

    def radical(self, inside: str, index: str) -> str:
        return f"<mroot>{inside}{index}</mroot>" if index else f"<msqrt>{inside}</msqrt>"

    def fenced(self, left: str, inside: str, right: str, tall: bool) -> str:
        fence = '<mo lspace="0" rspace="0">' if tall else '<mo lspace="0" rspace="0" stretchy="false">'
        return f"<mrow>{fence}{left}</mo>{inside}{fence}{right}</mo></mrow>"


_typeset = Typesetter(_MathML())


def mathml(node: Node, *, display: bool = False) -> str:
    """Always inline, so that it flows with the page. `display` gives fractions their full size."""
    opening = '<math displaystyle="true">' if display else "<math>"
    return f"{opening}{_typeset(node)}</math>"
