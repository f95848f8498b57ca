"""Jobs as people see them, with their files."""

from collections.abc import Iterator
from dataclasses import dataclass

from sqlalchemy import Connection

from server.services.errors import Missing
from server.services.jobs import files, queue
from server.services.jobs.queue import Job
from server.services.marks import changes
from server.storage.database import Database


@dataclass(frozen=True)
class Report:
    """`files` has each one's size. A job is `applied` while the change that it proposed stands."""

    job: Job
    files: dict[str, int]
    applied: bool

    @property
    def can_apply(self) -> bool:
        return changes.proposes(self.job) and not self.applied


def report(database: Database, assignment_id: int, job_id: int) -> Report:
    with database.reading() as connection:
        return _report(connection, queue.get_job(connection, assignment_id, job_id))


def reports_of(database: Database, assignment_id: int) -> list[Report]:
    """Newest first."""
    with database.reading() as connection:
        return [_report(connection, job) for job in queue.jobs_of(connection, assignment_id)]


def file_of(database: Database, assignment_id: int, job_id: int, name: str) -> tuple[str, Iterator[bytes], int]:
    """Its name, content and size."""
    sizes = report(database, assignment_id, job_id).files
    if name not in sizes:
        raise Missing("This job has no such file. Files that can be made again are removed after a while.")
    return name, files.pieces(database, job_id, name), sizes[name]


def _report(connection: Connection, job: Job) -> Report:
    return Report(job, files.sizes(connection, job.id), changes.is_applied(connection, job))
