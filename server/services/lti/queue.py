"""The durable queue of scores. A row says only whose score is due for which link, so the latest is what goes."""

import secrets
from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, Connection, func, or_, select, update

from server import clock
from server.services.lti.scores import SENDING
from server.storage.database import Database, upsert
from server.storage.lti_tables import lti_contexts, lti_links, lti_scores

LEASE = timedelta(minutes=2)
BATCH = 20
_FIRST_WAIT_SECONDS = 5
_HOURLY_TRIES = 60
# With IN, SQLite would read every row of every link, rather than the index of those that are due.
_LIVE = SENDING.where(lti_links.c.id == lti_scores.c.link_id).exists()
_RELEASED = {"claim": None, "claimed_until": None}


@dataclass(frozen=True)
class Batch:
    """Rows of one link that this server alone may send, until the lease runs out. `tries` is by identity."""

    claim: str
    link_id: int
    tries: dict[int, int]


def add(connection: Connection, link_id: int, identity_ids: Collection[int], *, again: bool = False) -> None:
    """A row that is queued keeps its turn, unless it is to go `again` at once."""
    now = clock.now()
    statement = upsert(connection, lti_scores).on_conflict_do_update(
        index_elements=["link_id", "identity_id"],
        set_={"due_at": now, "tries": 0, "error": ""},
        where=None if again else lti_scores.c.due_at.is_(None),
    )
    new = {"link_id": link_id, "due_at": now, "tries": 0, "error": ""}
    if identity_ids:
        connection.execute(statement, [new | {"identity_id": each} for each in sorted(identity_ids)])


def claim(database: Database) -> Batch | None:
    """With nothing due, it only reads."""
    now, token = clock.now(), secrets.token_hex(16)
    with database.reading() as connection:
        # Rows that were put off together take turns by chance, so one bad link cannot always be first.
        oldest = select(lti_scores.c.link_id).where(*_due(now), _LIVE).order_by(lti_scores.c.due_at, func.random())
        link_id = connection.scalar(oldest.limit(1))
    if link_id is None:
        return None
    with database.writing() as connection:
        ours = lti_scores.c.link_id == link_id
        query = select(lti_scores.c.identity_id, lti_scores.c.tries).where(ours, *_due(now))
        rows = connection.execute(query.order_by(lti_scores.c.due_at).limit(BATCH).with_for_update(skip_locked=True))
        tries = {row.identity_id: row.tries for row in rows}
        taken = update(lti_scores).values(claim=token, claimed_until=now + LEASE)
        connection.execute(taken.where(ours, lti_scores.c.identity_id.in_(tries)))
    return Batch(token, link_id, tries) if tries else None


def sent(points: float | None, out_of: float) -> dict[str, Any]:
    """This and the next two say what became of a row, for `settle`."""
    return {"points": points, "out_of": out_of, "sent_at": clock.now(), "due_at": None, "tries": 0, "error": ""}


def withheld() -> dict[str, Any]:
    """It is queued again once it may go."""
    return {"out_of": None, "due_at": None, "tries": 0, "error": ""}


def failed(tries: int, error: str) -> dict[str, Any]:
    """The wait doubles up to an hour. After two days or so, it is tried daily."""
    seconds = min(_FIRST_WAIT_SECONDS * 2**tries, 3600) if tries < _HOURLY_TRIES else 86_400
    return {"due_at": clock.now() + timedelta(seconds=seconds), "tries": tries + 1, "error": error}


def settle(connection: Connection, batch: Batch, outcomes: dict[int, dict[str, Any]]) -> None:
    """Rows with no outcome go back as they were."""
    held = update(lti_scores).where(lti_scores.c.link_id == batch.link_id, lti_scores.c.claim == batch.claim)
    for identity_id in sorted(batch.tries):
        connection.execute(
            held.where(lti_scores.c.identity_id == identity_id), outcomes.get(identity_id, {}) | _RELEASED
        )


def put_off(connection: Connection, platform_id: int, tries: int, error: str) -> None:
    """Everything due for a platform that is down waits together, so that it costs one time-out and not one each."""
    links = select(lti_links.c.id).join(lti_contexts).where(lti_contexts.c.platform_id == platform_id)
    connection.execute(
        update(lti_scores).where(lti_scores.c.link_id.in_(links), *_due(clock.now())), failed(tries, error)
    )


def _due(now: datetime) -> tuple[ColumnElement[bool], ...]:
    """Moodle refuses a student's second score within one second."""
    is_free = or_(lti_scores.c.claimed_until.is_(None), lti_scores.c.claimed_until <= now)
    has_rested = or_(lti_scores.c.sent_at.is_(None), lti_scores.c.sent_at <= now - timedelta(seconds=1))
    return lti_scores.c.due_at <= now, is_free, has_rested
