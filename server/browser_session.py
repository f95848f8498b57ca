"""A browser's cookie, and the CSRF token that is bound to it.

Before sign-in the cookie holds a random value that names no session. Signing in replaces it.
"""

import hmac
import secrets

from flask import Response, current_app, g, request

from server.services.credentials import SESSION_LIFE
from server.services.errors import Forbidden

COOKIE = "flexure_session"


class StaleForm(Forbidden):
    """The CSRF token is missing, or belongs to another session."""


def secret() -> str:
    found: str = g.get("new_secret") or request.cookies.get(COOKIE, "")
    return found


def replace(new_secret: str = "") -> None:
    """With no secret, the browser is signed out."""
    g.new_secret = new_secret or secrets.token_urlsafe(32)


def csrf_token() -> str:
    if not secret():
        replace()
    return hmac.new(current_app.config["SECRET_KEY"].encode(), f"csrf {secret()}".encode(), "sha256").hexdigest()


def check_csrf() -> None:
    sent = request.headers.get("X-CSRF-Token") or request.form.get("csrf_token", "")
    if not secret() or not hmac.compare_digest(sent.encode(), csrf_token().encode()):
        raise StaleForm("That form was out of date, so nothing was done. Go back, reload the page and try again.")


def set_cookie(response: Response) -> Response:
    if "new_secret" in g:
        is_secure = request.is_secure or current_app.config["BEHIND_HTTPS"]
        response.set_cookie(COOKIE, g.new_secret, SESSION_LIFE, httponly=True, samesite="Lax", secure=is_secure)
    return response
