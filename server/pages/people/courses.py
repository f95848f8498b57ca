"""One's courses: listing, creating and joining them, and a course's settings."""

from flask import Blueprint, request
from werkzeug import Response

from server import access, browser_session
from server.access import Rule, allow
from server.addresses import in_full
from server.context import services
from server.pages.forms import back_to, done, text
from server.pages.people.entering import new_session
from server.pages.rendering import render
from server.services.people import courses, joining

pages = Blueprint("courses", __name__)
pages.add_app_template_global(in_full)


@pages.get("/courses")
@allow(Rule.SIGNED_IN)
def index() -> str:
    return render("people/courses.html", places=courses.courses_of(services().database, access.user()), zones=_zones())


@pages.post("/courses")
@allow(Rule.TEACHER)
@back_to(index)
def create() -> Response:
    course = courses.start(services().database, text("code"), text("title"), text("time_zone"), access.user())
    message = "The course is made. Bring your students in here, and set their homework under Assignments."
    return done(message, "people.index", course_id=course.id)


@pages.get("/join")
@allow(Rule.PUBLIC)
def join() -> str:
    return render("people/join.html", code=request.values.get("code", ""))


@pages.post("/join")
@allow(Rule.PUBLIC)
@back_to(join)
def enter() -> Response:
    database, limiter = services().database, access.limiter()
    course = joining.course_to_join(database, limiter, text("code"))
    if user := access.visitor():
        joining.join(database, course, user)
    else:
        person = text("login"), text("name"), request.form.get("password", "")
        browser_session.replace(joining.join_as_newcomer(database, limiter, course, *person, new_session()))
    return done(f"You are in {course.title}.", "work.home", course_id=course.id)


@pages.get("/courses/<int:course_id>/settings")
@allow(Rule.INSTRUCTOR)
def settings(course_id: int) -> str:
    return render("people/settings.html", zones=_zones())


@pages.post("/courses/<int:course_id>/settings")
@allow(Rule.INSTRUCTOR)
@back_to(settings)
def change(course_id: int) -> Response:
    courses.change(services().database, course_id, text("title"), text("time_zone"))
    return done("The settings are saved.", "courses.settings", course_id=course_id)


@pages.post("/courses/<int:course_id>/join-code")
@allow(Rule.INSTRUCTOR)
def set_joining(course_id: int) -> Response:
    course = courses.set_joining(services().database, course_id, text("open") == "yes")
    message = (
        "There is a new join code. No earlier one works." if course.join_code else "Nobody can join by a code now."
    )
    return done(message, "courses.settings", course_id=course_id)


def _zones() -> dict[str, str]:
    return {zone: zone.replace("_", " ") for zone in courses.time_zones()}
