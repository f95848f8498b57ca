import pytest
from argon2 import PasswordHasher
from sqlalchemy import func, select

from server import clock
from server.app import create_app
from server.context import services
from server.services import accounts
from server.settings import Settings
from server.storage.models import metadata
from tests.server.postgres import Postgres, find_programs
from tests.server.samples import TEMPLATES, TIE
from tests.server.school import START, School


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
    server = Postgres(programs)
    server.start()
    yield server
    server.remove()


@pytest.fixture(params=["sqlite", "postgresql"])
def settings(request, tmp_path, environment):
    url = request.getfixturevalue("postgres").new_database() if request.param == "postgresql" else ""
    return Settings(tmp_path / "data", url)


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
