"""A browser's cookie, and the CSRF token that is bound to it.

Before sign-in the cookie holds a random value that names no session. Signing in replaces it. A browser that came from
an LMS holds it twice, since a frame on another site is sent only a partitioned cookie, which plain http cannot set.
"""

import hmac
import secrets
from datetime import timedelta
from typing import Any

from flask import Flask, Request, current_app, g, request
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface, SessionMixin
from werkzeug import Response

from server.services.errors import Forbidden
from server.services.people.credentials import SESSION_LIFE

COOKIE = "flexure_session"
FRAMED = "_framed"
_FROM_LMS = "lms."


class StaleForm(Forbidden):
    """The CSRF token is missing, or belongs to another session."""


class Notices(SecureCookieSessionInterface):
    """Flask's own cookie, made to work in a frame on another site too."""

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession | None:
        """Few requests have the cookie, so the rest are spared the making of a signer."""
        return (
            super().open_session(app, request) if self.get_cookie_name(app) in request.cookies else self.session_class()
        )

    def save_session(self, app: Flask, session: SessionMixin, response: Any) -> None:
        if session or session.modified:
            super().save_session(app, session, response)

    def get_cookie_partitioned(self, app: Flask) -> bool:
        return COOKIE + FRAMED in request.cookies and COOKIE not in request.cookies

    def get_cookie_secure(self, app: Flask) -> bool:
        return self.get_cookie_partitioned(app) or super().get_cookie_secure(app)

    def get_cookie_samesite(self, app: Flask) -> str | None:
        return "None" if self.get_cookie_partitioned(app) else super().get_cookie_samesite(app)


def secret() -> str:
    found: str = g.get("new_secret") or cookie(COOKIE).removeprefix(_FROM_LMS)
    return found


def replace(new_secret: str = "", *, by_launch: bool = False) -> None:
    """With no secret, the browser is signed out. A launch's cookie lasts only until the browser closes."""
    g.new_secret, g.by_launch = new_secret or secrets.token_urlsafe(32), by_launch


def came_from_lms() -> bool:
    return g.get("by_launch") or cookie(COOKIE).startswith(_FROM_LMS)


def csrf_token() -> str:
    if not secret():
        replace()
    return hmac.new(current_app.config["SECRET_KEY"].encode(), f"csrf {secret()}".encode(), "sha256").hexdigest()


def check_csrf() -> None:
    sent = request.headers.get("X-CSRF-Token") or request.form.get("csrf_token", "")
    if not secret() or not hmac.compare_digest(sent.encode(), csrf_token().encode()):
        raise StaleForm("That form was out of date, so nothing was done. Go back, reload the page and try again.")


def is_secure() -> bool:
    return request.is_secure or current_app.config["BEHIND_HTTPS"]


def cookie(name: str) -> str:
    """Either of the two that `set_twice` sets."""
    return request.cookies.get(name) or request.cookies.get(name + FRAMED, "")


def set_twice(
    response: Response, name: str, value: str, life: timedelta | None, path: str = "/", same_site: str | None = "Lax"
) -> None:
    response.set_cookie(name, value, life, path=path, httponly=True, samesite=same_site, secure=is_secure())
    response.set_cookie(name + FRAMED, value, life, path=path, httponly=True, samesite="None", partitioned=True)


def set_cookie(response: Response) -> Response:
    if "new_secret" in g and came_from_lms():
        set_twice(response, COOKIE, _FROM_LMS + g.new_secret, None if g.by_launch else SESSION_LIFE)
    elif "new_secret" in g:
        response.set_cookie(COOKIE, g.new_secret, SESSION_LIFE, httponly=True, samesite="Lax", secure=is_secure())
    return response
