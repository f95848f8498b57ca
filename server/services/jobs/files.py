"""A job's files, kept in the database so that every server can hand them out."""

from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from sqlalchemy import Connection, func, insert, select

from server.storage.database import Database
from server.storage.mark_tables import job_files

_PIECE_BYTES = 1 << 20


def store(connection: Connection, job_id: int, name: str, file: BinaryIO) -> None:
    start = 0
    while content := file.read(_PIECE_BYTES):
        connection.execute(insert(job_files), {"job_id": job_id, "name": name, "start": start, "content": content})
        start += len(content)


def sizes(connection: Connection, job_id: int) -> dict[str, int]:
    """In bytes, by name."""
    query = select(job_files.c.name, func.sum(func.length(job_files.c.content))).where(job_files.c.job_id == job_id)
    return dict(sorted((name, int(size)) for name, size in connection.execute(query.group_by(job_files.c.name))))


def pieces(database: Database, job_id: int, name: str) -> Iterator[bytes]:
    """A file never changes, so a slow download need hold no transaction open."""
    query, start = select(job_files.c.content).where(job_files.c.job_id == job_id, job_files.c.name == name), 0
    while True:
        with database.reading() as connection:
            content = connection.scalar(query.where(job_files.c.start == start))
        if content is None:
            return
        yield content
        start += len(content)


def fetch(connection: Connection, job_id: int, name: str, folder: Path) -> Path:
    query = select(job_files.c.content).where(job_files.c.job_id == job_id, job_files.c.name == name)
    with (folder / name).open("wb") as file:
        file.writelines(connection.scalars(query.order_by(job_files.c.start).execution_options(yield_per=1)))
    return folder / name
