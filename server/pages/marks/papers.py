"""Printable papers, and question banks for an LMS."""

from flask import Blueprint
from werkzeug import Response

from bank.exams.export import FORMATS
from server import access
from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.marks import ASSIGNMENT, current_assignment
from server.pages.marks.jobs import to_job
from server.pages.rendering import render
from server.services.jobs import reports
from server.services.marks import printing

pages = Blueprint("papers", __name__, url_prefix=ASSIGNMENT)


@pages.get("/papers")
@allow(Rule.STAFF)
def show(course_id: int, assignment_id: int) -> str:
    made = [each for each in reports.reports_of(services().database, assignment_id) if not each.job.is_regrade]
    choices = {"sizes": printing.PAPER_SIZES, "systems": {lms: lms.capitalize() for lms in FORMATS}}
    return render("marks/papers.html", assignment=current_assignment(assignment_id), reports=made, **choices)


@pages.post("/papers")
@allow(Rule.INSTRUCTOR)
@forms.back_to(show)
def make(course_id: int, assignment_id: int) -> Response:
    ticks = {name: forms.text(name) == "yes" for name in ("named", "solutions", "formula_sheet", "shuffle")}
    spares, paper = forms.whole("spares", "The number of unnamed papers") or 0, forms.text("paper")
    author = access.member()
    return to_job(
        printing.start_papers(services().database, author, assignment_id, spares=spares, paper=paper, **ticks)
    )


@pages.post("/exports")
@allow(Rule.INSTRUCTOR)
@forms.back_to(show)
def export(course_id: int, assignment_id: int) -> Response:
    wanted = forms.text("lms"), forms.whole("versions", "The number of versions") or 0
    return to_job(printing.start_export(services().database, access.member(), assignment_id, *wanted))
