"""A student's own pages: what is due, one assignment, and progress. Staff use them for a trial."""

from typing import Any

from flask import Blueprint, request
from werkzeug import Response

from server import access
from server.access import Rule, allow
from server.context import services
from server.headers import never_stored
from server.pages.deadline import deadline
from server.pages.forms import back_to, done
from server.pages.rendering import render
from server.services import practice
from server.services.work import coursework, dealing

pages = Blueprint("work", __name__, url_prefix="/courses/<int:course_id>")
pages.after_request(never_stored)


@pages.get("")
@allow(Rule.MEMBER)
def home(course_id: int) -> Response:
    return done("", "assignments.index" if access.member().is_staff else ".index", course_id=course_id)


@pages.get("/work")
@allow(Rule.MEMBER)
def index(course_id: int) -> str:
    return render("work/index.html", all_work=coursework.work_of(services().database, access.member()))


@pages.get("/work/<int:assignment_id>")
@allow(Rule.MEMBER)
def assignment(course_id: int, assignment_id: int) -> str:
    work = coursework.own_work(services().database, services().graded.instance, assignment_id, access.member())
    return render("work/assignment.html", work=work, deadline=deadline(work.sitting))


@pages.get("/work/<int:assignment_id>/deadline")
@allow(Rule.MEMBER)
def time_left(course_id: int, assignment_id: int) -> dict[str, Any]:
    """For the countdown."""
    return deadline(coursework.own_sitting(services().database, assignment_id, access.member()))


@pages.post("/work/<int:assignment_id>/start")
@allow(Rule.MEMBER)
@back_to(assignment)
def start(course_id: int, assignment_id: int) -> Response:
    dealing.begin(services().database, assignment_id, access.member())
    return done("", ".assignment", course_id=course_id, assignment_id=assignment_id)


@pages.post("/work/<int:assignment_id>/hand-in")
@allow(Rule.MEMBER)
@back_to(assignment)
def hand_in(course_id: int, assignment_id: int) -> Response:
    coursework.hand_in(services().database, assignment_id, access.member())
    return done("Your exam is handed in.", ".assignment", course_id=course_id, assignment_id=assignment_id)


@pages.get("/progress")
@allow(Rule.MEMBER)
def progress(course_id: int) -> str:
    return render("work/progress.html", topics=_progress())


@pages.post("/progress/practice")
@allow(Rule.MEMBER)
@back_to(progress)
def practise(course_id: int) -> Response:
    problem, units = coursework.to_practise(_progress(), request.form.get("topic", ""))
    return done("", "problem.show", instance_id=practice.start(services().practice, problem, units))


def _progress() -> list[coursework.TopicProgress]:
    return coursework.progress_of(services().database, services().graded.instance, access.member())
