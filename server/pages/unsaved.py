"""Gives typed answers back when a problem's form is refused. It needs nothing but the request."""

from urllib.parse import urlencode

from flask import request

from server import clock
from server.pages.rendering import render
from server.scoring.drafts import stamp_of

_WORK = ("answer.", "seen.", "posted", "message")


def has_answers() -> bool:
    return request.method == "POST" and any(name.startswith(("answer.", "message")) for name in request.form)


def give_back(status: int, reason: str) -> str:
    """The form keeps the time of its first post, so that sending it again cannot overwrite what was typed since."""
    fields = {"posted": str(stamp_of(clock.now()))} | request.form.to_dict()
    fields.pop("csrf_token", None)
    work = urlencode({name: text for name, text in fields.items() if text and name.startswith(_WORK)}, errors="replace")
    way_back = f"{request.script_root}{request.path}?{work}"
    return render("not_saved.html", status=status, reason=reason, fields=fields, way_back=way_back)
