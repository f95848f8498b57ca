"""Changing an assignment's questions: their points, their order and their parts' tolerances."""

from flask import Blueprint, request
from werkzeug import Response

from bank.records import DEFAULT_TOLERANCE
from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.building import assignments
from server.pages.forms import back_to, done
from server.pages.rendering import render
from server.services.building import overview, questions

_QUESTIONS = "/courses/<int:course_id>/assignments/<int:assignment_id>/questions"
pages = Blueprint("questions", __name__, url_prefix=_QUESTIONS)


@pages.post("")
@allow(Rule.INSTRUCTOR)
@back_to(assignments.show)
def save_points(course_id: int, assignment_id: int) -> Response:
    assignments.save_typed_points(assignment_id)
    return done("The points are saved.", "assignments.show", course_id=course_id, assignment_id=assignment_id)


@pages.post("/<int:question_id>/position")
@allow(Rule.INSTRUCTOR)
@back_to(assignments.show)
def move(course_id: int, assignment_id: int, question_id: int) -> Response:
    position = forms.whole("position", "The position")
    assignments.save_typed_points(assignment_id)
    questions.change(services().database, assignment_id, question_id, position=position)
    return done("", "assignments.show", course_id=course_id, assignment_id=assignment_id, _anchor=f"q{question_id}")


@pages.post("/<int:question_id>/remove")
@allow(Rule.INSTRUCTOR)
@back_to(assignments.show)
def remove(course_id: int, assignment_id: int, question_id: int) -> Response:
    assignments.save_typed_points(assignment_id)
    questions.remove(services().database, assignment_id, question_id)
    return done("The question is removed.", "assignments.show", course_id=course_id, assignment_id=assignment_id)


@pages.get("/<int:question_id>")
@allow(Rule.STAFF)
def show(course_id: int, assignment_id: int, question_id: int) -> str:
    found = overview.of_assignment(services().database, assignment_id)
    question = questions.picked(found.questions, question_id)
    shown = {
        "question": question,
        "pool": overview.pool_of(found.assignment, question),
        "default_tolerance": DEFAULT_TOLERANCE,
    }
    return render("building/question.html", assignment=found.assignment, overview=found, **shown)


@pages.post("/<int:question_id>")
@allow(Rule.INSTRUCTOR)
@back_to(show)
def save_tolerances(course_id: int, assignment_id: int, question_id: int) -> Response:
    tolerances: dict[str, dict[str, str]] = {}
    for field, text in request.form.items():
        if field.startswith("tolerance."):
            problem_id, _, part = field.removeprefix("tolerance.").partition(".")
            tolerances.setdefault(problem_id, {})[part] = text
    questions.change(services().database, assignment_id, question_id, tolerances=tolerances)
    return done("The tolerances are saved.", "assignments.show", course_id=course_id, assignment_id=assignment_id)
