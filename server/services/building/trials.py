"""Staff may do an assignment as a student would. Such a trial counts for nothing, and can be thrown away.

Work is a trial only if its holder was staff when they began it, and has been ever since.
"""

from sqlalchemy import Connection, delete, func, select, update

from server.services.errors import Conflict
from server.services.work.sittings import find_sitting, get_assignment
from server.storage.course_tables import events, flags, members, sittings, variants
from server.storage.database import Database
from server.storage.instance_tables import instances

IS_TRIAL = sittings.c.is_trial & sittings.c.member_id.in_(select(members.c.id).where(members.c.role != "student"))
IS_REAL_WORK = sittings.c.started_at.is_not(None) & ~IS_TRIAL
_UNBEGUN = dict.fromkeys(("started_at", "handed_in_at", "closes_at", "closed_at")) | {"is_trial": False, "earned": 0}


def students_begun(connection: Connection, assignment_id: int) -> int:
    """With those who have since been removed, or made staff."""
    return connection.scalar(select(func.count()).where(sittings.c.assignment_id == assignment_id, IS_REAL_WORK)) or 0


def has_trial(connection: Connection, assignment_id: int, member_id: int) -> bool:
    theirs = sittings.c.assignment_id == assignment_id, sittings.c.member_id == member_id
    return connection.scalar(select(sittings.c.id).where(*theirs, IS_TRIAL)) is not None


def keep_trials(connection: Connection, member_id: int) -> None:
    """Call it when a member is made a student: what they have begun is then real work, whatever their role later."""
    connection.execute(update(sittings).where(sittings.c.member_id == member_id).values(is_trial=False))


def discard_own(database: Database, assignment_id: int, member_id: int) -> None:
    with database.writing() as connection:
        assignment = get_assignment(connection, assignment_id, lock=True)
        discard_trials(connection, assignment_id, member_id)
        if find_sitting(connection, assignment, member_id).started_at:
            raise Conflict("You did this work as a student, so it is kept.")


def discard_trials(connection: Connection, assignment_id: int, member_id: int | None = None) -> None:
    """Every member of staff's, or one's. An extension or a mark that they were given as a student stays."""
    query = select(sittings.c.id).where(sittings.c.assignment_id == assignment_id, IS_TRIAL)
    query = query if member_id is None else query.where(sittings.c.member_id == member_id)
    trials = connection.scalars(query.with_for_update()).all()
    held = connection.scalars(select(variants.c.instance_id).where(variants.c.sitting_id.in_(trials))).all()
    for column in (flags.c.instance_id, events.c.instance_id, variants.c.instance_id, instances.c.id):
        connection.execute(delete(column.table).where(column.in_(held)))
    emptied = update(sittings).values(score=func.coalesce(sittings.c.override, 0), **_UNBEGUN)
    connection.execute(emptied.where(sittings.c.id.in_(trials)))
