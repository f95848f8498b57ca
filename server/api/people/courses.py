"""Courses, their settings and their join codes."""

from dataclasses import asdict

from apiflask import APIBlueprint

from server import access
from server.access import Rule, allow
from server.api.common import Json, needs_token
from server.api.people import schemas
from server.context import services
from server.services.people import courses, joining
from server.services.people.courses import Course
from server.services.people.members import Member, Role

api = APIBlueprint("api_courses", __name__, url_prefix="/api/v1", tag="Courses")


@api.get("/courses")
@allow(Rule.SIGNED_IN)
@api.output(schemas.CourseDetails(many=True))
@needs_token(api)
def list_courses() -> list[Json]:
    """List your courses, newest first"""
    return [_seen_by(member, course) for course, member in courses.courses_of(services().database, access.user())]


@api.post("/courses")
@allow(Rule.TEACHER)
@api.input(schemas.NewCourse, arg_name="body")
@api.output(schemas.CourseDetails, status_code=201)
@needs_token(api)
def create_course(body: Json) -> Json:
    """Create a course, with you as its instructor"""
    return _own(courses.start(services().database, instructor=access.user(), **body))


@api.post("/join")
@allow(Rule.SIGNED_IN)
@api.input(schemas.JoinCode, arg_name="body")
@api.output(schemas.CourseDetails)
@needs_token(api)
def join_course(body: Json) -> Json:
    """Join a course by its join code"""
    course = joining.course_to_join(services().database, access.limiter(), body["join_code"])
    return _seen_by(joining.join(services().database, course, access.user()), course)


@api.get("/courses/<int:course_id>")
@allow(Rule.MEMBER)
@api.output(schemas.CourseDetails)
@needs_token(api)
def get_course(course_id: int) -> Json:
    """Get a course"""
    return _seen_by(access.member(), access.course())


@api.patch("/courses/<int:course_id>")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.CourseChange, arg_name="body")
@api.output(schemas.CourseDetails)
@needs_token(api)
def change_course(course_id: int, body: Json) -> Json:
    """Change a course's title or time zone

    Times that are already set stay at the same moments.
    """
    present = {"title": access.course().title, "time_zone": access.course().time_zone}
    return _seen_by(access.member(), courses.change(services().database, course_id, **present | body))


@api.post("/courses/<int:course_id>/join-code")
@allow(Rule.INSTRUCTOR)
@api.output(schemas.CourseDetails)
@needs_token(api)
def renew_join_code(course_id: int) -> Json:
    """Make a new join code, which ends the old one"""
    return _seen_by(access.member(), courses.set_joining(services().database, course_id, True))


@api.delete("/courses/<int:course_id>/join-code")
@allow(Rule.INSTRUCTOR)
@api.output(schemas.CourseDetails)
@needs_token(api)
def close_joining(course_id: int) -> Json:
    """Let nobody else join by a code"""
    return _seen_by(access.member(), courses.set_joining(services().database, course_id, False))


def _own(course: Course) -> Json:
    return asdict(course) | {"role": Role.INSTRUCTOR, "waiting": False}


def _seen_by(member: Member, course: Course) -> Json:
    seen = asdict(course) | {"role": member.role, "waiting": bool(member.waiting_since)}
    if not (member.is_staff and member.is_in):
        del seen["join_code"]
    return seen
