"""What the API takes and gives. A response holds only the fields named here, and OpenAPI is made from them."""

from typing import Any, get_args

from apiflask import HTTPError, Schema
from marshmallow import EXCLUDE
from marshmallow.fields import Boolean, DateTime, Dict, Float, Integer, List, Nested, String
from marshmallow.validate import Length, OneOf, Range

from bank.records import Kind
from grader import Code
from server.api.common import about
from server.api.presenting import NO_ATTEMPT_LEFT, SAVED
from server.services.practice import UNITS

_CODES = OneOf([code.value for code in Code])
_SHARE = Range(0, 1)
_LONGEST_KEY = 255


class Practice(Schema):
    problem = String(**about("An id from the list of problems."))
    units = String(load_default="si", validate=OneOf(list(UNITS)))


class Answers(Schema):
    answers = Dict(String(), String(), **about("The text typed, by part name. Any parts may be left out."))


class HintRequest(Schema):
    part = String(required=True)
    line = Integer(
        strict=True,
        validate=Range(1),
        **about("The number of the hint wanted. If it is open already, no more is opened.", required=False),
    )


class Idempotency(Schema):
    class Meta:
        unknown = EXCLUDE

    key = String(
        data_key="Idempotency-Key",
        validate=Length(max=_LONGEST_KEY),
        **about("A repeat with the same key gets the first response, and stores nothing.", required=False),
    )


def checked_submission(body: Any, key: str) -> tuple[dict[str, str], str]:
    """The answers and the Idempotency-Key. The schemas are slow, so they are run only to say what is wrong."""
    answers = body.get("answers") if isinstance(body, dict) and len(body) == 1 else None
    if (
        isinstance(answers, dict)
        and all(isinstance(text, str) for text in answers.values())
        and len(key) <= _LONGEST_KEY
    ):
        return answers, key
    raise HTTPError(
        422, detail={"json": Answers().validate(body), "headers": Idempotency().validate({"Idempotency-Key": key})}
    )


class Error(Schema):
    message = String(required=True)


class Health(Schema):
    status = String(required=True)


class Problem(Schema):
    id = String(required=True)
    topic = String(required=True)
    title = String(required=True)
    level = Integer(**about("From 1 (one idea) to 3 (a long exam question)."))
    minutes = Integer(required=True)
    mirrors = List(String(), **about("The worked examples that it mirrors."))


class Line(Schema):
    text = String(required=True)
    maths = String(**about("The equation in plain text. It is empty for a note."))


class Station(Schema):
    name = String(required=True)
    at = Float(**about("In the part's length_unit."))


class Part(Schema):
    name = String(required=True)
    kind = String(required=True, validate=OneOf(get_args(Kind)))
    prompt = String(required=True)
    unit = String(**about("The unit of a number that is typed without one."))
    sense = String(**about("The positive sense, such as sagging; or magnitude; or empty."))
    symbols = List(String(), **about("Those that a formula may use."))
    options = List(String(), **about("Those of a choice."))
    stations = List(Nested(Station), **about("The ends of a diagram's stretches.", required=False))
    length_unit = String()
    answer = String(**about("In graded work, the latest readable text, submitted or not.", required=False))
    code = String(validate=_CODES, **about("The verdict on the answer that was last marked.", required=False))
    message = String()
    attempts = Integer(**about("Those used. Left out while marks are hidden.", required=False))
    attempts_left = Integer(**about("Given where there is a limit.", required=False))
    credit = Float(validate=_SHARE, **about("After any penalty. Left out while marks are hidden.", required=False))
    hints = List(Nested(Line), **about("Those opened so far."))
    hints_left = Integer(required=True)


class Verdict(Schema):
    code = String(required=True, validate=OneOf([*_CODES.choices, SAVED, NO_ATTEMPT_LEFT]))
    costs_attempt = Boolean(required=True)
    reading = String(**about("How the text was understood."))
    message = String(required=True)
    credit = Float(validate=_SHARE, **about("Before any penalty for hints or lateness.", required=False))
    items = Dict(String(), String(validate=_CODES), **about("A diagram's marks, by names such as 2.start."))
    exact = String(**about("With the code right. In graded work it waits for the solutions.", required=False))


class Submission(Schema):
    id = Integer(required=True)
    created_at = DateTime(required=True)
    answers = Dict(String(), String(), required=True)
    score = Float(validate=_SHARE, **about("The whole instance's after this. Left out if only saved.", required=False))
    draft = Boolean(**about("Whether it was taken from your drafts, as at the close."))
    after_reveal = Boolean(required=True)
    parts = Dict(String(), Nested(Verdict), **about("Each part sent, and any other whose verdict this changed."))


class PastSubmission(Submission):
    """APIFlask cannot describe one schema both as a whole response and inside another."""


class Draft(Schema):
    text = String(required=True)
    typed_at = DateTime(required=True)


class OwnFlag(Schema):
    id = Integer(required=True)
    message = String(required=True)
    created_at = DateTime(required=True)
    reply = String(**about("From the course's staff. It may be empty."))
    resolved_at = DateTime(required=True, allow_none=True)


class PastFlag(OwnFlag):
    """See PastSubmission."""


class Graded(Schema):
    course_id = Integer(required=True)
    assignment_id = Integer(required=True)
    position = Integer(**about("The question's number."))
    points = Float(**about("What the question is worth."))
    open = Boolean(**about("Whether answers are taken."))
    closes_at = DateTime(required=True, allow_none=True)
    now = DateTime(**about("The server's clock."))
    current_id = String(**about("This instance's id, or that of the one with fresh numbers that replaced it."))
    hint_cost = Float(**about("The share of a part that each of its hints costs."))
    retries_left = Integer(required=True)
    may_reveal = Boolean(required=True)
    drafts = Dict(String(), Nested(Draft), **about("By part, the text last typed, submitted or not."))
    flags = List(Nested(PastFlag), required=True)


class Instance(Schema):
    id = String(**about("Whoever has a practice instance's id can see and answer it."))
    problem = String(required=True)
    title = String(required=True)
    topic = String(required=True)
    units = String(required=True, validate=OneOf(list(UNITS)))
    statement = String(required=True)
    givens = Dict(String(), String(), required=True)
    figure = String(allow_none=True, **about("SVG text."))
    figure_alt = String(required=True, allow_none=True)
    parts = List(Nested(Part), required=True)
    score = Float(validate=_SHARE, **about("Left out while marks are hidden.", required=False))
    graded = Nested(Graded, **about("Left out of practice.", required=False))
    revealed = Boolean(required=True)
    submissions = List(Nested(PastSubmission), **about("Oldest first."))


class Reading(Schema):
    reading = String(required=True)
    code = String(validate=_CODES, **about("Given if the text is not an answer yet.", required=False))
    message = String()


class Readings(Schema):
    parts = Dict(String(), Nested(Reading), required=True)


class Hints(Schema):
    hints = List(Nested(Line), **about("All that are open for this part."))
    hints_left = Integer(required=True)


class Key(Schema):
    name = String(required=True)
    key = String(**about("A text that is marked right."))


class Solution(Schema):
    parts = List(Nested(Key), required=True)
    steps = List(Nested(Line), required=True)
