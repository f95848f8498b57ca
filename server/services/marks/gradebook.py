"""Every student's score in every assignment, in a number of queries that does not grow with the class."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from statistics import fmean
from typing import Any, NamedTuple

from sqlalchemy import select

from server import clock
from server.scoring.records import Assignment, Sitting
from server.services.assignments import assignments_of, points_of
from server.services.closing import close_overdue
from server.services.errors import Missing
from server.services.members import Member, Role, members_of
from server.services.sittings import sitting_from
from server.storage.course_tables import assignments, sittings, variants
from server.storage.database import Database


class Standing(StrEnum):
    NOT_BEGUN = "not-begun"
    MISSED = "missed"
    OPEN = "open"
    CLOSED = "closed"
    OVERRIDDEN = "overridden"


class Cell(NamedTuple):
    """There are no `points` yet for work that can still be begun, or for an exam that is under way."""

    points: float | None
    standing: Standing
    to_review: bool = False


@dataclass(frozen=True)
class Column:
    assignment: Assignment
    out_of: float
    mean: float | None


@dataclass(frozen=True)
class Row:
    student: Member
    cells: Sequence[Cell]

    @property
    def total(self) -> float:
        return round(sum(cell.points or 0.0 for cell in self.cells), 9)


@dataclass(frozen=True)
class Gradebook:
    columns: Sequence[Column]
    rows: Sequence[Row]

    @property
    def out_of(self) -> float:
        return round(sum(column.out_of for column in self.columns), 9)


def read(database: Database, course_id: int, only: Collection[int] = ()) -> Gradebook:
    """The assignments that are published or have marks, or `only` those named, which may be archived."""
    close_overdue(database, course_id)
    ours = assignments.c.course_id == course_id
    unread = select(variants.c.sitting_id).select_from(variants.join(sittings).join(assignments))
    with database.reading() as connection:
        students, out_of = members_of(connection, course_id, Role.STUDENT), points_of(connection, course_id)
        every = assignments_of(connection, course_id, archived=bool(only))
        found = connection.execute(select(sittings).join(assignments).where(ours)).mappings()
        stored = {(row["assignment_id"], row["member_id"]): row for row in found}
        to_review = set(connection.scalars(unread.where(ours, variants.c.needs_review)))
    if set(only) - {assignment.id for assignment in every}:
        raise Missing("There is no such assignment.")
    columns, cells, now = [], [], clock.now()
    for assignment in every:
        absent = _cell_of_absentee(Sitting(assignment, 0), now)
        rows = [stored.get((assignment.id, student.id)) for student in students]
        if assignment.id in only or (not only and (assignment.published or any(rows))):
            cells.append([_cell(row, assignment, to_review, now) if row else absent for row in rows])
            points = [cell.points for cell in cells[-1] if cell.points is not None]
            columns.append(Column(assignment, out_of.get(assignment.id, 0.0), fmean(points) if points else None))
    return Gradebook(columns, [Row(student, [each[i] for each in cells]) for i, student in enumerate(students)])


def _cell(row: Mapping[Any, Any], assignment: Assignment, to_review: Collection[int], now: datetime) -> Cell:
    if row["override"] is not None:
        return Cell(row["score"], Standing.OVERRIDDEN)
    if row["closed_at"]:
        return Cell(row["score"], Standing.CLOSED, row["id"] in to_review)
    if row["started_at"]:
        return Cell(None if assignment.policy.marked_at_close else row["score"], Standing.OPEN)
    return _cell_of_absentee(sitting_from(row, assignment), now)


def _cell_of_absentee(sitting: Sitting, now: datetime) -> Cell:
    is_missed = sitting.is_over(now) and not sitting.assignment.policy.is_on_paper
    return Cell(0.0, Standing.MISSED) if is_missed else Cell(None, Standing.NOT_BEGUN)
