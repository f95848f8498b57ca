"""Refuses a request's body that is too large, or JSON that is unsound, before a view reads it."""

import json
from collections.abc import Callable
from typing import Any, TypeVar

from flask import abort, current_app, g, request
from werkzeug.exceptions import HTTPException

from bank.tables.cells import MOST_BYTES

View = TypeVar("View", bound=Callable[..., Any])
MAX_BODY_BYTES = 128 * 1024
MAX_UPLOAD_BYTES = MOST_BYTES + MAX_BODY_BYTES
MAX_JSON_DEPTH = 20
BODY_LIMIT = f"A request can hold at most {MAX_BODY_BYTES // 1024} KB."
UPLOAD_LIMIT = f"An upload can hold at most {MOST_BYTES // 1_000_000} MB."


def takes_upload(view: View) -> View:
    """Lets a view take a larger body, as a form with files. Goes anywhere below the route's decorator."""
    vars(view)["takes_upload"] = True
    return view


def set_limit() -> None:
    if _takes_upload():
        request.max_content_length = request.max_form_memory_size = MAX_UPLOAD_BYTES


def limit_in_words() -> str:
    return UPLOAD_LIMIT if _takes_upload() else BODY_LIMIT


def has_form() -> bool:
    """False too for a form that cannot be read."""
    try:
        return bool(request.form)
    except (HTTPException, OSError):
        return False


def check_json() -> None:
    """Leaves it in `g.body`."""
    if request.method in ("GET", "HEAD") or not request.path.startswith("/api/") or request.endpoint is None:
        return
    is_json = request.is_json
    if (not is_json and _takes_upload()) or not (body := request.get_data()):
        return
    if not is_json:
        abort(415, "Send the body as JSON, with the header Content-Type: application/json.")
    try:
        g.body = parsed = json.loads(body.decode())
        too_deep = body.count(b"[") + body.count(b"{") > MAX_JSON_DEPTH and _is_deeper(parsed, MAX_JSON_DEPTH)
    except RecursionError:
        too_deep = True
    except ValueError as error:
        abort(400, f"The body is not valid JSON: {error}.")
    if too_deep:
        abort(400, f"JSON can be nested at most {MAX_JSON_DEPTH} levels deep.")


def _takes_upload() -> bool:
    return hasattr(current_app.view_functions.get(request.endpoint or ""), "takes_upload")


def _is_deeper(value: object, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return False
    inside = value.values() if isinstance(value, dict) else value
    return levels == 0 or any(_is_deeper(each, levels - 1) for each in inside)
