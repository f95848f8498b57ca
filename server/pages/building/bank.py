"""Searching the bank, looking at a problem, and adding problems to an assignment."""

from itertools import groupby
from operator import attrgetter
from typing import Any

from flask import Blueprint, request
from werkzeug import Response

from bank.solution import shown_key, worked_solution
from server import access
from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.forms import back_to, done
from server.pages.rendering import render
from server.services.building import overview, problems, questions
from server.services.errors import Invalid
from server.services.practice import UNITS

pages = Blueprint("bank", __name__, url_prefix="/courses/<int:course_id>/bank")


@pages.get("")
@allow(Rule.STAFF)
def index(course_id: int) -> str:
    words, topic = request.args.get("words", "")[:200], request.args.get("topic", "")
    level = request.args.get("level", type=int)
    found = problems.search(words, topic, level)
    groups = {name: list(group) for name, group in groupby(found, attrgetter("topic"))}
    ticked = request.form.getlist("problem") if request.form else request.args.getlist("problem")
    elsewhere = [each for each in problems.search() if each.id in ticked and each not in found] if ticked else []
    shown = {"groups": groups, "count": len(found), "ticked": ticked, "elsewhere": elsewhere}
    search = {"words": words, "topic": topic, "level": level}
    return render("building/bank.html", search=search, **shown, **_targets(course_id))


@pages.get("/<problem_id>")
@allow(Rule.STAFF)
def preview(course_id: int, problem_id: str) -> str:
    units, number = request.args.get("units", "si"), request.args.get("number", 0, type=int) % 10**9
    if units not in UNITS:
        raise Invalid(f"The units must be {' or '.join(UNITS)}.")
    instance = problems.sample(problem_id, units, number)
    public = {part.name for part in problems.outline(problem_id, units).public_parts}
    shown = {"instance": instance, "number": number, "public": public, "steps": worked_solution(instance)}
    return render("building/preview.html", shown_key=shown_key, **shown, **_targets(course_id))


@pages.post("")
@allow(Rule.INSTRUCTOR)
@back_to(index)
def add(course_id: int) -> Response:
    database, ticked, topic = services().database, request.form.getlist("problem"), forms.text("topic")
    assignment_id, points = forms.whole("assignment", "The assignment"), forms.number("points", "The points")
    if assignment_id not in [each.assignment.id for each in overview.of_course(database, course_id)]:
        raise Invalid("Choose one of this course's assignments.")
    if points is None or assignment_id is None or not (ticked or topic):
        raise Invalid("Say how many points a question is worth." if points is None else "Tick a problem first.")
    if ticked and topic:
        raise Invalid("Add the problems that you have ticked first, or untick them.")
    if topic or forms.text("pool"):
        added = [questions.add(database, assignment_id, ticked, topic, points)]
    else:
        added = questions.add_each(database, assignment_id, ticked, points)
    message = f"{len(added)} questions are added." if added[1:] else f"Question {added[0].position} is added."
    return done(message, "assignments.show", course_id=course_id, assignment_id=assignment_id)


def _targets(course_id: int) -> dict[str, Any]:
    """The assignments to which the asker can add, and the one of them that the address names."""
    every = overview.of_course(services().database, course_id) if access.member().is_instructor else []
    targets = {each.assignment.id: each for each in every if not each.begun and not each.assignment.archived_at}
    return {"targets": targets, "target": targets.get(request.args.get("assignment", 0, type=int))}
