"""Assignments and their questions."""

from dataclasses import asdict

from apiflask import APIBlueprint

from server import access
from server.access import Rule, allow
from server.api.building import schemas
from server.api.common import Json, needs_token
from server.context import services
from server.scoring.records import Assignment, Question
from server.services.building import assignments, overview, questions, trials
from server.services.building.overview import Overview
from server.services.errors import Invalid

api = APIBlueprint(
    "api_assignments", __name__, url_prefix="/api/v1/courses/<int:course_id>/assignments", tag="Assignments"
)


@api.get("")
@allow(Rule.STAFF)
@api.output(schemas.AssignmentSummary(many=True))
@needs_token(api)
def index(course_id: int) -> list[Json]:
    """List a course's assignments, archived ones too, in the order in which they are due"""
    return [_summary(each) for each in overview.of_course(services().database, course_id)]


@api.post("")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.NewAssignment, arg_name="body")
@api.output(schemas.WholeAssignment, status_code=201)
@needs_token(api)
def create(course_id: int, body: Json) -> Json:
    """Make an assignment. It starts unpublished, with no question"""
    with services().database.writing() as connection:
        made = assignments.create(connection, course_id, **body)
    return _whole(made.id)


@api.get("/<int:assignment_id>")
@allow(Rule.STAFF)
@api.output(schemas.WholeAssignment)
@needs_token(api)
def show(course_id: int, assignment_id: int) -> Json:
    """Get an assignment with its questions"""
    return _whole(assignment_id)


@api.patch("/<int:assignment_id>")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.AssignmentChange, arg_name="body")
@api.output(schemas.WholeAssignment)
@needs_token(api)
def change(course_id: int, assignment_id: int, body: Json) -> Json:
    """Change settings, publish, release the marks, archive or restore. What is left out stays as it is"""
    assignments.change(services().database, assignment_id, **body)
    return _whole(assignment_id)


@api.delete("/<int:assignment_id>")
@allow(Rule.INSTRUCTOR)
@api.output(schemas.WholeAssignment)
@needs_token(api)
def archive(course_id: int, assignment_id: int) -> Json:
    """Archive an assignment. No work is lost"""
    assignments.change(services().database, assignment_id, archived=True)
    return _whole(assignment_id)


@api.post("/<int:assignment_id>/questions")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.NewQuestion, arg_name="body")
@api.output(schemas.AssignedQuestion, status_code=201)
@needs_token(api)
def add_question(course_id: int, assignment_id: int, body: Json) -> Json:
    """Add a question: one problem, a pool or a topic. Read the response's warnings"""
    if len(body.keys() & {"problem", "problems", "topic"}) != 1:
        raise Invalid("Give exactly one of problem, problems and topic.")
    if "problem" in body:
        body["problems"] = [body.pop("problem")]
    added = questions.add(services().database, assignment_id, **body)
    return _question(overview.of_assignment(services().database, assignment_id).assignment, added)


@api.patch("/<int:assignment_id>/questions/<int:question_id>")
@allow(Rule.INSTRUCTOR)
@api.input(schemas.QuestionChange, arg_name="body")
@api.output(schemas.AssignedQuestion)
@needs_token(api)
def change_question(course_id: int, assignment_id: int, question_id: int, body: Json) -> Json:
    """Change a question's points, its position or its parts' tolerances"""
    changed = questions.change(services().database, assignment_id, question_id, **body)
    return _question(overview.of_assignment(services().database, assignment_id).assignment, changed)


@api.delete("/<int:assignment_id>/questions/<int:question_id>")
@allow(Rule.INSTRUCTOR)
@api.output({}, status_code=204)
@needs_token(api)
def remove_question(course_id: int, assignment_id: int, question_id: int) -> None:
    """Remove a question, unless students have begun"""
    questions.remove(services().database, assignment_id, question_id)


@api.delete("/<int:assignment_id>/trial")
@allow(Rule.STAFF)
@api.output({}, status_code=204)
@needs_token(api)
def discard_trial(course_id: int, assignment_id: int) -> None:
    """Throw away your own trial of an assignment, so that you can start it again"""
    trials.discard_own(services().database, assignment_id, access.member().id)


def _summary(found: Overview) -> Json:
    assignment = found.assignment
    flags = {"released": bool(assignment.released_at), "archived": bool(assignment.archived_at)}
    figures = {"state": found.state, "points": found.points, "students_begun": found.begun}
    return vars(assignment) | asdict(assignment.policy) | flags | figures


def _whole(assignment_id: int) -> Json:
    found = overview.of_assignment(services().database, assignment_id)
    return _summary(found) | {"questions": [_question(found.assignment, each) for each in found.questions]}


def _question(assignment: Assignment, question: Question) -> Json:
    tolerances = {
        problem: own
        for problem, rules in question.rules.items()
        if (own := {name: rule.tolerance for name, rule in rules.items() if rule.tolerance})
    }
    warnings = [caution for pooled in overview.pool_of(assignment, question) for caution in pooled.cautions]
    return vars(question) | {"tolerances": tolerances, "warnings": warnings}
