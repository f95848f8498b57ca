"""Where each student stands with one assignment, and what more time or attempts they have been given."""

from dataclasses import dataclass
from enum import StrEnum

from sqlalchemy import select

from server import clock
from server.scoring.records import Assignment, Sitting
from server.services.people.members import Member, Role, get_member, members_of
from server.services.work.closing import close_overdue
from server.services.work.sittings import find_sitting, get_assignment, sitting_from
from server.storage.course_tables import sittings
from server.storage.database import Database


class Stage(StrEnum):
    NOT_BEGUN = "not-begun"
    UNDER_WAY = "under-way"
    HANDED_IN = "handed-in"
    CLOSED = "closed"
    MISSED = "missed"
    ON_PAPER = "on-paper"


@dataclass(frozen=True)
class Place:
    student: Member
    sitting: Sitting

    @property
    def stage(self) -> Stage:
        sitting = self.sitting
        if sitting.assignment.policy.is_on_paper:
            return Stage.ON_PAPER
        if sitting.handed_in_at:
            return Stage.HANDED_IN
        if sitting.is_over(clock.now()):
            return Stage.CLOSED if sitting.started_at else Stage.MISSED
        return Stage.UNDER_WAY if sitting.started_at else Stage.NOT_BEGUN

    @property
    def points(self) -> float | None:
        """None until there is something that has been marked."""
        sitting = self.sitting
        is_marked = sitting.closed_at or (sitting.started_at and not sitting.assignment.policy.marked_at_close)
        return sitting.score if is_marked or sitting.override is not None else None


def of_class(database: Database, course_id: int, assignment_id: int) -> tuple[Assignment, list[Place]]:
    """By name."""
    close_overdue(database, course_id)
    with database.reading() as connection:
        assignment = get_assignment(connection, assignment_id)
        rows = connection.execute(select(sittings).where(sittings.c.assignment_id == assignment_id)).mappings()
        stored = {row["member_id"]: sitting_from(row, assignment) for row in rows}
        students = members_of(connection, course_id, Role.STUDENT)
    return assignment, [Place(each, stored.get(each.id) or Sitting(assignment, each.id)) for each in students]


def of_student(database: Database, assignment_id: int, member_id: int) -> Place:
    close_overdue(database, member_id=member_id)
    with database.reading() as connection:
        sitting = find_sitting(connection, get_assignment(connection, assignment_id), member_id)
        return Place(get_member(connection, member_id), sitting)
