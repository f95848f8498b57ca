"""Each student's state in an assignment, and their extensions."""

from apiflask import APIBlueprint

from server.access import Rule, allow
from server.api.building import schemas
from server.api.common import Json, needs_token
from server.context import services
from server.services.building import assignments, extensions
from server.services.building.extensions import Place

_STUDENTS = "/api/v1/courses/<int:course_id>/assignments/<int:assignment_id>/students"
api = APIBlueprint("api_extensions", __name__, url_prefix=_STUDENTS, tag="Assignments")


@api.get("")
@allow(Rule.STAFF)
@api.output(schemas.StudentPlace(many=True))
@needs_token(api)
def index(course_id: int, assignment_id: int) -> list[Json]:
    """List each student's state and extension, by name"""
    return [_place(place) for place in extensions.of_class(services().database, course_id, assignment_id)[1]]


@api.put("/<int:member_id>/extension")
@allow(Rule.STAFF)
@api.input(schemas.NewExtension, arg_name="body")
@api.output(schemas.StudentPlace)
@needs_token(api)
def extend(course_id: int, assignment_id: int, member_id: int, body: Json) -> Json:
    """Replace a student's extension, extra time and extra attempts. What is left out is taken away"""
    assignments.extend(services().database, assignment_id, member_id, **body)
    return _place(extensions.of_student(services().database, assignment_id, member_id))


def _place(place: Place) -> Json:
    times = {"due_at": place.sitting.due_at, "closes_at": place.sitting.closes_at}
    return vars(place.sitting) | times | {"name": place.student.name, "state": place.stage, "points": place.points}
