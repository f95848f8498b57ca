"""Copying a course for another term."""

from datetime import date

from flask import Blueprint
from werkzeug import Response

from server import access
from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.forms import back_to, done
from server.pages.rendering import render
from server.services.building import copying
from server.services.building.wall_clock import wall
from server.services.errors import Invalid

pages = Blueprint("copying", __name__, url_prefix="/courses/<int:course_id>/copy")


@pages.get("")
@allow(Rule.INSTRUCTOR)
def show(course_id: int) -> str:
    return render("building/copy.html", first=copying.first_time(services().database, course_id))


@pages.post("")
@allow(Rule.INSTRUCTOR)
@back_to(show)
def copy(course_id: int) -> Response:
    database, course = services().database, access.course()
    copying.check_may_copy(access.user())
    first = copying.first_time(database, course_id)
    days = (_new_date() - wall(first, course.time_zone).date()).days if first else 0
    made = copying.copy(database, course, access.user(), forms.text("code"), forms.text("title"), days)
    return done(
        "This is the copy. Check each assignment's dates as you publish it.", "assignments.index", course_id=made.id
    )


def _new_date() -> date:
    try:
        return date.fromisoformat(forms.text("first_date"))
    except ValueError:
        raise Invalid("Give the new first date, such as 2027-09-27.") from None
