"""A course's assignments: the list, one assignment's questions, and its settings."""

from flask import Blueprint, request
from werkzeug import Response

from server import access
from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.building import setting_boxes
from server.pages.forms import back_to, done
from server.pages.rendering import render
from server.scoring.policy import CHOICES
from server.services.building import assignments, overview, questions, trials
from server.services.errors import Invalid

pages = Blueprint("assignments", __name__, url_prefix="/courses/<int:course_id>/assignments")

_MOVES = {
    "publish": ({"published": True}, "Published."),
    "unpublish": ({"published": False}, "Unpublished. Students no longer see it, and any work is kept."),
    "release": ({"released": True}, "The marks are released."),
    "withhold": ({"released": False}, "The release is withdrawn."),
    "archive": ({"archived": True}, "Archived. Students no longer see it, and any work is kept."),
    "restore": ({"archived": False}, "Restored, with all its work."),
}


@pages.get("")
@allow(Rule.STAFF)
def index(course_id: int) -> str:
    database = services().database
    every, students = overview.of_course(database, course_id), overview.class_size(database, course_id)
    return render("building/index.html", every=every, students=students, kinds=CHOICES["kind"])


@pages.post("")
@allow(Rule.INSTRUCTOR)
@back_to(index)
def create(course_id: int) -> Response:
    names = ["title", "kind", "due_at", *(["minutes"] if forms.text("kind") == "exam" else [])]
    chosen = {name: setting_boxes.value(name) for name in names}
    with services().database.writing() as connection:
        made = assignments.create(connection, course_id, **chosen)
    return done("", "bank.index", course_id=course_id, assignment=made.id)


@pages.get("/<int:assignment_id>")
@allow(Rule.STAFF)
def show(course_id: int, assignment_id: int) -> str:
    database = services().database
    found, students = overview.of_assignment(database, assignment_id), overview.class_size(database, course_id)
    pools = [(question, overview.pool_of(found.assignment, question)) for question in found.questions]
    with database.reading() as connection:
        has_trial = trials.has_trial(connection, assignment_id, access.member().id)
    context = {"pools": pools, "students": students, "has_trial": has_trial, "choices": CHOICES}
    return render("building/show.html", assignment=found.assignment, overview=found, **context)


@pages.post("/<int:assignment_id>/state")
@allow(Rule.INSTRUCTOR)
@back_to(show)
def move(course_id: int, assignment_id: int) -> Response:
    if forms.text("move") not in _MOVES:
        raise Invalid(f"Choose one of {', '.join(_MOVES)}.")
    change, message = _MOVES[forms.text("move")]
    save_typed_points(assignment_id)
    assignments.change(services().database, assignment_id, **change)
    return done(message, "assignments.show", course_id=course_id, assignment_id=assignment_id)


@pages.get("/<int:assignment_id>/settings")
@allow(Rule.STAFF)
def settings(course_id: int, assignment_id: int) -> str:
    found = overview.of_assignment(services().database, assignment_id)
    texts = setting_boxes.texts_of(found.assignment)
    return render("building/settings.html", assignment=found.assignment, overview=found, texts=texts, choices=CHOICES)


@pages.post("/<int:assignment_id>/settings")
@allow(Rule.INSTRUCTOR)
@back_to(settings)
def save(course_id: int, assignment_id: int) -> Response:
    database = services().database
    changes = setting_boxes.changes(setting_boxes.texts_of(overview.of_assignment(database, assignment_id).assignment))
    assignments.change(database, assignment_id, **changes)
    if "kind" in changes:
        message = "The kind is changed, and with it the usual settings. Look them over."
        return done(message, "assignments.settings", course_id=course_id, assignment_id=assignment_id)
    return done("The settings are saved.", "assignments.show", course_id=course_id, assignment_id=assignment_id)


@pages.post("/<int:assignment_id>/trial/discard")
@allow(Rule.STAFF)
@back_to(show)
def discard_trial(course_id: int, assignment_id: int) -> Response:
    trials.discard_own(services().database, assignment_id, access.member().id)
    return done("Your trial is thrown away.", "work.assignment", course_id=course_id, assignment_id=assignment_id)


def save_typed_points(assignment_id: int) -> None:
    """Publish and every button of the list save them, so that none that were typed are lost."""
    changed = {}
    for question in overview.of_assignment(services().database, assignment_id).questions:
        if (field := f"points-{question.id}") in request.form:
            points = forms.number(field, f"The points of question {question.position}")
            if points is None:
                raise Invalid(f"Give question {question.position} its points. They may be 0.")
            if points != question.points:
                changed[question.id] = questions.checked_points(points)
    for question_id, points in changed.items():
        questions.change(services().database, assignment_id, question_id, points=points)
