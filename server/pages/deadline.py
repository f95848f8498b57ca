"""What a page is told of the time, as it loads and whenever it asks again."""

from typing import Any

from server import browser_session, clock
from server.pages.rendering import when
from server.scoring.drafts import stamp_of
from server.scoring.records import Sitting


def deadline(sitting: Sitting) -> dict[str, Any]:
    """`until` is the next moment that matters. The CSRF token lets a tab go on after a new sign-in elsewhere."""
    now, due_at, closes_at = clock.now(), sitting.due_at, sitting.closes_at
    until, words = closes_at, "Closes"
    if sitting.is_over(now):
        words = "Handed in" if sitting.handed_in_at else "Closed"
    elif not sitting.assignment.policy.is_exam and due_at:
        until, words = (due_at, "Due") if now < due_at else (closes_at, "Late work is taken until")
    return {
        "now": stamp_of(now),
        "until": until and stamp_of(until),
        "open": not sitting.is_over(now),
        "words": f"{words} {when(until)}" if until else "No due time",
        "csrf": browser_session.csrf_token(),
    }
