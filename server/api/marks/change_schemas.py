"""Regrades and the audit trail, as the API takes and gives them."""

from apiflask import Schema
from marshmallow.fields import Boolean, DateTime, Dict, Float, Integer, List, Nested, String

from server.api.common import about


class ChangeReason(Schema):
    reason = String(**about("Why. It is kept in the audit trail."))


class ScoreMove(Schema):
    member_id = Integer(required=True)
    name = String(required=True)
    before = Float(allow_none=True, **about("In points."))
    after = Float(required=True)


class MarkChange(Schema):
    id = Integer(required=True)
    author = String(required=True)
    created_at = DateTime(required=True)
    summary = String(required=True)
    reason = String(required=True)
    moves = List(Nested(ScoreMove), **about("The scores that it changed."))
    undoes = Integer(required=True, allow_none=True)
    undone_by = Integer(required=True, allow_none=True)


class RegradablePart(Schema):
    question_id = Integer(required=True, attribute="question.id")
    problem = String(required=True, attribute="instance.problem")
    part = String(required=True, attribute="part.name")
    label = String(required=True)
    kind = String(required=True, attribute="part.kind")
    prompt = String(required=True, attribute="part.prompt")
    options = List(String(), required=True, attribute="part.options")
    names = Dict(String(), String(), **about("The unit of each given and step that an accepted formula may use."))
    tolerance = String(attribute="rule.tolerance", **about("Empty where the usual one holds."))
    accept = List(String(), required=True, attribute="rule.accept")
    void = Boolean(required=True, attribute="rule.void")


class RegradeRequest(Schema):
    question_id = Integer(strict=True, **about("Leave it out to change the assignment's tolerance.", required=False))
    problem = String(**about("Needed only where the question is a pool.", required=False))
    part = String()
    tolerance = String(**about("Such as 2% or, for one part, 0.5 kN. Empty is the usual one.", required=False))
    accept = List(String(), **about("Further right formulas or options, in place of those so far.", required=False))
    void = Boolean(**about("A void part gives everyone its marks.", required=False))
    keep_credit = Boolean(load_default=True, **about("Whether parts keep the credit that they have.", required=False))
