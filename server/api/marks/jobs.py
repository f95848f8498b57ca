"""Long work: printing, exporting and marking sheets. A request starts a job, and the job is then polled."""

from apiflask import APIBlueprint
from flask import Response, url_for

from server import access
from server.access import Rule, allow
from server.api.common import REFUSALS, Json, needs_token
from server.api.marks import ASSIGNMENT
from server.api.marks import job_schemas as schemas
from server.api.marks.change_schemas import ChangeReason
from server.bodies import takes_upload
from server.context import services
from server.downloads import ANY_FILE, download
from server.services.jobs import reports
from server.services.jobs.queue import Job
from server.services.marks import answer_sheets, changes, printing

api = APIBlueprint("api_jobs", __name__, url_prefix=ASSIGNMENT, tag="Jobs")
Started = tuple[reports.Report, dict[str, str]]


def started(job: Job) -> Started:
    place: Json = {"course_id": access.member().course_id, "assignment_id": job.assignment_id, "job_id": job.id}
    location = url_for("api_jobs.get_job", **place)
    return reports.report(services().database, job.assignment_id, job.id), {"Location": location}


@api.post("/papers")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.PapersRequest, arg_name="body")
@api.output(schemas.Job, status_code=202)
@needs_token(api)
def make_papers(course_id: int, assignment_id: int, body: Json) -> Started:
    """Start making a set of printable papers"""
    return started(printing.start_papers(services().database, access.member(), assignment_id, **body))


@api.post("/exports")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.QuestionExportRequest, arg_name="body")
@api.output(schemas.Job, status_code=202)
@needs_token(api)
def export_questions(course_id: int, assignment_id: int, body: Json) -> Started:
    """Start making a question bank for an LMS"""
    return started(printing.start_export(services().database, access.member(), assignment_id, **body))


@api.get("/jobs")
@allow(Rule.STAFF)
@api.output(schemas.Job(many=True))
@needs_token(api)
def list_jobs(course_id: int, assignment_id: int) -> list[reports.Report]:
    """List the assignment's jobs, newest first"""
    return reports.reports_of(services().database, assignment_id)


@api.get("/jobs/<int:job_id>")
@allow(Rule.STAFF)
@api.output(schemas.Job)
@needs_token(api)
def get_job(course_id: int, assignment_id: int, job_id: int) -> reports.Report:
    """Get a job's progress, or its result"""
    return reports.report(services().database, assignment_id, job_id)


@api.get("/jobs/<int:job_id>/files/<name>")
@allow(Rule.STAFF)
@api.doc(security="token", responses=ANY_FILE | REFUSALS)
def get_job_file(course_id: int, assignment_id: int, job_id: int, name: str) -> Response:
    """Download one of a job's files"""
    return download(*reports.file_of(services().database, assignment_id, job_id, name))


@api.post("/jobs/<int:job_id>/reprint")
@allow(Rule.INSTRUCTOR)
@api.output(schemas.Job, status_code=202)
@needs_token(api)
def reprint_papers(course_id: int, assignment_id: int, job_id: int) -> Started:
    """Start printing this job's set of papers again"""
    return started(printing.start_reprint(services().database, access.member(), assignment_id, job_id))


@api.post("/jobs/<int:job_id>/sheets")
@allow(Rule.INSTRUCTOR)
@takes_upload
@api.input(schemas.SheetUpload, location="files", arg_name="body")
@api.output(schemas.Job, status_code=202)
@needs_token(api)
def mark_sheet(course_id: int, assignment_id: int, job_id: int, body: Json) -> Started:
    """Start marking an answer sheet against this job's set of papers. Apply the new job to record its scores"""
    file, columns = body.pop("file"), answer_sheets.columns_in(body.pop("columns", ()))
    sheet = file.filename or "", file.read(), answer_sheets.Reading(columns, **body)
    return started(answer_sheets.start(services().database, access.member(), assignment_id, job_id, *sheet))


@api.post("/jobs/<int:job_id>/apply")
@allow(Rule.INSTRUCTOR)
@api.input(ChangeReason, arg_name="body")
@api.output(schemas.Job, status_code=202)
@needs_token(api)
def apply_job(course_id: int, assignment_id: int, job_id: int, body: Json) -> Started:
    """Start making the change that a regrade's preview, or a marked sheet, proposes"""
    return started(changes.apply(services().database, access.member(), assignment_id, job_id, body["reason"]))
