"""How assignments stand, as staff see them: their state, their questions, and what to beware of."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from sqlalchemy import func, select

from bank import Problem
from bank.records import Part
from server import clock
from server.scoring.records import Assignment, Question, Sitting
from server.services.building.assignments import assignments_of
from server.services.building.problems import assignable, outline
from server.services.building.questions import WITH_TOLERANCE
from server.services.building.trials import IS_REAL_WORK, students_begun
from server.services.errors import Invalid, Missing
from server.services.people.members import Role
from server.services.work.sittings import get_assignment, question_from, questions_of
from server.storage.course_tables import assignments, members, questions, sittings
from server.storage.database import Database


class State(StrEnum):
    DRAFT = "draft"
    SCHEDULED = "scheduled"
    OPEN = "open"
    CLOSED = "closed"
    ARCHIVED = "archived"


@dataclass(frozen=True)
class Overview:
    assignment: Assignment
    questions: Sequence[Question]
    begun: int

    @property
    def points(self) -> float:
        return round(sum(question.points for question in self.questions), 9)

    @property
    def state(self) -> State:
        """For the class. A student with an extension may still be at work once it is closed."""
        assignment, now = self.assignment, clock.now()
        if assignment.archived_at or not assignment.published:
            return State.ARCHIVED if assignment.archived_at else State.DRAFT
        if assignment.opens_at and now < assignment.opens_at:
            return State.SCHEDULED
        return State.CLOSED if self.is_past else State.OPEN

    @property
    def is_past(self) -> bool:
        return Sitting(self.assignment, 0).is_over(clock.now())


@dataclass(frozen=True)
class Caution:
    code: str
    problem: str
    parts: Sequence[str]
    message: str


@dataclass(frozen=True)
class Pooled:
    """One problem of a question. `problem` is None if its template is gone or broken."""

    id: str
    problem: Problem | None
    with_tolerance: Sequence[Part]
    cautions: Sequence[Caution]


def of_course(database: Database, course_id: int) -> list[Overview]:
    """With those that are archived, in the order in which they are due."""
    ours = assignments.c.course_id == course_id
    counts = select(assignments.c.id, func.count()).join(sittings).where(ours, IS_REAL_WORK).group_by(assignments.c.id)
    asked = select(questions).join(assignments).where(ours).order_by(questions.c.position)
    with database.reading() as connection:
        begun = dict(connection.execute(counts).all())
        rows = connection.execute(asked).mappings().all()
        every = assignments_of(connection, course_id, archived=True)
    return [
        Overview(each, [question_from(row) for row in rows if row["assignment_id"] == each.id], begun.get(each.id, 0))
        for each in every
    ]


def of_assignment(database: Database, assignment_id: int) -> Overview:
    with database.reading() as connection:
        assignment, asked = get_assignment(connection, assignment_id), questions_of(connection, assignment_id)
        return Overview(assignment, asked, students_begun(connection, assignment_id))


def class_size(database: Database, course_id: int) -> int:
    students = members.c.course_id == course_id, members.c.role == Role.STUDENT.value, members.c.archived_at.is_(None)
    with database.reading() as connection:
        return connection.scalar(select(func.count()).where(*students)) or 0


def pool_of(assignment: Assignment, question: Question) -> list[Pooled]:
    return [_pooled(assignment, problem_id) for problem_id in question.problems]


def _pooled(assignment: Assignment, problem_id: str) -> Pooled:
    try:
        problem, asks = assignable(problem_id), outline(problem_id, assignment.policy.units)
    except (Missing, Invalid):
        message = (
            f"The template of {problem_id} is gone or broken. Students who hold it keep what they have. Those who "
            "start now get another problem of the pool or, if there is none, a copy of a classmate's numbers."
        )
        return Pooled(problem_id, None, (), [Caution("unavailable", problem_id, (), message)])
    cautions = []
    if public := asks.public_parts:
        prompts = "; ".join(f"“{part.prompt.rstrip('.')}”" for part in public)
        these = "these answers are" if public[1:] else "this answer is"
        message = f"In “{problem.title}”, {these} public, being the same for everyone who is asked: {prompts}."
        cautions.append(Caution("public-key", problem_id, [part.name for part in public], message))
    if assignment.policy.is_exam and not problem.fit_for_exams:
        cautions.append(Caution("not-for-exams", problem_id, (), f"“{problem.title}” is not meant for exams."))
    parts = [seen[0] for seen in asks.parts.values() if all(part.kind in WITH_TOLERANCE for part in seen)]
    return Pooled(problem_id, problem, parts, cautions)
