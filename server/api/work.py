"""A student's own assignments and progress. Staff use the same routes for a trial."""

from apiflask import APIBlueprint

from server import access, clock
from server.access import Rule, allow
from server.api import presenting, schemas, work_schemas
from server.api.common import Json, needs_token
from server.context import services
from server.services import practice
from server.services.work import coursework, dealing
from server.services.work.coursework import OwnQuestion, OwnWork

api = APIBlueprint("api_work", __name__, url_prefix="/api/v1/courses/<int:course_id>", tag="Your work")


@api.get("/work")
@allow(Rule.MEMBER)
@api.output(work_schemas.OwnAssignment(many=True))
@needs_token(api)
def list_work(course_id: int) -> list[Json]:
    """List your assignments, in the order in which they are due"""
    return [_assignment(work) for work in coursework.work_of(services().database, access.member())]


@api.get("/work/<int:assignment_id>")
@allow(Rule.MEMBER)
@api.output(work_schemas.OwnAssignmentInFull)
@needs_token(api)
def get_work(course_id: int, assignment_id: int) -> Json:
    """Get one of your assignments, with your instances"""
    return _in_full(assignment_id)


@api.post("/work/<int:assignment_id>/start")
@allow(Rule.MEMBER)
@api.output(work_schemas.OwnAssignmentInFull)
@needs_token(api)
def start(course_id: int, assignment_id: int) -> Json:
    """Get your own numbers, and start any time limit. Starting again changes nothing"""
    dealing.begin(services().database, assignment_id, access.member())
    return _in_full(assignment_id)


@api.post("/work/<int:assignment_id>/hand-in")
@allow(Rule.MEMBER)
@api.output(work_schemas.OwnAssignmentInFull)
@needs_token(api)
def hand_in(course_id: int, assignment_id: int) -> Json:
    """End an exam before its time is up"""
    coursework.hand_in(services().database, assignment_id, access.member())
    return _in_full(assignment_id)


@api.get("/progress")
@allow(Rule.MEMBER)
@api.output(work_schemas.TopicProgress(many=True))
@needs_token(api)
def get_progress(course_id: int) -> list[Json]:
    """Get your progress by topic"""
    return [vars(topic) for topic in _progress()]


@api.post("/progress/practice")
@allow(Rule.MEMBER)
@api.input(work_schemas.WeakTopic, arg_name="body")
@api.output(schemas.Instance, status_code=201)
@needs_token(api)
def practise(course_id: int, body: Json) -> Json:
    """Draw a practice instance of a problem that you got wrong"""
    practice_work = services().practice
    instance_id = practice.start(practice_work, *coursework.to_practise(_progress(), body["topic"]))
    return presenting.instance(practice_work.get(instance_id))


def _progress() -> list[coursework.TopicProgress]:
    return coursework.progress_of(services().database, services().graded.instance, access.member())


def _in_full(assignment_id: int) -> Json:
    work = coursework.own_work(services().database, services().graded.instance, assignment_id, access.member())
    return _assignment(work) | {"now": clock.now(), "questions": [_question(each) for each in work.questions]}


def _assignment(work: OwnWork) -> Json:
    sitting, assignment = work.sitting, work.assignment
    shown = {name: getattr(sitting, name) for name in ("due_at", "closes_at", "started_at", "handed_in_at", "minutes")}
    shown |= {"id": assignment.id, "title": assignment.title, "kind": assignment.policy.kind, "points": work.out_of}
    shown |= {"state": work.state.value, "late": work.is_late, "opens_at": assignment.opens_at}
    return shown | {"attempts": sitting.attempts_allowed} | ({} if work.score is None else {"score": work.score})


def _question(own: OwnQuestion) -> Json:
    current, points = own.current, own.current.question.points
    shown = {"position": current.question.position, "title": current.instance.title, "points": points}
    shown |= {"instance_id": current.id, "earlier_ids": [each.id for each in own.worksheets[:-1]]}
    shown |= {"parts": len(current.parts), "answered": own.answered}
    return shown if own.score is None else shown | {"score": round(points * own.score, 9)}
