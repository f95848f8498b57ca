"""Statements that every submission runs. SQLAlchemy compiles each once, and it then goes straight to the driver.

Executing a statement through SQLAlchemy costs several times what SQLite takes to run it. Use this only where the
benchmark shows a gain: it applies the columns' types, but no defaults and no lists for IN.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, Dialect, Insert, Select, Table, Update
from sqlalchemy.sql.compiler import SQLCompiler

Values = Mapping[str, Any]
_Conversions = list[tuple[Any, Callable[[Any], Any]]]


class Prepared:
    def __init__(self, statement: Select[Any] | Insert | Update, *columns: str) -> None:
        """`columns` are those that an insert or an update sets."""
        self._statement, self._columns = statement, list(columns)
        self._compiled: dict[str, _Compiled] = {}

    def rows(self, connection: Connection, values: Values) -> list[list[Any]]:
        return self.on_driver(connection.dialect, connection.connection.driver_connection, values)

    def on_driver(self, dialect: Dialect, connection: Any, values: Values) -> list[list[Any]]:
        if dialect.name not in self._compiled:
            self._compiled[dialect.name] = _Compiled(self._statement, self._columns, dialect)
        return self._compiled[dialect.name].run(connection, values)


class ByTable:
    """Splits a row of `select(*tables)` into one mapping for each table."""

    def __init__(self, *tables: Table) -> None:
        self.tables, self._names = tables, [table.c.keys() for table in tables]

    def split(self, row: Iterable[Any]) -> list[dict[str, Any]]:
        values = iter(row)
        return [dict(zip(names, values, strict=False)) for names in self._names]


class _Compiled:
    def __init__(self, statement: Select[Any] | Insert | Update, columns: list[str], dialect: Dialect) -> None:
        compiled = statement.compile(dialect=dialect, column_keys=columns)
        assert isinstance(compiled, SQLCompiler)
        binds = {name: bind for bind, name in compiled.bind_names.items()}
        self._sql, self._order, self._dialect = str(compiled), compiled.positiontup, dialect
        self._constants = {name: bind.value for name, bind in binds.items() if not bind.required}
        encoders = ((name, bind.type.dialect_impl(dialect).bind_processor(dialect)) for name, bind in binds.items())
        self._encoders: _Conversions = [(name, encode) for name, encode in encoders if encode]
        self._types = [column.type.dialect_impl(dialect) for column in statement.exported_columns]
        self._decoders: _Conversions | None = None

    def run(self, connection: Any, values: Values) -> list[list[Any]]:
        sent = {**self._constants, **values}
        for name, encode in self._encoders:
            sent[name] = encode(sent[name])
        cursor = connection.execute(self._sql, sent if self._order is None else [sent[name] for name in self._order])
        rows = list(map(list, cursor.fetchall())) if self._types else []
        if rows and self._decoders is None:
            self._decoders = self._decoders_for(cursor.description)
        for row in rows:
            for place, decode in self._decoders or ():
                row[place] = decode(row[place])
        return rows

    def _decoders_for(self, description: Sequence[Sequence[Any]]) -> _Conversions:
        columns = zip(self._types, description, strict=True)
        decoders = (kind.result_processor(self._dialect, column[1]) for kind, column in columns)
        return [(place, decode) for place, decode in enumerate(decoders) if decode]
