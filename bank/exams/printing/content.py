"""Turns prose, maths, figures and workings into the data that the functions of common.typ take."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from bank.instance import Instance
from bank.markup import paragraphs, spans
from bank.records import Figure, Part
from bank.solution import Line, shown_key, worked_solution
from grader.maths.parse import parse
from grader.maths.source import plain_text
from grader.maths.tree import Node, Quantity, Sum
from grader.maths.typst import typst_maths

Data = dict[str, Any]
Prose = list[str | Data]
_WIDTH = re.compile(r'<svg[^>]* width="([\d.]+)"')
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=[kMGmµ]?(?:N|Pa|m|W|J|g)\b|in\b|ft\b|lbf?\b|kips?\b|[kMp]si\b|hp\b|rpm\b|°|×)")
_APOSTROPHE = re.compile(r"(?<=\w)'")
# An equation of fewer characters surely fits a line, so Typst is spared measuring it.
_SHORT = 45


def prose(markup: str) -> Prose:
    """For `prose`: one paragraph of bank.markup. Text from users is not markup, and is passed as a plain string."""
    return [_polished(span) if isinstance(span, str) else {"maths": typst_maths(span)} for span in spans(markup)]


def _polished(text: str) -> str:
    """Keeps a symbol, its value and its unit on one line, and curls apostrophes."""
    return _APOSTROPHE.sub("’", _BEFORE_UNIT.sub("\u00a0", text.replace(" = ", "\u00a0=\u00a0")))


def passage(markup: str) -> list[Prose]:
    return [prose(paragraph) for paragraph in paragraphs(markup) if paragraph]


def picture(figure: Figure | None) -> Data | None:
    """For `picture`."""
    if figure is None:
        return None
    width = _WIDTH.search(figure.svg)
    return {"svg": figure.svg, "width": float(width[1]) if width else 480}


def equation(sides: Sequence[Node]) -> Data:
    """For `equation`: sides to be joined by = signs."""
    is_long = sum(len(plain_text(side)) for side in sides) > _SHORT
    return {"sides": [_terms(side) for side in sides], "long": is_long}


def _terms(side: Node) -> list[str]:
    """The pieces between which a line may break. A later term is set after an empty number, to get its sign."""
    if not isinstance(side, Sum):
        return [typst_maths(side)]
    first, *rest = side.terms
    return [typst_maths(first), *(typst_maths(Sum((Quantity("", 0, ""), term))) for term in rest)]


def key(part: Part) -> Prose:
    """For `prose`: a part's right answer."""
    if part.kind == "formula":
        return [{"maths": f"display({typst_maths(parse(part.key))})"}]
    return [shown_key(part).replace("-", "−") if part.kind == "diagram" else shown_key(part)]


def working(instance: Instance, labels: Mapping[str, str]) -> list[Data]:
    """For `working`: the worked solution. `labels` gives, by part name, the tag for the line that answers it."""
    return [_line(line) | {"answers": [labels[name] for name in line.answers]} for line in worked_solution(instance)]


def _line(line: Line) -> Data:
    """A note that is all maths is set as an equation."""
    wording, sides, pieces = line.wording, line.sides, spans(line.wording)
    if not sides and len(pieces) == 1 and not isinstance(pieces[0], str):
        wording, sides = "", (pieces[0],)
    return {"wording": prose(wording), "equation": equation(sides) if sides else None, "figure": picture(line.figure)}
