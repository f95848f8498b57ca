"""Reads a variant and what belongs to it. The statements are built once, since every submission runs them."""

from sqlalchemy import Connection, bindparam, select

from bank import Instance
from server.services import instances
from server.services.errors import Missing
from server.services.work.sight import Flag
from server.services.work.sittings import assignment_from, question_from, sitting_from
from server.services.work.variant import Entry, Variant, entry_from
from server.storage.course_tables import assignments, courses, events, flags, questions, sittings, variants
from server.storage.prepared import ByTable, Prepared

_TABLES = ByTable(variants, sittings, questions, assignments)
_REPEATED = select(events.c.id).where(
    events.c.instance_id == variants.c.instance_id, events.c.request_key == bindparam("request_key")
)
_WHOLE = Prepared(
    select(*_TABLES.tables, courses.c.time_zone, _REPEATED.scalar_subquery())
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


def get_variant(
    connection: Connection, instance_id: str, instance: Instance, request_key: str | None = None
) -> tuple[Variant, int | None]:
    """Also the id of any event that was stored under `request_key`."""
    for *row, time_zone, repeated in _WHOLE.rows(connection, {"instance_id": instance_id, "request_key": request_key}):
        held, sitting, question, assignment = _TABLES.split(row)
        whole = assignment_from(assignment | {"time_zone": time_zone})
        return Variant.of(held, instance, sitting_from(sitting, whole), question_from(question)), repeated
    raise Missing(instances.NO_INSTANCE)


def history_of(connection: Connection, instance_id: str) -> list[Entry]:
    return [entry_from(*_EVENTS.split(row)) for row in _HISTORY.rows(connection, {"instance_id": instance_id})]


def flags_on(connection: Connection, instance_id: str) -> list[Flag]:
    return [Flag(*row) for row in _FLAGS.rows(connection, {"instance_id": instance_id})]


def current_instances(connection: Connection, sitting_id: int) -> dict[int, str]:
    """By question, in order."""
    return {row[0]: row[1] for row in _CURRENT.rows(connection, {"sitting_id": sitting_id})}
