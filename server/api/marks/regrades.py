"""Regrades, and the audit trail of changes to marks."""

from apiflask import APIBlueprint

from server import access
from server.access import Rule, allow
from server.api.common import Json, needs_token
from server.api.marks import ASSIGNMENT
from server.api.marks import change_schemas as schemas
from server.api.marks.job_schemas import Job
from server.api.marks.jobs import Started, started
from server.context import services
from server.services.marks import changes, regrades
from server.services.work.sittings import get_assignment

api = APIBlueprint("api_regrades", __name__, url_prefix=ASSIGNMENT, tag="Regrades")


@api.get("/parts")
@allow(Rule.STAFF)
@api.output(schemas.RegradablePart(many=True))
@needs_token(api)
def list_regradable_parts(course_id: int, assignment_id: int) -> list[regrades.Regradable]:
    """List the parts that can be regraded, with their rules and the names that formulas may use"""
    with services().database.reading() as connection:
        return regrades.regradable(connection, get_assignment(connection, assignment_id))


@api.post("/regrades")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.RegradeRequest, arg_name="body")
@api.output(Job, status_code=202)
@needs_token(api)
def preview_regrade(course_id: int, assignment_id: int, body: Json) -> Started:
    """Start a preview of whose score a change of rule would move. Apply the job to make the change"""
    return started(
        regrades.start_preview(services().database, access.member(), assignment_id, regrades.Regrade(**body))
    )


@api.get("/changes")
@allow(Rule.STAFF)
@api.output(schemas.MarkChange(many=True))
@needs_token(api)
def list_changes(course_id: int, assignment_id: int) -> list[changes.Change]:
    """List the regrades, overrides and undos, newest first"""
    with services().database.reading() as connection:
        return changes.changes_of(connection, assignment_id)


@api.post("/changes/<int:change_id>/undo")
@allow(Rule.STAFF)
@api.input(schemas.ChangeReason, arg_name="body")
@api.output(Job, status_code=202)
@needs_token(api)
def undo_change(course_id: int, assignment_id: int, change_id: int, body: Json) -> Started:
    """Start undoing a change. An assistant may undo only an override of one student's marks"""
    return started(changes.undo(services().database, access.member(), assignment_id, change_id, body["reason"]))
