"""SQLite: its settings, and how its one writer at a time is shared."""

import os
import sqlite3
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from threading import Event, Lock
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event

from server.storage.prepared import Compiled, Prepared, Rows, Values

if sys.platform != "win32":
    import fcntl

_PATIENCE_SECONDS = 15
_POOL_SIZE = 8
_MOST_IDLE_LOG_BYTES = 64 << 20


class Sqlite:
    def __init__(self, url: URL) -> None:
        self.reader = sqlite_engine(url)
        self.writer = self.reader.execution_options(begin="BEGIN IMMEDIATE")
        self.write_lock = WritersQueue(f"{Path(url.database or '').absolute()}-lock")
        self._turn = Lock()
        self._waiting: list[None] = []
        self._open: _SharedCommit | None = None

    def glance(self, query: Prepared, values: Values) -> Rows:
        with closing(_Direct(self.reader)) as direct:
            return query.rows(direct, values)

    @contextmanager
    def quick_reading(self) -> Iterator["_Direct"]:
        with closing(_Direct(self.reader)) as direct:
            direct.driver.execute("BEGIN")
            yield direct

    @contextmanager
    def quick_writing(self) -> Iterator["_Direct"]:
        """Threads that are waiting take their turns in one transaction, so that the disk is synced once for them all.

        None goes on until that is committed, not even with a refusal, which may rest on what another has written.
        """
        self._waiting.append(None)
        with ExitStack() as afterwards, self._turn:
            self._waiting.pop()
            shared, self._open = self._open or _SharedCommit(self.reader, self.write_lock), None
            afterwards.callback(shared.wait)
            changes = shared.driver.total_changes
            try:
                yield shared
            except BaseException as error:
                # Out of memory, SQLite may have rolled everything back by itself.
                is_untouched = shared.driver.in_transaction and shared.driver.total_changes == changes
                if isinstance(error, sqlite3.Error) or not is_untouched:
                    afterwards.pop_all()
                    shared.abandon(error)
                raise
            finally:
                if self._waiting and not shared.ended.is_set() and shared.driver.in_transaction:
                    self._open = shared
                else:
                    shared.commit()

    def close(self) -> None:
        self.reader.dispose()


class _Direct:
    def __init__(self, engine: Engine) -> None:
        self.dialect, self._pooled = engine.dialect, engine.raw_connection()
        self.driver: Any = self._pooled.driver_connection

    def queue(self, statement: Compiled, values: Values) -> Rows:
        return statement.run(self.driver, values)

    def send(self) -> None:
        """Each statement ran as it came."""

    def close(self) -> None:
        """Rolls back whatever was not committed."""
        self._pooled.close()


class _SharedCommit(_Direct):
    def __init__(self, engine: Engine, write_lock: "WritersQueue") -> None:
        self.ended, self._fault = Event(), ""
        with ExitStack() as held:
            held.callback(self.ended.set)
            held.enter_context(write_lock)
            super().__init__(engine)
            held.callback(self.close)
            self.driver.execute("BEGIN IMMEDIATE")
            self._held = held.pop_all()

    def commit(self) -> None:
        if self.ended.is_set():
            return
        self._fault = "the commit was interrupted"
        with self._held:
            try:
                # Unlike the driver's `commit`, this fails if the transaction has gone.
                self.driver.execute("COMMIT")
                self._fault = ""
            except sqlite3.Error as error:
                self._fault = str(error)

    def abandon(self, error: BaseException) -> None:
        self._fault = str(error) if isinstance(error, sqlite3.Error) else "a write that shared its commit failed"
        self._held.close()

    def wait(self) -> None:
        self.ended.wait()
        if self._fault:
            raise sqlite3.OperationalError(self._fault)


class WritersQueue:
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
        connection.connection.execute(connection.get_execution_options().get("begin", "BEGIN"))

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
