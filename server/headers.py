"""The headers that every response carries. A view may set any of them otherwise."""

from collections.abc import Iterable, Sequence
from wsgiref.types import WSGIEnvironment

from flask import Response, g, make_response, request

from server import browser_session
from server.context import services
from server.services.lti.platforms import framing_origins

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action {targets}; base-uri 'none'; frame-ancestors {ancestors}"
)
_HEADERS = {
    "Cache-Control": "private, no-cache",
    "Cross-Origin-Opener-Policy": "same-origin",
    # A problem's address is all that is needed to open it.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_UNFRAMED = _HEADERS | {
    "Content-Security-Policy": _POLICY.format(targets="'self'", ancestors="'none'"),
    "X-Frame-Options": "DENY",
}


def let_forms_go_to(origins: Sequence[str]) -> None:
    """For this one page."""
    g.form_targets = origins


def never_stored(content: Response | str) -> Response:
    """For secrets and graded work, which the back button would otherwise show again, even after signing out."""
    response = make_response(content)
    response.headers["Cache-Control"] = "no-store"
    return response


class SafeResponse(Response):
    def get_wsgi_response(self, environ: WSGIEnvironment) -> tuple[Iterable[bytes], str, list[tuple[str, str]]]:
        """Werkzeug is slow to check headers, so those that never change go in last."""
        body, status, headers = super().get_wsgi_response(environ)
        return body, status, with_usual(headers)


def with_usual(headers: list[tuple[str, str]]) -> list[tuple[str, str]]:
    own = dict(headers)
    usual = _HEADERS if "Content-Security-Policy" in own else _UNFRAMED
    return headers + [header for header in usual.items() if header[0] not in own]


def set_page_policy(response: Response) -> Response:
    """A page may be framed, and its forms may leave the site."""
    if response.mimetype != "text/html":
        return response
    ancestors, targets = _ancestors(), " ".join(["'self'", *g.get("form_targets", ())])
    policy = _POLICY.format(targets=targets, ancestors=ancestors or "'none'")
    response.headers.setdefault("Content-Security-Policy", policy)
    if not ancestors:
        response.headers.setdefault("X-Frame-Options", "DENY")
    return response


def _ancestors() -> str:
    """Registered platforms may frame a launch, and the pages of whoever came by one, but for the administrator's."""
    if request.path.startswith("/lti/") or (browser_session.came_from_lms() and not request.path.startswith("/admin")):
        return " ".join(framing_origins(services().database))
    return ""
