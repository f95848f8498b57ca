"""Times as people give them: on the wall clock of a course's time zone."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from server.services.errors import Invalid

YEARS = range(2000, 2200)


def instant(given: datetime, what: str, time_zone: str) -> datetime:
    """One with no offset is read on that zone's clock. Of an hour that comes twice, it is the later."""
    if given.year not in YEARS:
        raise Invalid(f"{what} must lie between the years {YEARS[0]} and {YEARS[-1]}.")
    found = given.astimezone(UTC) if given.tzinfo else _latest(given, time_zone)
    if not given.tzinfo and wall(found, time_zone) != given:
        raise Invalid(f"{what} does not exist in {time_zone}: the clocks go forward then.")
    return found


def wall(moment: datetime, time_zone: str) -> datetime:
    return moment.astimezone(ZoneInfo(time_zone)).replace(tzinfo=None)


def shifted(moment: datetime, days: int, time_zone: str) -> datetime:
    """The same time of day. If the clocks skip it, it is as much later as they skip."""
    return _latest(wall(moment, time_zone) + timedelta(days=days), time_zone)


def _latest(time: datetime, time_zone: str) -> datetime:
    return max(time.replace(tzinfo=ZoneInfo(time_zone), fold=fold).astimezone(UTC) for fold in (0, 1))
