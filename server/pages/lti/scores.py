"""A course's page of its LMS: links, the scores sent for them, and students who are in it twice."""

import re

from flask import Blueprint, request
from werkzeug import Response

from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.rendering import render
from server.services.errors import Invalid
from server.services.lti import contexts, doubles, reports, resource_links

pages = Blueprint("lti_scores", __name__, url_prefix="/courses/<int:course_id>/lms")


@pages.get("")
@allow(Rule.STAFF)
def show(course_id: int) -> str:
    database = services().database
    report, choices = reports.report(database, course_id), resource_links.choices(database, course_id, archived=True)
    return render("lti/scores.html", report=report, choices=choices, doubles=doubles.find(database, course_id))


@pages.post("/resend")
@allow(Rule.INSTRUCTOR)
@forms.back_to(show)
def resend(course_id: int) -> Response:
    link_id, failed_only = forms.whole("link_id", "The link"), forms.text("failed_only") == "yes"
    count = reports.resend(services().database, course_id, link_id, failed_only=failed_only)
    said = f"{count} score{'s' * (count > 1)} will be sent in a moment." if count else "There is no score to send."
    return forms.done(said, ".show", course_id=course_id)


@pages.post("/links/<int:link_id>")
@allow(Rule.INSTRUCTOR)
@forms.back_to(show)
def point(course_id: int, link_id: int) -> Response:
    resource_links.point(services().database, course_id, link_id, forms.whole("assignment_id", "The assignment"))
    return forms.done("The link is changed, and its scores will follow.", ".show", course_id=course_id)


@pages.post("/contexts/<int:context_id>/unlink")
@allow(Rule.INSTRUCTOR)
def unlink(course_id: int, context_id: int) -> Response:
    contexts.unlink(services().database, course_id, context_id)
    return forms.done(
        "It is unlinked. The next instructor to open it chooses its course.", ".show", course_id=course_id
    )


@pages.post("/merges")
@allow(Rule.INSTRUCTOR)
@forms.back_to(show)
def merge(course_id: int) -> Response:
    chosen = [f"{forms.text('launched_id')} {forms.text('listed_id')}"] if "listed_id" in request.form else []
    found = [re.fullmatch("([0-9]{1,9}) ([0-9]{1,9})", pair) for pair in chosen + request.form.getlist("pair")]
    if not all(found):
        raise Invalid("Choose both students.")
    doubles.merge(services().database, course_id, [(int(pair[1]), int(pair[2])) for pair in found if pair])
    return forms.done("Merged. Each has one row in the gradebook now.", ".show", course_id=course_id)
