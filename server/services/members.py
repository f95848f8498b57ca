"""Who is in a course, and in which role."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import Connection, bindparam, insert, select, update

from bank.tables.people import Student
from server import clock
from server.services import accounts
from server.services.errors import Conflict, Missing
from server.services.text import one_line
from server.storage.course_tables import courses, members
from server.storage.database import Database

DETAILS = ("student_id", "last_name", "first_name", "email", "username", "section")
_OWN = select(members).where(members.c.course_id == bindparam("course_id"), members.c.user_id == bindparam("user_id"))


class Role(StrEnum):
    INSTRUCTOR = "instructor"
    ASSISTANT = "assistant"
    STUDENT = "student"


@dataclass(frozen=True, kw_only=True)
class Member(Student):
    """Staff may do an assignment as a trial, so whatever reports on a class keeps to the role of student."""

    id: int
    course_id: int
    user_id: int
    role: Role
    lms: str
    archived_at: datetime | None

    @property
    def is_staff(self) -> bool:
        return self.role is not Role.STUDENT

    @property
    def is_instructor(self) -> bool:
        return self.role is Role.INSTRUCTOR


_STORED = [field.name for field in fields(Member) if field.name != "role"]


def member_from(row: Mapping[Any, Any]) -> Member:
    return Member(**{name: row[name] for name in _STORED}, role=Role(row["role"]))


def membership(connection: Connection, course_id: int, user_id: int) -> Member | None:
    """Archived or not."""
    row = connection.execute(_OWN, {"course_id": course_id, "user_id": user_id}).mappings().first()
    return member_from(row) if row else None


def get_member(connection: Connection, member_id: int) -> Member:
    row = connection.execute(select(members).where(members.c.id == member_id)).mappings().first()
    if row is None:
        raise Missing("There is no such person in this course.")
    return member_from(row)


def members_of(
    connection: Connection, course_id: int, role: Role | None = None, *, archived: bool = False
) -> list[Member]:
    """By name. With `archived`, those who were removed too."""
    found = map(member_from, connection.execute(select(members).where(members.c.course_id == course_id)).mappings())
    kept = [member for member in found if role in (None, member.role) and (archived or not member.archived_at)]
    return sorted(kept, key=lambda member: (member.last_name.casefold(), member.first_name.casefold(), member.id))


def lock_course(connection: Connection, course_id: int) -> None:
    """Changes to a course's people take turns."""
    connection.execute(select(courses.c.id).where(courses.c.id == course_id).with_for_update(key_share=True))


def enrol(connection: Connection, course_id: int, user_id: int, role: Role, person: Student, lms: str = "") -> Member:
    details = {
        name: one_line(getattr(person, name), f"The {name.replace('_', ' ')}", required=False) for name in DETAILS
    }
    place = {"course_id": course_id, "user_id": user_id, "role": role.value}
    values = place | details | {"lms": lms, "identity": dict(person.identity)}
    return member_from(connection.execute(insert(members).returning(members), values).mappings().one())


def person_named(name: str, login: str) -> Student:
    """The last word of a name is taken for the family name, for sorting."""
    first, _, last = name.strip().rpartition(" ")
    email, username = (login, "") if "@" in login else ("", login)
    return Student(last_name=last, first_name=first, email=email, username=username)


def add(database: Database, course_id: int, login: str, name: str, role: Role) -> Member:
    """Makes an account with no password if there is none. Someone who was removed comes back, with their work."""
    with database.writing() as connection:
        lock_course(connection, course_id)
        user = accounts.find_or_make(connection, login, name)
        member = membership(connection, course_id, user.id)
        if member is None:
            return enrol(connection, course_id, user.id, role, person_named(name or user.name, user.login))
        if not member.archived_at and member.role is not role:
            raise Conflict(f"{member.name} is in this course already, as {member.role}. Change their role instead.")
        connection.execute(update(members).where(members.c.id == member.id).values(role=role.value, archived_at=None))
        return get_member(connection, member.id)


def change(database: Database, member_id: int, *, role: Role | None = None, archived: bool | None = None) -> Member:
    with database.writing() as connection:
        lock_course(connection, get_member(connection, member_id).course_id)
        before = get_member(connection, member_id)
        archived_at = before.archived_at if archived is None else clock.now() if archived else None
        values = {"role": (role or before.role).value, "archived_at": archived_at}
        connection.execute(update(members).where(members.c.id == member_id), values)
        if before.role is Role.INSTRUCTOR and not members_of(connection, before.course_id, Role.INSTRUCTOR):
            raise Conflict("A course needs an instructor. Add another one first.")
        return get_member(connection, member_id)
