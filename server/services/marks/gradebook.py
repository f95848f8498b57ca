"""Every student's score in every assignment, in a number of queries that does not grow with the class."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from statistics import fmean
from typing import NamedTuple

from sqlalchemy import select

from server import clock
from server.scoring.records import Assignment, Sitting
from server.services.building.assignments import assignments_of, points_of
from server.services.errors import Missing
from server.services.people.members import Member, Role, members_of
from server.services.work.closing import close_overdue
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


class _Stored(NamedTuple):
    """As little of a sitting as a cell needs: reading its times would take a good part of the page's."""

    assignment_id: int
    member_id: int
    id: int
    score: float
    override: float | None
    extended_to: datetime | None
    extra_minutes: int
    is_begun: bool
    is_closed: bool


_STORED = select(
    *(sittings.c[name] for name in _Stored._fields[:-2]),
    sittings.c.started_at.is_not(None),
    sittings.c.closed_at.is_not(None),
).join(assignments)


def read(database: Database, course_id: int, only: Collection[int] = ()) -> Gradebook:
    """The assignments that are published or have marks, or `only` those named, which may be archived."""
    close_overdue(database, course_id)
    ours = assignments.c.course_id == course_id
    unread = select(variants.c.sitting_id).select_from(variants.join(sittings).join(assignments))
    with database.reading() as connection:
        students, out_of = members_of(connection, course_id, Role.STUDENT), points_of(connection, course_id)
        every = assignments_of(connection, course_id, archived=bool(only))
        stored = {(row[0], row[1]): _Stored._make(row) for row in connection.execute(_STORED.where(ours))}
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


def _cell(row: _Stored, assignment: Assignment, to_review: Collection[int], now: datetime) -> Cell:
    if row.override is not None:
        return Cell(row.score, Standing.OVERRIDDEN)
    if row.is_closed:
        return Cell(row.score, Standing.CLOSED, row.id in to_review)
    if row.is_begun:
        return Cell(None if assignment.policy.marked_at_close else row.score, Standing.OPEN)
    return _cell_of_absentee(Sitting(assignment, row.member_id, row.id, row.extended_to, row.extra_minutes), now)


def _cell_of_absentee(sitting: Sitting, now: datetime) -> Cell:
    is_missed = sitting.is_over(now) and not sitting.assignment.policy.is_on_paper
    return Cell(0.0, Standing.MISSED) if is_missed else Cell(None, Standing.NOT_BEGUN)
