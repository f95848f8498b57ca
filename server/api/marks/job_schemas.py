"""Jobs, as the API takes and gives them."""

from apiflask import Schema
from apiflask.fields import File
from marshmallow.fields import Boolean, DateTime, Dict, Integer, List, Nested, String
from marshmallow.validate import OneOf, Range

from bank.exams.export import FORMATS, MOST_VARIANTS
from server.api.common import about
from server.api.marks.change_schemas import ScoreMove
from server.scoring.policy import CHOICES
from server.services.jobs.queue import JobKind, State
from server.services.marks.printing import MOST_PAPERS, PAPER_SIZES


class JobResult(Schema):
    notes = List(String(), **about("Warnings.", required=False))
    moves = List(Nested(ScoreMove), **about("The scores that would change, or did.", required=False))
    change_id = Integer(**about("The change that it made.", required=False))
    overview = String(**about("Of an answer sheet.", required=False))
    queries = List(String(), **about("What in an answer sheet needs a person's eye.", required=False))


class Job(Schema):
    id = Integer(required=True, attribute="job.id")
    kind = String(required=True, attribute="job.kind", validate=OneOf([kind.value for kind in JobKind]))
    title = String(required=True, attribute="job.title")
    created_at = DateTime(required=True, attribute="job.created_at")
    state = String(required=True, attribute="job.state", validate=OneOf([state.value for state in State]))
    step = String(attribute="job.step", **about("What it is doing. Of that, so many are done of the total."))
    done = Integer(required=True, attribute="job.done")
    total = Integer(required=True, attribute="job.total")
    error = String(attribute="job.error", **about("Why it failed."))
    result = Nested(JobResult, required=True, attribute="job.result")
    files = Dict(String(), Integer(), **about("Each file's size in bytes, by name."))
    applied = Boolean(**about("Whether the change that it proposed has been made, and not undone."))


class PapersRequest(Schema):
    named = Boolean(load_default=True, **about("A paper for each student.", required=False))
    spares = Integer(strict=True, load_default=0, validate=Range(0, MOST_PAPERS), **about("Unnamed.", required=False))
    paper = String(load_default="a4", validate=OneOf(list(PAPER_SIZES)))
    solutions = Boolean(load_default=True)
    formula_sheet = Boolean(load_default=False)
    shuffle = Boolean(load_default=False)


class QuestionExportRequest(Schema):
    lms = String(required=True, validate=OneOf(list(FORMATS)))
    versions = Integer(strict=True, load_default=20, validate=Range(1, MOST_VARIANTS))


class SheetUpload(Schema):
    file = File(**about("The answers, as CSV or xlsx."))  # type: ignore[no-untyped-call]
    columns = List(String(), **about("Each maps a column by hand, as 1a=Stress or student=B.", required=False))
    encoding = String(**about("The code page of a text file, such as cp1250.", required=False))
    worksheet = String()
    decimal = String(validate=OneOf(list(CHOICES["decimal"])))
