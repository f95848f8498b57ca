"""The app factory."""

from importlib.metadata import version

from apiflask import APIFlask
from flask import Response
from flask.json.provider import DefaultJSONProvider

from server import access, browser_session, errors
from server.api import routes, schemas
from server.context import Services
from server.pages import browse, problem, rendering
from server.services.graded import GradedWork
from server.services.worksheets import Worksheets
from server.settings import Settings
from server.storage.database import Database
from server.storage.setup import prepare

MAX_BODY_BYTES = 128 * 1024
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    # A problem's address is all that is needed to open it.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


class _InOrder(DefaultJSONProvider):
    """Givens and parts keep the order of the problem."""

    sort_keys = False


def create_app(settings: Settings | None = None) -> APIFlask:
    """Upgrades the database first. Raises ValueError if it cannot be used."""
    settings = settings or Settings.from_environment()
    database = Database(settings)
    app = APIFlask(
        "server",
        title="Flexure",
        version=version("flexure"),
        spec_path="/api/v1/openapi.json",
        docs_path=None,
        json_errors=False,
    )
    app.config.update(
        SECRET_KEY=prepare(database),
        MAX_CONTENT_LENGTH=MAX_BODY_BYTES,
        BEHIND_HTTPS=settings.public_url.startswith("https:"),
        PUBLIC_URL=settings.public_url,
        RATE_LIMITS=settings.rate_limits,
        AUTO_SERVERS=False,
        VALIDATION_ERROR_SCHEMA=schemas.Error,
        HTTP_ERROR_SCHEMA=schemas.Error,
    )
    app.json = _InOrder(app)
    app.extensions["flexure"] = Services(database, Worksheets(database), GradedWork(database))
    access.install(app)
    for blueprint in (routes.health, routes.api, browse.pages, problem.pages):
        app.register_blueprint(blueprint)
    errors.install(app)
    rendering.install(app)
    app.after_request(browser_session.set_cookie)
    app.after_request(_add_headers)
    return app


def _add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    response.headers.setdefault("Cache-Control", "private, no-cache")
    return response
