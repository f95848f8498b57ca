"""Each student's state in an assignment, and giving one more time or attempts."""

from flask import Blueprint
from werkzeug import Response

from server import access
from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.forms import back_to, done
from server.pages.rendering import render, wall_time, when
from server.services.building import assignments, extensions
from server.services.building.extensions import Place, Stage

_STUDENTS = "/courses/<int:course_id>/assignments/<int:assignment_id>/students"
pages = Blueprint("extensions", __name__, url_prefix=_STUDENTS)


@pages.get("")
@allow(Rule.STAFF)
def index(course_id: int, assignment_id: int) -> str:
    assignment, places = extensions.of_class(services().database, course_id, assignment_id)
    return render("building/students.html", assignment=assignment, places=places)


@pages.get("/<int:member_id>/extension")
@allow(Rule.STAFF)
def show(course_id: int, assignment_id: int, member_id: int) -> str:
    place = extensions.of_student(services().database, assignment_id, member_id)
    return render("building/extension.html", assignment=place.sitting.assignment, place=place)


@pages.post("/<int:member_id>/extension")
@allow(Rule.STAFF)
@back_to(show)
def extend(course_id: int, assignment_id: int, member_id: int) -> Response:
    database = services().database
    extended_to = extensions.of_student(database, assignment_id, member_id).sitting.extended_to
    if forms.text("extended_to") != wall_time(extended_to):
        extended_to = forms.moment("extended_to", "Their due time", access.course().time_zone)
    assignments.extend(
        database,
        assignment_id,
        member_id,
        extended_to=extended_to,
        extra_minutes=forms.whole("extra_minutes", "The extra time") or 0,
        extra_attempts=forms.whole("extra_attempts", "The number of extra attempts") or 0,
        reopen=forms.text("reopen") == "yes",
    )
    message = _outcome(extensions.of_student(database, assignment_id, member_id))
    return done(message, "extensions.index", course_id=course_id, assignment_id=assignment_id)


def _outcome(place: Place) -> str:
    name, closes_at = place.student.name, place.sitting.closes_at
    if place.stage is Stage.HANDED_IN:
        return f"Saved, but {name} has handed in, and cannot go on unless you reopen the exam."
    if closes_at and place.stage in (Stage.CLOSED, Stage.MISSED):
        return f"Saved, but {name} still cannot work on it: their time ran out on {when(closes_at)}."
    return f"Saved. {name} can work until {when(closes_at)}." if closes_at else "Saved."
