"""Staff may do an assignment as a student would. Such a trial counts for nothing, and can be thrown away."""

from sqlalchemy import Connection, delete, select

from server.services.members import Role
from server.storage.course_tables import events, flags, members, sittings, variants
from server.storage.models import instances


def discard_trials(connection: Connection, assignment_id: int, member_id: int | None = None) -> None:
    """Every member of staff's, or one's."""
    staff = select(members.c.id).where(members.c.role != Role.STUDENT.value)
    query = select(sittings.c.id).where(sittings.c.assignment_id == assignment_id, sittings.c.member_id.in_(staff))
    query = query if member_id is None else query.where(sittings.c.member_id == member_id)
    trials = connection.scalars(query.with_for_update()).all()
    held = connection.scalars(select(variants.c.instance_id).where(variants.c.sitting_id.in_(trials))).all()
    for column in (flags.c.instance_id, events.c.instance_id, variants.c.instance_id, instances.c.id):
        connection.execute(delete(column.table).where(column.in_(held)))
    connection.execute(delete(sittings).where(sittings.c.id.in_(trials)))
