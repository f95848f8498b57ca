"""The one clock. Every deadline and every stored time is read from it."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import UTC, datetime

_stopped_at: datetime | None = None
_arrival: ContextVar[datetime | None] = ContextVar("arrival", default=None)


def now() -> datetime:
    return _stopped_at or datetime.now(UTC)


def arrival() -> datetime:
    """When the request in hand had reached the server whole. A busy server must not make a student late."""
    return _arrival.get() or now()


@contextmanager
def arrived_at(moment: datetime) -> Iterator[None]:
    token = _arrival.set(moment)
    try:
        yield
    finally:
        _arrival.reset(token)


def stop_at(moment: datetime | None) -> None:
    """Holds this process's clock at a moment, for tests and sample data. None lets it run again."""
    global _stopped_at
    _stopped_at = moment
