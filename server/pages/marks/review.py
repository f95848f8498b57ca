"""The review list."""

from flask import Blueprint
from werkzeug import Response

from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.marks import COURSE
from server.pages.rendering import render
from server.services.marks import review

pages = Blueprint("review", __name__, url_prefix=COURSE)


@pages.get("/review")
@allow(Rule.STAFF)
def show(course_id: int) -> str:
    return render("marks/review.html", review=review.read(services().database, course_id))


@pages.post("/flags/<int:flag_id>/reply")
@allow(Rule.STAFF)
@forms.back_to(show)
def reply(course_id: int, flag_id: int) -> Response:
    flag = review.resolve(services().database, course_id, flag_id, forms.text(f"reply-{flag_id}"))
    return forms.done(f"The flag from {flag.student.name} is settled.", ".show", course_id=course_id)
