"""What a student's own routes take and give."""

from datetime import UTC

from apiflask import Schema
from marshmallow.fields import AwareDateTime, Boolean, DateTime, Dict, Float, Integer, List, Nested, String
from marshmallow.validate import OneOf

from server.api.common import about
from server.api.schemas import Draft
from server.services.work.coursework import State


class DraftsRequest(Schema):
    answers = Dict(String(), String(), **about("The text typed so far, by part name. Any parts may be left out."))
    typed_at = AwareDateTime(
        default_timezone=UTC,
        **about("By the server's clock; now if left out. A part with newer text keeps that.", required=False),
    )


class SavedDrafts(Schema):
    drafts = Dict(String(), Nested(Draft), **about("What is stored now, by part name."))
    closes_at = DateTime(required=True, allow_none=True)
    now = DateTime(**about("The server's clock."))


class FlagRequest(Schema):
    message = String(**about("What seems to be wrong with the problem."))


class OwnQuestion(Schema):
    position = Integer(required=True)
    title = String(required=True)
    instance_id = String(**about("Your current instance of it."))
    earlier_ids = List(String(), **about("Those that you left for fresh numbers, oldest first."))
    parts = Integer(required=True)
    answered = Integer(**about("How many parts have readable text, submitted or not."))
    points = Float(**about("What it is worth."))
    score = Float(**about("In points, of your best instance. Left out while marks are hidden.", required=False))


class OwnAssignment(Schema):
    id = Integer(required=True)
    title = String(required=True)
    kind = String(**about("homework, exam or paper."))
    state = String(required=True, validate=OneOf([state.value for state in State]))
    late = Boolean(**about("Whether work done now loses credit for lateness."))
    opens_at = DateTime(required=True, allow_none=True)
    due_at = DateTime(allow_none=True, **about("With any extension of yours."))
    closes_at = DateTime(allow_none=True, **about("From then on, nothing is taken."))
    started_at = DateTime(required=True, allow_none=True)
    handed_in_at = DateTime(required=True, allow_none=True)
    minutes = Integer(allow_none=True, **about("The time limit, with any extra time of yours."))
    attempts = Integer(allow_none=True, **about("For each part. Null is no limit."))
    points = Float(**about("What it is out of."))
    score = Float(**about("In points. Left out while there is none to see.", required=False))


class OwnAssignmentInFull(OwnAssignment):
    now = DateTime(**about("The server's clock."))
    questions = List(Nested(OwnQuestion), **about("Empty until you have started."))


class TopicProgress(Schema):
    topic = String(required=True)
    questions = Integer(**about("Those that you have tried or that have closed, where their marks may be seen."))
    solved = Integer(**about("Those with every part right."))
    score = Float(**about("Their mean, from 0 to 1."))


class WeakTopic(Schema):
    topic = String(load_default="", **about("If left out, any topic.", required=False))
