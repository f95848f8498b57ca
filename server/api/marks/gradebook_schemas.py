"""The gradebook and an assignment's results, as the API gives them."""

from apiflask import Schema
from apiflask.fields import File
from marshmallow.fields import Boolean, Float, Integer, List, Nested, String
from marshmallow.validate import OneOf

from server.api.common import about
from server.services.marks.exports import FORMATS
from server.services.marks.gradebook import Standing


class GradebookColumn(Schema):
    id = Integer(required=True, attribute="assignment.id")
    title = String(required=True, attribute="assignment.title")
    out_of = Float(required=True)
    mean = Float(required=True, allow_none=True)


class GradebookCell(Schema):
    points = Float(allow_none=True, **about("Null for work that can still be begun, and for an exam under way."))
    standing = String(required=True, validate=OneOf([standing.value for standing in Standing]))
    to_review = Boolean(**about("Whether a final answer could not be read."))


class GradebookRow(Schema):
    member_id = Integer(required=True, attribute="student.id")
    name = String(required=True, attribute="student.name")
    student_id = String(required=True, attribute="student.student_id")
    email = String(required=True, attribute="student.email")
    section = String(required=True, attribute="student.section")
    scores = List(Nested(GradebookCell), attribute="cells", **about("In the order of the assignments."))
    total = Float(required=True)


class Gradebook(Schema):
    assignments = List(Nested(GradebookColumn), required=True, attribute="columns")
    students = List(Nested(GradebookRow), required=True, attribute="rows")
    out_of = Float(required=True)


class GradebookFormat(Schema):
    format = String(load_default="csv", validate=OneOf(list(FORMATS)))
    assignment_id = Integer(**about("Only this assignment's column.", required=False))


class GradebookFitting(GradebookFormat):
    file = File(**about("The gradebook as downloaded from the LMS."))  # type: ignore[no-untyped-call]


class ScoreDistribution(Schema):
    students = Integer(required=True)
    mean = Float(allow_none=True, **about("From 0 to 1."))
    median = Float(required=True, allow_none=True)
    counts = List(Integer(), **about("The students in each tenth. The last holds full marks too."))


class NamedMistake(Schema):
    question = Integer(**about("The question's number."))
    title = String(required=True)
    labels = List(String(), **about("The parts in which it showed, such as 2b."))
    message = String(required=True)
    students = Integer(**about("How many made it at least once."))
    of = Integer(**about("How many answered the problem."))


class PartResult(Schema):
    name = String(required=True)
    label = String(required=True)
    void = Boolean(required=True)
    at_first = Integer(**about("Students who got it at their first try. Following through counts."))
    later = Integer(required=True)
    never = Integer(required=True)
    blank = Integer(required=True)


class ProblemResult(Schema):
    question = Integer(**about("The question's number. A pool has a result for each problem."))
    problem = String(required=True)
    title = String(required=True)
    scores = Nested(ScoreDistribution, required=True)
    difficulty = Float(**about("The share of the marks that was lost."))
    discrimination = Float(allow_none=True, **about("The correlation with the points won on the other questions."))
    parts = List(Nested(PartResult), required=True)
    mistakes = List(Nested(NamedMistake), required=True)


class AssignmentResults(Schema):
    enrolled = Integer(required=True)
    scores = Nested(ScoreDistribution, required=True)
    mistakes = List(Nested(NamedMistake), **about("The commonest first."))
    problems = List(Nested(ProblemResult), required=True)
    sheet = String(**about("The answer sheet from which the problems' results come, if they are not from work online."))
