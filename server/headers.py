"""The headers that every response carries. A view may set any of them otherwise."""

from collections.abc import Sequence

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


def let_forms_go_to(origins: Sequence[str]) -> None:
    """For this one page."""
    g.form_targets = origins


def never_stored(content: Response | str) -> Response:
    """For secrets and graded work, which the back button would otherwise show again, even after signing out."""
    response = make_response(content)
    response.headers["Cache-Control"] = "no-store"
    return response


def usual(form_targets: Sequence[str] = (), ancestors: str = "") -> dict[str, str]:
    policy = _POLICY.format(targets=" ".join(["'self'", *form_targets]), ancestors=ancestors or "'none'")
    return _HEADERS | {"Content-Security-Policy": policy} | ({} if ancestors else {"X-Frame-Options": "DENY"})


def add(response: Response) -> Response:
    wanted = usual(g.get("form_targets", ()), _ancestors() if response.mimetype == "text/html" else "")
    present = set(response.headers.keys())
    response.headers.extend([header for header in wanted.items() if header[0] not in present])
    return response


def _ancestors() -> str:
    """Registered platforms may frame a launch, and the pages of whoever came by one, but for the administrator's."""
    if request.path.startswith("/lti/") or (browser_session.came_from_lms() and not request.path.startswith("/admin")):
        return " ".join(framing_origins(services().database))
    return ""
