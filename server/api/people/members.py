"""A course's people: adding, changing and inviting them, and importing a roster."""

from dataclasses import asdict

from apiflask import APIBlueprint

from server import access
from server.access import Rule, allow
from server.api.common import Json, needs_token
from server.api.people import schemas
from server.bodies import takes_upload
from server.context import services
from server.services.people import invitations, members, rosters
from server.services.people.invitations import Link

api = APIBlueprint("api_people", __name__, url_prefix="/api/v1/courses/<int:course_id>", tag="People")


@api.get("/people")
@allow(Rule.STAFF)
@api.output(schemas.CourseMember(many=True))
@needs_token(api)
def list_people(course_id: int) -> list[Json]:
    """List a course's people by name, with those who were removed"""
    return [asdict(member) | {"login": login} for member, login in members.directory(services().database, course_id)]


@api.post("/people")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.NewMember, arg_name="body")
@api.output(schemas.CourseMember, status_code=201)
@needs_token(api)
def add_person(course_id: int, body: Json) -> Json:
    """Add a person

    Unless they are a teacher on this site, they come in only by a link: ask for it next.
    """
    return _person(members.add(services().database, course_id, invite=True, **body).id)


@api.get("/people/<int:member_id>")
@allow(Rule.STAFF)
@api.output(schemas.CourseMember)
@needs_token(api)
def get_person(course_id: int, member_id: int) -> Json:
    """Get a person"""
    return _person(member_id)


@api.patch("/people/<int:member_id>")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.MemberChange, arg_name="body")
@api.output(schemas.CourseMember)
@needs_token(api)
def change_person(course_id: int, member_id: int, body: Json) -> Json:
    """Change a person's role or details, remove them, or restore them"""
    role, archived = body.pop("role", None), body.pop("archived", None)
    return _person(members.change(services().database, member_id, role=role, archived=archived, details=body).id)


@api.post("/people/<int:member_id>/link")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.LinkChoice, arg_name="body")
@api.output(schemas.OneTimeLink, status_code=201)
@needs_token(api)
def make_link(course_id: int, member_id: int, body: Json) -> Link:
    """Make an invitation for someone who is waiting, or else a password link

    It ends this course's earlier links for that person.
    """
    return invitations.for_member(services().database, access.member(), member_id, **body)


@api.post("/invitations")
@allow(Rule.INSTRUCTOR)
@api.output(schemas.OneTimeLink(many=True), status_code=201)
@needs_token(api)
def make_invitations(course_id: int) -> list[Link]:
    """Make an invitation for every student who is waiting

    Invitations that were made before keep working.
    """
    return invitations.for_course(services().database, access.member())


@api.post("/roster")
@allow(Rule.INSTRUCTOR)
@takes_upload
@api.input(schemas.RosterUpload, location="files", arg_name="form")
@api.output(schemas.RosterPlan)
@needs_token(api)
def import_roster(course_id: int, form: Json) -> rosters.Plan:
    """Import a roster, or preview that"""
    file, columns = form["file"], {name: heading for name, _, heading in (c.partition("=") for c in form["columns"])}
    roster = rosters.read(file.read(), file.filename or "The file", columns, form["encoding"], form["worksheet"])
    if form["preview"]:
        return rosters.preview(services().database, course_id, roster)
    return rosters.apply(services().database, course_id, roster, archive_absent=form["archive_absent"])


def _person(member_id: int) -> Json:
    member, user = members.with_account(services().database, member_id)
    return asdict(member) | {"login": user.login}
