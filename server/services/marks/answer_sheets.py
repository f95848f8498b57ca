"""Marks an uploaded answer sheet against a printed set, and proposes its scores for the gradebook."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from io import BytesIO

from sqlalchemy import Connection, select

from bank.exams.exam_set import FILE_NAME
from bank.exams.grading.files import write_results
from bank.exams.grading.marking import mark_sheet
from bank.exams.grading.results import Results, Script, Status, points
from bank.exams.grading.sheet import read_sheet
from bank.exams.grading.summary import overview
from bank.tables.class_list import ClassList
from bank.tables.headings import listed
from server.scoring.policy import CHOICES
from server.services.errors import Conflict, Invalid
from server.services.jobs import files, queue
from server.services.jobs.queue import Job, JobKind, Json
from server.services.jobs.sweeping import UPLOADS
from server.services.jobs.worker import LastStep, Task
from server.services.marks import changes
from server.services.marks.changes import Move
from server.services.marks.edits import Edit
from server.services.marks.regraded_set import RegradedSet
from server.services.people.members import Member, Role, members_of
from server.services.text import one_line
from server.services.work.sittings import get_assignment, questions_of
from server.storage.course_tables import sittings
from server.storage.database import Database

_MOST_QUERIES = 200


@dataclass(frozen=True)
class Reading:
    """How to read a sheet, where that is not plain. `columns` maps fields, such as `student` or `1a`, to headings."""

    columns: Mapping[str, str] = field(default_factory=dict)
    encoding: str = ""
    worksheet: str = ""
    decimal: str = ""


def start(
    database: Database, author: Member, assignment_id: int, set_id: int, name: str, sheet: bytes, reading: Reading
) -> Job:
    """`set_id` is the job that made the papers."""
    name = one_line(name[-100:], "The file's name", required=False) or "The sheet"
    if not sheet:
        raise Invalid("Choose the answer sheet to upload: a CSV or xlsx file that is not empty.")
    if reading.decimal not in ("", *CHOICES["decimal"]):
        raise Invalid(f"The decimal mark must be one of {', '.join(CHOICES['decimal'])}.")
    kept_as = UPLOADS["xlsx" if sheet.startswith(b"PK") else "csv"]
    request: Json = {"set_id": set_id, "name": name, "file": kept_as, "digest": hashlib.sha256(sheet).hexdigest()}
    request |= {"reading": asdict(reading)}
    with database.writing() as connection:
        queue.get_set(connection, assignment_id, set_id)
        job = queue.add(connection, author, assignment_id, JobKind.SHEET, f"Marking {name}", request)
        if not files.sizes(connection, job.id):
            files.store(connection, job.id, kept_as, BytesIO(sheet))
        return job


def columns_in(pairs: Iterable[str]) -> dict[str, str]:
    """From texts such as `1a=Stress`."""
    found = [one_line(pair, "A column").partition("=") for pair in pairs if pair.strip()]
    if not all(sign for _, sign, _ in found):
        raise Invalid("Map each column as FIELD=HEADING, such as 1a=Stress or student=B.")
    return {name.strip(): heading.strip() for name, _, heading in found}


def mark(task: Task) -> LastStep:
    request, assignment_id = task.job.request, task.job.assignment_id
    with task.database.reading() as connection:
        assignment = get_assignment(connection, assignment_id)
        students = members_of(connection, assignment.course_id, Role.STUDENT)
        present = {question.id: question for question in questions_of(connection, assignment_id) if question.points}
        printed = queue.get_job(connection, assignment_id, request["set_id"]).result["question_ids"]
        frozen = files.fetch(connection, request["set_id"], FILE_NAME, task.scratch)
        upload = files.fetch(connection, task.job.id, request["file"], task.scratch)
    if not present.keys() >= set(printed):
        raise Conflict("A question on these papers has since been removed, or is worth no points.")
    with RegradedSet(frozen, assignment.policy, [present[question_id] for question_id in printed]) as exam:
        how = Reading(**request["reading"])
        source = upload, request["name"], exam.labels, how.columns
        sheet = read_sheet(*source, encoding=how.encoding or None, worksheet=how.worksheet or None)
        results = mark_sheet(exam, sheet, roster=students, decimal=how.decimal or None, progress=task.progress)
        results = replace(results, scripts=tuple(map(exam.with_voids, results.scripts)))
        problems = list(map(asdict, exam.problem_results(results.scripts)))
    write_results(results, task.out)
    scores, notes = _scores(results, students)
    if (total := sum(question.points for question in present.values())) != results.out_of:
        notes.append(f"These papers are out of {points(results.out_of)}, and the assignment out of {points(total)}.")
    return lambda connection: _proposal(connection, task.job, results, scores, notes) | {"problems": problems}


def _scores(results: Results, students: Sequence[Member]) -> tuple[list[tuple[Member, float]], list[str]]:
    """Only a final score of a student who is surely known goes in. The rest are named."""
    people, theirs, strangers = ClassList(students), defaultdict[int, list[Script]](list), []
    for script in results.scripts:
        if (place := people.place_of(script.student)) is not None:
            theirs[place] += [] if script.is_blank else [script]
        elif not script.is_blank:
            strangers.append(script.label or f"row {script.row}")
    scores, pending = [], []
    for place, scripts in sorted(theirs.items()):
        if [script.status for script in scripts] == [Status.MARKED]:
            scores.append((students[place], scripts[0].score or 0.0))
        elif scripts:
            pending.append(students[place].name)
    left_out = {"a doubt about their row is settled": pending, "they match a student in this course": strangers}
    return scores, [f"Left out until {why}: {listed(names, 50)}." for why, names in left_out.items() if names]


def _proposal(
    connection: Connection, job: Job, results: Results, scores: Sequence[tuple[Member, float]], notes: Sequence[str]
) -> Json:
    query = select(sittings).where(sittings.c.assignment_id == job.assignment_id)
    stored = {row.member_id: row for row in connection.execute(query) if row.started_at or row.override is not None}
    edits, moves = [], []
    for student, score in scores:
        row = stored.get(student.id)
        if row is None or row.override != score:
            edits.append(Edit("points", row.override if row else None, score, member_id=student.id))
            moves.append(Move(student.id, student.name, row.score if row else None, score))
    summary = f"Scores from {job.request['name']}"
    report = {"overview": " ".join(overview(results))}
    queries = [str(query) for query in results.queries[:_MOST_QUERIES]]
    queries += ["The rest are in review.csv."] * (len(results.queries) > _MOST_QUERIES)
    return changes.proposal(summary, edits, moves, [*notes, *results.notes]) | report | {"queries": queries}
