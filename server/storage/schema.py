"""The schema's revisions, and the transaction in which it may be changed."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from functools import cache
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, MetaData, Table, create_engine, func, inspect, select

from server.storage.database import Database, StorageError, transaction
from server.storage.sqlite import sqlite_engine

_SERVER = Path(__file__).resolve().parent.parent
# A wheel carries the migrations inside the package, and a checkout beside it.
_MIGRATIONS = _SERVER / "migrations" if (_SERVER / "migrations").is_dir() else _SERVER.parent / "migrations"
_ADVISORY_LOCK = int.from_bytes(b"flexure")


@cache
def revisions() -> tuple[str, ...]:
    """Oldest first."""
    return tuple(script.revision for script in ScriptDirectory(str(_MIGRATIONS)).walk_revisions())[::-1]


def revision_of(connection: Connection) -> str | None:
    """None for an empty database. Raises ValueError for a newer release's."""
    return _known(MigrationContext.configure(connection).get_current_revision())


def migrate(connection: Connection, revision: str) -> None:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(_MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, revision)


def tables_at(connection: Connection, revision: str) -> list[Table]:
    """As they stand in this database, each after those that it refers to. Other programs' tables are left out."""
    found = MetaData()
    found.reflect(connection, only=lambda name, _: name in table_names(revision))
    return found.sorted_tables


@cache
def table_names(revision: str) -> frozenset[str]:
    scratch = create_engine("sqlite://")
    with scratch.begin() as connection:
        migrate(connection, revision)
        names = frozenset(inspect(connection).get_table_names()) - {"alembic_version"}
    scratch.dispose()
    return names


@contextmanager
def changing(database: Database, *sqlite_pragmas: str) -> Iterator[Connection]:
    """One transaction, which one process holds at a time. On SQLite it ends with `check_references`, if need be."""
    if not database.is_sqlite:
        with database.writing() as connection:
            connection.execute(select(func.pg_advisory_xact_lock(_ADVISORY_LOCK)))
            yield connection
        return
    refuse_newer_file(database)
    # SQLite alters a table by copying and dropping it, which it would refuse for one that others refer to.
    engine = sqlite_engine(database.url, "foreign_keys = OFF", *sqlite_pragmas)
    try:
        with transaction(engine.execution_options(begin="BEGIN IMMEDIATE")) as connection:
            yield connection
    finally:
        engine.dispose()


def check_references(connection: Connection) -> None:
    if connection.dialect.name == "sqlite" and (row := connection.exec_driver_sql("PRAGMA foreign_key_check").first()):
        raise StorageError(f"a row of {row[0]} refers to one of {row[2]} that is not there")


def refuse_newer_file(database: Database) -> None:
    """Looks without writing. Merely opening and closing a SQLite file as usual can change its bytes."""
    if (file := database.file) is None:
        return
    mode = "mode=ro" if Path(f"{file}-wal").exists() else "mode=ro&immutable=1"
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"{file.as_uri()}?{mode}", uri=True)) as connection:
        for (revision,) in connection.execute("SELECT version_num FROM alembic_version").fetchall():
            _known(revision)


def _known(revision: str | None) -> str | None:
    if revision is not None and revision not in revisions():
        raise ValueError(f"This database is from a newer release (schema {revision}). Upgrade Flexure to open it.")
    return revision


def check_exists(database: Database) -> None:
    """For a command that has no use for a new database, and may have been run in the wrong folder."""
    if database.file is None or database.file.exists():
        refuse_newer_file(database)
        try:
            with database.reading() as connection:
                if revision_of(connection):
                    return
        except StorageError as error:
            raise database.unusable(error) from None
    advice = "Set FLEXURE_DATA or FLEXURE_DATABASE_URL as for the server."
    raise ValueError(f"There is no Flexure database at {database.place}. {advice}")
