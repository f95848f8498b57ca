"""Copies a course for another term: its assignments and their questions, and none of its people or work."""

from dataclasses import asdict, replace
from datetime import datetime

from sqlalchemy import Connection, insert

from server.scoring.policy import PartRule, PartRules, rules_to_dict
from server.scoring.records import Assignment
from server.services.building import assignments
from server.services.building.wall_clock import instant, shifted, wall
from server.services.errors import Forbidden, Invalid
from server.services.people import courses
from server.services.people.accounts import User
from server.services.people.courses import Course
from server.services.work.sittings import questions_of
from server.storage.course_tables import questions
from server.storage.database import Database

MOST_DAYS = 36_500


def first_time(database: Database, course_id: int) -> datetime | None:
    """The earliest at which any assignment that would be copied opens or is due."""
    with database.reading() as connection:
        every = assignments.assignments_of(connection, course_id)
    return min((time for each in every for time in (each.opens_at, each.due_at) if time), default=None)


def check_may_copy(user: User) -> None:
    if not user.may_teach:
        raise Forbidden("A copy is a new course, and only a teacher can make one. Ask an administrator.")


def copy(database: Database, course: Course, instructor: User, code: str, title: str, shift_days: int) -> Course:
    """Archived assignments are left behind, and the rest are unpublished."""
    check_may_copy(instructor)
    if abs(shift_days) > MOST_DAYS:
        raise Invalid(f"Dates can move by at most {MOST_DAYS} days.")
    with database.writing() as connection:
        made = courses.create(connection, code, title, course.time_zone, instructor)
        for assignment in assignments.assignments_of(connection, course.id):
            _copy_assignment(connection, assignment, made, shift_days)
        return made


def _copy_assignment(connection: Connection, old: Assignment, course: Course, days: int) -> None:
    opens_at, due_at = (time and _moved(time, days, course.time_zone) for time in (old.opens_at, old.due_at))
    if opens_at and due_at and old.opens_at and old.due_at and due_at <= opens_at:
        opens_at = due_at - (old.due_at - old.opens_at)
    new = assignments.create(connection, course.id, old.title, opens_at=opens_at, due_at=due_at, **asdict(old.policy))
    for question in questions_of(connection, old.id):
        values = {name: getattr(question, name) for name in ("position", "points", "problems", "topic")}
        connection.execute(insert(questions), values | {"assignment_id": new.id, "rules": _unvoided(question.rules)})


def _moved(time: datetime, days: int, time_zone: str) -> datetime:
    what = f"Once it is moved, {wall(time, time_zone):%Y-%m-%d}"
    return instant(shifted(time, days, time_zone), what, time_zone)


def _unvoided(rules: PartRules) -> dict[str, object]:
    """A part was voided for one class. Tolerances and other right answers hold for any."""
    kept: dict[str, dict[str, PartRule]] = {}
    for problem, parts in rules.items():
        for name, rule in parts.items():
            if rule.tolerance or rule.accept:
                kept.setdefault(problem, {})[name] = replace(rule, void=False)
    return rules_to_dict(kept)
