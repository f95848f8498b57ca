"""The gradebook, its exports, and an assignment's results."""

from apiflask import APIBlueprint
from flask import Response

from server.access import Rule, allow
from server.api.common import REFUSALS, Json, needs_token
from server.api.marks import COURSE
from server.api.marks import gradebook_schemas as schemas
from server.bodies import takes_upload
from server.context import services
from server.downloads import ANY_FILE, download
from server.services.marks import analytics, exports, gradebook

api = APIBlueprint("api_gradebook", __name__, url_prefix=COURSE, tag="Gradebook")


@api.get("/gradebook")
@allow(Rule.STAFF)
@api.output(schemas.Gradebook)
@needs_token(api)
def get_gradebook(course_id: int) -> gradebook.Gradebook:
    """Get every student's points in every assignment"""
    return gradebook.read(services().database, course_id)


@api.get("/gradebook/export")
@allow(Rule.STAFF)
@api.input(schemas.GradebookFormat, location="query", arg_name="query")
@api.doc(security="token", responses=ANY_FILE | REFUSALS)
def export_gradebook(course_id: int, query: Json) -> Response:
    """Download the gradebook, for a spreadsheet or an LMS"""
    return download(*exports.export(services().database, course_id, query["format"], query.get("assignment_id")))


@api.post("/gradebook/export")
@allow(Rule.STAFF)
@takes_upload
@api.input(schemas.GradebookFitting, location="files", arg_name="body")
@api.doc(security="token", responses=ANY_FILE | REFUSALS)
def export_fitted_gradebook(course_id: int, body: Json) -> Response:
    """Download the gradebook, fitted to the columns and people of the LMS's own"""
    wanted = body["format"], body.get("assignment_id"), body["file"].read()
    return download(*exports.export(services().database, course_id, *wanted))


@api.get("/assignments/<int:assignment_id>/results")
@allow(Rule.STAFF)
@api.output(schemas.AssignmentResults)
@needs_token(api)
def get_results(course_id: int, assignment_id: int) -> analytics.Analysis:
    """Get each problem's statistics and commonest named mistakes"""
    return analytics.analyse(services().database, course_id, assignment_id)
