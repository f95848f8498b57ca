"""Makes changes to marks, records who made each, when and why, and undoes them."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import datetime

from sqlalchemy import Connection, insert, select, update

from server import clock
from server.services.errors import Conflict, Forbidden, Missing
from server.services.jobs import queue
from server.services.jobs.queue import Job, JobKind, Json
from server.services.jobs.worker import LastStep, Task
from server.services.marks import rescoring
from server.services.marks.edits import Edit, edits_from, store_override, stored_edits
from server.services.marks.rescoring import Scores
from server.services.people.members import Member, Role, lock_course, members_of
from server.services.text import one_line
from server.services.work.sittings import get_assignment
from server.storage.database import Database
from server.storage.mark_tables import jobs, mark_changes

_UNDONE = "That change has been undone already."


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

    def is_open_to(self, member: Member) -> bool:
        """Assistants may override one student's marks, and so may undo that."""
        return member.is_instructor or [edit.is_override for edit in self.edits] == [True]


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


def proposes(job: Job) -> bool:
    return job.kind in (JobKind.PREVIEW, JobKind.SHEET) and bool(job.result.get("edits") or job.result.get("moves"))


def is_applied(connection: Connection, job: Job) -> bool:
    return job.change_id is not None and _stands(connection, job.change_id)


def apply(database: Database, author: Member, assignment_id: int, job_id: int, reason: str) -> Job:
    """Queues the change that a regrade's preview, or a marked sheet, proposes."""
    with database.writing() as connection:
        lock_course(connection, author.course_id)
        job = queue.get_job(connection, assignment_id, job_id)
        if not proposes(job):
            raise Conflict("That job proposes no change." if job.is_over else "That job has not finished yet.")
        if is_applied(connection, job):
            raise Conflict("That has been applied already.")
        request = {"edits": job.result["edits"], "reason": _reason(reason), "proposal": job_id}
        request |= {"keep_credit": job.request.get("keep_credit", False)}
        return queue.add(connection, author, assignment_id, JobKind.CHANGE, job.result["summary"], request)


def undo(database: Database, author: Member, assignment_id: int, change_id: int, reason: str) -> Job:
    with database.writing() as connection:
        change = next((each for each in changes_of(connection, assignment_id) if each.id == change_id), None)
        if change is None:
            raise Missing("There is no such change.")
        if not change.is_open_to(author):
            raise Forbidden("Only the course's instructors can undo a regrade or a whole sheet's scores.")
        if change.undone_by:
            raise Conflict(_UNDONE)
        edits = stored_edits(edit.reversed() for edit in reversed(change.edits))
        request = {"edits": edits, "reason": _reason(reason), "undoes": change_id, "keep_credit": False}
        return queue.add(connection, author, assignment_id, JobKind.CHANGE, f"Undo: {change.summary}", request)


def carry_out(task: Task) -> LastStep:
    job, request, prepared = task.job, task.job.request, None
    edits, undoes = edits_from(request["edits"]), request.get("undoes")
    if not any(edit.is_override for edit in edits):
        prepared = rescoring.prepare(task.database, job.assignment_id, edits, request["keep_credit"], task.progress)

    def last_step(connection: Connection) -> Json:
        made, scores = (
            prepared.store(connection) if prepared else (edits, override(connection, job.assignment_id, edits))
        )
        if undoes and _undo_of(connection, undoes):
            raise Conflict(_UNDONE)
        result = record(
            connection, job.author_id, job.assignment_id, job.title, request["reason"], made, scores, undoes
        )
        if "proposal" in request:
            connection.execute(update(jobs).where(jobs.c.id == request["proposal"]), {"change_id": result["change_id"]})
        return result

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


def _undo_of(connection: Connection, change_id: int) -> int | None:
    undo_id: int | None = connection.scalar(select(mark_changes.c.id).where(mark_changes.c.undoes == change_id))
    return undo_id


def _stands(connection: Connection, change_id: int) -> bool:
    """Undoing an undo puts the change back."""
    stands = True
    while undo_id := _undo_of(connection, change_id):
        change_id, stands = undo_id, not stands
    return stands


def _reason(text: str) -> str:
    return one_line(text, "The reason", 500)
