import subprocess
import sys

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

from server.context import services
from server.storage.columns import metadata
from tests.server.samples import RIGHT

REFUSE_UPDATES = {
    True: "CREATE TRIGGER fail BEFORE UPDATE ON worksheets BEGIN SELECT RAISE(ABORT, 'disk full'); END",
    False: "ALTER TABLE worksheets ADD CONSTRAINT fail CHECK (false) NOT VALID",
}
ACCEPT_UPDATES = {True: "DROP TRIGGER fail", False: "ALTER TABLE worksheets DROP CONSTRAINT fail"}


def execute(app, statement):
    with services(app).database.writing() as connection:
        connection.exec_driver_sql(statement)


def test_the_migrations_and_the_tables_agree(app):
    with services(app).database.reading() as connection:
        context = MigrationContext.configure(connection, opts={"compare_server_default": True})
        assert compare_metadata(context, metadata) == []


def test_servers_that_start_together_share_one_schema_and_one_lasting_key(settings, make_app, monkeypatch):
    monkeypatch.setenv("FLEXURE_DATABASE_URL", settings.database_url)
    program = "from server.app import create_app; print(flush=True); input(); print(create_app().secret_key)"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    servers = [subprocess.Popen([sys.executable, "-c", program], **pipes) for _ in range(2)]
    for server in servers:
        server.stdout.readline()
    for server in servers:
        print(file=server.stdin, flush=True)
    keys = {server.communicate()[0].strip() for server in servers}
    assert keys == {make_app().secret_key}
    assert len(keys.pop()) == 64


def test_a_database_from_a_newer_release_is_refused(app, make_app):
    execute(app, "UPDATE alembic_version SET version_num = 'future'")
    with pytest.raises(ValueError, match="newer release"):
        make_app()


@pytest.mark.parametrize("settings", ["sqlite"], indirect=True)
def test_sqlite_commits_to_disk(app):
    with services(app).database.writing() as connection:
        names = ("journal_mode", "synchronous", "foreign_keys")
        assert [connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in names] == ["wal", 2, 1]


def test_a_failed_write_stores_nothing_says_so_and_keeps_the_text(app, client, start, row_counts):
    id, is_sqlite = start(), services(app).database.is_sqlite
    execute(app, REFUSE_UPDATES[is_sqlite])
    page = client.post(f"/practice/{id}", data={"answer.area": "1369 mm2"})
    assert page.status_code == 503
    assert "not saved" in page.text and 'value="1369 mm2"' in page.text and "A tie rod" in page.text
    assert "Correct." not in page.text
    answer = client.post(f"/api/v1/instances/{id}/submissions", json={"answers": RIGHT})
    assert answer.status_code == 503 and "not saved" in answer.json["message"]
    assert row_counts()["submissions"] == 0

    execute(app, ACCEPT_UPDATES[is_sqlite])
    assert "Correct." in client.post(f"/practice/{id}", data={"answer.area": "1369 mm2"}, follow_redirects=True).text


@pytest.mark.parametrize("settings", ["postgresql"], indirect=True)
def test_typed_text_survives_the_database_going_down(client, start, postgres):
    url = f"/practice/{start()}"
    postgres.stop()
    try:
        page, health = client.post(url, data={"answer.area": "1369 mm2"}), client.get("/healthz")
    finally:
        postgres.start()
    assert (page.status_code, health.status_code) == (503, 503)
    assert "not saved" in page.text and 'name="answer.area" value="1369 mm2"' in page.text
    assert "Correct." in client.post(url, data={"answer.area": "1369 mm2"}, follow_redirects=True).text
    assert client.get("/healthz").json == {"status": "ok"}
