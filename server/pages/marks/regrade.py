"""Regrades, and the audit trail of changes to marks."""

from dataclasses import replace

from flask import Blueprint, request
from werkzeug import Response

from bank.solution import worked_solution
from server import access
from server.access import Rule, allow
from server.context import services
from server.pages import forms
from server.pages.marks import ASSIGNMENT
from server.pages.marks.jobs import to_job
from server.pages.rendering import render
from server.services.marks import changes, regrades
from server.services.marks.regrades import Regrade
from server.services.work.sittings import get_assignment

pages = Blueprint("regrade", __name__, url_prefix=ASSIGNMENT)


@pages.get("/regrade")
@allow(Rule.STAFF)
def show(course_id: int, assignment_id: int) -> str:
    with services().database.reading() as connection:
        assignment = get_assignment(connection, assignment_id)
        parts, trail = regrades.regradable(connection, assignment), changes.changes_of(connection, assignment_id)
    return render("marks/regrade.html", assignment=assignment, parts=parts, changes=trail)


@pages.post("/regrade")
@allow(Rule.INSTRUCTOR)
@forms.back_to(show)
def preview(course_id: int, assignment_id: int) -> Response:
    return _preview(assignment_id, Regrade())


@pages.get("/regrade/<int:question_id>")
@allow(Rule.INSTRUCTOR)
def part(course_id: int, assignment_id: int, question_id: int) -> str:
    with services().database.reading() as connection:
        assignment = get_assignment(connection, assignment_id)
        target = regrades.find(connection, assignment, _named(question_id))
    working = worked_solution(target.instance)
    return render("marks/regrade_part.html", assignment=assignment, target=target, working=working)


@pages.post("/regrade/<int:question_id>")
@allow(Rule.INSTRUCTOR)
@forms.back_to(part)
def preview_part(course_id: int, assignment_id: int, question_id: int) -> Response:
    accept = [line for text in request.form.getlist("accept") for line in text.splitlines()]
    return _preview(assignment_id, replace(_named(question_id), accept=accept, void=forms.text("void") == "yes"))


@pages.post("/changes/<int:change_id>/undo")
@allow(Rule.STAFF)
@forms.back_to(show)
def undo(course_id: int, assignment_id: int, change_id: int) -> Response:
    reason = forms.text(f"undo-{change_id}")
    return to_job(changes.undo(services().database, access.member(), assignment_id, change_id, reason))


def _named(question_id: int) -> Regrade:
    return Regrade(question_id, request.args.get("problem", ""), request.args.get("part", ""))


def _preview(assignment_id: int, regrade: Regrade) -> Response:
    regrade = replace(regrade, tolerance=request.form.get("tolerance"), keep_credit=forms.text("keep_credit") != "no")
    return to_job(regrades.start_preview(services().database, access.member(), assignment_id, regrade))
