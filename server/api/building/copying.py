"""Copying a course."""

from apiflask import APIBlueprint

from server import access
from server.access import Rule, allow
from server.api.building import schemas
from server.api.common import Json, needs_token
from server.context import services
from server.services.building import copying
from server.services.people.courses import Course

api = APIBlueprint("api_copying", __name__, url_prefix="/api/v1/courses/<int:course_id>", tag="Assignments")


@api.post("/copy")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.NewCopy, arg_name="body")
@api.output(schemas.CopiedCourse, status_code=201)
@needs_token(api)
def copy(course_id: int, body: Json) -> Course:
    """Copy a course's assignments into a new course of your own. You must be someone who may teach"""
    course = access.course()
    title = body.get("title", course.title)
    return copying.copy(services().database, course, access.user(), body["code"], title, body["shift_days"])
