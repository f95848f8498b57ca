"""Chooses which row counts when a student has several: the latest that has answers."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta

from bank.exams.grading.sheet import Sheet
from bank.exams.grading.sitting import Sitting
from bank.tables.class_list import loose_key

_TIME = re.compile(
    r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})[ T,]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*([ap]m)?\s*(?:GMT([-+]\d\d?))?",
    re.IGNORECASE,
)


def by_student(sittings: Sequence[Sitting]) -> list[list[Sitting]]:
    groups: dict[object, list[Sitting]] = {}
    for sitting in sittings:
        groups.setdefault(_key(sitting), []).append(sitting)
    return list(groups.values())


def _key(sitting: Sitting) -> object:
    """Off the roster, rows with different papers may be namesakes or a mistyped ID, so each keeps its marks."""
    if sitting.place is not None:
        return sitting.place
    who = sitting.student.email or sitting.student.label
    return (loose_key(who), sitting.code) if who else ("", sitting.entry.row.number)


def latest(group: Sequence[Sitting], sheet: Sheet) -> tuple[Sitting, str]:
    """The row that counts, and why. Times decide only if it does not matter whether the day or the month is first."""
    answered = [sitting for sitting in group if not sheet.is_blank(sitting.entry)] or list(group)
    if len(answered) == 1:
        return answered[0], "it alone has answers"
    winners = set()
    for day_first in (False, True):
        times = [_time(sheet.text(sitting.entry, "time"), day_first) for sitting in answered]
        if None not in times:
            winners.add(max(zip(times, range(len(times)), strict=True))[1])
    if len(winners) == 1:
        return answered[winners.pop()], "it was sent last"
    return answered[-1], "it is the lowest on the sheet"


def _time(text: str, day_first: bool) -> datetime | None:
    if not (found := _TIME.match(text)):
        return None
    a, b, c, hour, minute, second = (int(number or 0) for number in found.groups()[:6])
    year, month, day = (a, b, c) if a > 31 else (c, b, a) if day_first else (c, a, b)
    if found[7]:
        hour = hour % 12 + 12 * (found[7].lower() == "pm")
    try:
        return datetime(year, month, day, hour, minute, second) - timedelta(hours=int(found[8] or 0))
    except (ValueError, OverflowError):
        return None
