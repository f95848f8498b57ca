"""A course's links in its LMS, and the scores sent for them."""

from collections.abc import Sequence

from apiflask import APIBlueprint

from server.access import Rule, allow
from server.api.common import Json, needs_token
from server.api.lti import schemas
from server.context import services
from server.services.lti import contexts, doubles, reports, resource_links

api = APIBlueprint("api_lti_scores", __name__, url_prefix="/api/v1/courses/<int:course_id>/lms", tag="LTI")


@api.get("")
@allow(Rule.STAFF)
@api.output(schemas.LtiReport)
@needs_token(api)
def show(course_id: int) -> reports.Report:
    """The course's links in an LMS, and what has become of each score"""
    return reports.report(services().database, course_id)


@api.post("/resend")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.LtiResend, arg_name="body")
@api.output(schemas.LtiQueued, status_code=202)
@needs_token(api)
def resend(course_id: int, body: Json) -> Json:
    """Send scores again, but for those that are held back"""
    return {"queued": reports.resend(services().database, course_id, **body)}


@api.patch("/links/<int:link_id>")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.LtiLinkChange, arg_name="body")
@api.output({}, status_code=204)
@needs_token(api)
def point(course_id: int, link_id: int, body: Json) -> None:
    """Choose the assignment that a link opens"""
    resource_links.point(services().database, course_id, link_id, body["assignment_id"])


@api.delete("/contexts/<int:context_id>")
@allow(Rule.INSTRUCTOR)
@api.output({}, status_code=204)
@needs_token(api)
def unlink(course_id: int, context_id: int) -> None:
    """Unlink a course of the LMS. People and their work stay"""
    contexts.unlink(services().database, course_id, context_id)


@api.get("/doubles")
@allow(Rule.STAFF)
@api.output(schemas.LtiDouble(many=True))
@needs_token(api)
def likely_doubles(course_id: int) -> Sequence[doubles.Double]:
    """Students who seem to be in the course twice"""
    return doubles.find(services().database, course_id).likely


@api.post("/merges")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.LtiMerges, arg_name="body")
@api.output({}, status_code=204)
@needs_token(api)
def merge(course_id: int, body: Json) -> None:
    """Make each pair one student, with the work of both. It cannot be undone"""
    doubles.merge(services().database, course_id, [(each["launched_id"], each["listed_id"]) for each in body["pairs"]])
