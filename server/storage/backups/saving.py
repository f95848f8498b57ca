"""Writes a backup. It reads in one transaction, so the copy is consistent while servers go on writing."""

import logging
import os
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import IO, Any

from sqlalchemy import Connection, LargeBinary, Table, select

from server import clock
from server.storage import schema
from server.storage.backups import archive
from server.storage.database import Database, StorageError

_ROWS_AT_ONCE, _FILE_PIECES_AT_ONCE = 500, 8
_log = logging.getLogger(__name__)


def back_up(database: Database, path: Path, *, overwrite: bool = False) -> int:
    """Returns how many rows it holds. The database is not changed, even if its schema is old."""
    schema.check_exists(database)
    if (file := database.file) and str(path.resolve()) in (f"{file.resolve()}{end}" for end in ("", "-wal", "-shm")):
        raise ValueError(f"{path} is the database itself. Name another file.")
    if os.path.lexists(path) and not (overwrite and path.is_file()):
        raise _in_the_way(path)
    try:
        with database.reading() as connection:
            revision = schema.revision_of(connection)
            assert revision
            return _save(connection, revision, path, overwrite)
    except StorageError as error:
        raise database.unusable(error) from None


def keep_copy(connection: Connection, revision: str, database_file: Path, occasion: str) -> Path:
    """In the folder `backups` beside a SQLite database, before something is done to it."""
    folder, stem = database_file.parent / "backups", f"before-{occasion}-{clock.now():%Y%m%d-%H%M%S}"
    with suppress(OSError):
        folder.mkdir(mode=0o700, exist_ok=True)
    names = (folder / f"{stem}{f'-{n}' if n > 1 else ''}.backup" for n in count(1))
    path = next(name for name in names if not name.exists())
    try:
        _save(connection, revision, path, overwrite=False)
    except ValueError as error:
        raise ValueError(f"The {occasion} needs a backup first, so nothing was changed. {error}") from None
    _log.warning("Before the %s, the database was backed up to %s in %s", occasion, path.name, folder)
    return path


def _save(connection: Connection, revision: str, path: Path, overwrite: bool) -> int:
    tables = [(t.name, t.c.keys(), _rows(connection, t)) for t in schema.tables_at(connection, revision)]
    try:
        with _whole_or_absent(path, overwrite) as file:
            return archive.write(file, revision, tables)
    except OSError as error:
        raise ValueError(f"{path} cannot be written: {error.strerror}.") from None


def _rows(connection: Connection, table: Table) -> Iterator[Sequence[Any]]:
    """A row may refer to an earlier one of its own table, so those are kept in order."""
    holds_files = any(isinstance(column.type, LargeBinary) for column in table.c)
    query = select(table).execution_options(yield_per=_FILE_PIECES_AT_ONCE if holds_files else _ROWS_AT_ONCE)
    if any(key.column.table is table for key in table.foreign_keys):
        query = query.order_by(*table.primary_key)
    with connection.execute(query) as rows:
        yield from rows


@contextmanager
def _whole_or_absent(path: Path, overwrite: bool) -> Iterator[IO[bytes]]:
    """Only its owner can read the file."""
    handle, name = tempfile.mkstemp(dir=path.parent, prefix=".flexure-", suffix=".partial")
    partial = Path(name)
    try:
        with os.fdopen(handle, "wb") as file:
            yield file
            file.flush()
            os.fsync(handle)
        if overwrite:
            partial.replace(path)
        else:
            _publish(partial, path)
    finally:
        partial.unlink(missing_ok=True)
    # Windows cannot open a folder, and has no need to.
    with suppress(OSError):
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _publish(partial: Path, path: Path) -> None:
    """A link fails if the name has been taken meanwhile. Some disks have no links."""
    try:
        os.link(partial, path)
    except OSError:
        if os.path.lexists(path):
            raise _in_the_way(path) from None
        partial.rename(path)


def _in_the_way(path: Path) -> ValueError:
    advice = "Name another file, or add --force to replace it." if path.is_file() else "Name a new file."
    return ValueError(f"{path} exists already. {advice}")
