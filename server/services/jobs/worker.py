"""Claims jobs and runs them. A handler does its long work writing nothing, and leaves its effects to a last step."""

import logging
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Event, Thread

from sqlalchemy import Connection

from bank.exams.versions import OnProgress
from server.services.errors import Conflict, Missing
from server.services.jobs import files, queue, sweeping
from server.services.jobs.queue import Job, JobKind, Json, State
from server.storage.database import Database, StorageError

_BEAT_SECONDS = 0.5
_RENEWAL_SECONDS = queue.LEASE.total_seconds() / 6
_SWEEP_SECONDS = 3600
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Task:
    """Files left in `out` are kept with the job. `scratch` is thrown away."""

    database: Database
    job: Job
    out: Path
    scratch: Path
    progress: OnProgress


LastStep = Callable[[Connection], Json]
"""Runs in the transaction that ends the job, and gives its result."""
Handler = Callable[[Task], LastStep]


class _Interrupted(Exception):
    """The server is stopping, or another has taken the job over."""


class Worker:
    def __init__(self, database: Database, handlers: Mapping[JobKind, Handler]) -> None:
        self._database, self._handlers = database, handlers
        self._stopping = Event()

    @contextmanager
    def in_background(self) -> Iterator[None]:
        """On leaving, a job under way goes back to the queue."""
        thread = Thread(target=self._serve, name="jobs", daemon=True)
        thread.start()
        try:
            yield
        finally:
            self._stopping.set()
            thread.join(queue.LEASE.total_seconds())

    def run_waiting(self) -> None:
        while not self._stopping.is_set() and (job := queue.claim(self._database)):
            self.run(job)
            sweeping.sweep(self._database, job.assignment_id)

    def run(self, job: Job) -> None:
        """If the database fails, the claim runs out and the job is tried again."""
        try:
            self._attempt(job)
        except StorageError:
            raise
        except _Interrupted:
            with self._database.writing() as connection:
                queue.give_back(connection, job)
        except (ValueError, Conflict, Missing) as refusal:
            self._fail(job, str(refusal))
        except Exception:
            _log.exception("Job %d failed", job.id)
            self._fail(job, "The fault is the server's, and it has been logged. Nothing was changed.")

    def _serve(self) -> None:
        next_sweep = time.monotonic()
        while not self._stopping.wait(_BEAT_SECONDS):
            try:
                self.run_waiting()
                if time.monotonic() >= next_sweep:
                    next_sweep = time.monotonic() + _SWEEP_SECONDS
                    sweeping.sweep(self._database)
            except StorageError as error:
                _log.error("Jobs are waiting for the database: %s", error)
                self._stopping.wait(_RENEWAL_SECONDS)
            except Exception:
                _log.exception("The queue of jobs could not be served")
                self._stopping.wait(_RENEWAL_SECONDS)

    def _attempt(self, job: Job) -> None:
        with TemporaryDirectory(prefix="flexure-job-") as out, TemporaryDirectory(prefix="flexure-job-") as scratch:
            with self._holding(job) as progress:
                last_step = self._handlers[job.kind](Task(self._database, job, Path(out), Path(scratch), progress))
            with self._database.writing() as connection:
                if not queue.renew(connection, job):
                    raise _Interrupted
                result = last_step(connection)
                for path in Path(out).iterdir():
                    with path.open("rb") as file:
                        files.store(connection, job.id, path.name, file)
                queue.renew(connection, job, state=State.DONE.value, claim=None, result=result)

    def _fail(self, job: Job, error: str) -> None:
        with self._database.writing() as connection:
            queue.renew(connection, job, state=State.FAILED.value, claim=None, error=error)

    @contextmanager
    def _holding(self, job: Job) -> Iterator[OnProgress]:
        """A thread of its own keeps the claim and stores the progress, however long one step takes."""
        latest, ended, lost = Json(), Event(), Event()

        def report(step: str, done: int, total: int) -> None:
            if lost.is_set() or self._stopping.is_set():
                raise _Interrupted
            latest.update(step=step, done=done, total=total)

        def beat() -> None:
            stored, stored_at = Json(), time.monotonic()
            while not ended.wait(_BEAT_SECONDS):
                if latest != stored or time.monotonic() - stored_at > _RENEWAL_SECONDS:
                    with suppress(StorageError), self._database.writing() as connection:
                        stored, stored_at = dict(latest), time.monotonic()
                        if not queue.renew(connection, job, **stored):
                            lost.set()

        thread = Thread(target=beat, name="job-claim", daemon=True)
        thread.start()
        try:
            yield report
        finally:
            ended.set()
            thread.join()
