"""One student's work, overrides of their marks, and the review list."""

from apiflask import APIBlueprint

from server import access
from server.access import Rule, allow
from server.api.common import Json, needs_token
from server.api.marks import COURSE
from server.api.marks import work_schemas as schemas
from server.context import services
from server.scoring.records import Sitting
from server.services.marks import overrides, review, student_work

api = APIBlueprint("api_student_work", __name__, url_prefix=COURSE, tag="Gradebook")
_STUDENT = "/assignments/<int:assignment_id>/students/<int:member_id>"


@api.get(f"{_STUDENT}/work")
@allow(Rule.STAFF)
@api.output(schemas.MarkedWork)
@needs_token(api)
def get_student_work(course_id: int, assignment_id: int, member_id: int) -> student_work.StudentWork:
    """Get a student's exact problems, with their keys and every submission"""
    return student_work.read(services().database, assignment_id, member_id)


@api.put(f"{_STUDENT}/total")
@allow(Rule.STAFF)
@api.input(schemas.TotalOverride, arg_name="body")
@api.output(schemas.SittingScore)
@needs_token(api)
def override_total(course_id: int, assignment_id: int, member_id: int, body: Json) -> Sitting:
    """Set a student's points for the assignment by hand"""
    return overrides.set_points(services().database, access.member(), assignment_id, member_id, **body)


@api.put(f"{_STUDENT}/credit")
@allow(Rule.STAFF)
@api.input(schemas.CreditOverride, arg_name="body")
@api.output(schemas.SittingScore)
@needs_token(api)
def override_credit(course_id: int, assignment_id: int, member_id: int, body: Json) -> Sitting:
    """Set a student's credit for one part by hand"""
    return overrides.set_credit(services().database, access.member(), assignment_id, member_id, **body)


@api.get("/review")
@allow(Rule.STAFF)
@api.output(schemas.ReviewList)
@needs_token(api)
def get_review_list(course_id: int) -> review.ReviewList:
    """List the final answers that could not be read, and students' flags"""
    return review.read(services().database, course_id)


@api.put("/flags/<int:flag_id>/reply")
@allow(Rule.STAFF)
@api.input(schemas.ReviewReply, arg_name="body")
@api.output(schemas.ReviewReply)
@needs_token(api)
def reply_to_flag(course_id: int, flag_id: int, body: Json) -> review.Flag:
    """Answer a flag, which settles it"""
    return review.resolve(services().database, course_id, flag_id, body["reply"])
