"""Fills in templates, and gives them the means to set prose, maths and figures."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

from flask import Flask, g, render_template, request
from jinja2 import StrictUndefined
from markupsafe import Markup

from bank.exams.grading.results import points
from bank.markup import as_html, paragraphs
from bank.topics import TOPICS
from grader.maths.mathml import mathml
from grader.maths.parse import parse
from grader.maths.tree import Node, Quantity, Relation, Sum
from grader.units import read_unit
from server import access, browser_session
from server.services.people.accounts import User
from server.services.practice import UNITS
from server.storage.database import StorageError

_NOT_HTML = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ud800-\udfff]")
_SPACE_IN_QUANTITY = re.compile(r"(?<==) (?=[−\d])|(?<=\d) (?=[^\W\d]|[×%])|(?<=×) |(?<=10[⁰¹²³⁴⁵⁶⁷⁸⁹]) ")
_MATHS_AND_WHAT_CLINGS = re.compile(r"\(?<math>.*?</math>(?: =)?[^ <]*")
_NOTHING = Quantity("", 0, "")


def install(app: Flask) -> None:
    environment = app.jinja_env
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.undefined = StrictUndefined
    environment.globals.update(TOPICS=TOPICS, UNITS=UNITS, csrf_token=browser_session.csrf_token, typed=typed)
    environment.globals.update(visitor=visitor, member=access.member, course=access.course)
    environment.filters.update(when=when, wall_time=wall_time, points=points, percent=percent)
    environment.filters.update(prose=prose, paragraphs=paragraphs, maths=maths, unit=printed_unit)
    environment.filters.update(sides=sides, terms=terms)


def render(template: str, **context: Any) -> str:
    """Characters that HTML cannot hold, which anyone may send as an answer, are shown as U+FFFD."""
    return _NOT_HTML.sub("\ufffd", render_template(template, **context))


def visitor() -> User | None:
    """The page that reports a failed database must itself not fail."""
    with suppress(StorageError):
        return access.visitor()
    return None


def typed(name: str, value: object) -> object:
    return request.form.get(name, value) if "refusal" in g else value


def when(moment: datetime) -> str:
    """In the course's time zone, which it names."""
    local = moment.astimezone(ZoneInfo(access.course().time_zone if "member" in g else "UTC"))
    return f"{local:%a} {local.day} {local:%b %Y, %H:%M %Z}"


def wall_time(moment: datetime | None) -> str:
    """For a datetime-local box."""
    return f"{moment.astimezone(ZoneInfo(access.course().time_zone)):%Y-%m-%dT%H:%M}" if moment else ""


def percent(share: float) -> str:
    return f"{share:.0%}"


def prose(markup: str) -> Markup:
    """A symbol stays on one line with its value, its unit and its punctuation."""
    html = _SPACE_IN_QUANTITY.sub("\u00a0", as_html(markup))
    return Markup(_MATHS_AND_WHAT_CLINGS.sub(r'<span class="whole">\g<0></span>', html))


def maths(formula: Node | str, display: bool = False) -> Markup:
    return Markup(mathml(parse(formula) if isinstance(formula, str) else formula, display=display))


def sides(equation: str) -> Sequence[Node]:
    """What stands between the = signs, where a long line may wrap."""
    tree = parse(equation)
    return tree.sides if isinstance(tree, Relation) and set(tree.signs) == {"="} else [tree]


def terms(side: Node) -> Sequence[Node]:
    """A sum's terms, each with its sign, so that a side too long for its line may wrap as well."""
    return [side.terms[0], *(Sum((_NOTHING, term)) for term in side.terms[1:])] if isinstance(side, Sum) else [side]


def printed_unit(unit: str) -> str:
    return read_unit(unit).printed
