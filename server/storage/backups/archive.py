"""The backup's format, which every later release must read: gzip, of one JSON value to a line.

    {"format": "flexure-backup", "version": 1, "schema": "0003", "release": "0.1.0", "made_at": "..."}
    {"table": "users", "columns": ["id", "login", ...]}     for each table, after those that it refers to
    [1, "ada@example.edu", ...]                             for each of its rows
    {"rows": 1234}                                          last, counting them all

Times are in ISO 8601 and UTC, and bytes in base 64. Gzip's checksum finds damage.
"""

import base64
import gzip
import json
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from importlib.metadata import version
from pathlib import Path
from typing import IO, Any

from sqlalchemy import Column, Date, DateTime, LargeBinary

from server import clock

FORMAT, VERSION = "flexure-backup", 1
_LONGEST_HEADER, _LONGEST_LINE = 4096, 1 << 28
_BATCH_BYTES = 1 << 20
_FAST_COMPRESSION = 3


@dataclass(frozen=True)
class Header:
    schema: str
    release: str
    made_at: datetime


@dataclass(frozen=True)
class Batch:
    table: str
    columns: list[str]
    rows: list[list[Any]]


class Damaged(ValueError):
    def __init__(self, path: Path, how: str) -> None:
        super().__init__(f"The backup {path} is damaged: {how}. Nothing was changed.")


def write(file: IO[bytes], schema: str, tables: Iterable[tuple[str, list[str], Iterable[Sequence[Any]]]]) -> int:
    """From each table's name, columns and rows. Returns how many rows there were."""
    encode, count = json.JSONEncoder(separators=(",", ":"), default=_as_text).encode, 0
    with gzip.GzipFile("", "wb", _FAST_COMPRESSION, file) as packed:

        def put(value: object) -> None:
            packed.write(f"{encode(value)}\n".encode())

        facts = {"schema": schema, "release": version("flexure"), "made_at": clock.now()}
        put({"format": FORMAT, "version": VERSION} | facts)
        for name, columns, rows in tables:
            put({"table": name, "columns": columns})
            for row in rows:
                put(tuple(row))
                count += 1
        put({"rows": count})
    return count


def header_of(path: Path) -> Header:
    first = next(_lines(path), b"")
    try:
        found = json.loads(first)
    except (ValueError, RecursionError):
        raise _foreign(path) from None
    if not isinstance(found, dict) or found.get("format") != FORMAT:
        raise _foreign(path)
    if found.get("version") != VERSION:
        raise too_new(path, found.get("release"))
    try:
        return Header(str(found["schema"]), str(found["release"]), datetime.fromisoformat(found["made_at"]))
    except (KeyError, TypeError, ValueError):
        raise Damaged(path, "its first line cannot be read") from None


def too_new(path: Path, release: object) -> ValueError:
    return ValueError(f"The backup {path} is from a newer release ({release}). Upgrade Flexure to restore it.")


def check_whole(path: Path) -> None:
    for _ in _lines(path):
        pass


def batches(path: Path) -> Iterator[Batch]:
    """At least one for each table, even if it has no rows."""
    lines = _lines(path)
    next(lines)
    batch, size, count = None, 0, 0
    for line in lines:
        match _parsed(path, line):
            case list(row) if batch and len(row) == len(batch.columns):
                batch.rows.append(row)
                size, count = size + len(line), count + 1
                if size > _BATCH_BYTES:
                    yield batch
                    batch, size = Batch(batch.table, batch.columns, []), 0
            case {"table": str(table), "columns": list(columns)}:
                if batch:
                    yield batch
                batch, size = Batch(table, list(map(str, columns)), []), 0
            case {"rows": rows} if batch and rows == count and next(lines, None) is None:
                yield batch
                return
            case _:
                raise Damaged(path, "a line is missing or out of place")
    raise Damaged(path, "it is cut short")


def reader_for(column: Column[Any]) -> Callable[[str], object] | None:
    """For a column whose values are written as text, but are not text."""
    readers: dict[type, Callable[[str], object]] = {
        DateTime: datetime.fromisoformat,
        Date: date.fromisoformat,
        LargeBinary: base64.b64decode,
    }
    return next((reader for kind, reader in readers.items() if isinstance(column.type, kind)), None)


def _as_text(value: date | bytes) -> str:
    return value.isoformat() if isinstance(value, date) else base64.b64encode(value).decode()


def _parsed(path: Path, line: bytes) -> object:
    try:
        return json.loads(line)
    except (ValueError, RecursionError):
        raise Damaged(path, "a line cannot be read") from None


def _lines(path: Path) -> Iterator[bytes]:
    try:
        with path.open("rb") as file:
            if file.read(2) != b"\x1f\x8b":
                raise _foreign(path)
            file.seek(0)
            with gzip.open(file) as packed:
                yield packed.readline(_LONGEST_HEADER)
                yield from iter(lambda: packed.readline(_LONGEST_LINE), b"")
    except EOFError:
        raise Damaged(path, "it is cut short") from None
    except (gzip.BadGzipFile, zlib.error):
        raise Damaged(path, "it does not match its checksum") from None
    except OSError as error:
        raise ValueError(f"{path} cannot be read: {error.strerror or error}.") from None


def _foreign(path: Path) -> ValueError:
    return ValueError(f"{path} is not a Flexure backup. Give a file that `flexure backup` wrote.")
