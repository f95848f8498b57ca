"""The one clock. Every deadline and every stored time is read from it."""

from datetime import UTC, datetime

_stopped_at: datetime | None = None


def now() -> datetime:
    return _stopped_at or datetime.now(UTC)


def stop_at(moment: datetime | None) -> None:
    """Holds this process's clock at a moment, for tests and sample data. None lets it run again."""
    global _stopped_at
    _stopped_at = moment
