"""Sets one student's marks by hand: the credit for a part, or the points for a whole assignment."""

from sqlalchemy import Connection

from bank.exams.grading.results import points as printed
from server.scoring.records import Sitting
from server.services.errors import Invalid, Missing
from server.services.marks import changes
from server.services.marks.edits import Edit
from server.services.marks.held import part_label
from server.services.people.members import Member, get_member
from server.services.work.closing import close_overdue, variants_of
from server.services.work.sittings import find_sitting, lock_sitting
from server.storage.database import Database

MOST_POINTS = 100_000


def set_points(
    database: Database, author: Member, assignment_id: int, member_id: int, points: float | None, reason: str
) -> Sitting:
    """More than full marks is a bonus. None goes back to what the work earns."""
    if points is not None and not 0 <= points <= MOST_POINTS:
        raise Invalid(f"Points run from 0 to {MOST_POINTS}.")
    with database.writing() as connection:
        sitting = lock_sitting(connection, assignment_id, member_id)
        edit = Edit("points", sitting.override, points, member_id=member_id)
        summary = "total no longer overridden" if points is None else f"total set to {printed(points)} points"
        return _make(connection, author, sitting, edit, summary, reason)


def set_credit(
    database: Database,
    author: Member,
    assignment_id: int,
    member_id: int,
    instance_id: str,
    part: str,
    credit: float | None,
    reason: str,
) -> Sitting:
    """`credit` runs from 0 to 1, and no penalty is taken from it. It settles the part's place on the review list."""
    if credit is not None and not 0 <= credit <= 1:
        raise Invalid("A part's credit runs from 0 to 100%.")
    close_overdue(database, member_id=member_id)
    with database.writing() as connection:
        sitting = lock_sitting(connection, assignment_id, member_id)
        variant = next((each for each in variants_of(connection, sitting) if each.id == instance_id), None)
        if variant is None or part not in variant.tally.progress.parts:
            raise Missing("This student holds no such part.")
        edit = Edit("credit", variant.overrides.get(part), credit, None, "", part, member_id, instance_id)
        label = part_label(variant.question, variant.instance, part)
        summary = f"{label} no longer overridden" if credit is None else f"{label} set to {printed(100 * credit)}%"
        return _make(connection, author, sitting, edit, summary, reason)


def _make(connection: Connection, author: Member, sitting: Sitting, edit: Edit, summary: str, reason: str) -> Sitting:
    student, assignment = get_member(connection, sitting.member_id), sitting.assignment
    if student.is_staff:
        raise Invalid("Only a student's marks can be overridden.")
    if edit.before != edit.after:
        scores = changes.override(connection, assignment.id, [edit])
        changes.record(connection, author.id, assignment.id, f"{student.name}: {summary}", reason, [edit], scores)
    return find_sitting(connection, assignment, student.id)
