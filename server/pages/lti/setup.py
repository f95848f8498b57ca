"""What an instructor does on coming from the LMS: links its course to one here, and picks an assignment for a link."""

from flask import Blueprint, request
from werkzeug import Response

from server import access, browser_session, headers
from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.lti.addresses import ours
from server.pages.lti.arrival import go_on
from server.pages.rendering import render
from server.services.errors import Forbidden, Invalid
from server.services.lti import contexts, deep_links, identities, launches, resource_links
from server.services.lti.launches import Arrival
from server.services.lti.messages import Message
from server.services.people import courses
from server.services.people.members import Member

pages = Blueprint("lti_setup", __name__, url_prefix="/lti/launches/<nonce>")


@pages.get("/course")
@allow(Rule.SIGNED_IN)
def course(nonce: str) -> str | Response:
    arrival, database = _arrival(nonce), services().database
    if arrival.member:
        return go_on(arrival, nonce)
    taught = {each.id: f"{each.code} · {each.title}" for each in contexts.taught_by(database, access.user())}
    original = contexts.original_of(database, arrival.message)
    zones = {zone: zone.replace("_", " ") for zone in courses.time_zones()}
    return render(
        "lti/link_course.html", nonce=nonce, launch=arrival.message, taught=taught, original=original, zones=zones
    )


@pages.post("/course")
@allow(Rule.SIGNED_IN)
def link_course(nonce: str) -> Response:
    arrival = _arrival(nonce)
    return go_on(arrival, nonce) if arrival.member else _link(nonce=nonce, message=arrival.message)


@pages.post("/account")
@allow(Rule.SIGNED_IN)
def connect_account(nonce: str) -> Response:
    arrival = _arrival(nonce)
    return go_on(arrival, nonce) if arrival.member else _connect(nonce=nonce, message=arrival.message)


@pages.get("/assignment")
@allow(Rule.SIGNED_IN)
def assignment(nonce: str) -> str:
    arrival, member = _instructor(nonce)
    choices = resource_links.choices(services().database, member.course_id)
    return render("lti/pick.html", nonce=nonce, launch=arrival.message, choices=choices, course_id=member.course_id)


@pages.post("/assignment")
@allow(Rule.SIGNED_IN)
@forms.back_to(assignment)
def pick_assignment(nonce: str) -> str | Response:
    (arrival, member), database = _instructor(nonce), services().database
    chosen = forms.whole("assignment_id", "The assignment")
    if arrival.link:
        resource_links.point(database, member.course_id, arrival.link.id, chosen)
        return go_on(_arrival(nonce), nonce)
    reply = deep_links.answer(database, arrival.message, member.course_id, chosen, ours()["launch_url"])
    headers.let_forms_go_to(reply.origins)
    return render("lti/hand_back.html", address=arrival.message.return_url, token=reply.token)


@forms.back_to(course)
def _link(nonce: str, message: Message) -> Response:
    database, user, how = services().database, access.user(), forms.text("how")
    course_id = forms.whole("course_id", "The course")
    if how == "new":
        contexts.link_new(database, message, forms.text("code"), forms.text("title"), forms.text("time_zone"))
    elif how == "copy":
        days = forms.whole("shift_days", "The number of days") or 0
        contexts.link_copy(database, message, user, course_id, forms.text("copy_code"), days)
    elif how == "existing":
        contexts.link_existing(database, message, user, course_id)
    else:
        raise Invalid("Choose a new course, a copy, or a course that you teach.")
    return go_on(_arrival(nonce), nonce)


@forms.back_to(course)
def _connect(nonce: str, message: Message) -> Response:
    database, password = services().database, request.form.get("password", "")
    user_id = identities.connect(database, access.limiter(), message, forms.text("login"), password)
    browser_session.replace(launches.session_for(database, user_id, browser_session.secret()), by_launch=True)
    return forms.done("The LMS now opens your Flexure account.", ".course", nonce=nonce)


def _arrival(nonce: str) -> Arrival:
    return launches.resume(services().database, nonce, access.user().id)


def _instructor(nonce: str) -> tuple[Arrival, Member]:
    arrival = _arrival(nonce)
    if arrival.member is None:
        raise Forbidden("The course must be linked first. Open the link in the LMS again.")
    return arrival, arrival.member
