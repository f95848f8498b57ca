import gzip
import json
import sqlite3
from contextlib import closing
from datetime import UTC, datetime

import pytest
from click.testing import CliRunner
from sqlalchemy import Boolean, Double, Integer, LargeBinary, String, Text, insert, select

from server.cli import main
from server.context import services
from server.settings import Settings
from server.storage import schema
from server.storage.backups import archive
from server.storage.columns import Document, Instant, metadata
from server.storage.database import Database
from server.storage.people_tables import secrets
from server.storage.setup import prepare
from tests.server.running.processes import variables
from tests.server.samples import RIGHT

ON_SQLITE = pytest.mark.parametrize("settings", ["sqlite"], indirect=True)
AWKWARD = {
    Document: {"text": "\x00 \ud800 σ\n", "huge": 10**30},
    Instant: datetime(9999, 12, 31, 23, 59, 59, 999999, UTC),
    LargeBinary: bytes(range(256)) * 5000,
    Boolean: True,
    Double: 0.1 + 0.2,
    Text: "Zoë\n\u2028'; --",
    String: "x",
    Integer: 41,
}
# As the format was released. It must restore for ever.
FIRST_FORMAT = """\
{"format":"flexure-backup","version":1,"schema":"0001","release":"0.1.0","made_at":"2026-12-21T12:00:00+00:00"}
{"table":"instances","columns":["id","problem","seed","content","created_at"]}
["one","a-problem","7","{}","2026-12-21T11:00:00"]
{"table":"secrets","columns":["name","value"]}
["secret_key","an old key"]
{"table":"submissions","columns":["id","instance_id","request_key","answers","verdicts","score","after_reveal","created_at"]}
[5,"one",null,"{}","{}",0.5,false,"2026-12-21T11:30:00.250000"]
{"table":"worksheets","columns":["instance_id","progress","hints","drafts","revealed_at","stored_bytes","touched_at"]}
{"rows":3}
"""


def flexure(settings, *arguments, refused=None):
    done = CliRunner().invoke(main, list(map(str, arguments)), env=variables(settings), catch_exceptions=False)
    assert done.exit_code == (2 if refused else 0) and (refused or "") in done.output, done.output


def contents(settings):
    with closing(Database(settings)) as database, database.reading() as connection:
        return {n: connection.execute(select(t).order_by(*t.primary_key)).all() for n, t in metadata.tables.items()}


def awkward_row(table):
    return {column.name: next(v for k, v in AWKWARD.items() if isinstance(column.type, k)) for column in table.c}


def packed(path, text):
    path.write_bytes(gzip.compress(text.encode()))
    return path


def files_in(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if not path.name.endswith("-shm")}


@pytest.fixture
def file(tmp_path):
    return tmp_path / "copy.backup"


@pytest.fixture
def filled(settings):
    """Every table has a row."""
    with closing(Database(settings)) as database:
        prepare(database)
        with database.writing() as connection:
            for table in metadata.sorted_tables:
                connection.execute(insert(table), awkward_row(table))
    return contents(settings)


@pytest.fixture
def old(settings):
    with closing(Database(settings)) as database, schema.changing(database) as connection:
        schema.migrate(connection, "0001")
        connection.execute(insert(secrets).values(name="secret_key", value="an old key"))


def test_every_table_moves_to_the_other_kind_of_database_and_ids_go_on(settings, filled, file, tmp_path, postgres):
    other = Settings(tmp_path / "other", "" if settings.database_url else postgres.new_database())
    flexure(settings, "backup", file)
    flexure(other, "restore", file)
    assert contents(other) == filled and all(filled.values())
    assert file.stat().st_mode & 0o777 == 0o600
    with closing(Database(other)) as database, database.writing() as connection:
        for table in reversed(metadata.sorted_tables):
            if (column := table.autoincrement_column) is not None and other.database_url:
                next_id = f"SELECT nextval(pg_get_serial_sequence('{table.name}', '{column.name}'))"
                assert connection.exec_driver_sql(next_id).scalar() == 42


def test_a_backup_of_the_first_schema_restores_and_is_migrated(settings, file):
    flexure(settings, "restore", packed(file, FIRST_FORMAT))
    found = contents(settings)
    assert found["secrets"] == [("secret_key", "an old key")] and found["courses"] == []
    assert found["submissions"] == [
        (5, "one", None, {}, {}, 0.5, False, datetime(2026, 12, 21, 11, 30, 0, 250000, UTC))
    ]


def test_restore_replaces_data_only_when_told_to(settings, filled, file):
    flexure(settings, "restore", packed(file, FIRST_FORMAT), refused="--force")
    assert contents(settings) == filled
    flexure(settings, "restore", file, "--force")
    assert contents(settings)["users"] == []
    if not settings.database_url:
        (kept,) = settings.data.glob("backups/before-restore-*")
        flexure(settings, "restore", kept, "--force")
        assert contents(settings) == filled


def test_a_database_that_was_only_started_needs_no_force_and_keeps_other_programs_tables(settings, file):
    with closing(Database(settings)) as database:
        prepare(database)
        with database.writing() as connection:
            connection.exec_driver_sql("CREATE TABLE theirs AS SELECT 1 AS n")
    flexure(settings, "restore", packed(file, FIRST_FORMAT))
    flexure(settings, "backup", file, "--force")
    assert b"theirs" not in gzip.decompress(file.read_bytes())
    with closing(Database(settings)) as database, database.reading() as connection:
        assert connection.exec_driver_sql("SELECT n FROM theirs").scalar() == 1


