"""A course's people, each one's own page, and their one-time links."""

from flask import Blueprint, url_for
from werkzeug import Response

from server import access
from server.access import Rule, allow
from server.addresses import in_full
from server.context import services
from server.downloads import download
from server.headers import never_stored
from server.pages.forms import back_to, done, text
from server.pages.people.entering import link_page
from server.pages.rendering import render
from server.services.errors import Invalid
from server.services.people import invitations, members
from server.services.people.members import DETAILS, Role

pages = Blueprint("people", __name__, url_prefix="/courses/<int:course_id>")

_ROLES = {role.value: role.title() for role in reversed(Role)}


@pages.get("/people")
@allow(Rule.STAFF)
def index(course_id: int) -> str:
    people = [member for member, _ in members.directory(services().database, course_id)]
    return render("people/people.html", people=people, roles=_ROLES)


@pages.post("/people")
@allow(Rule.INSTRUCTOR)
@back_to(index)
def add(course_id: int) -> Response:
    member = members.add(services().database, course_id, text("login"), text("name"), _role(), invite=True)
    if member.waiting_since:
        return _link(course_id, member.id, reset=False)
    return done(f"{member.name} is in the course.", "people.index", course_id=course_id)


@pages.get("/people/<int:member_id>")
@allow(Rule.STAFF)
def show(course_id: int, member_id: int) -> str:
    person, account = members.with_account(services().database, member_id)
    return render("people/person.html", person=person, account=account, roles=_ROLES, details=DETAILS)


@pages.post("/people/<int:member_id>")
@allow(Rule.INSTRUCTOR)
@back_to(show)
def change(course_id: int, member_id: int) -> Response:
    details = {name: text(name) for name in DETAILS}
    member = members.change(services().database, member_id, role=_role(), details=details)
    return _done(f"The changes to {member.name or member.label} are saved.", member)


@pages.post("/people/<int:member_id>/archive")
@allow(Rule.INSTRUCTOR)
@back_to(show)
def archive(course_id: int, member_id: int) -> Response:
    member = members.change(services().database, member_id, archived=text("archived") == "yes")
    outcome = "is removed. Their work is kept." if member.archived_at else "is back in the course."
    return _done(f"{member.name or member.label} {outcome}", member)


@pages.post("/people/<int:member_id>/link")
@allow(Rule.INSTRUCTOR)
@back_to(show)
def make_link(course_id: int, member_id: int) -> Response:
    return _link(course_id, member_id, reset=text("reset") == "yes")


@pages.post("/invitations")
@allow(Rule.INSTRUCTOR)
def download_invitations(course_id: int) -> Response:
    made = invitations.for_course(services().database, access.member())
    return never_stored(download("invitations.csv", invitations.mail_merge(made, in_full(""))))


def _link(course_id: int, member_id: int, *, reset: bool) -> Response:
    link = invitations.for_member(services().database, access.member(), member_id, reset=reset)
    return link_page(link, link.member.name if link.member else "", url_for("people.index", course_id=course_id))


def _done(message: str, member: members.Member) -> Response:
    """An instructor who steps down may no longer see the People page."""
    if member.id == access.member().id and not (member.is_staff and member.is_in):
        return done(message, "courses.index")
    return done(message, "people.index", course_id=member.course_id)


def _role() -> Role:
    if text("role") not in _ROLES:
        raise Invalid(f"The role must be one of {', '.join(_ROLES)}.")
    return Role(text("role"))
