"""Finds the scores that have changed and sends them, outside any request. Any number of servers may run one each."""

import logging
import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Thread
from typing import Any

from server.services.lti import queue, scores
from server.services.lti.calls import NotRegistered, Unreachable
from server.services.lti.platforms import Platform, get_platform
from server.services.lti.resource_links import link_from
from server.services.lti.score_service import Refused, ScoreService
from server.storage.database import Database, StorageError
from server.storage.lti_tables import lti_links

BEAT_SECONDS = 2.0
# So comparing takes a twentieth of a core at most, and a larger site takes longer to come round to each link.
_COMPARING_SECONDS = 0.1
_SENDING_SECONDS = 20.0
_LINKS_AT_ONCE = 200
_log = logging.getLogger(__name__)


class Sender:
    def __init__(self, database: Database) -> None:
        self._database, self._service = database, ScoreService(database)
        self._stopping = Event()
        self._last_link_id = 0

    @contextmanager
    def in_background(self) -> Iterator[None]:
        """Leaving does not wait for an LMS that hangs: those rows are sent again when their lease runs out."""
        thread = Thread(target=self._serve, name="lti-scores", daemon=True)
        thread.start()
        try:
            yield
        finally:
            self._stopping.set()
            thread.join(BEAT_SECONDS)

    def queue_changes(self, seconds: float = math.inf) -> None:
        """Goes on from the link where it last stopped, to the last one or until the time is up."""
        until = time.monotonic() + seconds
        while True:
            later = scores.SENDING.where(lti_links.c.id > self._last_link_id).order_by(lti_links.c.id)
            with self._database.reading() as connection:
                rows = connection.execute(later.limit(_LINKS_AT_ONCE)).mappings().all()
            for row in rows:
                self._last_link_id = row["id"]
                self._compare(row)
                if time.monotonic() > until:
                    return
            if len(rows) < _LINKS_AT_ONCE:
                self._last_link_id = 0
                return

    def send_due(self) -> None:
        until = time.monotonic() + _SENDING_SECONDS
        while not self._should_pause(until) and (batch := queue.claim(self._database)):
            self._send(batch, until)

    def _serve(self) -> None:
        while not self._stopping.wait(BEAT_SECONDS):
            try:
                self.queue_changes(_COMPARING_SECONDS)
                self.send_due()
            except StorageError as error:
                _log.error("Scores for an LMS are waiting for the database: %s", error)
                self._stopping.wait(5 * BEAT_SECONDS)
            except Exception:
                _log.exception("Sending scores to an LMS failed")

    def _should_pause(self, until: float) -> bool:
        return self._stopping.is_set() or time.monotonic() > until

    def _compare(self, row: Any) -> None:
        with self._database.reading() as connection:
            changed = scores.unqueued_changes(connection, scores.column_of(connection, link_from(row)))
        if changed:
            with self._database.writing() as connection:
                queue.add(connection, row["id"], changed)

    def _send(self, batch: queue.Batch, until: float) -> None:
        with self._database.reading() as connection:
            row = connection.execute(scores.SENDING.where(lti_links.c.id == batch.link_id)).mappings().first()
            if row is None:
                return
            platform, column = (
                get_platform(connection, row["platform_id"]),
                scores.column_of(connection, link_from(row)),
            )
            due = {
                each.identity_id: each
                for each in scores.scores_for(connection, column, batch.tries)
                if not each.is_held
            }
        outcomes, outage = {each: queue.withheld() for each in batch.tries if each not in due}, ""
        try:
            for identity_id, score in due.items():
                if not self._should_pause(until):
                    outcomes[identity_id] = self._outcome(platform, column, score, batch.tries[identity_id])
        except Unreachable as error:
            outage = str(error)
            _log.warning("Scores for %s must wait. %s", platform.name, outage)
        with self._database.writing() as connection:
            queue.settle(connection, batch, outcomes)
            if outage:
                queue.put_off(connection, platform.id, min(batch.tries.values()), outage)

    def _outcome(self, platform: Platform, column: scores.Column, score: scores.Score, tries: int) -> dict[str, Any]:
        try:
            self._service.send(platform, column, score)
        except (Refused, NotRegistered) as refusal:
            return queue.failed(tries, str(refusal))
        return queue.sent(score.points, column.out_of)
