"""Courses and their join codes."""

import secrets
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from zoneinfo import available_timezones

from sqlalchemy import ColumnElement, Connection, select, update

from server import clock
from server.services.errors import Conflict, Invalid, Missing
from server.services.people.accounts import User
from server.services.people.members import Member, Role, enrol, member_from, person_named
from server.services.text import one_line
from server.storage.course_tables import courses, members
from server.storage.database import Database, upsert

# No letter or digit here is easily taken for another on a blackboard.
_ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"
_CODE_LENGTH = 10


@dataclass(frozen=True)
class Course:
    """With no `join_code`, nobody can join by themselves."""

    id: int
    code: str
    title: str
    time_zone: str
    join_code: str | None
    created_at: datetime

    @property
    def shown_join_code(self) -> str | None:
        return self.join_code and f"{self.join_code[:5]}-{self.join_code[5:]}"


@cache
def time_zones() -> list[str]:
    return sorted(available_timezones() - {"localtime", "Factory"})


def get_course(connection: Connection, course_id: int) -> Course:
    return _one(connection, courses.c.id == course_id, "There is no such course.")


def course_coded(database: Database, code: str) -> Course:
    missing = f"There is no course with the code {code!r}. See them with: flexure course list"
    with database.reading() as connection:
        return _one(connection, courses.c.code == one_line(code, "The course's code"), missing)


def courses_of(database: Database, user: User) -> list[tuple[Course, Member]]:
    """Newest first, with those whose invitation they have yet to open."""
    own = members.c.user_id == user.id, members.c.archived_at.is_(None)
    with database.reading() as connection:
        places = {
            row["course_id"]: member_from(row) for row in connection.execute(select(members).where(*own)).mappings()
        }
        rows = connection.execute(select(courses).where(courses.c.id.in_(places)).order_by(courses.c.id.desc()))
        return [(Course(**row), places[row["id"]]) for row in rows.mappings()]


def start(database: Database, code: str, title: str, time_zone: str, instructor: User | None) -> Course:
    with database.writing() as connection:
        return create(connection, code, title, time_zone, instructor)


def create(connection: Connection, code: str, title: str, time_zone: str, instructor: User | None) -> Course:
    values = {"code": one_line(code, "The course's code", 40), "join_code": _join_code(), "created_at": clock.now()}
    statement = upsert(connection, courses).values(values | _details(title, time_zone))
    row = connection.execute(statement.on_conflict_do_nothing().returning(courses)).mappings().first()
    if row is None:
        raise Conflict(f"There is a course with the code {values['code']} already. Add the term to it.")
    if instructor:
        enrol(connection, row["id"], instructor.id, Role.INSTRUCTOR, person_named(instructor.name, instructor.login))
    return Course(**row)


def change(database: Database, course_id: int, title: str, time_zone: str) -> Course:
    """Times that are already set stay at the same moments."""
    with database.writing() as connection:
        connection.execute(update(courses).where(courses.c.id == course_id), _details(title, time_zone))
        return get_course(connection, course_id)


def set_joining(database: Database, course_id: int, is_open: bool) -> Course:
    """Opening makes a new code, and the old one stops working."""
    with database.writing() as connection:
        values = {"join_code": _join_code() if is_open else None}
        connection.execute(update(courses).where(courses.c.id == course_id), values)
        return get_course(connection, course_id)


def _one(connection: Connection, condition: ColumnElement[bool], missing: str) -> Course:
    row = connection.execute(select(courses).where(condition)).first()
    if row is None:
        raise Missing(missing)
    return Course(*row)


def _details(title: str, time_zone: str) -> dict[str, str]:
    if time_zone not in time_zones():
        raise Invalid(f"There is no time zone {time_zone[:64]!r}. Name one such as Europe/London or America/Chicago.")
    return {"title": one_line(title, "The course's title"), "time_zone": time_zone}


def _join_code() -> str:
    return "".join(secrets.choice(_ALPHABET) for _ in range(_CODE_LENGTH))
