"""Keeps practice within its share of the disk. Graded work has no worksheet, so none of this can reach it."""

import json

from sqlalchemy import delete, func, select

from server.services.errors import Conflict
from server.storage.database import Database
from server.storage.instance_tables import instances, submissions, worksheets

MOST_BYTES_EACH = 2_000_000
_BYTES_AROUND_A_ROW = 300
_PRUNED_AT_ONCE = 100
_KEPT_SHARE = 0.95
_SIZE = worksheets.c.stored_bytes + func.length(worksheets.c.progress) + func.length(worksheets.c.drafts)


def size_of(*documents: object) -> int:
    """Of a row that holds them, with its index entries."""
    return _BYTES_AROUND_A_ROW + len(json.dumps(documents))


def grown(stored_bytes: int, *documents: object) -> int:
    """An instance's size with one more submission."""
    size = stored_bytes + size_of(*documents)
    if size > MOST_BYTES_EACH:
        raise Conflict("This problem holds as many submissions as it can, so that was not marked. Start a new one.")
    return size


def prune(database: Database, most_bytes: int) -> int:
    """Deletes the practice left alone the longest, until the rest fits. Returns how many instances went."""
    with database.reading() as connection:
        total = connection.scalar(select(func.sum(_SIZE))) or 0
        if total <= most_bytes:
            return 0
        newer = func.sum(_SIZE).over(order_by=(worksheets.c.touched_at.desc(), worksheets.c.instance_id))
        ranked = select(worksheets.c.instance_id, worksheets.c.touched_at, newer.label("newer")).subquery()
        beyond = select(ranked).where(ranked.c.newer > int(most_bytes * _KEPT_SHARE)).order_by(ranked.c.touched_at)
        abandoned = connection.execute(beyond).all()
    pruned = 0
    for start in range(0, len(abandoned), _PRUNED_AT_ONCE):
        batch = abandoned[start : start + _PRUNED_AT_ONCE]
        still_abandoned = select(worksheets.c.instance_id).where(
            worksheets.c.instance_id.in_([row.instance_id for row in batch]),
            worksheets.c.touched_at <= batch[-1].touched_at,
        )
        with database.writing() as connection:
            ids = connection.scalars(still_abandoned.with_for_update(skip_locked=True)).all()
            for column in (submissions.c.instance_id, worksheets.c.instance_id, instances.c.id):
                connection.execute(delete(column.table).where(column.in_(ids)))
        pruned += len(ids)
    return pruned
