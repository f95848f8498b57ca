"""Restores a backup in one transaction: the schema as it was then, the rows, and the migrations since."""

import time
from pathlib import Path

from sqlalchemy import Connection, Integer, Table, func, insert, literal, select, text

from server.storage import schema
from server.storage.backups import archive
from server.storage.backups.saving import keep_copy
from server.storage.database import APPLICATION_NAME, Database, StorageError

# What a server stores by merely starting, or by being visited.
_NOBODYS_WORK = {"secrets", "links", "rate_limits"}
_SECONDS_FOR_OTHERS_TO_LEAVE = 2
_IN_USE = (
    "The database is in use, so nothing was changed. Stop every `flexure serve` on it, and restore again"
    " (with --force, if it holds data that is to be replaced)."
)
_OTHERS = text(
    "SELECT count(*) FROM pg_stat_activity"
    " WHERE datname = current_database() AND application_name = :name AND pid <> pg_backend_pid()"
)


def _check(path: Path) -> archive.Header:
    header = archive.header_of(path)
    archive.check_whole(path)
    if header.schema not in schema.revisions():
        raise archive.too_new(path, header.release)
    return header


def restore(database: Database, path: Path, *, overwrite: bool = False) -> archive.Header:
    """A running server keeps the secret key and much else in memory, so none may be running."""
    header = _check(path)
    try:
        alone = ("locking_mode = EXCLUSIVE", f"busy_timeout = {1000 * _SECONDS_FOR_OTHERS_TO_LEAVE}")
        with schema.changing(database, *alone) as connection:
            _wait_to_be_alone(connection)
            _clear(connection, database, overwrite)
            schema.migrate(connection, header.schema)
            _fill(connection, path, header.schema)
            schema.migrate(connection, schema.revisions()[-1])
            schema.check_references(connection)
    except StorageError as error:
        if database.is_sqlite and "locked" in str(error):
            raise ValueError(_IN_USE) from None
        raise ValueError(f"Nothing was restored, and nothing changed. {database.unusable(error)}") from None
    return header


def _wait_to_be_alone(connection: Connection) -> None:
    """On SQLite, the exclusive lock is refused while any other process has the file open."""
    deadline = time.monotonic() + _SECONDS_FOR_OTHERS_TO_LEAVE
    while connection.dialect.name == "postgresql" and connection.scalar(_OTHERS, {"name": APPLICATION_NAME}):
        if time.monotonic() > deadline:
            raise ValueError(_IN_USE)
        time.sleep(0.1)
        connection.execute(select(func.pg_stat_clear_snapshot()))


def _clear(connection: Connection, database: Database, overwrite: bool) -> None:
    if (revision := schema.revision_of(connection)) is None:
        return
    tables = schema.tables_at(connection, revision)
    any_rows = (select(literal(1)).select_from(table).limit(1) for table in tables if table.name not in _NOBODYS_WORK)
    if any(map(connection.scalar, any_rows)):
        if not overwrite:
            raise ValueError("The database holds data, and restoring would replace it all. Add --force to do so.")
        if database.file:
            keep_copy(connection, revision, database.file, "restore")
    for table in reversed(tables):
        table.drop(connection)
    connection.exec_driver_sql("DROP TABLE alembic_version")


def _fill(connection: Connection, path: Path, revision: str) -> None:
    tables = {table.name: table for table in schema.tables_at(connection, revision)}
    # The backup has its own copy of any row that a migration makes.
    for table in reversed(tables.values()):
        connection.execute(table.delete())
    filled = set()
    for batch in archive.batches(path):
        if batch.table not in tables or sorted(batch.columns) != sorted(tables[batch.table].c.keys()):
            raise archive.Damaged(path, f"its table {batch.table!r} does not fit its schema")
        filled.add(batch.table)
        if batch.rows:
            connection.execute(insert(tables[batch.table]), _records(path, tables[batch.table], batch))
    if missing := tables.keys() - filled:
        raise archive.Damaged(path, f"it has no table {min(missing)!r}")
    if connection.dialect.name == "postgresql":
        for table in tables.values():
            _continue_numbering(connection, table)


def _records(path: Path, table: Table, batch: archive.Batch) -> list[dict[str, object]]:
    records = [dict(zip(batch.columns, row, strict=True)) for row in batch.rows]
    for column in table.c:
        read = archive.reader_for(column)
        kinds = str if read else int | float if column.type.python_type is float else column.type.python_type
        try:
            for record in records:
                if (value := record[column.name]) is not None:
                    if not isinstance(value, kinds) or (isinstance(value, int) and value.bit_length() > 63):
                        raise TypeError
                    record[column.name] = read(str(value)) if read else value
        except (TypeError, ValueError):
            raise archive.Damaged(path, f"a value of {column} cannot be read") from None
    return records


def _continue_numbering(connection: Connection, table: Table) -> None:
    """PostgreSQL does not notice ids that are given to it. For a column with no sequence, this does nothing."""
    for column in table.primary_key:
        if isinstance(column.type, Integer):
            sequence = func.pg_get_serial_sequence(table.name, column.name)
            connection.execute(select(func.setval(sequence, func.max(column))))
