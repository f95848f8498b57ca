"""One student's work, where their marks are overridden."""

from flask import Blueprint
from werkzeug import Response

from server import access
from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.marks import ASSIGNMENT
from server.pages.rendering import render
from server.services.errors import Invalid
from server.services.marks import overrides, student_work

pages = Blueprint("student_work", __name__, url_prefix=f"{ASSIGNMENT}/students/<int:member_id>")


@pages.get("")
@allow(Rule.STAFF)
def show(course_id: int, assignment_id: int, member_id: int) -> str:
    work = student_work.read(services().database, assignment_id, member_id)
    return render("marks/student_work.html", work=work, assignment=work.sitting.assignment)


@pages.post("/total")
@allow(Rule.STAFF)
@forms.back_to(show)
def override_total(course_id: int, assignment_id: int, member_id: int) -> Response:
    change = _value("points", "The points"), forms.text("reason")
    overrides.set_points(services().database, access.member(), assignment_id, member_id, *change)
    return forms.done(
        "The total is saved.", ".show", course_id=course_id, assignment_id=assignment_id, member_id=member_id
    )


@pages.post("/credit")
@allow(Rule.STAFF)
@forms.back_to(show)
def override_credit(course_id: int, assignment_id: int, member_id: int) -> Response:
    """A page has many such forms, so the names of each one's boxes end in its `place`."""
    place = forms.text("place")
    (instance_id, _, part), percent = place.partition("-"), _value(f"credit-{place}", "The credit")
    change = instance_id, part, None if percent is None else percent / 100, forms.text(f"reason-{place}")
    overrides.set_credit(services().database, access.member(), assignment_id, member_id, *change)
    if forms.text("from") == "review":
        return forms.done("The credit is saved.", "review.show", course_id=course_id)
    return forms.done(
        "The credit is saved.", ".show", course_id=course_id, assignment_id=assignment_id, member_id=member_id
    )


def _value(name: str, what: str) -> float | None:
    """None takes the override away."""
    if forms.text("remove"):
        return None
    if (value := forms.number(name, what)) is None:
        raise Invalid(f"{what} cannot be empty.")
    return value
