"""Finding a problem: the topics, their problems and formula sheets, and how to type answers."""

from flask import Blueprint, redirect, request, url_for
from werkzeug import Response

from bank.topics import formula_sheet
from server.access import Rule, allow
from server.context import services
from server.pages.rendering import render
from server.pages.typing_examples import examples
from server.services import practice

pages = Blueprint("browse", __name__)

_YEAR = 365 * 24 * 3600


@pages.get("/")
@allow(Rule.PRACTICE)
def home() -> str:
    return render("home.html", topics=practice.problems_by_topic(), units=_usual_units())


@pages.get("/topics/<topic>")
@allow(Rule.PRACTICE)
def topic(topic: str) -> str:
    return render("topic.html", topic=topic, problems=practice.problems_in(topic), units=_usual_units())


@pages.get("/topics/<topic>/formulas")
@allow(Rule.PUBLIC)
def formulas(topic: str) -> str:
    practice.check_topic(topic)
    return render("formulas.html", topic=topic, sheet=formula_sheet(topic))


@pages.get("/typing")
@allow(Rule.PUBLIC)
def typing() -> str:
    return render("typing.html", examples=examples())


@pages.post("/practice")
@allow(Rule.PRACTICE)
def start() -> Response:
    named, units = request.form.get("problem"), request.form.get("units") or _usual_units()
    problem = practice.published(named) if named else practice.any_problem(request.form.get("topic", ""))
    instance_id = practice.start(services().practice, problem, units)
    response = redirect(url_for("problem.show", instance_id=instance_id), 303)
    response.set_cookie("units", units, max_age=_YEAR, httponly=True, samesite="Lax", secure=request.is_secure)
    return response


def _usual_units() -> str:
    units = request.cookies.get("units", "")
    return units if units in practice.UNITS else "si"
