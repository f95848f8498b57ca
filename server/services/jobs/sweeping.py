"""Removes old jobs and their files. What cannot be made again stays: frozen sets, and sheets that gave marks."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import timedelta
from typing import Any

from sqlalchemy import Connection, delete, select

from bank.exams.exam_set import FILE_NAME
from server import clock
from server.services.jobs.queue import UNFINISHED, JobKind
from server.services.people.members import lock_course
from server.storage.course_tables import assignments
from server.storage.database import Database
from server.storage.mark_tables import job_files, jobs

KEPT_FOR, KEPT_OF_A_KIND = timedelta(days=30), 5
UPLOADS = {"csv": "uploaded.csv", "xlsx": "uploaded.xlsx"}
_IS_SPARE = job_files.c.name.not_in([FILE_NAME, *UPLOADS.values()])
_IS_LASTING = (jobs.c.kind == JobKind.EXAM_SET.value) & jobs.c.id.in_(select(job_files.c.job_id)) | (
    (jobs.c.kind == JobKind.SHEET.value) & jobs.c.change_id.is_not(None)
)
_HAS_SPARES = jobs.c.id.in_(select(job_files.c.job_id).where(_IS_SPARE))


def sweep(database: Database, assignment_id: int | None = None) -> None:
    """Each assignment keeps its newest few jobs of each kind, for a while."""
    loose = select(assignments.c.course_id, assignments.c.id).join(jobs).where(~_IS_LASTING | _HAS_SPARES).distinct()
    loose = loose.where(assignments.c.id == assignment_id) if assignment_id else loose
    with database.reading() as connection:
        found = [row for row in connection.execute(loose).all() if _stale(connection, row.id)]
    for row in found:
        with database.writing() as connection:
            lock_course(connection, row.course_id)
            _remove(connection, _stale(connection, row.id))


def _stale(connection: Connection, assignment_id: int) -> list[Any]:
    """Nothing while a job is under way, since it may be working from another's."""
    query = select(jobs.c.id, jobs.c.kind, jobs.c.created_at, UNFINISHED.label("busy"), _IS_LASTING.label("lasts"))
    rows = connection.execute(query.where(jobs.c.assignment_id == assignment_id).order_by(jobs.c.id.desc())).all()
    if any(row.busy for row in rows):
        return []
    newer, stale = defaultdict[str, int](int), []
    for row in rows:
        if newer[row.kind] >= KEPT_OF_A_KIND or row.created_at < clock.now() - KEPT_FOR:
            stale.append(row)
        newer[row.kind] += 1
    return stale


def _remove(connection: Connection, stale: Sequence[Any]) -> None:
    lasting, gone = [row.id for row in stale if row.lasts], [row.id for row in stale if not row.lasts]
    theirs = job_files.c.job_id.in_(gone) | (job_files.c.job_id.in_(lasting) & _IS_SPARE)
    connection.execute(delete(job_files).where(theirs))
    connection.execute(delete(jobs).where(jobs.c.id.in_(gone)))
