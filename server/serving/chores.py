"""What a server does besides answering. Every process does all of it, so each chore is safe to run twice at once."""

import logging
import random
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from datetime import timedelta
from threading import Event, Thread

from sqlalchemy import select

from server import clock
from server.services import practice_room
from server.services.jobs.handlers import HANDLERS
from server.services.jobs.worker import Worker
from server.services.lti.sender import Sender
from server.services.work import closing
from server.settings import Settings
from server.storage.course_tables import sittings
from server.storage.database import Database, StorageError

_SECONDS_TO_STOP = 5
_SECONDS_AFTER_A_FAULT = 10
_REST_PER_SECOND_OF_CLOSING = 2
_TIME_FOR_QUEUED_ANSWERS = timedelta(seconds=30)
_log = logging.getLogger(__name__)


@contextmanager
def running(database: Database, settings: Settings) -> Iterator[None]:
    chores = [
        Worker(database, HANDLERS).in_background(),
        Sender(database).in_background(),
        _every(2, "Closing overdue work", lambda stopping: close_gently(database, stopping)),
        _every(10, "Pruning practice", lambda _: _prune(database, settings.practice_bytes)),
    ]
    with ExitStack() as stack:
        for chore in chores:
            stack.enter_context(chore)
        yield


def close_gently(database: Database, stopping: Event) -> None:
    """One student at a time, with rests between, so that a class that closes together leaves room for requests."""
    is_overdue = sittings.c.closes_at <= clock.now() - _TIME_FOR_QUEUED_ANSWERS
    overdue = select(sittings.c.member_id).where(sittings.c.closed_at.is_(None), is_overdue)
    with database.reading() as connection:
        members = list(set(connection.scalars(overdue)))
    # Other processes have the same list, and in the same order they would queue for every row.
    random.shuffle(members)
    for member_id in members:
        started = time.monotonic()
        try:
            closing.close_overdue(database, member_id=member_id)
        except StorageError:
            raise
        except Exception:
            _log.exception("The work of member %d could not be closed", member_id)
        if stopping.wait(min(1, _REST_PER_SECOND_OF_CLOSING * (time.monotonic() - started))):
            return


def _prune(database: Database, most_bytes: int) -> None:
    if pruned := practice_room.prune(database, most_bytes):
        _log.info("Practice was over FLEXURE_PRACTICE_MB: the %d problems left longest were deleted", pruned)


@contextmanager
def _every(seconds: float, name: str, chore: Callable[[Event], None]) -> Iterator[None]:
    stopping = Event()

    def repeat() -> None:
        pause = 0.0
        while not stopping.wait(pause):
            pause = _SECONDS_AFTER_A_FAULT
            try:
                chore(stopping)
                pause = seconds
            except StorageError as error:
                _log.error("%s is waiting for the database: %s", name, error)
            except Exception:
                _log.exception("%s failed", name)

    thread = Thread(target=repeat, name=name, daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join(_SECONDS_TO_STOP)
