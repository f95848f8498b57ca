"""PostgreSQL: its connections, and a pipeline that sends several prepared statements in one round trip.

A round trip costs both ends more than a short statement does. Psycopg's own pipeline still sends each statement
as it comes, so this one uses libpq's, through `psycopg.pq`.
"""

import selectors
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from hashlib import sha256
from typing import Any

import psycopg
from psycopg.adapt import PyFormat, Transformer
from psycopg.errors import error_from_result
from psycopg.pq import ExecStatus, TransactionStatus
from psycopg.pq.abc import PGresult
from sqlalchemy import URL, Dialect, create_engine, event, exc
from sqlalchemy.dialects.postgresql.psycopg import PGDialect_psycopg

from server.storage.prepared import Compiled, Prepared, Rows, Values

_POOL_SIZE = 8
_LOOK_AGAIN_SECONDS = 0.1
# Unlike `select`, `poll` takes a socket of any number, and unlike `epoll` it holds no file of its own.
_Selector = getattr(selectors, "PollSelector", selectors.SelectSelector)


class Postgresql:
    def __init__(self, url: URL) -> None:
        self.writer = create_engine(
            url, hide_parameters=True, pool_size=_POOL_SIZE, max_overflow=_POOL_SIZE, pool_use_lifo=True
        )
        event.listen(self.writer, "checkout", _replace_if_closed)
        self.reader = self.writer.execution_options(isolation_level="REPEATABLE READ")
        self.write_lock = nullcontext()
        # Psycopg drops every prepared statement at a rollback, so pipelines have connections of their own.
        self._idle: list[_Pipeline] = []

    def glance(self, query: Prepared, values: Values) -> Rows:
        pipeline = self._take()
        try:
            return query.rows(pipeline, values)
        finally:
            self._put_back(pipeline)

    def quick_reading(self) -> AbstractContextManager["_Pipeline"]:
        return self._transaction("BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY")

    def quick_writing(self) -> AbstractContextManager["_Pipeline"]:
        return self._transaction("BEGIN ISOLATION LEVEL READ COMMITTED")

    def close(self) -> None:
        self.writer.dispose()
        while self._idle:
            self._idle.pop().connection.close()

    @contextmanager
    def _transaction(self, begin: str) -> Iterator["_Pipeline"]:
        pipeline = self._take()
        try:
            pipeline.command(begin)
            yield pipeline
            pipeline.command("COMMIT")
            pipeline.send()
        finally:
            self._put_back(pipeline)

    def _take(self) -> "_Pipeline":
        with suppress(IndexError):
            while not _is_open((pipeline := self._idle.pop()).connection):
                pipeline.connection.close()
            return pipeline
        arguments, options = self.writer.dialect.create_connect_args(self.writer.url)
        return _Pipeline(psycopg.connect(*arguments, **options))

    def _put_back(self, pipeline: "_Pipeline") -> None:
        if pipeline.came_to_rest():
            self._idle.append(pipeline)
        else:
            pipeline.connection.close()


class _Pipeline:
    dialect: Dialect = PGDialect_psycopg(paramstyle="numeric_dollar")  # type: ignore[no-untyped-call]

    def __init__(self, connection: Any) -> None:
        self.connection, self._libpq, self._adapter = connection, connection.pgconn, Transformer(connection)
        self._selector = _Selector()
        self._socket = self._selector.register(self._libpq.socket, selectors.EVENT_READ).fd
        self._names: dict[str, bytes] = {}
        self._queued: list[tuple[str, Any, Compiled | None, Rows]] = []
        self._is_sound = True
        self._libpq.enter_pipeline_mode()

    def command(self, sql: str) -> None:
        self._queued.append((sql, [], None, []))

    def queue(self, statement: Compiled, values: Values) -> Rows:
        encoded = statement.encoded(values)
        parameters = self._adapter.dump_sequence(encoded, [PyFormat.TEXT] * len(encoded))
        rows: Rows = []
        self._queued.append((statement.sql, parameters, statement, rows))
        return rows

    def send(self) -> None:
        """After a statement has failed, the server passes over the rest, a COMMIT too."""
        if not self._is_sound:
            raise psycopg.OperationalError("an earlier statement of this transaction failed")
        queued, self._queued, self._is_sound = self._queued, [], False
        awaited: list[tuple[Compiled | None, Rows]] = []
        for sql, parameters, statement, rows in queued:
            if sql not in self._names:
                self._names[sql] = sha256(sql.encode()).hexdigest()[:32].encode()
                self._libpq.send_prepare(self._names[sql], sql.encode())
                awaited.append((None, []))
            self._libpq.send_query_prepared(self._names[sql], parameters)
            awaited.append((statement, rows))
        self._libpq.pipeline_sync()
        self._flush()
        self._read()
        for (statement, rows), result in zip(awaited, self._results(), strict=True):
            if statement and result.ntuples:
                self._adapter.set_pgresult(result)
                rows += statement.decoded(self._adapter.load_rows(0, result.ntuples, list), result.ftype)
        self._is_sound = True

    def came_to_rest(self) -> bool:
        """Undoes whatever was not committed. False if the connection cannot be used again."""
        self._queued = []
        if self._is_sound and self._libpq.transaction_status != TransactionStatus.IDLE:
            self.command("ROLLBACK")
            with suppress(psycopg.Error):
                self.send()
        return self._is_sound

    def _flush(self) -> None:
        while self._libpq.flush():
            self._selector.modify(self._socket, selectors.EVENT_READ | selectors.EVENT_WRITE)
            self._read()
            self._selector.modify(self._socket, selectors.EVENT_READ)

    def _results(self) -> list[PGresult]:
        results: list[PGresult] = []
        while True:
            while self._libpq.is_busy():
                self._read()
            result = self._libpq.get_result()
            if result is None:
                raise psycopg.OperationalError("the connection to the database was lost")
            if (status := result.status) == ExecStatus.PIPELINE_SYNC:
                return results
            if status not in (ExecStatus.COMMAND_OK, ExecStatus.TUPLES_OK):
                raise error_from_result(result)
            results.append(result)
            # In a pipeline, a None follows each statement's result without waiting.
            self._libpq.get_result()

    def _read(self) -> None:
        """TLS may hold bytes that the socket no longer shows, so the wait is not endless."""
        self._selector.select(_LOOK_AGAIN_SECONDS)
        self._libpq.consume_input()


def _is_open(connection: Any) -> bool:
    """Cheaper than a ping. A server that has gone leaves its last words to be read, and then the socket's end."""
    try:
        connection.pgconn.consume_input()
        connection.pgconn.consume_input()
    except psycopg.OperationalError:
        return False
    return True


def _replace_if_closed(connection: Any, *_: object) -> None:
    if not _is_open(connection):
        raise exc.DisconnectionError
