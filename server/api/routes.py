"""The API's routes. Their docstrings go into the OpenAPI description."""

from typing import Any

from apiflask import APIBlueprint

import bank
from bank.marking import Answer, Marker
from bank.records import Part
from bank.solution import Line
from grader import Code
from server.access import Rule, allow
from server.api import schemas
from server.context import services
from server.services import practice
from server.services.worksheet import Submission, Worksheet, exact_value, read

health = APIBlueprint("health", __name__, tag="Health")
api = APIBlueprint("api", __name__, url_prefix="/api/v1", tag="Practice")

Json = dict[str, Any]
_UNAVAILABLE: dict[int, str] = {503: "The database is not available. It is safe to try again"}
_LOOKUP_ERRORS = {404: "No such problem or instance"} | _UNAVAILABLE
_POST_ERRORS = {400: "The body is not valid JSON", 413: "The body is too large", 415: "The body is not sent as JSON"}
_POST_ERRORS |= _LOOKUP_ERRORS


@health.get("/healthz")
@allow(Rule.PUBLIC)
@health.output(schemas.Health)
@health.doc(responses=_UNAVAILABLE)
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
@api.doc(responses=_POST_ERRORS)
def start_practice(body: Json) -> Json:
    """Draw a problem with fresh numbers"""
    worksheets = services().worksheets
    return _instance(worksheets.get(practice.start(worksheets, practice.published(body["problem"]), body["units"])))


@api.get("/instances/<id>")
@allow(Rule.INSTANCE)
@api.output(schemas.Instance)
@api.doc(responses=_LOOKUP_ERRORS)
def get_instance(id: str) -> Json:
    """Get an instance and its submissions"""
    return _instance(services().worksheets.get(id))


@api.post("/instances/<id>/submissions")
@allow(Rule.INSTANCE)
@api.input(schemas.Idempotency, location="headers", arg_name="header")
@api.input(schemas.Answers, arg_name="body")
@api.output(schemas.Submission, status_code=201)
@api.doc(responses=_POST_ERRORS)
def submit(id: str, header: Json, body: Json) -> Json:
    """Mark answers. The response comes once they are on disk"""
    worksheets = services().worksheets
    submission = worksheets.submit(id, body["answers"], header.get("key", ""))
    return _submission(worksheets.instance(id).marker(), submission)


@api.post("/instances/<id>/readings")
@allow(Rule.INSTANCE)
@api.input(schemas.Answers, arg_name="body")
@api.output(schemas.Readings)
@api.doc(responses=_POST_ERRORS)
def read_answers(id: str, body: Json) -> Json:
    """See how answers would be read. Nothing is marked or stored"""
    worksheets, answers = services().worksheets, body["answers"]
    marker = worksheets.instance(id).marker()
    readings = {part.name: read(marker, part, answers[part.name]) for part in worksheets.parts(id, answers)}
    return {"parts": {n: {"reading": r.reading} if isinstance(r, Answer) else r.to_dict() for n, r in readings.items()}}


@api.post("/instances/<id>/hints")
@allow(Rule.INSTANCE)
@api.input(schemas.HintRequest, arg_name="body")
@api.output(schemas.Hints)
@api.doc(responses=_POST_ERRORS)
def open_hint(id: str, body: Json) -> Json:
    """Open the next line of a part's working"""
    worksheets = services().worksheets
    worksheets.open_hint(id, body["part"], body.get("line"), {})
    worksheet = worksheets.get(id)
    return _hints(worksheet, worksheet.instance.part(body["part"]))


@api.post("/instances/<id>/reveal")
@allow(Rule.INSTANCE)
@api.output(schemas.Solution)
@api.doc(responses=_POST_ERRORS)
def reveal(id: str) -> Json:
    """Show the keys and the worked solution. Later answers are marked, and earn nothing"""
    worksheets = services().worksheets
    worksheets.reveal(id, {})
    worksheet = worksheets.get(id)
    return {"parts": worksheet.instance.parts, "steps": [_line(line) for line in worksheet.solution()]}


def _instance(worksheet: Worksheet) -> Json:
    progress, parts = worksheet.progress, []
    for part in worksheet.instance.parts:
        standing = progress.parts[part.name]
        parts.append(
            part.public() | _hints(worksheet, part) | {"attempts": standing.attempts, "credit": standing.credit}
        )
    submissions = [_submission(progress.marker, submission) for submission in worksheet.submissions]
    work = {"parts": parts, "score": progress.score, "revealed": progress.revealed, "submissions": submissions}
    return worksheet.instance.public() | {"id": worksheet.id} | work


def _hints(worksheet: Worksheet, part: Part) -> Json:
    return {"hints": [_line(line) for line in worksheet.hints(part)], "hints_left": worksheet.hints_left(part)}


def _line(line: Line) -> Json:
    return {"text": line.text, "maths": line.maths}


def _submission(marker: Marker, submission: Submission) -> Json:
    parts = {name: verdict.to_dict() for name, verdict in submission.verdicts.items()}
    for name, typed in submission.answers.items():
        part = marker.part(name)
        if parts[name]["code"] == Code.RIGHT and isinstance(read(marker, part, typed), Answer):
            parts[name]["exact"] = exact_value(marker, part, typed)
    return vars(submission) | {"parts": parts}
