"""Reads a variant and what belongs to it. The statements are built once, since every submission runs them."""

from sqlalchemy import Connection, bindparam, select

from bank import Instance
from server.services import instances
from server.services.errors import Missing
from server.services.sight import Flag
from server.services.sittings import assignment_from, question_from, sitting_from
from server.services.variant import Entry, Variant, entry_from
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
_HISTORY = select(events).where(events.c.instance_id == bindparam("instance_id")).order_by(events.c.id)
_FLAGS = select(*(flags.c[name] for name in Flag._fields)).where(flags.c.instance_id == bindparam("instance_id"))
_CURRENT = (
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
    return [entry_from(row) for row in connection.execute(_HISTORY, {"instance_id": instance_id}).mappings()]


def flags_on(connection: Connection, instance_id: str) -> list[Flag]:
    return [Flag(*row) for row in connection.execute(_FLAGS.order_by(flags.c.id), {"instance_id": instance_id})]


def current_instances(connection: Connection, sitting_id: int) -> dict[int, str]:
    """By question, in order."""
    return {row.question_id: row.instance_id for row in connection.execute(_CURRENT, {"sitting_id": sitting_id})}
