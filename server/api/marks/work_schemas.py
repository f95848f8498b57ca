"""One student's work, overrides and the review list, as the API takes and gives them."""

from apiflask import Schema
from marshmallow.fields import Boolean, DateTime, Dict, Float, Integer, List, Nested, String

from server.api.common import about
from server.api.marks.change_schemas import ChangeReason, MarkChange


class MarkedVerdict(Schema):
    code = String(required=True)
    reading = String(required=True)
    message = String(required=True)


class MarkedPart(Schema):
    name = String(required=True, attribute="part.name")
    label = String(**about("Such as 2b."))
    prompt = String(required=True, attribute="part.prompt")
    key = String(required=True, attribute="part.key")
    text = String(**about("The answer that counts."))
    verdict = Nested(MarkedVerdict, required=True, allow_none=True)
    unread = String(**about("A later text that could not be read."))
    draft = String(**about("A text that has not been submitted."))
    attempts = Integer(required=True)
    hints = Integer(required=True)
    credit = Float(**about("From 0 to 1, after penalties and overrides."))
    override = Float(required=True, allow_none=True)
    kept = Float(allow_none=True, **about("The least credit that a regrade left it."))
    void = Boolean(required=True)
    to_review = Boolean(required=True)


class MarkedEvent(Schema):
    id = Integer(required=True)
    kind = String(attribute="event.kind", **about("submission, draft (taken at the close), hint, reveal or close."))
    created_at = DateTime(required=True, attribute="event.created_at")
    answers = Dict(String(), String(), required=True, attribute="event.answers")
    verdicts = Dict(String(), Nested(MarkedVerdict), required=True)
    score = Float(**about("The problem's score after it, from 0 to 1, without overrides."))


class MarkedProblem(Schema):
    instance_id = String(required=True, attribute="variant.id")
    question_id = Integer(required=True, attribute="variant.question.id")
    problem = String(required=True, attribute="instance.problem")
    statement = String(required=True, attribute="instance.statement")
    givens = Dict(String(), String(), required=True, attribute="instance.givens")
    figure = String(attribute="instance.figure.svg", dump_default=None, allow_none=True, **about("As SVG."))
    superseded = Boolean(attribute="variant.superseded", **about("Whether the student took fresh numbers after it."))
    score = Float(attribute="variant.score", **about("From 0 to 1. A question's best counts."))
    parts = List(Nested(MarkedPart), required=True)
    history = List(Nested(MarkedEvent), **about("Oldest first."))


class SittingScore(Schema):
    earned = Float(**about("The points that the work earns."))
    override = Float(required=True, allow_none=True)
    score = Float(**about("The points that count."))


class MarkedWork(Schema):
    name = String(required=True, attribute="student.name")
    started_at = DateTime(required=True, allow_none=True, attribute="sitting.started_at")
    closed_at = DateTime(required=True, allow_none=True, attribute="sitting.closed_at")
    earned = Float(required=True, attribute="sitting.earned")
    override = Float(required=True, allow_none=True, attribute="sitting.override")
    score = Float(required=True, attribute="sitting.score")
    out_of = Float(required=True)
    problems = List(Nested(MarkedProblem), required=True)
    changes = List(Nested(MarkChange), **about("Those that concern this student, newest first."))


class TotalOverride(ChangeReason):
    points = Float(allow_none=True, **about("Null goes back to what the work earns."))


class CreditOverride(ChangeReason):
    instance_id = String(required=True)
    part = String(required=True)
    credit = Float(allow_none=True, **about("From 0 to 1. Null goes back to what the answer earns."))


class ReviewItem(Schema):
    assignment_id = Integer(required=True, attribute="assignment.id")
    member_id = Integer(required=True, attribute="student.id")
    name = String(required=True, attribute="student.name")
    instance_id = String(required=True)


class ReviewAnswer(ReviewItem):
    part = Nested(MarkedPart, required=True, attribute="work")
    why = String(**about("Why the text was not marked."))


class ReviewFlag(ReviewItem):
    id = Integer(required=True)
    question = Integer(**about("The question's number."))
    message = String(required=True)
    created_at = DateTime(required=True)
    reply = String(required=True)
    resolved_at = DateTime(required=True, allow_none=True)


class ReviewList(Schema):
    unread = List(Nested(ReviewAnswer), **about("Final answers that could not be read. An override settles one."))
    flags = List(Nested(ReviewFlag), **about("Oldest first, answered or not."))


class ReviewReply(Schema):
    reply = String(**about("The student sees it beside the problem. It may be empty."))
