"""A member's own assignments and progress, as they may see them."""

import secrets
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from statistics import fmean

from sqlalchemy import Connection, bindparam, select

from bank import Instance, Problem
from bank.topics import TOPICS
from server import clock
from server.scoring.records import Assignment, Question, Sitting
from server.services import practice
from server.services.building.assignments import assignments_of, points_of
from server.services.errors import Conflict
from server.services.people.members import Member
from server.services.work import closing
from server.services.work.dealing import check_visible, is_visible
from server.services.work.sight import GradedWorksheet, seen_sitting, seen_worksheet
from server.services.work.sittings import glance_at_sitting, questions_of, sitting_from
from server.services.work.variant import Variant
from server.storage.course_tables import sittings, variants
from server.storage.database import Database
from server.storage.prepared import Prepared

Instances = Callable[[str], Instance]
_VARIANTS = Prepared(select(variants).filter_by(sitting_id=bindparam("sitting_id")).order_by(variants.c.number))


class State(StrEnum):
    UPCOMING = "upcoming"
    READY = "ready"
    STARTED = "started"
    CLOSED = "closed"
    MISSED = "missed"
    ON_PAPER = "on-paper"


@dataclass(frozen=True)
class OwnQuestion:
    """`worksheets` are the question's instances, oldest first, without their history."""

    worksheets: Sequence[GradedWorksheet]

    @property
    def current(self) -> GradedWorksheet:
        return self.worksheets[-1]

    @property
    def answered(self) -> int:
        return sum(bool(part.answer) for part in self.current.parts.values())

    @property
    def unread(self) -> int:
        """How many parts that can still be changed hold text that is not an answer."""
        parts = self.current.parts.values()
        return sum(not part.is_locked and bool(part.draft.strip()) and part.draft != part.answer for part in parts)

    @property
    def unchecked(self) -> int:
        waiting = [part for part in self.current.parts.values() if part.is_unsent and not part.is_locked]
        return 0 if self.current.policy.marked_at_close else sum(part.draft == part.answer for part in waiting)

    @property
    def score(self) -> float | None:
        """The best instance's, from 0 to 1."""
        return max((each.score for each in self.worksheets if each.score is not None), default=None)

    @property
    def is_solved(self) -> bool:
        """With every part right or given full credit, and not by copying the solution."""
        return any(
            all(part.credit == 1 or (part.credit and name in each.progress.solved) for name, part in each.parts.items())
            for each in self.worksheets
        )

    @property
    def is_tried(self) -> bool:
        tried = any(part.attempts for each in self.worksheets for part in each.progress.parts.values())
        return tried or bool(self.current.why_shut)


@dataclass(frozen=True)
class OwnWork:
    """`score` is in points, and None while there is none to see."""

    sitting: Sitting
    state: State
    is_late: bool
    out_of: float
    score: float | None
    questions: Sequence[OwnQuestion] = ()

    @property
    def assignment(self) -> Assignment:
        return self.sitting.assignment

    @property
    def is_timed(self) -> bool:
        """Whether a time limit is running."""
        return self.state is State.STARTED and bool(self.sitting.minutes)


@dataclass(frozen=True)
class TopicProgress:
    """`missed` has the instances that are not wholly right, where the topic has anything to practise on."""

    topic: str
    questions: int
    solved: int
    score: float
    missed: Sequence[Instance]


def work_of(database: Database, member: Member) -> list[OwnWork]:
    """In the order in which it is due, without its questions."""
    closing.close_overdue(database, member_id=member.id)
    with database.reading() as connection:
        points, now = points_of(connection, member.course_id), clock.now()
        return [_own(each, member, points.get(each.assignment.id, 0.0), now) for each in _sittings(connection, member)]


def own_sitting(database: Database, assignment_id: int, member: Member) -> Sitting:
    sitting = glance_at_sitting(database, assignment_id, member.id)
    check_visible(sitting, member)
    return seen_sitting(sitting, clock.now())


