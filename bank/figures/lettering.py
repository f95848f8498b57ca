"""Sets a label's text as SVG markup, and measures it. Between dollar signs, text is set as mathematics."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import escape
from typing import NamedTuple

from grader.symbols import printed

FONT = "STIX Two Text, Libertinus Serif, serif"
SIZE = 15
LEADING = 18
_SMALL = 11
_SUBSCRIPT, _SUPERSCRIPT = 3.5, -5.5

# Advance widths in ems: the wider of STIX Two Text's upright and italic, rounded up.
_ADVANCES = {
    0.2: "'",
    0.25: ",.:;` ",
    0.3: "fijl!|·′",
    0.35: 'tI"()-[]{}',
    0.4: "rsJ*/°²³εζξτ",
    0.45: "cz?\\",
    0.5: "egvxy0123456789$^γδηκλνχ",
    0.55: "abdkopqS_~øβθμρσ",
    0.6: "hnuFLPTZ#απφΓ",
    0.65: "BERY×ψΣ",
    0.7: "CKVX%<>ωΔ",
    0.75: "wADGNOQU&+=−ΘΦ",
    0.8: "HΩ",
    0.85: "m",
    0.9: "M",
    0.95: "W@",
}
_WIDTHS = {character: width for width, characters in _ADVANCES.items() for character in characters} | {"\u0304": 0.0}
_WIDEST = 1.0

_NOT_XML = re.compile("[\x00-\x09\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_MATHS = re.compile(r"\$([^$]+)\$")
_TOKEN = re.compile(
    r"(?:\^|\*\*)(?:\((?P<group>[^()]*)\)|(?P<power>-?[\w.]+))|(?P<name>[A-Za-z]\w*'*)|(?P<other>.)", re.ASCII
)
_PRODUCT = re.compile(r"(?<=[\w)'])(?: ?\* ?| )(?=[A-Za-z(])")
_FUNCTIONS = {"sqrt": "√", "sin": " sin ", "cos": " cos ", "tan": " tan ", "ln": " ln "}
_SIGNS = {"-": "−", "*": "×", "\0": ""}


class _Run(NamedTuple):
    text: str
    italic: bool = False
    drop: float = 0.0


class Lettering(NamedTuple):
    """The markup of each line, and the size of the whole. The first baseline is `ascent` below the top."""

    lines: tuple[str, ...]
    width: float
    height: float
    ascent: float
    plain: str


def _name(name: str) -> Iterator[_Run]:
    letters, subscript, bar, primes = printed(name)
    yield _Run(letters + "\u0304" * bar + "′" * primes, italic=True)
    yield _Run(subscript, len(subscript) <= 2 and subscript.isalpha(), _SUBSCRIPT)


def _maths(source: str) -> Iterator[_Run]:
    for token in _TOKEN.finditer(_PRODUCT.sub("\0", source)):
        text = token[token.lastgroup or 0]
        if token.lastgroup == "other":
            yield _Run(_SIGNS.get(text, text))
        elif token.lastgroup != "name":
            yield _Run(text.replace("-", "−").replace("\0", ""), text.isalpha(), _SUPERSCRIPT)
        elif text in _FUNCTIONS:
            yield _Run(_FUNCTIONS[text])
        else:
            yield from _name(text)


def _runs(line: str) -> list[_Run]:
    runs: list[_Run] = []
    for index, piece in enumerate(_MATHS.split(_NOT_XML.sub(" ", line))):
        runs += _maths(piece) if index % 2 else [_Run(piece)]
    return [run for run in runs if run.text]


def _markup(runs: list[_Run]) -> str:
    markup, level = "", 0.0
    for text, italic, drop in runs:
        attributes = ' font-style="italic"' * italic + f' font-size="{_SMALL}"' * bool(drop)
        if drop != level:
            attributes += f' dy="{drop - level:g}"'
        markup += f"<tspan{attributes}>{escape(text)}</tspan>" if attributes else escape(text)
        level = drop
    return markup


def _width(runs: list[_Run]) -> float:
    return sum(_WIDTHS.get(letter, _WIDEST) * (_SMALL if run.drop else SIZE) for run in runs for letter in run.text)


def plain(text: str) -> str:
    """The text on one line and without markup, as a screen reader should have it."""
    text = _NOT_XML.sub(" ", text.replace("\n", " "))
    return _MATHS.sub(lambda match: _spoken(match[1]), text)


@lru_cache(maxsize=1024)
def _spoken(maths: str) -> str:
    runs = [run for run in _maths(maths) if run.text]
    return "".join(("^" if run.drop < 0 else "_" if run.drop else "") + run.text for run in runs)


@lru_cache(maxsize=4096)
def typeset(text: str) -> Lettering:
    lines = [_runs(line) for line in text.split("\n")]
    ascent = 13.5 if any(run.drop < 0 for run in lines[0]) else 11.0
    descent = 5.5 if any(run.drop > 0 for run in lines[-1]) else 3.0
    height = ascent + LEADING * (len(lines) - 1) + descent
    return Lettering(tuple(map(_markup, lines)), max(map(_width, lines)), height, ascent, plain(text))
