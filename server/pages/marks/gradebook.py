"""The gradebook and its exports, and an assignment's results."""

from flask import Blueprint, Response, url_for

from server.access import Rule, allow
from server.bodies import takes_upload
from server.context import services
from server.downloads import download
from server.pages import forms
from server.pages.marks import ASSIGNMENT, COURSE
from server.pages.rendering import render
from server.services.marks import analytics, exports, gradebook

pages = Blueprint("gradebook", __name__, url_prefix=f"{COURSE}/gradebook")
results = Blueprint("results", __name__, url_prefix=f"{ASSIGNMENT}/results")


@pages.get("")
@allow(Rule.STAFF)
def show(course_id: int) -> str:
    book = gradebook.read(services().database, course_id)
    # Building an address for each cell would take longer than all the rest.
    stems = [
        url_for("student_work.show", course_id=course_id, assignment_id=column.assignment.id, member_id=0)[:-1]
        for column in book.columns
    ]
    warnings = list(exports.warnings(book))
    return render("marks/gradebook.html", book=book, stems=stems, formats=exports.FORMATS, warnings=warnings)


@pages.post("/export")
@allow(Rule.STAFF)
@takes_upload
@forms.back_to(show)
def export(course_id: int) -> Response:
    name, content = forms.upload("file")
    wanted = forms.text("format"), forms.whole("assignment_id", "The assignment"), content if name else None
    return download(*exports.export(services().database, course_id, *wanted))


@results.get("", endpoint="show")
@allow(Rule.STAFF)
def show_results(course_id: int, assignment_id: int) -> str:
    analysis = analytics.analyse(services().database, course_id, assignment_id)
    return render("marks/results.html", analysis=analysis, assignment=analysis.assignment)
