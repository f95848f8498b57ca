"""What the API takes and gives. A response holds only the fields named here, and OpenAPI is made from them."""

from typing import Any, get_args

from apiflask import Schema
from marshmallow import EXCLUDE
from marshmallow.fields import Boolean, DateTime, Dict, Float, Integer, List, Nested, String
from marshmallow.validate import Length, OneOf, Range

from bank.records import Kind
from grader import Code
from server.services.practice import UNITS


def _about(description: str, *, required: bool = True) -> dict[str, Any]:
    return {"required": required, "metadata": {"description": description}}


_CODES = OneOf([code.value for code in Code])
_SHARE = Range(0, 1)


class Practice(Schema):
    problem = String(**_about("An id from the list of problems."))
    units = String(load_default="si", validate=OneOf(list(UNITS)))


class Answers(Schema):
    answers = Dict(String(), String(), **_about("The text typed, by part name. Any parts may be left out."))


class HintRequest(Schema):
    part = String(required=True)
    line = Integer(
        strict=True,
        validate=Range(1),
        **_about("The number of the hint wanted. If it is open already, no more is opened.", required=False),
    )


class Idempotency(Schema):
    class Meta:
        unknown = EXCLUDE

    key = String(
        data_key="Idempotency-Key",
        validate=Length(max=255),
        **_about("A repeat with the same key gets the first response, and stores nothing.", required=False),
    )


class Error(Schema):
    message = String(required=True)


class Health(Schema):
    status = String(required=True)


class Problem(Schema):
    id = String(required=True)
    topic = String(required=True)
    title = String(required=True)
    level = Integer(**_about("From 1 (one idea) to 3 (a long exam question)."))
    minutes = Integer(required=True)
    mirrors = List(String(), **_about("The worked examples that it mirrors."))


class Line(Schema):
    text = String(required=True)
    maths = String(**_about("The equation in plain text. It is empty for a note."))


class Station(Schema):
    name = String(required=True)
    at = Float(**_about("In the part's length_unit."))


class Part(Schema):
    name = String(required=True)
    kind = String(required=True, validate=OneOf(get_args(Kind)))
    prompt = String(required=True)
    unit = String(**_about("The unit of a number that is typed without one."))
    sense = String(**_about("The positive sense, such as sagging; or magnitude; or empty."))
    symbols = List(String(), **_about("Those that a formula may use."))
    options = List(String(), **_about("Those of a choice."))
    stations = List(Nested(Station), **_about("The ends of a diagram's stretches.", required=False))
    length_unit = String()
    attempts = Integer(required=True)
    credit = Float(required=True, validate=_SHARE)
    hints = List(Nested(Line), **_about("Those opened so far."))
    hints_left = Integer(required=True)


class Verdict(Schema):
    code = String(required=True, validate=_CODES)
    costs_attempt = Boolean(required=True)
    reading = String(**_about("How the text was understood."))
    message = String(required=True)
    credit = Float(required=True, validate=_SHARE)
    items = Dict(String(), String(validate=_CODES), **_about("A diagram's marks, by names such as 2.start."))
    exact = String(**_about("The exact value, given only with the code right.", required=False))


class Submission(Schema):
    id = Integer(required=True)
    created_at = DateTime(required=True)
    answers = Dict(String(), String(), required=True)
    score = Float(validate=_SHARE, **_about("That of the whole instance, once this had been marked."))
    after_reveal = Boolean(required=True)
    parts = Dict(String(), Nested(Verdict), **_about("Each part sent, and any other whose verdict this changed."))


class PastSubmission(Submission):
    """APIFlask cannot describe one schema both as a whole response and inside another."""


class Instance(Schema):
    id = String(**_about("Whoever has it can see and answer this instance."))
    problem = String(required=True)
    title = String(required=True)
    topic = String(required=True)
    units = String(required=True, validate=OneOf(list(UNITS)))
    statement = String(required=True)
    givens = Dict(String(), String(), required=True)
    figure = String(allow_none=True, **_about("SVG text."))
    figure_alt = String(required=True, allow_none=True)
    parts = List(Nested(Part), required=True)
    score = Float(required=True, validate=_SHARE)
    revealed = Boolean(required=True)
    submissions = List(Nested(PastSubmission), **_about("Oldest first."))


class Reading(Schema):
    reading = String(required=True)
    code = String(validate=_CODES, **_about("Given if the text is not an answer yet.", required=False))
    message = String()


class Readings(Schema):
    parts = Dict(String(), Nested(Reading), required=True)


class Hints(Schema):
    hints = List(Nested(Line), **_about("All that are open for this part."))
    hints_left = Integer(required=True)


class Key(Schema):
    name = String(required=True)
    key = String(**_about("A text that is marked right."))


class Solution(Schema):
    parts = List(Nested(Key), required=True)
    steps = List(Nested(Line), required=True)
