"""Reads what a form sent, and shows the form again if it is refused."""

import math
from collections.abc import Callable
from datetime import datetime
from functools import wraps
from inspect import signature
from typing import Any, cast

from flask import flash, g, redirect, request, url_for
from werkzeug import Response

from server.bodies import View
from server.services.building import wall_clock
from server.services.errors import Conflict, Invalid, NotSignedIn, TooMany


def back_to(page: Callable[..., Any]) -> Callable[[View], View]:
    """If the view is refused, `page` is shown with the reason, and with what was typed still in its boxes."""

    def decorate(view: View) -> View:
        @wraps(view)
        def attempt(**ids: Any) -> Any:
            try:
                return view(**ids)
            except (Invalid, Conflict, NotSignedIn, TooMany) as refusal:
                g.refusal = str(refusal)
                wanted = {name: value for name, value in ids.items() if name in signature(page).parameters}
                return page(**wanted), refusal.status, refusal.headers

        return cast(View, attempt)

    return decorate


def done(message: str, endpoint: str, **values: Any) -> Response:
    """Goes on to a page that says what was done."""
    if message:
        flash(message)
    return redirect(url_for(endpoint, **values), 303)


def text(name: str) -> str:
    return request.form.get(name, "").strip()


def number(name: str, what: str) -> float | None:
    """None for an empty box."""
    typed = text(name)
    try:
        value = float(typed.replace(",", ".")) if typed else None
    except ValueError:
        value = math.nan
    if value is not None and not math.isfinite(value):
        raise Invalid(f"{what} must be a number, not {typed[:40]!r}.")
    return value


def whole(name: str, what: str) -> int | None:
    value = number(name, what)
    if value is not None and not (value.is_integer() and abs(value) < 1e9):
        raise Invalid(f"{what} must be a whole number, not {text(name)[:40]!r}.")
    return None if value is None else int(value)


def moment(name: str, what: str, time_zone: str) -> datetime | None:
    """From a time on that zone's wall clock."""
    if not (typed := text(name)):
        return None
    try:
        wall = datetime.fromisoformat(typed)
    except ValueError:
        raise Invalid(f"{what} must be a date and a time, such as 2027-03-01 17:00, not {typed[:40]!r}.") from None
    return wall_clock.instant(wall, what, time_zone)


def upload(name: str) -> tuple[str, bytes]:
    """A file's name and content. Both are empty if none was chosen."""
    file = request.files.get(name)
    return (file.filename or "", file.read()) if file else ("", b"")
