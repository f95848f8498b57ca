"""The routes of the bank and of instances, practice or graded. Their docstrings go into the OpenAPI description."""

from collections.abc import Callable
from functools import reduce

from apiflask import APIBlueprint
from flask import g, request

import bank
from bank.marking import Answer
from grader import Code
from server import access, clock
from server.access import Rule, allow
from server.api import presenting, schemas
from server.api.common import REFUSALS, Json
from server.bodies import View
from server.context import services
from server.services import practice
from server.services.instances import parts_named
from server.services.work.sight import may_reveal
from server.services.worksheet import Worksheet, read

health = APIBlueprint("health", __name__, tag="Health")
api = APIBlueprint("api", __name__, url_prefix="/api/v1", tag="Problems and instances")

_may_need_token = api.doc(security=[{}, {"token": []}], responses=REFUSALS)


@health.get("/healthz")
@allow(Rule.PUBLIC)
@health.output(schemas.Health)
@health.doc(responses={503: REFUSALS[503]})
def healthz() -> Json:
    """Check that the server can reach its database"""
    services().database.check()
    return {"status": "ok"}


@api.get("/problems")
@allow(Rule.PUBLIC)
@api.output(schemas.Problem(many=True))
def list_problems() -> list[Json]:
    """List the published problems, in teaching order"""
    return [problem.to_dict() for problem in bank.catalogue()]


@api.post("/practice")
@allow(Rule.PRACTICE)
@api.input(schemas.Practice, arg_name="body")
@api.output(schemas.Instance, status_code=201)
@_may_need_token
def start_practice(body: Json) -> Json:
    """Draw a problem with fresh numbers"""
    practice_work = services().practice
    instance_id = practice.start(practice_work, practice.published(body["problem"]), body["units"])
    return presenting.instance(practice_work.get(instance_id))


@api.get("/instances/<id>")
@allow(Rule.INSTANCE)
@api.output(schemas.Instance)
@_may_need_token
def get_instance(id: str) -> Json:
    """Get an instance and its submissions"""
    return presenting.instance(_worksheet(id))


def _described_only(*decorators: Callable[[View], View]) -> Callable[[View], View]:
    """Puts them in the OpenAPI description without running them, for a view whose speed matters most."""

    def describe(view: View) -> View:
        reduce(lambda inner, decorator: decorator(inner), decorators, view)
        return view

    return describe


@api.post("/instances/<id>/submissions")
@allow(Rule.INSTANCE)
@_described_only(
    api.output(schemas.Submission, status_code=201),
    api.input(schemas.Answers),
    api.input(schemas.Idempotency, location="headers"),
)
@_may_need_token
def submit(id: str) -> tuple[Json, int]:
    """Mark answers, or save them if they are marked at the close. The response comes once they are on disk"""
    answers, key = schemas.checked_submission(g.get("body", {}), request.environ.get("HTTP_IDEMPOTENCY_KEY", ""))
    if access.holder():
        variant, submission = services().graded.submit(id, answers, key)
        any_right = any(verdict.code is Code.RIGHT for verdict in submission.verdicts.values())
        marker, with_exact = variant.tally.marker, any_right and may_reveal(variant, clock.now())
    else:
        practice_work = services().practice
        submission = practice_work.submit(id, answers, key)
        marker, with_exact = practice_work.instance(id).marker(), True
    shown = presenting.submission(marker, submission, with_exact=with_exact)
    return shown | {"created_at": submission.created_at.isoformat()}, 201


@api.post("/instances/<id>/readings")
@allow(Rule.INSTANCE)
@api.input(schemas.Answers, arg_name="body")
@api.output(schemas.Readings)
@_may_need_token
def read_answers(id: str, body: Json) -> Json:
    """See how answers would be read. Nothing is marked or stored"""
    worksheet, answers = _worksheet(id), body["answers"]
    marker = worksheet.progress.marker
    readings = {part.name: read(marker, part, answers[part.name]) for part in parts_named(worksheet.instance, answers)}
    return {"parts": {n: {"reading": r.reading} if isinstance(r, Answer) else r.to_dict() for n, r in readings.items()}}


@api.post("/instances/<id>/hints")
@allow(Rule.INSTANCE)
@api.input(schemas.HintRequest, arg_name="body")
@api.output(schemas.Hints)
@_may_need_token
def open_hint(id: str, body: Json) -> Json:
    """Open the next line of a part's working"""
    if access.holder():
        services().graded.open_hint(id, body["part"], body.get("line"))
    else:
        services().practice.open_hint(id, body["part"], body.get("line"), {})
    worksheet = _worksheet(id)
    return presenting.hints(worksheet, worksheet.instance.part(body["part"]))


@api.post("/instances/<id>/reveal")
@allow(Rule.INSTANCE)
@api.output(schemas.Solution)
@_may_need_token
def reveal(id: str) -> Json:
    """Show the keys and the worked solution. Later answers are marked, and earn nothing"""
    if access.holder():
        services().graded.reveal(id)
    else:
        services().practice.reveal(id, {})
    worksheet = _worksheet(id)
    keys = [part for part in worksheet.instance.parts if worksheet.may_see_key(part)]
    return {"parts": keys, "steps": [presenting.line(line) for line in worksheet.solution()]}


def _worksheet(id: str) -> Worksheet:
    return services().graded.worksheet(id) if access.holder() else services().practice.get(id)
