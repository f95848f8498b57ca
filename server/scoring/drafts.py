"""What a student has typed but not submitted, and which of it is taken at the close."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

from server.scoring.tally import Event, Kind, Tally

StoredDrafts = dict[str, dict[str, Any]]
"""By part: the `cells` on the page, the `last` text and the last `readable` one. A text is [text, when typed]."""


def with_draft(drafts: StoredDrafts, tally: Tally, name: str, text: str, cells: Sequence[str], now: datetime) -> None:
    """Emptying a box goes back to the submitted answer, not to the stump that was saved on the way."""
    draft = drafts.get(name, {"last": None, "readable": None})
    typed = draft["last"] if draft["last"] and draft["last"][0] == text else [text, now.isoformat()]
    readable = draft["readable"] if tally.refusal(name, text) else typed
    if not text.strip() and name in tally.texts:
        readable = None
    drafts[name] = {"cells": list(cells), "last": typed, "readable": readable}


def taken_at_close(drafts: StoredDrafts, tally: Tally) -> list[Event]:
    """Each part's last readable text and then any later one, oldest first, leaving out what was submitted anyway."""
    moments: dict[tuple[str, bool], dict[str, str]] = {}
    for name, draft in drafts.items():
        if name in tally.progress.solved and not tally.policy.marked_at_close:
            continue
        for is_unread, (text, typed_at) in _news(draft, tally.texts.get(name), name in tally.unread):
            moments.setdefault((typed_at, is_unread), {})[name] = text
    allowed = tally.sitting.attempts_allowed
    return [Event(Kind.DRAFT, datetime.fromisoformat(at), moments[at, late], allowed) for at, late in sorted(moments)]


def _news(draft: Mapping[str, Any], submitted: str | None, is_mended: bool) -> list[tuple[bool, list[str]]]:
    readable, last = draft["readable"], draft["last"]
    news = [(False, readable)] if readable and (readable[0] != submitted or is_mended) else []
    return [*news, (True, last)] if last and last != readable and last[0].strip() else news
