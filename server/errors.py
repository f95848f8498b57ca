"""Turns every failure into a message: JSON for the API, and a page for the rest."""

import errno
from collections.abc import Iterator, Mapping

from apiflask import APIFlask, HTTPError
from flask import Response, current_app, jsonify, make_response, redirect, request, url_for
from werkzeug import Response as BaseResponse
from werkzeug.exceptions import HTTPException, InternalServerError, MethodNotAllowed, NotFound

from server import bodies
from server.pages import unsaved
from server.pages.rendering import render
from server.services.errors import NotSignedIn, Refused
from server.storage.database import StorageError

_HEADINGS = {404: "Not found", 413: "Too much was sent", 500: "Something went wrong", 503: "Please try again"}
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_SOON = {"Retry-After": "5"}


def install(app: APIFlask) -> None:
    app.register_error_handler(Refused, lambda error: _respond(error.status, str(error), error.headers))
    app.register_error_handler(NotSignedIn, _not_signed_in)
    app.register_error_handler(StorageError, _unavailable)
    app.register_error_handler(InternalServerError, _crashed)
    app.register_error_handler(HTTPException, _not_served)
    app.register_error_handler(HTTPError, _malformed)


def _respond(status: int, message: str, headers: Mapping[str, str] | None = None) -> Response:
    return make_response(_content(status, message), status, headers or {})


def _content(status: int, message: str) -> Response | str:
    if request.path.startswith("/api/") or request.path == "/healthz":
        return jsonify(message=message)
    if status != 413 and bodies.has_form() and unsaved.has_answers():
        return unsaved.give_back(status, message)
    heading = _HEADINGS.get(status, "That could not be done")
    return render("error.html", heading=heading, message=message)


def _not_signed_in(error: NotSignedIn) -> BaseResponse:
    if request.method == "GET" and not request.path.startswith("/api/"):
        return redirect(url_for("account.sign_in", next=request.full_path.removesuffix("?")), 303)
    return _respond(401, str(error))


def _unavailable(error: StorageError) -> Response:
    current_app.logger.error("The database failed: %s", error)
    opening = "The" if request.method in ("GET", "HEAD") else "This was not saved, because the"
    message = f"{opening} database is not available. Try again in a moment."
    return _respond(503, message, _SOON)


def _crashed(error: InternalServerError) -> Response:
    if getattr(error.original_exception, "errno", None) in _NO_ROOM:
        return _respond(503, "This was not saved, because the server's disk is full. Try again later.", _SOON)
    return _respond(500, "The fault is the server's, and it has been logged. Work that was saved before is safe.")


def _not_served(error: HTTPException) -> Response:
    messages = {
        404: "There is nothing at this address." if error.description == NotFound.description else "",
        405: f"This address does not take {request.method} requests.",
        413: bodies.limit_in_words(),
    }
    status = error.code or 500
    response = _respond(status, messages.get(status) or error.description or error.name)
    if isinstance(error, MethodNotAllowed):
        response.allow.update(error.valid_methods or ())
    return response


def _malformed(error: HTTPError) -> Response:
    faults = [fault for fields in dict(error.detail).values() for fault in _faults(fields, ())]
    return _respond(error.status_code, " ".join(faults) or str(error.message))


def _faults(found: object, place: tuple[str, ...]) -> Iterator[str]:
    """Marshmallow's nested messages, each with the path to its field."""
    if isinstance(found, dict):
        for name, inner in found.items():
            is_label = name == "_schema" or (name == "value" and len(place) > 1)
            yield from _faults(inner, place if is_label else (*place, str(name)))
    elif isinstance(found, list):
        yield f"{'.'.join(place)}: {' '.join(map(str, found))}" if place else "The body must be a JSON object."
