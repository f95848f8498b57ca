"""The queue of jobs, which is a table. A job's effects and its end are one transaction, so it happens once or never."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, fields
from datetime import datetime, timedelta
from enum import StrEnum
from typing import Any

from sqlalchemy import Connection, insert, select, update

from server import clock
from server.services.errors import Conflict, Invalid, Missing
from server.services.people.members import Member, lock_course
from server.storage.course_tables import assignments
from server.storage.database import Database
from server.storage.mark_tables import jobs

Json = dict[str, Any]
LEASE = timedelta(seconds=30)
MOST_TRIES, MOST_WAITING = 3, 20


class State(StrEnum):
    WAITING = "waiting"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"


class JobKind(StrEnum):
    EXAM_SET = "exam-set"
    REPRINT = "reprint"
    LMS_EXPORT = "lms-export"
    SHEET = "answer-sheet"
    PREVIEW = "regrade-preview"
    CHANGE = "change"


@dataclass(frozen=True)
class Job:
    """While it runs, it has `done` so many of the `total` in its present `step`."""

    id: int
    assignment_id: int
    author_id: int
    kind: JobKind
    title: str
    request: Json
    state: State
    claim: str | None
    step: str
    done: int
    total: int
    result: Json
    error: str
    change_id: int | None
    created_at: datetime

    @property
    def is_over(self) -> bool:
        return self.state in (State.DONE, State.FAILED)

    @property
    def is_regrade(self) -> bool:
        return self.kind in (JobKind.PREVIEW, JobKind.CHANGE)


UNFINISHED = jobs.c.state.in_([State.WAITING.value, State.RUNNING.value])


def add(connection: Connection, author: Member, assignment_id: int, kind: JobKind, title: str, request: Json) -> Job:
    """Asking again for what is still under way gives the same job, so a double click makes one."""
    lock_course(connection, author.course_id)
    query = select(jobs).join(assignments).where(UNFINISHED, assignments.c.course_id == author.course_id)
    unfinished = [_job(row) for row in connection.execute(query).mappings()]
    for job in unfinished:
        if (job.assignment_id, job.kind, job.request) == (assignment_id, kind, request):
            return job
    if len(unfinished) >= MOST_WAITING:
        raise Conflict(f"This course has {MOST_WAITING} jobs under way. Wait for one to finish.")
    values = {"assignment_id": assignment_id, "author_id": author.id, "kind": kind.value, "title": title}
    blank = {"state": State.WAITING.value, "tries": 0, "step": "", "done": 0, "total": 0, "result": {}, "error": ""}
    made = connection.execute(
        insert(jobs).returning(jobs), values | blank | {"request": request, "created_at": clock.now()}
    )
    return _job(made.mappings().one())


def get_job(connection: Connection, assignment_id: int, job_id: int) -> Job:
    query = select(jobs).where(jobs.c.id == job_id, jobs.c.assignment_id == assignment_id)
    row = connection.execute(query).mappings().first()
    if row is None:
        raise Missing("There is no such job.")
    return _job(row)


def get_set(connection: Connection, assignment_id: int, job_id: int) -> Job:
    job = get_job(connection, assignment_id, job_id)
    if (job.kind, job.state) != (JobKind.EXAM_SET, State.DONE):
        raise Invalid("That job is not a finished set of papers.")
    return job


def jobs_of(connection: Connection, assignment_id: int) -> list[Job]:
    """Newest first."""
    query = select(jobs).where(jobs.c.assignment_id == assignment_id).order_by(jobs.c.id.desc())
    return [_job(row) for row in connection.execute(query).mappings()]


def claim(database: Database) -> Job | None:
    """The oldest job that nobody holds. With none, it is one read."""
    is_free = jobs.c.claimed_until.is_(None) | (jobs.c.claimed_until < clock.now())
    free = select(jobs.c.id, jobs.c.tries).where(UNFINISHED, is_free).order_by(jobs.c.id).limit(1)
    with database.reading() as connection:
        if connection.execute(free).first() is None:
            return None
    with database.writing() as connection:
        while row := connection.execute(free.with_for_update(skip_locked=True)).first():
            this = update(jobs).where(jobs.c.id == row.id)
            if row.tries < MOST_TRIES:
                lease = {"claim": secrets.token_hex(16), "claimed_until": clock.now() + LEASE}
                values = lease | {"state": State.RUNNING.value, "tries": row.tries + 1}
                return _job(connection.execute(this.returning(jobs), values).mappings().one())
            error = f"The server stopped {MOST_TRIES} times during this job, so it was given up. Nothing was changed."
            connection.execute(this, {"state": State.FAILED.value, "claim": None, "error": error})
    return None


def renew(connection: Connection, job: Job, **values: Any) -> bool:
    """Extends the claim, sets any other columns, and locks the job. False if it is no longer this worker's."""
    held = update(jobs).where(jobs.c.id == job.id, jobs.c.claim == job.claim)
    return connection.execute(held.values({"claimed_until": clock.now() + LEASE} | values)).rowcount == 1


def give_back(connection: Connection, job: Job) -> None:
    """For a server that is shutting down, which does not count as a try."""
    renew(connection, job, state=State.WAITING.value, claim=None, claimed_until=None, tries=jobs.c.tries - 1)


def _job(row: Mapping[Any, Any]) -> Job:
    values = {field.name: row[field.name] for field in fields(Job)}
    values.update(kind=JobKind(row["kind"]), state=State(row["state"]))
    return Job(**values)
