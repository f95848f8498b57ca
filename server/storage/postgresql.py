"""PostgreSQL: its connections, and a pipeline that sends several prepared statements in one round trip.

A round trip costs both ends more than a short statement does. Psycopg's own pipeline still sends each statement
as it comes, so this one uses libpq's, through `psycopg.pq`.
"""

import selectors
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any, NamedTuple

import psycopg
from psycopg.adapt import PyFormat, Transformer
from psycopg.errors import error_from_result
from psycopg.pq import ExecStatus, TransactionStatus
from psycopg.pq.abc import PGresult
from sqlalchemy import URL, Dialect, Engine, create_engine, event, exc
from sqlalchemy.dialects.postgresql.psycopg import PGDialect_psycopg

from server.storage.prepared import Compiled, Rows, Values

_POOL_SIZE = 8
_PIPELINES = 4
# Unlike `select`, `poll` takes a socket of any number, and unlike `epoll` it holds no file of its own.
_Selector = getattr(selectors, "PollSelector", selectors.SelectSelector)


class Postgresql:
    def __init__(self, url: URL) -> None:
        self.writer = _engine(url, pool_size=_POOL_SIZE, max_overflow=_POOL_SIZE)
        self.reader = self.writer.execution_options(isolation_level="REPEATABLE READ")
        self.write_lock = nullcontext()
        # Psycopg drops every prepared statement at a rollback, so pipelines have connections of their own.
        self._pipelines = _engine(url, pool_size=_PIPELINES, max_overflow=0, pool_reset_on_return=None)

    def glancing(self) -> AbstractContextManager["_Pipeline"]:
        return self._pipeline("")

    def quick_reading(self) -> AbstractContextManager["_Pipeline"]:
        return self._pipeline("BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY")

    def quick_writing(self) -> AbstractContextManager["_Pipeline"]:
        return self._pipeline("BEGIN ISOLATION LEVEL READ COMMITTED")

    def close(self) -> None:
        self.writer.dispose()
        self._pipelines.dispose()

    @contextmanager
    def _pipeline(self, begin: str) -> Iterator["_Pipeline"]:
        pooled = self._pipelines.raw_connection()
        try:
            pipeline = pooled.info.get("pipeline") or _Pipeline(pooled.driver_connection)
            pooled.info.pop("pipeline", None)
            try:
                if begin:
                    pipeline.command(begin)
                yield pipeline
                if begin:
                    pipeline.command("COMMIT")
                pipeline.send()
            finally:
                if pipeline.came_to_rest():
                    pooled.info["pipeline"] = pipeline
        finally:
            if "pipeline" in pooled.info:
                pooled.close()
            else:
                pooled.invalidate()


class _Queued(NamedTuple):
    sql: str
    parameters: Any
    statement: Compiled | None
    rows: Rows


class _Pipeline:
    dialect: Dialect = PGDialect_psycopg(paramstyle="numeric_dollar")  # type: ignore[no-untyped-call]

    def __init__(self, connection: Any) -> None:
        self._libpq, self._adapter = connection.pgconn, Transformer(connection)
        self._selector = _Selector()
        self._socket = self._selector.register(self._libpq.socket, selectors.EVENT_READ).fd
        self._names: dict[str, bytes] = {}
        self._queued: list[_Queued] = []
        self._is_sound = True
        self._libpq.enter_pipeline_mode()

    def command(self, sql: str) -> None:
        self._queued.append(_Queued(sql, [], None, []))

    def queue(self, statement: Compiled, values: Values) -> Rows:
        encoded = statement.encoded(values)
        parameters = self._adapter.dump_sequence(encoded, [PyFormat.TEXT] * len(encoded))
        self._queued.append(queued := _Queued(statement.sql, parameters, statement, []))
        return queued.rows

    def send(self) -> None:
        """After a statement has failed, the server passes over the rest, a COMMIT too."""
        if not self._is_sound:
            raise psycopg.OperationalError("an earlier statement of this transaction failed")
        queued, self._queued, self._is_sound = self._queued, [], False
        awaited: list[_Queued | None] = []
        for each in queued:
            if each.sql not in self._names:
                self._names[each.sql] = b"flexure_%d" % len(self._names)
                self._libpq.send_prepare(self._names[each.sql], each.sql.encode())
                awaited.append(None)
            self._libpq.send_query_prepared(self._names[each.sql], each.parameters)
            awaited.append(each)
        self._libpq.pipeline_sync()
        self._flush()
        for sent, result in zip(awaited, self._results(), strict=True):
            if sent and sent.statement and result.ntuples:
                self._adapter.set_pgresult(result)
                sent.rows.extend(sent.statement.decoded(self._adapter.load_rows(0, result.ntuples, list), result.ftype))
        self._is_sound = True

    def came_to_rest(self) -> bool:
        """Undoes whatever was not committed. False if the connection cannot be used again."""
        self._queued = []
        if self._is_sound and self._libpq.transaction_status != TransactionStatus.IDLE:
            self.command("ROLLBACK")
            self.send()
        return self._is_sound

    def _flush(self) -> None:
        while self._libpq.flush():
            self._selector.modify(self._socket, selectors.EVENT_READ | selectors.EVENT_WRITE)
            self._read()
            self._selector.modify(self._socket, selectors.EVENT_READ)

    def _results(self) -> Iterator[PGresult]:
        while True:
            while self._libpq.is_busy():
                self._read()
            result = self._libpq.get_result()
            if result is None:
                if self._libpq.transaction_status == TransactionStatus.UNKNOWN:
                    raise psycopg.OperationalError("the connection to the database was lost")
            elif result.status == ExecStatus.PIPELINE_SYNC:
                return
            elif result.status in (ExecStatus.COMMAND_OK, ExecStatus.TUPLES_OK):
                yield result
            else:
                raise error_from_result(result)

    def _read(self) -> None:
        self._selector.select()
        self._libpq.consume_input()


def _engine(url: URL, **pool: Any) -> Engine:
    engine = create_engine(url, hide_parameters=True, pool_use_lifo=True, **pool)

    @event.listens_for(engine, "checkout")
    def replace_if_closed(connection: Any, *_: object) -> None:
        """Cheaper than a ping. A server that has gone leaves its last words to be read, and then the socket's end."""
        try:
            connection.pgconn.consume_input()
            connection.pgconn.consume_input()
        except psycopg.OperationalError:
            raise exc.DisconnectionError from None

    return engine
