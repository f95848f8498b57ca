"""An assignment's settings as the text in a form's boxes, and back."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from flask import request

from server import access
from server.pages import forms
from server.pages.rendering import wall_time
from server.scoring.policy import NAMES
from server.scoring.records import Assignment
from server.services.errors import Invalid

_TIMES = {"opens_at": "The opening time", "due_at": "The due time"}
_SHARES = ("late_penalty", "hint_cost", "follow_credit")
_TICKS = ("hints", "require_unit")
_EMPTY_COUNTS = {"attempts": None, "minutes": None, "retries": 0, "late_days": 0}


def texts_of(assignment: Assignment) -> dict[str, str]:
    policy = asdict(assignment.policy)
    texts = {name: "" if value is None else str(value) for name, value in policy.items()}
    texts |= {name: f"{100 * policy[name]:g}" for name in _SHARES}
    texts |= {name: "yes" if policy[name] else "no" for name in _TICKS}
    return texts | {name: wall_time(getattr(assignment, name)) for name in _TIMES} | {"title": assignment.title}


def changes(shown: Mapping[str, str]) -> dict[str, Any]:
    """Only boxes that were altered are read, since a box cannot show seconds, or which of a repeated hour is meant."""
    return {name: value(name) for name in shown if name in request.form and forms.text(name) != shown[name]}


def value(name: str) -> Any:
    text = forms.text(name)
    if name in _TIMES:
        return forms.moment(name, _TIMES[name], access.course().time_zone)
    if name in _SHARES:
        percent = forms.number(name, NAMES[name].capitalize())
        if percent is None or not 0 <= percent <= 100:
            raise Invalid(f"{NAMES[name].capitalize()} must be a percentage from 0 to 100.")
        return round(percent / 100, 12)
    if name in _EMPTY_COUNTS:
        return forms.whole(name, NAMES[name].capitalize()) if text else _EMPTY_COUNTS[name]
    if name == "tolerance":
        return text if text.endswith("%") else f"{text}%"
    return text == "yes" if name in _TICKS else text
