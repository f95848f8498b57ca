"""What a student has typed but not submitted, and which of it is taken at the close."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from server.scoring.tally import Event, Kind, Tally

StoredDrafts = dict[str, dict[str, Any]]
"""By part: the `text` in its boxes, with their `cells` and its `stamp`, and the text that was last `sent` to be marked.

What waits for the close is the `last` text and the last `readable` one, each as [text, when it reached the server].
"""
NO_DRAFT: Mapping[str, Any] = {"text": "", "cells": [], "stamp": 0, "sent": None, "last": None, "readable": None}


class Typed(NamedTuple):
    """A part's text. `cells` is what stands in its boxes on the page.

    `stamp` says when it was typed, and None is now. It only puts texts in order: no deadline depends on it.
    An `untouched` text is as the page showed it, and has the stamp that it had then.
    """

    text: str
    cells: Sequence[str] = ()
    stamp: int | None = None
    untouched: bool = False


def stamp_of(moment: datetime) -> int:
    """Milliseconds since 1970."""
    return round(moment.timestamp() * 1000)


def is_stale(draft: Mapping[str, Any], typed: Typed) -> bool:
    """Whether other text has been typed since."""
    return typed.stamp is not None and typed.stamp < draft["stamp"] and typed.text != draft["text"]


def is_unsent(draft: Mapping[str, Any]) -> bool:
    return bool(draft["text"].strip()) and draft["text"] != draft["sent"]


def with_typed(draft: Mapping[str, Any], tally: Tally, name: str, typed: Typed, now: datetime) -> dict[str, Any]:
    """Emptying a box goes back to the submitted answer, not to the stump that was saved on the way."""
    if is_stale(draft, typed) or (typed.untouched and typed.stamp == draft["stamp"]):
        return dict(draft)
    stamp = stamp_of(now) if typed.stamp is None else min(typed.stamp, stamp_of(now))
    if typed.text == draft["text"]:
        return {**draft, "cells": list(typed.cells or draft["cells"]), "stamp": max(stamp, draft["stamp"])}
    last = [typed.text, now.isoformat()]
    readable = draft["readable"] if tally.refusal(name, typed.text) else last
    if not typed.text.strip() and name in tally.texts:
        readable = None
    boxes = {"text": typed.text, "cells": list(typed.cells), "stamp": max(stamp, draft["stamp"] + 1)}
    return {**draft, **boxes, "last": last, "readable": readable}


def once_sent(draft: Mapping[str, Any], tally: Tally, name: str) -> dict[str, Any]:
    """After the text in the boxes has been submitted. An earlier draft outlives text that could not be read."""
    text = draft["text"]
    if tally.unread.get(name) == text:
        return {**draft, "sent": text}
    return {**draft, "sent": text, "last": None, "readable": None if text.strip() else draft["readable"]}


def once_closed(draft: Mapping[str, Any]) -> dict[str, Any]:
    """The boxes keep their text, but no draft is taken twice if an extension opens the work again."""
    return {**draft, "sent": None, "last": None, "readable": None}


def taken_at_close(drafts: StoredDrafts, tally: Tally) -> list[Event]:
    """Each part's last readable text and then any later one, oldest first, leaving out what was submitted anyway."""
    moments: dict[tuple[datetime, bool], dict[str, str]] = {}
    for name, draft in drafts.items():
        if name in tally.progress.solved and not tally.policy.marked_at_close:
            continue
        for is_unread, (text, typed_at) in _news(draft, tally.texts.get(name), tally.unread.get(name)):
            moments.setdefault((datetime.fromisoformat(typed_at), is_unread), {})[name] = text
    return [Event(Kind.DRAFT, at, moments[at, late], tally.sitting.attempts_allowed) for at, late in sorted(moments)]


def less_late(drafts: StoredDrafts, tally: Tally, now: datetime) -> list[Event]:
    """Of drafts about to be submitted, those saved on a less late day. Submitting must not cost more than waiting."""
    days_late = tally.sitting.days_late
    whole = {name: draft for name, draft in drafts.items() if draft["last"] == draft["readable"]}
    return [event for event in taken_at_close(whole, tally) if days_late(event.created_at) < days_late(now)]


def _news(draft: Mapping[str, Any], submitted: str | None, unread: str | None) -> list[tuple[bool, list[str]]]:
    readable, last = draft["readable"], draft["last"]
    news = [(False, readable)] if readable and (readable[0] != submitted or unread) else []
    is_new = last and last != readable and last[0].strip() and (news or last[0] != unread)
    return [*news, (True, last)] if is_new else news
