import shutil
from contextlib import closing
from functools import cache
from pathlib import Path
from threading import Thread

import pytest
from argon2 import PasswordHasher
from flask import Flask
from jinja2 import FileSystemBytecodeCache
from playwright.sync_api import sync_playwright
from sqlalchemy import func, select
from werkzeug.routing import Rule
from werkzeug.serving import make_server

from server import app as factory
from server import clock
from server.app import create_app
from server.browser_session import COOKIE
from server.context import services
from server.services.people import accounts
from server.settings import Settings
from server.storage import schema
from server.storage.columns import metadata
from server.storage.database import Database
from tests.server.postgres import Postgres, find_programs
from tests.server.samples import TEMPLATES, TIE
from tests.server.school import START, School


@pytest.fixture(scope="session", autouse=True)
def compiled_once(tmp_path_factory):
    """Every test has an app of its own, and compiling the same templates and addresses would be most of its cost."""
    compile_rule, compile_builder, compiled = Rule.compile, Rule._compile_builder, {}

    def once(rule):
        if rule.rule not in compiled:
            compile_rule(rule)
            compiled[rule.rule] = {name: vars(rule)[name] for name in ("_parts", "_trace", "_converters", "arguments")}
        vars(rule).update(compiled[rule.rule])
        rule._build, rule._build_unknown = (on_first_use(rule, each).__get__(rule) for each in (False, True))

    def on_first_use(rule, append_unknown):
        builder = cache(lambda: compile_builder(rule, append_unknown))
        return lambda rule, *arguments, **values: builder()(rule, *arguments, **values)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Rule, "_compile_builder", on_first_use)
        patch.setattr(Rule, "compile", once)
        patch.setattr(factory, "_blueprints", cache(lambda package, find=factory._blueprints: list(find(package))))
        patch.setattr(Flask, "jinja_options", {"bytecode_cache": FileSystemBytecodeCache(tmp_path_factory.mktemp("j"))})
        yield


@pytest.fixture
def environment(monkeypatch, tmp_path):
    monkeypatch.setenv("FLEXURE_TEMPLATES", str(TEMPLATES))
    monkeypatch.setenv("FLEXURE_DATA", str(tmp_path / "data"))
    monkeypatch.setattr(accounts, "hasher", PasswordHasher(time_cost=1, memory_cost=8, parallelism=1))
    for name in ("DATABASE_URL", "PUBLIC_URL", "RATE_LIMITS", "HOST", "PORT", "WORKERS"):
        monkeypatch.delenv(f"FLEXURE_{name}", raising=False)


@pytest.fixture(scope="session")
def postgres():
    programs = find_programs()
    if programs is None:
        pytest.skip("PostgreSQL is not installed: there is no initdb on PATH or in /usr/lib/postgresql/*/bin")
    postgres = Postgres(programs)
    postgres.start()
    yield postgres
    postgres.remove()


def migrated(settings):
    with closing(Database(settings)) as database, schema.changing(database) as connection:
        schema.migrate(connection, "head")
    return database.url.database


@pytest.fixture(scope="session")
def sqlite_template(tmp_path_factory):
    return Path(migrated(Settings(tmp_path_factory.mktemp("template")))).parent


@pytest.fixture(scope="session")
def postgres_template(postgres):
    return migrated(Settings(Path(), postgres.new_database()))


@pytest.fixture(params=["sqlite", "postgresql"])
def settings(request, tmp_path, environment):
    """Of an empty database. For an `app`, which would migrate it at once, it is a copy of one that has been."""
    use, is_for_app = request.getfixturevalue, "app" in request.fixturenames
    if request.param == "sqlite":
        if is_for_app:
            shutil.copytree(use("sqlite_template"), tmp_path / "data")
        yield Settings(tmp_path / "data")
    elif is_for_app:
        with use("postgres").copy_of(use("postgres_template")) as url:
            yield Settings(tmp_path / "data", url)
    else:
        yield Settings(tmp_path / "data", use("postgres").new_database())


@pytest.fixture
def make_app(settings):
    """Each call is another server on the same database."""
    apps = []

    def make():
        apps.append(create_app(settings))
        return apps[-1]

    yield make
    for app in apps:
        services(app).database.close()


@pytest.fixture
def app(make_app):
    return make_app()


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture
def start(client):
    """Starts a problem, and gives its id."""
    return lambda problem=TIE: client.post("/api/v1/practice", json={"problem": problem}).json["id"]


@pytest.fixture
def row_counts(app):
    def counts():
        with services(app).database.reading() as connection:
            return {name: connection.scalar(select(func.count()).select_from(t)) for name, t in metadata.tables.items()}

    return counts


@pytest.fixture
def school(app):
    """A course with people in it. The clock stands at START, until `wait` or `clock.stop_at` moves it."""
    clock.stop_at(START)
    yield School(app)
    clock.stop_at(None)


@pytest.fixture(scope="session")
def browser():
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if chromium is None:
        pytest.skip("Chromium is not installed: there is no chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(app, browser):
    """Opens a path, as a person or a stranger. Any script error, CSP breach or call to another host fails the test."""
    server = make_server("127.0.0.1", 0, app, threaded=True)
    Thread(target=server.serve_forever, args=(0.01,)).start()
    address, contexts, faults = f"http://127.0.0.1:{server.port}", [], []

    def open_page(path, person=None, **options):
        contexts.append(browser.new_context(base_url=address, **options))
        if person:
            contexts[-1].add_cookies([{"name": COOKIE, "value": person.new_session(), "url": address}])
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    server.shutdown()
    assert faults == []
