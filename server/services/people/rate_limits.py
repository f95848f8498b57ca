"""Counts what each asker does, in the database, so that every server sees the same counts."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from ipaddress import IPv6Address, IPv6Network, ip_address

from sqlalchemy import Connection, case, delete, select

from server import clock
from server.services.errors import TooMany
from server.services.people.credentials import digest_of
from server.storage.database import Database, upsert
from server.storage.people_tables import rate_limits

_SWEPT_AT_ONCE = 20


@dataclass(frozen=True)
class Limit:
    """At most `most` in a `window`, which opens with the first. `what` is plural, and names the limit."""

    what: str
    most: int
    window: timedelta


@dataclass(frozen=True)
class Usage:
    limit: Limit
    count: int
    ends_at: datetime

    @property
    def is_spent(self) -> bool:
        return self.count >= self.limit.most

    def refusal(self) -> TooMany:
        seconds = max(1, math.ceil((self.ends_at - clock.now()).total_seconds()))
        wait = "a minute" if seconds <= 60 else f"{math.ceil(seconds / 60)} minutes"
        return TooMany(f"There have been too many {self.limit.what}. Try again in {wait}.", seconds)


Counter = tuple[Limit, str]
"""A limit, and whom it is counted against."""


class Limiter:
    """For one asker. While it is off, it reads nothing, writes nothing and refuses nothing."""

    def __init__(self, database: Database, address: str, *, is_on: bool = True) -> None:
        self.database, self.address, self.is_on = database, _network(address), is_on

    def spend(self, limit: Limit, subject: str = "", amount: int = 1) -> None:
        """Counts against `subject`, or else the asker's address. Past the limit it raises TooMany, with no write."""
        counter = limit, subject or self.address
        self.check(counter)
        for usage in self.record(counter, amount=amount):
            if usage.count - amount >= limit.most:
                raise usage.refusal()

    def check(self, *counters: Counter) -> None:
        for usage in self.usage(*counters):
            if usage.is_spent:
                raise usage.refusal()

    def usage(self, *counters: Counter) -> list[Usage]:
        now, digests, found = clock.now(), list(map(_digest, counters)), {}
        if self.is_on:
            query = select(rate_limits).where(rate_limits.c.digest.in_(digests), rate_limits.c.ends_at > now)
            with self.database.reading() as connection:
                found = {digest: (count, ends_at) for digest, count, ends_at in connection.execute(query)}
        return [Usage(counter[0], *found.get(_digest(counter), (0, now))) for counter in counters]

    def record(self, *counters: Counter, amount: int = 1) -> Sequence[Usage]:
        if not self.is_on:
            return []
        with self.database.writing() as connection:
            usages = [_add(connection, counter, amount) for counter in sorted(counters, key=_digest)]
            if any(usage.count == amount for usage in usages):
                _sweep(connection)
        return usages


def _add(connection: Connection, counter: Counter, amount: int) -> Usage:
    now, (limit, _), stored = clock.now(), counter, rate_limits.c
    statement = upsert(connection, rate_limits).values(
        digest=_digest(counter), count=amount, ends_at=now + limit.window
    )
    is_open = stored.ends_at > now
    later = {
        "count": case((is_open, stored["count"] + amount), else_=amount),
        "ends_at": case((is_open, stored.ends_at), else_=statement.excluded.ends_at),
    }
    counted = statement.on_conflict_do_update(index_elements=["digest"], set_=later)
    return Usage(limit, *connection.execute(counted.returning(stored["count"], stored.ends_at)).one())


def _sweep(connection: Connection) -> None:
    """Each new count clears some that have ended, and waits for none that another server holds."""
    ended = select(rate_limits.c.digest).where(rate_limits.c.ends_at <= clock.now()).limit(_SWEPT_AT_ONCE)
    connection.execute(delete(rate_limits).where(rate_limits.c.digest.in_(ended.with_for_update(skip_locked=True))))


def _digest(counter: Counter) -> str:
    return digest_of(f"{counter[0].what}\n{counter[1]}")


def _network(address: str) -> str:
    """One subscriber has a whole IPv6 /64 to choose addresses from."""
    try:
        parsed = ip_address(address)
    except ValueError:
        return address
    if isinstance(parsed, IPv6Address):
        return str(parsed.ipv4_mapped or IPv6Network((int(parsed), 64), strict=False))
    return address
