"""The app factory."""

import pkgutil
from collections.abc import Callable, Iterator
from importlib import import_module
from importlib.metadata import version
from types import ModuleType
from typing import Any

from apiflask import APIFlask
from flask import Blueprint
from flask.json.provider import DefaultJSONProvider

from server import access, api, bodies, browser_session, errors, headers, limits, logs, pages, static_files
from server.api import schemas
from server.context import Services
from server.pages import rendering
from server.proxy import BehindProxies
from server.services.practice_work import PracticeWork
from server.services.work.graded import GradedWork
from server.settings import Settings
from server.storage.database import Database
from server.storage.setup import prepare


class _InOrder(DefaultJSONProvider):
    """Givens and parts keep the order of the problem."""

    sort_keys = False


class _App(APIFlask):
    response_class = headers.SafeResponse

    def ensure_sync(self, func: Callable[..., Any]) -> Callable[..., Any]:
        """No view or hook is a coroutine, and asking about each on every request is slow."""
        return func

    def log_exception(self, exc_info: Any) -> None:
        self.logger.error("%s failed", logs.route(), exc_info=exc_info)


def create_app(settings: Settings | None = None) -> APIFlask:
    """Upgrades the database first. Raises ValueError if it cannot be used."""
    settings = settings or Settings.from_environment()
    database = Database(settings)
    app = _App(
        "server",
        title="Flexure",
        version=version("flexure"),
        spec_path="/api/v1/openapi.json",
        docs_path=None,
        static_folder=None,  # type: ignore[arg-type]
        json_errors=False,
    )
    app.config.update(
        SECRET_KEY=prepare(database),
        MAX_CONTENT_LENGTH=bodies.MAX_BODY_BYTES,
        # Flask's own cookie carries only the words that say what a form did.
        SESSION_COOKIE_NAME="flexure_notice",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=settings.public_url.startswith("https:"),
        BEHIND_HTTPS=settings.public_url.startswith("https:"),
        PUBLIC_URL=settings.public_url,
        RATE_LIMITS=settings.rate_limits,
        AUTO_SERVERS=False,
        VALIDATION_ERROR_SCHEMA=schemas.Error,
        HTTP_ERROR_SCHEMA=schemas.Error,
    )
    app.json = _InOrder(app)
    app.session_interface = browser_session.Notices()
    app.extensions["flexure"] = Services(database, PracticeWork(database), GradedWork(database))
    app.security_schemes = {"token": {"type": "http", "scheme": "bearer"}}
    logs.install(app)
    app.before_request(bodies.set_limit)
    access.install(app)
    limits.install(app)
    app.before_request(bodies.check_json)
    for blueprint in (*_blueprints(api), *_blueprints(pages)):
        app.register_blueprint(blueprint)
    static_files.install(app)
    errors.install(app)
    rendering.install(app)
    app.after_request(browser_session.set_cookie)
    app.after_request(headers.set_page_policy)
    if settings.trusted_proxies:
        app.wsgi_app = BehindProxies(app.wsgi_app, settings.trusted_proxies)  # type: ignore[method-assign]
    return app


def _blueprints(package: ModuleType) -> Iterator[Blueprint]:
    """Those that its modules define, so that adding routes means adding one file."""
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        for value in vars(import_module(module.name)).values():
            if issubclass(type(value), Blueprint) and value.import_name == module.name:
                yield value
