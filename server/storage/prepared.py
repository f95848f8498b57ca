"""Statements that a whole class runs at once. SQLAlchemy compiles each once, and it then goes straight to the driver.

Executing a statement through SQLAlchemy costs several times what SQLite takes to run it. Use this only where the
benchmark shows a gain: it applies the columns' types, but no defaults and no lists for IN.
"""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any, Generic, Protocol, TypeVar

from sqlalchemy import ColumnElement, Connection, Dialect, Insert, Select, Table, Text, Update, type_coerce
from sqlalchemy.sql.compiler import SQLCompiler

from server.storage.columns import Document

Built = TypeVar("Built")
Values = Mapping[str, Any]
Rows = list[list[Any]]
_Conversions = list[tuple[Any, Callable[[Any], Any]]]
_ROWS_REMEMBERED = 2048


class Quick(Protocol):
    """A transaction that takes only prepared statements, and may send several at once."""

    dialect: Dialect

    def queue(self, statement: "Compiled", values: Values) -> Rows: ...

    def send(self) -> None: ...


Transaction = Connection | Quick


class Prepared:
    def __init__(self, statement: Select[Any] | Insert | Update, *columns: str) -> None:
        """`columns` are those that an insert or an update sets."""
        self._statement, self._columns = statement, list(columns)
        self._compiled: dict[str, Compiled] = {}

    def rows(self, connection: Transaction, values: Values) -> Rows:
        rows = self.queue(connection, values)
        if not isinstance(connection, Connection):
            connection.send()
        return rows

    def queue(self, connection: Transaction, values: Values) -> Rows:
        """Runs it in its turn, without waiting. The rows are there after the next `rows`, or the transaction's end."""
        compiled = self.compiled(connection.dialect)
        if isinstance(connection, Connection):
            return compiled.run(connection.connection.driver_connection, values)
        return connection.queue(compiled, values)

    def compiled(self, dialect: Dialect) -> "Compiled":
        if dialect.paramstyle not in self._compiled:
            self._compiled[dialect.paramstyle] = Compiled(self._statement, self._columns, dialect)
        return self._compiled[dialect.paramstyle]


class ByTable:
    """Splits a row of `select(*tables)` into one mapping for each table."""

    def __init__(self, *tables: Table) -> None:
        self.tables, self._names = tables, [table.c.keys() for table in tables]

    def split(self, row: Iterable[Any]) -> list[dict[str, Any]]:
        values = iter(row)
        return [dict(zip(names, values, strict=False)) for names in self._names]


class Remembered(Generic[Built]):
    """Builds records from a row of `columns`, and gives the same ones again while the row is the same.

    `build` is given a mapping for each table, and then the values of `others`. Nobody may change what it gives.
    """

    def __init__(self, build: Callable[..., Built], tables: Sequence[Table], *others: ColumnElement[Any]) -> None:
        stored = [column for table in tables for column in table.c]
        documents = {place for place, column in enumerate(stored) if isinstance(column.type, Document)}
        texts = (type_coerce(column, Text) if place in documents else column for place, column in enumerate(stored))
        self.columns, by_table = [*texts, *others], ByTable(*tables)

        @lru_cache(_ROWS_REMEMBERED)
        def of(*row: Any) -> Built:
            values = [text and json.loads(text) if place in documents else text for place, text in enumerate(row)]
            return build(*by_table.split(values), *values[len(stored) :])

        self.of: Callable[..., Built] = of


class Compiled:
    def __init__(self, statement: Select[Any] | Insert | Update, columns: list[str], dialect: Dialect) -> None:
        compiled = statement.compile(dialect=dialect, column_keys=columns)
        assert isinstance(compiled, SQLCompiler)
        binds = {name: bind for bind, name in compiled.bind_names.items()}
        self.sql, self._order, self._dialect = str(compiled), compiled.positiontup, dialect
        self._constants = {name: bind.value for name, bind in binds.items() if not bind.required}
        encoders = ((name, bind.type.dialect_impl(dialect).bind_processor(dialect)) for name, bind in binds.items())
        self._encoders: _Conversions = [(name, encode) for name, encode in encoders if encode]
        self._types = [column.type.dialect_impl(dialect) for column in statement.exported_columns]
        self._decoders: _Conversions | None = None

    def run(self, connection: Any, values: Values) -> Rows:
        cursor = connection.execute(self.sql, self.encoded(values))
        return self.decoded(cursor.fetchall(), lambda place: cursor.description[place][1]) if self._types else []

    def encoded(self, values: Values) -> Any:
        sent = {**self._constants, **values}
        for name, encode in self._encoders:
            sent[name] = encode(sent[name])
        return sent if self._order is None else [sent[name] for name in self._order]

    def decoded(self, fetched: Sequence[Sequence[Any]], type_code: Callable[[int], Any]) -> Rows:
        rows = list(map(list, fetched))
        if rows and self._decoders is None:
            found = (kind.result_processor(self._dialect, type_code(place)) for place, kind in enumerate(self._types))
            self._decoders = [(place, decode) for place, decode in enumerate(found) if decode]
        for row in rows:
            for place, decode in self._decoders or ():
                if row[place] is not None:
                    row[place] = decode(row[place])
        return rows
