"""Turns every failure into a message: JSON for the API, and a page for the rest."""

import errno
from collections.abc import Iterator

from apiflask import APIFlask, HTTPError
from flask import Response, current_app, jsonify, make_response, redirect, request, url_for
from werkzeug import Response as BaseResponse
from werkzeug.exceptions import HTTPException, InternalServerError, MethodNotAllowed, NotFound

from server import bodies
from server.pages import unsaved
from server.pages.rendering import render
from server.services.errors import Conflict, Forbidden, Invalid, Missing, NotSignedIn, TooMany
from server.storage.database import StorageError

_HEADINGS = {404: "Not found", 413: "Too much was sent", 500: "Something went wrong", 503: "Please try again"}
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_SECONDS_TO_RECOVER = 5


def install(app: APIFlask) -> None:
    app.register_error_handler(Missing, lambda error: _respond(404, str(error)))
    app.register_error_handler(Invalid, lambda error: _respond(422, str(error)))
    app.register_error_handler(Conflict, lambda error: _respond(409, str(error)))
    app.register_error_handler(Forbidden, lambda error: _respond(403, str(error)))
    app.register_error_handler(NotSignedIn, _not_signed_in)
    app.register_error_handler(TooMany, _too_many)
    app.register_error_handler(StorageError, _unavailable)
    app.register_error_handler(InternalServerError, _crashed)
    app.register_error_handler(HTTPException, _refused)
    app.register_error_handler(HTTPError, _malformed)


def _respond(status: int, message: str) -> Response:
    if request.path.startswith("/api/") or request.path == "/healthz":
        return make_response(jsonify(message=message), status)
    if status != 413 and bodies.has_form() and unsaved.has_answers():
        return make_response(unsaved.give_back(status, message), status)
    heading = _HEADINGS.get(status, "That could not be done")
    return make_response(render("error.html", heading=heading, message=message), status)


def _not_signed_in(error: NotSignedIn) -> BaseResponse:
    if request.method == "GET" and not request.path.startswith("/api/"):
        return redirect(url_for("account.sign_in", next=request.full_path.removesuffix("?")), 303)
    return _respond(401, str(error))


def _too_many(error: TooMany) -> Response:
    return _later(429, str(error), error.seconds)


def _unavailable(error: StorageError) -> Response:
    current_app.logger.error("The database failed: %s", error)
    opening = "The" if request.method in ("GET", "HEAD") else "This was not saved, because the"
    message = f"{opening} database is not available. Try again in a moment."
    return _later(503, message, _SECONDS_TO_RECOVER)


def _crashed(error: InternalServerError) -> Response:
    if getattr(error.original_exception, "errno", None) in _NO_ROOM:
        return _later(
            503, "This was not saved, because the server's disk is full. Try again later.", _SECONDS_TO_RECOVER
        )
    return _respond(500, "The fault is the server's, and it has been logged. Work that was saved before is safe.")


def _later(status: int, message: str, seconds: int) -> Response:
    response = _respond(status, message)
    response.headers["Retry-After"] = str(seconds)
    return response


def _refused(error: HTTPException) -> Response:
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
