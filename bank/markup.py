"""Authors' prose: plain text, with maths between dollar signs and a blank line between paragraphs."""

from functools import lru_cache
from html import escape

from grader.maths.mathml import mathml
from grader.maths.parse import FormulaError, parse
from grader.maths.source import plain_text
from grader.maths.tree import Node


@lru_cache(maxsize=4096)
def spans(markup: str) -> tuple[str | Node, ...]:
    pieces = markup.split("$")
    if len(pieces) % 2 == 0:
        raise FormulaError(f"{markup!r} has a $ that is never closed")
    return tuple(parse(piece) if index % 2 else piece for index, piece in enumerate(pieces) if piece)


def as_text(markup: str) -> str:
    if "$" not in markup:
        return markup
    return "".join(span if isinstance(span, str) else plain_text(span) for span in spans(markup))


def as_html(markup: str) -> str:
    """One paragraph's inside, safe to put in a page."""
    return "".join(escape(span) if isinstance(span, str) else mathml(span) for span in spans(markup))


def paragraphs(markup: str) -> list[str]:
    return markup.split("\n\n")
