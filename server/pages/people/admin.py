"""The administrator's page."""

from flask import Blueprint, url_for
from werkzeug import Response

from server import access
from server.access import Rule, allow
from server.context import services
from server.pages.forms import back_to, done, text, whole
from server.pages.people.entering import link_page
from server.pages.rendering import render
from server.services.people import invitations, site

pages = Blueprint("admin", __name__, url_prefix="/admin")


@pages.get("")
@allow(Rule.ADMIN)
def show() -> str:
    teachers, courses = site.teachers(services().database), site.all_courses(services().database)
    return render(
        "people/admin.html",
        teachers=teachers,
        courses=courses,
        teacher_names={user.id: f"{user.name} ({user.login})" for user in teachers},
        course_codes={course.id: course.code for course, _ in courses},
        practice_is_public=site.practice_is_public(services().database),
    )


@pages.post("/teachers")
@allow(Rule.ADMIN)
@back_to(show)
def add_teacher() -> Response:
    choices = {name: text(name) == "yes" for name in ("is_admin", "keep_password")}
    user, link = site.add_teacher(services().database, access.user(), text("login"), text("name"), **choices)
    if link:
        return link_page(link, user.name, url_for("admin.show"))
    return done(f"{user.name} can now create courses.", "admin.show")


@pages.post("/teachers/<int:user_id>")
@allow(Rule.ADMIN)
@back_to(show)
def set_rights(user_id: int) -> Response:
    rights = {name: text(name) == "yes" for name in ("may_teach", "is_admin")}
    user = site.set_rights(services().database, user_id, **rights)
    state = "is an administrator" if user.is_admin else "is a teacher" if user.may_teach else "cannot create courses"
    has_left = user.id == access.user().id and not user.is_admin
    return done(f"{user.name} {state} now.", "courses.index" if has_left else "admin.show")


@pages.post("/links")
@allow(Rule.ADMIN)
@back_to(show)
def make_link() -> Response:
    link = invitations.for_account(services().database, access.user(), text("account"))
    return link_page(link, link.login, url_for("admin.show"))


@pages.post("/instructors")
@allow(Rule.ADMIN)
@back_to(show)
def appoint() -> Response:
    member = site.appoint(services().database, whole("course", "The course") or 0, whole("teacher", "The teacher") or 0)
    return done(f"{member.name} is now an instructor of that course.", "admin.show")


@pages.post("/practice")
@allow(Rule.ADMIN)
def set_practice() -> Response:
    is_public = text("public") == "yes"
    site.set_public_practice(services().database, is_public)
    return done("Anyone can practise now." if is_public else "Practice now needs an account.", "admin.show")
