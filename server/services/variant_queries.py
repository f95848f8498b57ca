"""Reads a variant and what belongs to it. The statements are built once, since every submission runs them."""

from sqlalchemy import Connection, bindparam, select

from bank import Instance
from server.services import instances
from server.services.errors import Missing
from server.services.sight import Flag
from server.services.sittings import assignment_from, question_from, sitting_from
from server.services.variant import Entry, Variant, entry_from
from server.storage.course_tables import assignments, courses, events, flags, questions, sittings, variants

_THIS = variants.c.instance_id == bindparam("instance_id")
_TABLES = (variants, sittings, questions, assignments)
_WHOLE = (
    select(*_TABLES, courses.c.time_zone)
    .select_from(variants.join(sittings).join(assignments).join(courses))
    .join(questions, questions.c.id == variants.c.question_id)
    .where(_THIS)
)
_HISTORY = select(events).where(events.c.instance_id == bindparam("instance_id")).order_by(events.c.id)
_REPEATED = _HISTORY.where(events.c.request_key == bindparam("request_key"))
_FLAGS = select(*(flags.c[name] for name in Flag._fields)).where(flags.c.instance_id == bindparam("instance_id"))
_CURRENT = (
    select(variants.c.question_id, variants.c.instance_id)
    .join(questions)
    .where(variants.c.sitting_id == bindparam("sitting_id"), ~variants.c.superseded)
    .order_by(questions.c.position)
)


def get_variant(connection: Connection, instance_id: str, instance: Instance) -> Variant:
    row = connection.execute(_WHOLE, {"instance_id": instance_id}).first()
    if row is None:
        raise Missing(instances.NO_INSTANCE)
    values = iter(row)
    held, sitting, question, assignment = ({name: next(values) for name in table.c.keys()} for table in _TABLES)  # noqa: SIM118
    whole = assignment_from(assignment | {"time_zone": row.time_zone})
    return Variant.of(held, instance, sitting_from(sitting, whole), question_from(question))


def history_of(connection: Connection, instance_id: str) -> list[Entry]:
    return [entry_from(row) for row in connection.execute(_HISTORY, {"instance_id": instance_id}).mappings()]


def stored_by(connection: Connection, instance_id: str, request_key: str) -> Entry | None:
    row = connection.execute(_REPEATED, {"instance_id": instance_id, "request_key": request_key}).mappings().first()
    return entry_from(row) if row else None


def flags_on(connection: Connection, instance_id: str) -> list[Flag]:
    return [Flag(*row) for row in connection.execute(_FLAGS.order_by(flags.c.id), {"instance_id": instance_id})]


def current_instances(connection: Connection, sitting_id: int) -> dict[int, str]:
    """By question, in order."""
    return {row.question_id: row.instance_id for row in connection.execute(_CURRENT, {"sitting_id": sitting_id})}
