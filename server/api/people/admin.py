"""What an administrator does for the whole site."""

from dataclasses import asdict

from apiflask import APIBlueprint

from server import access
from server.access import Rule, allow
from server.api.common import Json, needs_token
from server.api.people import schemas
from server.context import services
from server.services.people import invitations, site
from server.services.people.accounts import User
from server.services.people.invitations import Link
from server.services.people.members import Member

api = APIBlueprint("api_admin", __name__, url_prefix="/api/v1/admin", tag="Administration")


@api.get("/settings")
@allow(Rule.ADMIN)
@api.output(schemas.SiteSettings)
@needs_token(api)
def get_settings() -> Json:
    """Get the site's settings"""
    return {"public_practice": site.practice_is_public(services().database)}


@api.patch("/settings")
@allow(Rule.ADMIN)
@api.input(schemas.SiteSettings, arg_name="body")
@api.output(schemas.SiteSettings)
@needs_token(api)
def change_settings(body: Json) -> Json:
    """Open or close public practice"""
    site.set_public_practice(services().database, body["public_practice"])
    return body


@api.get("/teachers")
@allow(Rule.ADMIN)
@api.output(schemas.Account(many=True))
@needs_token(api)
def list_teachers() -> list[User]:
    """List the teachers and administrators"""
    return site.teachers(services().database)


@api.post("/teachers")
@allow(Rule.ADMIN)
@api.input(schemas.NewTeacher, arg_name="body")
@api.output(schemas.AddedTeacher, status_code=201)
@needs_token(api)
def add_teacher(body: Json) -> Json:
    """Add a teacher or an administrator

    If there is such an account already, its password ends unless `keep_password` is set. The link sets a new one.
    """
    user, link = site.add_teacher(services().database, access.user(), **body)
    return {"account": user, "link": link}


@api.put("/teachers/<int:user_id>")
@allow(Rule.ADMIN)
@api.input(schemas.AccountRights, arg_name="body")
@api.output(schemas.Account)
@needs_token(api)
def set_rights(user_id: int, body: Json) -> User:
    """Change an account's rights"""
    return site.set_rights(services().database, user_id, **body)


@api.post("/links")
@allow(Rule.ADMIN)
@api.input(schemas.AccountLogin, arg_name="body")
@api.output(schemas.OneTimeLink, status_code=201)
@needs_token(api)
def make_password_link(body: Json) -> Link:
    """Make a password link for any account"""
    return invitations.for_account(services().database, access.user(), body["login"])


@api.get("/courses")
@allow(Rule.ADMIN)
@api.output(schemas.SiteCourse(many=True))
@needs_token(api)
def list_all_courses() -> list[Json]:
    """List every course, with its instructors"""
    return [asdict(course) | {"instructors": staff} for course, staff in site.all_courses(services().database)]


@api.post("/courses/<int:course_id>/instructors")
@allow(Rule.ADMIN)
@api.input(schemas.Appointment, arg_name="body")
@api.output(schemas.CourseMember, status_code=201)
@needs_token(api)
def appoint_instructor(course_id: int, body: Json) -> Member:
    """Make a teacher an instructor of any course"""
    return site.appoint(services().database, course_id, body["user_id"])
