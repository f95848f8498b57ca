"""Makes changes to marks, records who made each, when and why, and undoes them."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import datetime

from sqlalchemy import Connection, insert, select

from server import clock
from server.services.errors import Conflict, Missing
from server.services.jobs import queue
from server.services.jobs.queue import Job, JobKind, Json
from server.services.jobs.worker import LastStep, Task
from server.services.marks import rescoring
from server.services.marks.edits import Edit, edits_from, store_override, stored_edits
from server.services.marks.rescoring import Scores
from server.services.members import Member, Role, members_of
from server.services.sittings import get_assignment
from server.services.text import one_line
from server.storage.database import Database
from server.storage.mark_tables import mark_changes


@dataclass(frozen=True)
class Move:
    """A student's score, in points, before and after."""

    member_id: int
    name: str
    before: float | None
    after: float


@dataclass(frozen=True)
class Change:
    id: int
    author: str
    summary: str
    reason: str
    edits: Sequence[Edit]
    moves: Sequence[Move]
    undoes: int | None
    undone_by: int | None
    created_at: datetime


def changes_of(connection: Connection, assignment_id: int) -> list[Change]:
    """Newest first."""
    query = select(mark_changes).where(mark_changes.c.assignment_id == assignment_id)
    rows = connection.execute(query.order_by(mark_changes.c.id.desc())).all()
    people = members_of(connection, get_assignment(connection, assignment_id).course_id, archived=True)
    names, undoers = {member.id: member.name for member in people}, {row.undoes: row.id for row in rows}
    return [
        Change(
            *(row.id, names[row.author_id], row.summary, row.reason, edits_from(row.edits)),
            moves=[Move(**move) for move in row.moves],
            undoes=row.undoes,
            undone_by=undoers.get(row.id),
            created_at=row.created_at,
        )
        for row in rows
    ]


def proposal(summary: str, edits: Sequence[Edit], moves: Sequence[Move], notes: Sequence[str]) -> Json:
    """The result of a job that shows what would change, in the form that `apply` takes up."""
    return {"summary": summary, "edits": stored_edits(edits), "moves": list(map(asdict, moves)), "notes": list(notes)}


def moves_in(connection: Connection, course_id: int, scores: Scores) -> list[Move]:
    """The students whose scores differ: those who lose first, and then by name."""
    students = members_of(connection, course_id, Role.STUDENT, archived=True)
    moves = [Move(student.id, student.name, *scores[student.id]) for student in students if student.id in scores]
    return sorted((m for m in moves if m.before != m.after), key=lambda move: move.after > (move.before or 0))


def apply(database: Database, author: Member, assignment_id: int, job_id: int, reason: str) -> Job:
    """Queues the change that a regrade's preview, or a marked sheet, proposes."""
    with database.writing() as connection:
        result = queue.get_job(connection, assignment_id, job_id).result
        if not (result.get("edits") or result.get("moves")):
            raise Conflict("That job proposes no change.")
        return _queue(connection, author, assignment_id, result["summary"], reason, edits_from(result["edits"]), None)


def undo(database: Database, author: Member, assignment_id: int, change_id: int, reason: str) -> Job:
    with database.writing() as connection:
        change = next((each for each in changes_of(connection, assignment_id) if each.id == change_id), None)
        if change is None:
            raise Missing("There is no such change.")
        if change.undone_by:
            raise Conflict("That change has been undone already.")
        edits = [edit.reversed() for edit in reversed(change.edits)]
        return _queue(connection, author, assignment_id, f"Undo: {change.summary}", reason, edits, change_id)


def carry_out(task: Task) -> LastStep:
    job, edits = task.job, edits_from(task.job.request["edits"])
    are_overrides = any(edit.is_override for edit in edits)
    prepared = None if are_overrides else rescoring.prepare(task.database, job.assignment_id, edits, task.progress)

    def last_step(connection: Connection) -> Json:
        scores = prepared.store(connection) if prepared else override(connection, job.assignment_id, edits)
        reason, undoes = job.request["reason"], job.request["undoes"]
        if undoes and connection.scalar(select(mark_changes.c.id).where(mark_changes.c.undoes == undoes)):
            raise Conflict("That change has been undone already.")
        return record(connection, job.author_id, job.assignment_id, job.title, reason, edits, scores, undoes)

    return last_step


def override(connection: Connection, assignment_id: int, edits: Sequence[Edit]) -> Scores:
    """Each edit is of a different student."""
    return {edit.member_id: store_override(connection, assignment_id, edit) for edit in edits if edit.member_id}


def record(
    connection: Connection,
    author_id: int,
    assignment_id: int,
    summary: str,
    reason: str,
    edits: Sequence[Edit],
    scores: Scores,
    undoes: int | None = None,
) -> Json:
    moves = list(map(asdict, moves_in(connection, get_assignment(connection, assignment_id).course_id, scores)))
    values = {"assignment_id": assignment_id, "author_id": author_id, "summary": summary, "reason": _reason(reason)}
    detail = {"edits": stored_edits(edits), "moves": moves, "undoes": undoes, "created_at": clock.now()}
    made = connection.execute(insert(mark_changes).returning(mark_changes.c.id), values | detail)
    return {"change_id": made.scalar_one(), "moves": moves}


def _queue(
    connection: Connection,
    author: Member,
    assignment_id: int,
    summary: str,
    reason: str,
    edits: Sequence[Edit],
    undoes: int | None,
) -> Job:
    request = {"edits": stored_edits(edits), "reason": _reason(reason), "undoes": undoes}
    return queue.add(connection, author, assignment_id, JobKind.CHANGE, summary, request)


def _reason(text: str) -> str:
    return one_line(text, "The reason", 500)
