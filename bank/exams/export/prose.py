r"""Statements, figures and solutions as HTML, with TeX between \( and \)."""

import hashlib
import re
from functools import lru_cache
from html import escape

from bank.exams.export.blanks import NumberBlank
from bank.exams.export.variants import Asked, Variant
from bank.figures.files import converted
from bank.instance import Instance
from bank.markup import paragraphs, spans
from bank.records import Figure
from bank.solution import Line, shown_key, worked_solution
from grader.maths.tex import tex
from grader.maths.tree import Node, Sum, Symbol
from grader.printing import print_number, with_unit

_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
# Braces would open a cloze blank, and @@ and $ name files.
_INERT = str.maketrans({sign: f"&#{ord(sign)};" for sign in "{}@$\\"})
_DELIMITERS = re.compile("&#(?:36|92);")
_PPI, _CSS_PPI = 192, 96


def xml_safe(plain: str) -> str:
    return _NOT_XML.sub("", plain)


def attribute(plain: str) -> str:
    return escape(xml_safe(plain)).translate(_INERT)


def text(plain: str) -> str:
    """A backslash or a dollar sign gets an element of its own, across which MathJax finds no delimiter."""
    return _DELIMITERS.sub(r"<span>\g<0></span>", attribute(plain))


def prose(markup: str) -> str:
    return "".join(text(span) if isinstance(span, str) else rf"\({tex(span)}\)" for span in spans(markup))


def prompt(asked: Asked) -> str:
    return f"({asked.letter}) {prose(asked.part.wording)}"


class Pictures:
    """Turns figures into img elements under `folder`, and keeps the PNG files that they name."""

    def __init__(self, folder: str) -> None:
        self.folder = folder
        self.files: dict[str, bytes] = {}

    def show(self, figure: Figure | None) -> str:
        if figure is None:
            return ""
        name = f"{hashlib.sha256(figure.svg.encode()).hexdigest()[:20]}.png"
        self.files[name] = png = _png(figure.svg)
        width = int.from_bytes(png[16:20]) * _CSS_PPI // _PPI
        size = f'width="{width}" style="max-width: 100%; height: auto;"'
        return f'<p><img src="{self.folder}/{name}" alt="{attribute(figure.alt)}" {size}></p>'


@lru_cache(maxsize=64)
def _png(svg: str) -> bytes:
    return converted(xml_safe(svg), "png", _PPI)


def statement(instance: Instance, pictures: Pictures) -> str:
    wording = "".join(f"<p>{prose(paragraph)}</p>" for paragraph in paragraphs(instance.wording))
    return wording + pictures.show(instance.figure)


def solution(variant: Variant, pictures: Pictures) -> str:
    working = "".join(_line(line, pictures) for line in worked_solution(variant.instance))
    answers = "".join(f"<li>{prompt(asked)}: {_answer(asked)}</li>" for asked in variant.asked)
    return f"<p><strong>Solution</strong></p>{working}<p><strong>Answers</strong></p><ul>{answers}</ul>"


def _line(line: Line, pictures: Pictures) -> str:
    """Each side, and each term of a sum, is set apart, so that a long equation wraps."""
    pieces = []
    for index, side in enumerate(line.sides):
        first, *rest = _terms(side)
        pieces += [f"{{}}={first}" if index else first, *(f"{{}}{term}" for term in rest)]
    maths = "<wbr>".join(rf"\(\displaystyle {piece}\)" for piece in pieces)
    equation = maths and f'<p style="margin-left: 1.5em; line-height: 2.6;">{maths}</p>'
    return (line.wording and f"<p>{prose(line.wording)}</p>") + equation + pictures.show(line.figure)


def _terms(side: Node) -> list[str]:
    if not isinstance(side, Sum):
        return [tex(side)]
    first, *rest = side.terms
    return [tex(first), *(tex(Sum((Symbol("x"), term))).removeprefix("x") for term in rest)]


def _answer(asked: Asked) -> str:
    part = asked.part
    numbers = [blank for blank in asked.blanks if isinstance(blank, NumberBlank)]
    values = [" or ".join(with_unit(print_number(w.value, 5), b.unit.printed) for w in b.right) for b in numbers]
    if part.kind == "diagram":
        return "<br>".join(["", *(f"{prose(b.detail)}: {text(v)}" for b, v in zip(numbers, values, strict=True))])
    if part.kind == "formula":
        return f"{prose(f'${part.key}$')}, which here is {text(values[0])}"
    return text(values[0] if values else " or ".join((shown_key(part), *part.also)))
