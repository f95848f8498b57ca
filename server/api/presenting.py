"""Turns worksheets, of practice or of graded work, into what the API gives."""

from datetime import UTC, datetime

from bank.marking import Answer, Marker
from bank.records import Part
from bank.solution import Line
from grader import Code
from server import clock
from server.api.common import Json
from server.services.work.sight import GradedWorksheet
from server.services.worksheet import Submission, Worksheet, exact_value, read

SAVED, NO_ATTEMPT_LEFT = "saved", "no-attempt-left"
_UNMARKED = {SAVED: "Saved. It is marked at the close.", NO_ATTEMPT_LEFT: "No attempt is left, so this was not marked."}


def instance(worksheet: Worksheet) -> Json:
    marker, sent = worksheet.progress.marker, worksheet.submissions
    shown = worksheet.instance.public() | {
        "id": worksheet.id,
        "parts": [_part(worksheet, part) for part in worksheet.instance.parts],
        "revealed": worksheet.progress.revealed,
        "submissions": [submission(marker, each, with_exact=worksheet.shows_exact) for each in sent],
    }
    if worksheet.score is not None:
        shown["score"] = worksheet.score
    return shown | {"graded": _terms(worksheet)} if isinstance(worksheet, GradedWorksheet) else shown


def submission(marker: Marker, sent: Submission, *, with_exact: bool) -> Json:
    parts = {name: verdict.to_dict() for name, verdict in sent.verdicts.items()}
    for name, typed in sent.answers.items():
        part = marker.part(name)
        if name not in parts:
            code, answer = SAVED if sent.score is None else NO_ATTEMPT_LEFT, read(marker, part, typed)
            said = {"code": code, "message": _UNMARKED[code], "reading": answer.reading}
            parts[name] = said | {"costs_attempt": False, "items": {}}
        elif with_exact and parts[name]["code"] == Code.RIGHT and isinstance(read(marker, part, typed), Answer):
            parts[name]["exact"] = exact_value(marker, part, typed)
    shown = vars(sent) | {"parts": parts}
    del shown["verdicts"]
    if sent.score is None:
        del shown["score"]
        for verdict in parts.values():
            verdict.pop("credit", None)
    return shown


def hints(worksheet: Worksheet, part: Part) -> Json:
    return {"hints": [line(each) for each in worksheet.hints(part)], "hints_left": worksheet.hints_left(part)}


def line(step: Line) -> Json:
    return {"text": step.text, "maths": step.maths}


def drafts(worksheet: GradedWorksheet) -> Json:
    return {
        name: {"text": part.draft, "typed_at": datetime.fromtimestamp(part.stamp / 1000, UTC)}
        for name, part in worksheet.parts.items()
        if part.stamp
    }


def _part(worksheet: Worksheet, part: Part) -> Json:
    shown, standing = part.public() | hints(worksheet, part), worksheet.progress.parts[part.name]
    if worksheet.score is not None:
        shown |= {"attempts": standing.attempts, "credit": worksheet.credit(part)}
    if standing.verdict:
        shown |= {"code": standing.verdict.code.value, "message": standing.verdict.message}
    if isinstance(worksheet, GradedWorksheet):
        seen = worksheet.parts[part.name]
        shown["answer"] = seen.answer
        if seen.attempts_left is not None:
            shown["attempts_left"] = seen.attempts_left
    return shown


def _terms(worksheet: GradedWorksheet) -> Json:
    assignment = worksheet.sitting.assignment
    return {
        "course_id": assignment.course_id,
        "assignment_id": assignment.id,
        "position": worksheet.question.position,
        "points": worksheet.question.points,
        "open": not worksheet.why_shut,
        "closes_at": worksheet.sitting.closes_at,
        "now": clock.now(),
        "current_id": worksheet.current[worksheet.question.id],
        "hint_cost": worksheet.policy.hint_cost,
        "retries_left": worksheet.retries_left,
        "may_reveal": worksheet.may_reveal,
        "drafts": drafts(worksheet),
        "flags": [flag._asdict() for flag in worksheet.flags],
    }
