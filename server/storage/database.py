"""Connections and transactions, alike on SQLite and PostgreSQL."""

import os
import sqlite3
import sys
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from pathlib import Path
from threading import Lock
from typing import Any

from sqlalchemy import URL, Connection, Engine, Table, create_engine, event, exc, make_url
from sqlalchemy.dialects import postgresql, sqlite

from server.settings import Settings
from server.storage.prepared import Prepared, Values

if sys.platform != "win32":
    import fcntl

_PATIENCE_SECONDS = 15
_POOL_SIZE = 8
_GLANCERS = 4
_MOST_IDLE_LOG_BYTES = 64 << 20
APPLICATION_NAME = "flexure"
# The timeouts turn a database host that has vanished into an error, rather than a wait of many minutes.
_POSTGRESQL_OPTIONS = {
    "application_name": APPLICATION_NAME,
    "client_encoding": "utf8",
    "connect_timeout": "5",
    "keepalives_idle": "10",
    "keepalives_interval": "5",
    "tcp_user_timeout": "30000",
}
_EXAMPLE_URL = "postgresql://user:password@host/name"


class StorageError(Exception):
    """The database could not be read or written. Sending the same request again is safe."""


class _WritersQueue:
    """SQLite makes a second writer sleep and poll. Threads and processes that queue here take their turn at once.

    Nothing else depends on it, so where the file cannot be locked they are left to SQLite.
    """

    def __init__(self, path: str) -> None:
        self._path, self._threads, self._file = path, Lock(), -1

    def __enter__(self) -> None:
        self._threads.acquire()
        if sys.platform != "win32":
            with suppress(OSError):
                self._file = os.open(self._path, os.O_RDONLY | os.O_CREAT, 0o600)
                fcntl.flock(self._file, fcntl.LOCK_EX)

    def __exit__(self, *_: object) -> None:
        with suppress(OSError):
            os.close(self._file)
        self._file = -1
        self._threads.release()


class Database:
    def __init__(self, settings: Settings) -> None:
        self.url = _url(settings)
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        self._writer: Engine
        self._write_lock: AbstractContextManager[Any]
        if self.is_sqlite:
            self._engine = self._reader = self._glancer = sqlite_engine(self.url)
            self._writer = self._engine.execution_options(begin="BEGIN IMMEDIATE")
            self._write_lock = _WritersQueue(f"{self.file}-lock")
        else:
            self._engine = self._writer = create_engine(
                self.url, hide_parameters=True, pool_pre_ping=True, pool_size=_POOL_SIZE, max_overflow=_POOL_SIZE
            )
            self._reader = self._engine.execution_options(isolation_level="REPEATABLE READ")
            self._glancer = create_engine(self.url, isolation_level="AUTOCOMMIT", pool_size=_GLANCERS, max_overflow=0)
            self._write_lock = nullcontext()

    @property
    def file(self) -> Path | None:
        return Path(self.url.database or "").absolute() if self.is_sqlite else None

    def unusable(self, error: StorageError) -> ValueError:
        """For a command to end with. It names the database without its password."""
        place = self.file or self.url.set(drivername="postgresql", query={})
        return ValueError(f"The database {place} cannot be used: {error}")

    def reading(self) -> AbstractContextManager[Connection]:
        """One consistent view of the database."""
        return transaction(self._reader)

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """On disk once the block ends. Select with `with_for_update()` any row that is read in order to change it."""
        with self._write_lock, transaction(self._writer) as connection:
            yield connection

    def glance(self, query: Prepared, values: Values) -> list[list[Any]]:
        """One read, with no transaction round it. It can be repeated, so a connection is not tested before use."""
        with _storage_errors(self._glancer):
            try:
                return self._glance(query, values)
            except self._glancer.dialect.loaded_dbapi.OperationalError:
                self._glancer.dispose()
                return self._glance(query, values)

    def _glance(self, query: Prepared, values: Values) -> list[list[Any]]:
        connection = self._glancer.raw_connection()
        try:
            return query.on_driver(self._glancer.dialect, connection.driver_connection, values)
        except Exception:
            connection.invalidate()
            raise
        finally:
            connection.close()

    def check(self) -> None:
        with self.reading() as connection:
            connection.exec_driver_sql("SELECT version_num FROM alembic_version")

    def close(self) -> None:
        self._engine.dispose()
        self._glancer.dispose()


def upsert(connection: Connection, table: Table) -> postgresql.Insert | sqlite.Insert:
    """An INSERT that takes `on_conflict_do_nothing` and `on_conflict_do_update`."""
    return sqlite.insert(table) if connection.dialect.name == "sqlite" else postgresql.insert(table)


@contextmanager
def transaction(engine: Engine) -> Iterator[Connection]:
    with _storage_errors(engine), engine.begin() as connection:
        yield connection


@contextmanager
def _storage_errors(engine: Engine) -> Iterator[None]:
    try:
        yield
    except (exc.DBAPIError, exc.TimeoutError, engine.dialect.loaded_dbapi.Error) as error:
        # The lines after the first may quote the row, and so an answer.
        raise StorageError(str(getattr(error, "orig", error)).strip().partition("\n")[0]) from error


def _url(settings: Settings) -> URL:
    if not settings.database_url:
        try:
            settings.data.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise ValueError(f"FLEXURE_DATA: the folder {settings.data} cannot be made: {error.strerror}.") from None
        return URL.create("sqlite", database=str(settings.data.resolve() / "flexure.sqlite3"))
    try:
        url = make_url(settings.database_url)
    except (exc.ArgumentError, ValueError):
        raise ValueError(f"FLEXURE_DATABASE_URL is not a database URL. Write it as {_EXAMPLE_URL}.") from None
    if url.get_backend_name() in ("postgresql", "postgres"):
        return url.set(drivername="postgresql+psycopg", query={**_POSTGRESQL_OPTIONS, **url.query})
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:") and not url.host:
        return URL.create("sqlite", database=url.database)
    raise ValueError(f"FLEXURE_DATABASE_URL must be {_EXAMPLE_URL} or sqlite:///FILE, not this {url.drivername} URL.")


def sqlite_engine(url: URL, *pragmas: str) -> Engine:
    options = {"timeout": _PATIENCE_SECONDS, "isolation_level": None}
    engine = create_engine(
        url, hide_parameters=True, connect_args=options, pool_size=_POOL_SIZE, max_overflow=-1, pool_use_lifo=True
    )

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: object) -> None:
        _use_write_ahead_log(connection)
        for pragma in (
            "synchronous = FULL",
            "foreign_keys = ON",
            f"journal_size_limit = {_MOST_IDLE_LOG_BYTES}",
            *pragmas,
        ):
            connection.execute(f"PRAGMA {pragma}")

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        connection.exec_driver_sql(connection.get_execution_options().get("begin", "BEGIN"))

    return engine


def _use_write_ahead_log(connection: sqlite3.Connection) -> None:
    """When two processes switch a new file at once, SQLite refuses one of them without waiting."""
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.02)