def own_work(database: Database, instances: Instances, assignment_id: int, member: Member) -> OwnWork:
    sitting, now = glance_at_sitting(database, assignment_id, member.id), clock.now()
    check_visible(sitting, member)
    if sitting.started_at and sitting.is_over(now) and not sitting.closed_at:
        closing.close_overdue(database, member_id=member.id)
        sitting = glance_at_sitting(database, assignment_id, member.id)
    asked, own = _questions(database, instances, sitting, now)
    return _own(sitting, member, round(sum((question.points for question in asked), 0.0), 9), now, own)


def hand_in(database: Database, assignment_id: int, member: Member) -> None:
    own_sitting(database, assignment_id, member)
    closing.hand_in(database, assignment_id, member.id)


def progress_of(database: Database, instances: Instances, member: Member) -> list[TopicProgress]:
    """Over the questions that have been tried or have closed, and whose marks may be seen."""
    closing.close_overdue(database, member_id=member.id)
    with database.reading() as connection:
        begun, now = [sitting for sitting in _sittings(connection, member) if sitting.started_at], clock.now()
    topics = defaultdict(list)
    for question in (each for sitting in begun for each in _questions(database, instances, sitting, now)[1]):
        if question.score is not None and question.is_tried:
            topics[question.current.instance.topic].append(question)
    return [_progress(topic, topics[topic]) for topic in TOPICS if topic in topics]


def to_practise(progress: Sequence[TopicProgress], topic: str = "") -> tuple[Problem, str]:
    """A problem that was missed, and its units. An unpublished one gives way to another of its topic."""
    missed = [instance for each in progress if topic in ("", each.topic) for instance in each.missed]
    if not missed:
        raise Conflict("Your marks so far show nothing to practise.")
    instance = secrets.choice(missed)
    problems = practice.problems_in(instance.topic)
    return secrets.choice([each for each in problems if each.id == instance.problem] or problems), instance.units


def _sittings(connection: Connection, member: Member) -> list[Sitting]:
    own = connection.execute(select(sittings).where(sittings.c.member_id == member.id)).mappings()
    rows = {row["assignment_id"]: row for row in own}
    shown = [each for each in assignments_of(connection, member.course_id) if is_visible(each, member)]
    return [sitting_from(rows[each.id], each) if each.id in rows else Sitting(each, member.id) for each in shown]


def _own(
    sitting: Sitting, member: Member, out_of: float, now: datetime, questions: Sequence[OwnQuestion] = ()
) -> OwnWork:
    state, sitting = _state(sitting, member, now), seen_sitting(sitting, now)
    has_score = sitting.override is not None or state in (State.STARTED, State.CLOSED, State.MISSED)
    is_late = not sitting.is_over(now) and sitting.days_late(now) > 0
    score = sitting.score if has_score and sitting.shows_marks(now) else None
    return OwnWork(sitting, state, is_late, out_of, score, questions)


def _state(sitting: Sitting, member: Member, now: datetime) -> State:
    if sitting.assignment.policy.is_on_paper:
        return State.ON_PAPER
    if sitting.started_at:
        return State.CLOSED if sitting.is_over(now) else State.STARTED
    if sitting.is_over(now) and not member.is_staff:
        return State.MISSED
    opens_at = sitting.assignment.opens_at
    return State.UPCOMING if opens_at and now < opens_at and not member.is_staff else State.READY


def _questions(
    database: Database, instances: Instances, sitting: Sitting, now: datetime
) -> tuple[list[Question], list[OwnQuestion]]:
    """All that are asked, and those that have been dealt."""
    with database.quick_reading() as connection:
        stored = _VARIANTS.queue(connection, {"sitting_id": sitting.id})
        questions = questions_of(connection, sitting.assignment.id)
    rows, found = [dict(zip(variants.c.keys(), row, strict=True)) for row in stored], []
    for question in questions:
        own = [row for row in rows if row["question_id"] == question.id]
        held = [Variant.of(row, instances(row["instance_id"]), sitting, question) for row in own]
        found.append(OwnQuestion([seen_worksheet(variant, now) for variant in held]))
    return questions, [question for question in found if question.worksheets]


def _progress(topic: str, questions: Sequence[OwnQuestion]) -> TopicProgress:
    missed = [question.current.instance for question in questions if not question.is_solved]
    score, solved = fmean(question.score or 0.0 for question in questions), len(questions) - len(missed)
    return TopicProgress(topic, len(questions), solved, score, missed if practice.problems_in(topic) else [])
