"""Reads a variant and what belongs to it. The statements are built once, since every submission runs them."""

from typing import NamedTuple

from sqlalchemy import bindparam, select

from bank import Instance
from server.services import instances
from server.services.errors import Missing
from server.services.work.sight import Flag
from server.services.work.sittings import assignment_from, question_from, sitting_from
from server.services.work.variant import Entry, Variant, entry_from
from server.storage.course_tables import assignments, courses, events, flags, questions, sittings, variants
from server.storage.database import Database
from server.storage.prepared import ByTable, Prepared, Remembered, Rows, Transaction

_WORK = ByTable(variants, sittings)
_RULES = Remembered(
    lambda question, assignment, zone: (question_from(question), assignment_from(assignment | {"time_zone": zone})),
    (questions, assignments),
    courses.c.time_zone,
)
_REPEATED = select(events.c.id).where(
    events.c.instance_id == variants.c.instance_id, events.c.request_key == bindparam("request_key")
)
_WHOLE = Prepared(
    select(_REPEATED.scalar_subquery(), *_WORK.tables, *_RULES.columns)
    .select_from(variants.join(sittings).join(assignments).join(courses))
    .join(questions, questions.c.id == variants.c.question_id)
    .where(variants.c.instance_id == bindparam("instance_id"))
)
_THIS = bindparam("instance_id", type_=variants.c.instance_id.type)
_EVENTS = ByTable(events)
_HISTORY = Prepared(select(events).where(events.c.instance_id == _THIS).order_by(events.c.id))
_FLAGS = Prepared(select(*flags.c[Flag._fields]).where(flags.c.instance_id == _THIS).order_by(flags.c.id))
_CURRENT = Prepared(
    select(variants.c.question_id, variants.c.instance_id)
    .join(questions)
    .where(variants.c.sitting_id == bindparam("sitting_id"), ~variants.c.superseded)
    .order_by(questions.c.position)
)


class Record(NamedTuple):
    """`history` is oldest first, and `current` has the sitting's live instances by question, in order."""

    variant: Variant
    history: list[Entry]
    flags: list[Flag]
    current: dict[int, str]


def record_of(database: Database, instance_id: str, instance: Instance, sitting_id: int) -> Record:
    ids = {"instance_id": instance_id}
    with database.quick_reading() as connection:
        whole = _WHOLE.queue(connection, ids | {"request_key": None})
        history, flagged = _HISTORY.queue(connection, ids), _FLAGS.queue(connection, ids)
        current = _CURRENT.queue(connection, {"sitting_id": sitting_id})
    return Record(_variant(whole, instance)[0], _entries(history), [Flag(*row) for row in flagged], _by_first(current))


def get_variant(
    connection: Transaction, instance_id: str, instance: Instance, request_key: str | None = None
) -> tuple[Variant, int | None]:
    """Also the id of any event that was stored under `request_key`."""
    return _variant(_WHOLE.rows(connection, {"instance_id": instance_id, "request_key": request_key}), instance)


def history_of(connection: Transaction, instance_id: str) -> list[Entry]:
    return _entries(_HISTORY.rows(connection, {"instance_id": instance_id}))


def flags_on(connection: Transaction, instance_id: str) -> list[Flag]:
    return [Flag(*row) for row in _FLAGS.rows(connection, {"instance_id": instance_id})]


def current_instances(connection: Transaction, sitting_id: int) -> dict[int, str]:
    return _by_first(_CURRENT.rows(connection, {"sitting_id": sitting_id}))


def _variant(rows: Rows, instance: Instance) -> tuple[Variant, int | None]:
    for repeated, *row in rows:
        (held, sitting), (question, assignment) = _WORK.split(row), _RULES.of(*row[-len(_RULES.columns) :])
        return Variant.of(held, instance, sitting_from(sitting, assignment), question), repeated
    raise Missing(instances.NO_INSTANCE)


def _entries(rows: Rows) -> list[Entry]:
    return [entry_from(*_EVENTS.split(row)) for row in rows]


def _by_first(rows: Rows) -> dict[int, str]:
    return {row[0]: row[1] for row in rows}