def test_a_bad_backup_is_refused_and_changes_nothing(settings, filled, file):
    whole = gzip.compress(FIRST_FORMAT.encode())
    for content, cause in [
        (b"", "not a Flexure backup"),
        (b"SQLite format 3\x00", "not a Flexure backup"),
        (gzip.compress(b"-- PostgreSQL database dump"), "not a Flexure backup"),
        (whole[:-1], "cut short"),
        (whole[:-8] + bytes(8), "checksum"),
        (whole + whole, "out of place"),
    ]:
        file.write_bytes(content)
        flexure(settings, "restore", file, "--force", refused=cause)
    for right, wrong, cause in [
        ('"version":1', '"version":2', "newer release"),
        ('"0001"', '"9999"', "newer release"),
        ('{"rows":3}\n', "", "cut short"),
        ('["secret_key","an old key"]\n', "", "missing"),
        ('"name","value"', '"name","worth"', "does not fit"),
        ("0.5,false", '0.5,"no"', "submissions.after_reveal"),
        ('[5,"one"', f'[{10**30},"one"', "submissions.id"),
        ('[5,"one"', '[5,"two"', "nothing changed"),
    ]:
        flexure(settings, "restore", packed(file, FIRST_FORMAT.replace(right, wrong)), "--force", refused=cause)
    assert contents(settings) == filled


def test_restore_refuses_while_a_server_has_the_database_open(settings, client, start, file, monkeypatch):
    monkeypatch.setattr("server.storage.backups.restoring._SECONDS_FOR_OTHERS_TO_LEAVE", 0)
    id = start()
    flexure(settings, "restore", packed(file, FIRST_FORMAT), "--force", refused="Stop every `flexure serve`")
    assert client.post(f"/api/v1/instances/{id}/submissions", json={"answers": RIGHT}).json["score"] == 1


def test_what_is_written_during_a_backup_is_left_out_whole(settings, app, client, start, file, monkeypatch):
    write = archive.write

    def after_a_submission(tables):
        for table in tables:
            client.post(f"/api/v1/instances/{start()}/submissions", json={"answers": RIGHT})
            yield table

    start()
    monkeypatch.setattr(archive, "write", lambda to, revision, tables: write(to, revision, after_a_submission(tables)))
    flexure(settings, "backup", file)
    counts = {batch.table: len(batch.rows) for batch in archive.batches(file)}
    assert (counts["instances"], counts["worksheets"], counts["submissions"]) == (1, 1, 0)
    assert len(contents(settings)["submissions"]) == len(metadata.tables)


@ON_SQLITE
def test_backup_overwrites_nothing_unasked_and_leaves_nothing_half_written(settings, file, tmp_path, monkeypatch):
    flexure(settings, "backup", file, refused="no Flexure database")
    with closing(Database(settings)) as database:
        prepare(database)
    file.write_text("precious")
    flexure(settings, "backup", file, refused="--force")
    flexure(settings, "backup", database.file, "--force", refused="the database itself")
    flexure(settings, "backup", tmp_path / "no" / "folder", refused="cannot be written")

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    flexure(settings, "backup", file, "--force", refused="No space left")
    assert file.read_text() == "precious" and set(tmp_path.iterdir()) == {file, settings.data}


@ON_SQLITE
def test_an_upgrade_backs_sqlite_up_first_and_only_then(settings, old, make_app):
    assert make_app().secret_key == make_app().secret_key == "an old key"
    (kept,) = settings.data.glob("backups/before-upgrade-*")
    assert archive.header_of(kept).schema == "0001"
    assert json.dumps(["secret_key", "an old key"], separators=(",", ":")).encode() in gzip.decompress(
        kept.read_bytes()
    )


@ON_SQLITE
def test_there_is_no_upgrade_without_its_backup(settings, old, make_app, file):
    (settings.data / "backups").touch()
    with pytest.raises(ValueError, match="needs a backup first"):
        make_app()
    flexure(settings, "backup", file)
    assert archive.header_of(file).schema == "0001"


@ON_SQLITE
@pytest.mark.parametrize("state", ["closed", "another journal", "crashed"])
def test_a_newer_releases_file_keeps_every_byte(settings, app, make_app, file, state):
    database = services(app).database
    with database.writing() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    as_if_killed = files_in(settings.data)
    database.close()
    if state == "crashed":
        for name, content in as_if_killed.items():
            (settings.data / name).write_bytes(content)
    if state == "another journal":
        with closing(sqlite3.connect(database.file)) as raw:
            raw.execute("PRAGMA journal_mode = DELETE")
    before = files_in(settings.data)
    with pytest.raises(ValueError, match="newer release"):
        make_app()
    flexure(settings, "backup", file, refused="newer release")
    flexure(settings, "restore", packed(file, FIRST_FORMAT), "--force", refused="newer release")
    assert files_in(settings.data) == before


@pytest.mark.parametrize("command", ["course list", "account link sample@example.edu", "roster list SOM101"])
def test_a_command_run_in_the_wrong_folder_makes_no_database_to_be_backed_up(environment, tmp_path, command):
    for arguments in (command.split(), ["backup", str(tmp_path / "empty.backup")]):
        refused = CliRunner().invoke(main, arguments)
        assert refused.exit_code == 2 and "There is no Flexure database at" in refused.output
