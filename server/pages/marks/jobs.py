"""A job's page: its progress, and then its files or the change that it proposes."""

from flask import Blueprint
from werkzeug import Response

from server import access
from server.access import Rule, allow
from server.bodies import takes_upload
from server.context import services
from server.downloads import download
from server.pages import forms
from server.pages.marks import ASSIGNMENT, current_assignment
from server.pages.rendering import render
from server.scoring.policy import CHOICES
from server.services.jobs import reports
from server.services.jobs.queue import Job
from server.services.marks import answer_sheets, changes, printing

pages = Blueprint("jobs", __name__, url_prefix=f"{ASSIGNMENT}/jobs/<int:job_id>")


def to_job(job: Job) -> Response:
    return forms.done(
        "", "jobs.show", course_id=access.member().course_id, assignment_id=job.assignment_id, job_id=job.id
    )


@pages.get("")
@allow(Rule.STAFF)
def show(course_id: int, assignment_id: int, job_id: int) -> str:
    report, assignment = reports.report(services().database, assignment_id, job_id), current_assignment(assignment_id)
    return render("marks/job.html", report=report, job=report.job, assignment=assignment, decimals=CHOICES["decimal"])


@pages.get("/files/<name>")
@allow(Rule.STAFF)
def file(course_id: int, assignment_id: int, job_id: int, name: str) -> Response:
    return download(*reports.file_of(services().database, assignment_id, job_id, name))


@pages.post("/apply")
@allow(Rule.INSTRUCTOR)
@forms.back_to(show)
def apply(course_id: int, assignment_id: int, job_id: int) -> Response:
    return to_job(changes.apply(services().database, access.member(), assignment_id, job_id, forms.text("reason")))


@pages.post("/reprint")
@allow(Rule.INSTRUCTOR)
@forms.back_to(show)
def reprint(course_id: int, assignment_id: int, job_id: int) -> Response:
    return to_job(printing.start_reprint(services().database, access.member(), assignment_id, job_id))


@pages.post("/sheets")
@allow(Rule.INSTRUCTOR)
@takes_upload
@forms.back_to(show)
def mark_sheet(course_id: int, assignment_id: int, job_id: int) -> Response:
    columns = answer_sheets.columns_in(forms.text("columns").splitlines())
    reading = answer_sheets.Reading(columns, *map(forms.text, ("encoding", "worksheet", "decimal")))
    sheet = *forms.upload("file"), reading
    return to_job(answer_sheets.start(services().database, access.member(), assignment_id, job_id, *sheet))
