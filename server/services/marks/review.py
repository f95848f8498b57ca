"""What waits for a person: final answers that could not be read, and students' flags."""

from dataclasses import dataclass, replace
from datetime import datetime

from sqlalchemy import Connection, select, update

from server import clock
from server.scoring.records import Assignment
from server.services.building.assignments import assignments_of
from server.services.errors import Invalid, Missing
from server.services.marks.student_work import PartWork, parts_of
from server.services.people.members import Member, Role, members_of
from server.services.work.closing import close_overdue, variants_of
from server.services.work.graded import LONGEST_FLAG
from server.services.work.sittings import sitting_from
from server.storage.course_tables import assignments, flags, questions, sittings, variants
from server.storage.database import Database


@dataclass(frozen=True)
class Unread:
    """`why` is the reason that the text was not marked."""

    assignment: Assignment
    student: Member
    instance_id: str
    work: PartWork
    why: str


@dataclass(frozen=True)
class Flag:
    id: int
    assignment: Assignment
    student: Member
    instance_id: str
    question: int
    message: str
    created_at: datetime
    reply: str
    resolved_at: datetime | None


@dataclass(frozen=True)
class ReviewList:
    unread: list[Unread]
    flags: list[Flag]


def read(database: Database, course_id: int) -> ReviewList:
    unread = _unread_answers(database, course_id)
    with database.reading() as connection:
        return ReviewList(unread, flags_of(connection, course_id))


def _unread_answers(database: Database, course_id: int) -> list[Unread]:
    """An override of the part, or of the student's total, settles one."""
    close_overdue(database, course_id)
    waiting = sittings.c.id.in_(select(variants.c.sitting_id).where(variants.c.needs_review))
    found = []
    with database.reading() as connection:
        students = {student.id: student for student in members_of(connection, course_id, Role.STUDENT)}
        current = {assignment.id: assignment for assignment in assignments_of(connection, course_id)}
        query = select(sittings).where(sittings.c.assignment_id.in_(current), sittings.c.override.is_(None), waiting)
        for row in connection.execute(query.order_by(sittings.c.assignment_id, sittings.c.id)).mappings().all():
            assignment, student = current[row["assignment_id"]], students.get(row["member_id"])
            for variant in variants_of(connection, sitting_from(row, assignment)):
                for work in parts_of(variant):
                    if student and work.to_review:
                        refusal = variant.tally.refusal(work.part.name, work.unread)
                        found.append(Unread(assignment, student, variant.id, work, refusal.message if refusal else ""))
    return found


def flags_of(connection: Connection, course_id: int) -> list[Flag]:
    """Oldest first."""
    people = {member.id: member for member in members_of(connection, course_id, archived=True)}
    every = {assignment.id: assignment for assignment in assignments_of(connection, course_id, archived=True)}
    query = (
        select(flags, sittings.c.assignment_id, sittings.c.member_id, questions.c.position)
        .select_from(flags.join(variants).join(sittings).join(assignments))
        .join(questions, questions.c.id == variants.c.question_id)
        .where(assignments.c.course_id == course_id)
    )
    return [
        Flag(
            *(row.id, every[row.assignment_id], people[row.member_id], row.instance_id, row.position),
            message=row.message,
            created_at=row.created_at,
            reply=row.reply,
            resolved_at=row.resolved_at,
        )
        for row in connection.execute(query.order_by(flags.c.id))
    ]


def resolve(database: Database, course_id: int, flag_id: int, reply: str) -> Flag:
    """The student sees the reply beside the problem."""
    if len(reply) > LONGEST_FLAG:
        raise Invalid(f"A reply can have at most {LONGEST_FLAG} characters.")
    with database.writing() as connection:
        flag = next((each for each in flags_of(connection, course_id) if each.id == flag_id), None)
        if flag is None:
            raise Missing("There is no such flag.")
        flag = replace(flag, reply=reply.strip(), resolved_at=clock.now())
        connection.execute(
            update(flags).where(flags.c.id == flag_id).values(reply=flag.reply, resolved_at=flag.resolved_at)
        )
    return flag
