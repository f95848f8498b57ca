"""What the routes for making assignments take and give."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from apiflask import Schema
from marshmallow import fields
from marshmallow.fields import Boolean, DateTime, Dict, Float, Integer, List, Nested, String
from marshmallow.validate import Length, OneOf, Range

from server import access
from server.api import schemas as practice
from server.api.common import about
from server.scoring.policy import CHOICES, LIMITS
from server.services.building.copying import MOST_DAYS
from server.services.building.extensions import Stage
from server.services.building.overview import State
from server.services.building.questions import MOST_POINTS, MOST_QUESTIONS
from server.services.building.wall_clock import instant

_ZONE = "With no offset, it is read in the course's time zone."


class CourseTime(DateTime):
    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **options: Any) -> datetime:
        if isinstance(value, str) and ":" not in value:
            raise self.make_error("invalid", obj_type="date and time, such as 2027-03-01T17:00")
        given = super()._deserialize(value, attr, data, **options)
        return instant(given, str(attr), access.course().time_zone)


def _may(description: str) -> dict[str, Any]:
    return about(description, required=False)


def _choice(name: str, description: str) -> String:
    return String(validate=OneOf(list(CHOICES[name])), **_may(description))


def _count(name: str, description: str, *, allow_none: bool = False) -> Integer:
    return Integer(strict=True, validate=Range(*LIMITS[name]), allow_none=allow_none, **_may(description))


def _share(description: str) -> Float:
    return Float(validate=Range(0, 1), **_may(description))


def _points(**options: Any) -> fields.Field[float]:
    return Float(validate=Range(0, MOST_POINTS), **options)


class NewAssignment(Schema):
    title = String(required=True)
    opens_at = CourseTime(allow_none=True, **_may(f"With none, it opens when published. {_ZONE}"))
    due_at = CourseTime(allow_none=True, **_may(f"With none, it stays open. {_ZONE}"))
    kind = _choice("kind", "Homework, a timed exam or an exam on paper. The other defaults depend on it.")
    units = _choice("units", "The units in which numbers are drawn.")
    tolerance = String(**_may("A percentage such as 1%, for the parts that have no tolerance of their own."))
    decimal = _choice("decimal", "The decimal mark that students type.")
    require_unit = Boolean(**_may("Whether a number without its unit is sent back, at no cost."))
    follow_credit = _share("The credit for an answer that is right, given an earlier wrong one.")
    attempts = _count("attempts", "For each part, where marks appear at once. null is no limit.", allow_none=True)
    retries = _count("retries", "How often a student may take fresh numbers for a question.")
    hints = Boolean(**_may("Whether students may open hints."))
    hint_cost = _share("The share of its part that each hint costs.")
    feedback = _choice("feedback", "When marks appear.")
    solutions = _choice("solutions", "When worked solutions appear.")
    minutes = _count("minutes", "An exam's time limit, from when the student starts.", allow_none=True)
    late_days = _count("late_days", "For how many days work is taken after it is due.")
    late_penalty = _share("The share that late work loses for each day begun.")


class AssignmentChange(NewAssignment):
    title = String()
    published = Boolean(**_may("Whether students can see it."))
    released = Boolean(**_may("Whether its marks are released."))
    archived = Boolean(**_may("An archived assignment is hidden, and keeps all its work."))


class AssignmentSummary(AssignmentChange):
    id = Integer(required=True)
    state = String(required=True, validate=OneOf([state.value for state in State]))
    points = Float(**about("What it is out of."))
    students_begun = Integer(**about("Once any has, the questions and the rules of marking are fixed."))


class NewQuestion(Schema):
    problem = String(**_may("One problem's id. Give this, problems or topic."))
    problems = List(String(), validate=Length(1, 1000), **_may("A pool, from which each student draws one."))
    topic = String(**_may("A pool of all that topic's problems."))
    points = _points(load_default=10)


class QuestionChange(Schema):
    points = _points()
    position = Integer(strict=True, validate=Range(1, MOST_QUESTIONS), **_may("Counted from 1."))
    tolerances = Dict(
        String(), Dict(String(), String()), **_may("By problem and part, such as 2% or 0.5 MPa. It replaces them all.")
    )


class QuestionWarning(Schema):
    code = String(required=True, validate=OneOf(["public-key", "not-for-exams", "unavailable"]))
    problem = String(required=True)
    parts = List(String(), **about("With public-key, the parts whose answer is the same for everyone."))
    message = String(required=True)


class AssignedQuestion(QuestionChange):
    id = Integer(required=True)
    problems = List(String(), required=True)
    topic = String(**about("It is empty unless the pool is a whole topic."))
    warnings = List(Nested(QuestionWarning), required=True)


class ListedQuestion(AssignedQuestion):
    """A question within its assignment."""


class WholeAssignment(AssignmentSummary):
    questions = List(Nested(ListedQuestion), required=True)


class NewExtension(Schema):
    extended_to = CourseTime(allow_none=True, **_may(f"Their own due time. {_ZONE}"))
    extra_minutes = Integer(strict=True, **_may("Added to their time limit and to their due time."))
    extra_attempts = Integer(strict=True, **_may("For each part."))
    reopen = Boolean(load_only=True, **_may("Gives back an exam that they handed in."))


class StudentPlace(NewExtension):
    member_id = Integer(required=True)
    name = String(required=True)
    state = String(required=True, validate=OneOf([stage.value for stage in Stage]))
    points = Float(allow_none=True, **about("null until something has been marked."))
    started_at = DateTime(required=True, allow_none=True)
    handed_in_at = DateTime(required=True, allow_none=True)
    due_at = DateTime(allow_none=True, **about("With their extension and extra time."))
    closes_at = DateTime(allow_none=True, **about("From then on, no work of theirs is taken."))


class BankSearch(Schema):
    words = String(validate=Length(max=200), **_may("Each must begin a word of the title, topic, statement or a part."))
    topic = String()
    level = Integer(validate=Range(1, 3))


class BankProblem(practice.Problem):
    published = Boolean(**about("Whether it is open to public practice."))
    fit_for_exams = Boolean(required=True)


class PreviewChoice(Schema):
    units = String(load_default="si", validate=OneOf(list(CHOICES["units"])))
    number = Integer(load_default=0, validate=Range(0, 10**9), **_may("Another number gives other givens."))


class PreviewPart(Schema):
    name = String(required=True)
    kind = String(required=True)
    prompt = String(required=True)
    unit = String(required=True)
    options = List(String(), required=True)
    key = String(required=True)
    tolerance = String(required=True)
    public = Boolean(**about("Whether its key is the same for everyone."))


class PreviewLine(practice.Line):
    """A line of the worked solution."""


class ProblemPreview(Schema):
    problem = String(required=True)
    title = String(required=True)
    topic = String(required=True)
    units = String(required=True)
    statement = String(required=True)
    givens = Dict(String(), String(), required=True)
    figure = String(allow_none=True, **about("SVG text."))
    figure_alt = String(required=True, allow_none=True)
    parts = List(Nested(PreviewPart), required=True)
    steps = List(Nested(PreviewLine), required=True)


class NewCopy(Schema):
    code = String(**about("The new course's code, which no other course has."))
    title = String(**_may("With none, the title stays."))
    shift_days = Integer(
        strict=True, validate=Range(-MOST_DAYS, MOST_DAYS), **about("Every date moves by this, and keeps its hour.")
    )


class CopiedCourse(Schema):
    id = Integer(required=True)
    code = String(required=True)
    title = String(required=True)
    time_zone = String(required=True)
    join_code = String(required=True)
