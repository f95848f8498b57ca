"""Closes work whose time is up, whether or not the student comes back."""

from dataclasses import replace
from datetime import datetime

from sqlalchemy import ColumnElement, Connection, select, update

from bank import Instance
from server import clock
from server.scoring.records import Sitting
from server.services.errors import Conflict
from server.services.work.sittings import add_up, find_sitting, get_assignment, questions_of, sitting_from
from server.services.work.variant import STORE_VARIANT, Variant
from server.storage.course_tables import assignments, sittings, variants
from server.storage.database import Database
from server.storage.instance_tables import instances


def close_overdue(database: Database, course_id: int | None = None, member_id: int | None = None) -> int:
    """Call it before reading stored scores. With nothing to close it is one query. Returns how many it closed."""
    overdue: list[ColumnElement[bool]] = [sittings.c.closed_at.is_(None), sittings.c.closes_at <= clock.now()]
    query = select(sittings.c.id).where(*overdue)
    if course_id is not None:
        query = query.join(assignments).where(assignments.c.course_id == course_id)
    if member_id is not None:
        query = query.where(sittings.c.member_id == member_id)
    with database.reading() as connection:
        found = connection.scalars(query).all()
    for sitting_id in found:
        with database.writing() as connection:
            still = select(sittings).where(sittings.c.id == sitting_id, *overdue).with_for_update()
            if row := connection.execute(still).mappings().first():
                close(connection, sitting_from(row, get_assignment(connection, row["assignment_id"])))
    return len(found)


def hand_in(database: Database, assignment_id: int, member_id: int) -> None:
    """Ends an exam before its time is up. Handing in again changes nothing."""
    with database.writing() as connection:
        sitting = find_sitting(connection, get_assignment(connection, assignment_id), member_id, lock=True)
        # The rules may have changed while this waited for the lock.
        sitting, now = replace(sitting, assignment=get_assignment(connection, assignment_id)), clock.now()
        if not sitting.assignment.policy.is_exam or not sitting.started_at:
            raise Conflict("Only an exam that you have started can be handed in.")
        if not sitting.is_over(now):
            times = {"handed_in_at": now, "closes_at": now}
            connection.execute(update(sittings).where(sittings.c.id == sitting.id), times)
            sitting = replace(sitting, handed_in_at=now)
        if not sitting.closed_at:
            close(connection, sitting)


def close(connection: Connection, sitting: Sitting) -> Sitting:
    """Takes the drafts of a locked sitting, and marks what waits for the close."""
    moment = sitting.closes_at or clock.now()
    for variant in variants_of(connection, sitting):
        variant.close(connection, moment)
        STORE_VARIANT.queue(connection, variant.columns())
    connection.execute(update(sittings).where(sittings.c.id == sitting.id).values(closed_at=moment))
    return add_up(connection, replace(sitting, closed_at=moment))


def reschedule(connection: Connection, sitting: Sitting) -> None:
    """Stores when a locked sitting closes, after a change to its times."""
    connection.execute(update(sittings).where(sittings.c.id == sitting.id), closing_times(sitting))


def closing_times(sitting: Sitting) -> dict[str, datetime | None]:
    """If its close is now ahead, it is open again."""
    closed_at = sitting.closed_at if sitting.is_over(clock.now()) else None
    return {"closes_at": sitting.started_at and sitting.closes_at, "closed_at": closed_at}


def variants_of(connection: Connection, sitting: Sitting) -> list[Variant]:
    """In the order of the questions, and then oldest first."""
    questions = {question.id: question for question in questions_of(connection, sitting.assignment.id)}
    query = select(variants, instances.c.content).join(instances).where(variants.c.sitting_id == sitting.id)
    held = [
        Variant.of(row, Instance.from_dict(row["content"]), sitting, questions[row["question_id"]])
        for row in connection.execute(query).mappings()
    ]
    return sorted(held, key=lambda variant: (variant.question.position, variant.number))
