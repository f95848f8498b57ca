"""Who is in a course, and in which role."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import Connection, bindparam, func, insert, select, update

from bank.tables.headings import plain
from bank.tables.people import Student
from server import clock
from server.services.building import trials
from server.services.errors import Conflict, Invalid, Missing
from server.services.people import accounts
from server.services.text import one_line
from server.storage.course_tables import courses, members
from server.storage.database import Database
from server.storage.people_tables import users

DETAILS = {
    "student_id": "student ID",
    "last_name": "last name",
    "first_name": "first name",
    "email": "email address",
    "username": "username",
    "section": "section",
}
_OWN = select(members).where(members.c.course_id == bindparam("course_id"), members.c.user_id == bindparam("user_id"))


class Role(StrEnum):
    INSTRUCTOR = "instructor"
    ASSISTANT = "assistant"
    STUDENT = "student"


@dataclass(frozen=True, kw_only=True)
class Member(Student):
    """Staff may do an assignment as a trial, so whatever reports on a class keeps to the role of student.

    Someone who is `waiting_since` a moment has a place, but cannot come in until they open their invitation.
    """

    id: int
    course_id: int
    user_id: int
    role: Role
    lms: str
    archived_at: datetime | None
    waiting_since: datetime | None = None

    @property
    def is_in(self) -> bool:
        return not (self.archived_at or self.waiting_since)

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
    return sorted(kept, key=lambda member: (plain(member.last_name), plain(member.first_name), member.id))


def logins_of(connection: Connection, course_id: int) -> dict[int, str]:
    """By member's id."""
    query = select(members.c.id, users.c.login).join(users).where(members.c.course_id == course_id)
    return {row.id: row.login for row in connection.execute(query)}


def directory(database: Database, course_id: int) -> list[tuple[Member, str]]:
    """Everyone who was ever in the course, each with their login."""
    with database.reading() as connection:
        logins = logins_of(connection, course_id)
        return [(member, logins[member.id]) for member in members_of(connection, course_id, archived=True)]


def with_account(database: Database, member_id: int) -> tuple[Member, accounts.User]:
    with database.reading() as connection:
        member = get_member(connection, member_id)
        return member, accounts.get_user(connection, member.user_id)


def lock_course(connection: Connection, course_id: int) -> None:
    """Changes to a course's people take turns."""
    connection.execute(select(courses.c.id).where(courses.c.id == course_id).with_for_update(key_share=True))


def checked_details(person: Student) -> dict[str, str]:
    return {name: one_line(getattr(person, name), f"The {words}", required=False) for name, words in DETAILS.items()}


def new_place(course_id: int, user_id: int, role: Role, person: Student, lms: str, *, waiting: bool) -> dict[str, Any]:
    place = {"course_id": course_id, "user_id": user_id, "role": role.value, "lms": lms}
    state = {"identity": dict(person.identity), "waiting_since": clock.now() if waiting else None}
    return {**place, **checked_details(person), **state}


def enrol(connection: Connection, course_id: int, user_id: int, role: Role, person: Student, lms: str = "") -> Member:
    """Lets them in at once."""
    values = new_place(course_id, user_id, role, person, lms, waiting=False)
    return member_from(connection.execute(insert(members).returning(members), values).mappings().one())


def person_named(name: str, login: str) -> Student:
    """The last word of a name is taken for the family name, for sorting."""
    first, _, last = name.strip().rpartition(" ")
    email, username = (login, "") if "@" in login else ("", login)
    return Student(last_name=last, first_name=first, email=email, username=username)


def add(database: Database, course_id: int, login: str, name: str, role: Role, *, invite: bool = False) -> Member:
    """Makes an account with no password if there is none. Someone who was removed comes back, with their work.

    With `invite` they wait for their invitation, unless an administrator has vouched for them as a teacher.
    """
    with database.writing() as connection:
        lock_course(connection, course_id)
        member = _known_as(connection, course_id, accounts.own_login(login))
        user = (
            accounts.get_user(connection, member.user_id) if member else accounts.find_or_make(connection, login, name)
        )
        waiting_since = clock.now() if invite and not user.may_teach else None
        if member is None:
            member = enrol(connection, course_id, user.id, role, person_named(name.strip() or login, user.login))
            return store(connection, member, replace(member, waiting_since=waiting_since))
        if not member.archived_at:
            raise Conflict(f"{member.name or member.label} is in this course already, as {member.role}.")
        after = member if role is member.role else replace(member, role=role, waiting_since=waiting_since)
        return store(connection, member, replace(after, archived_at=None))


def change(
    database: Database,
    member_id: int,
    *,
    role: Role | None = None,
    archived: bool | None = None,
    details: Mapping[str, Any] | None = None,
) -> Member:
    with database.writing() as connection:
        lock_course(connection, get_member(connection, member_id).course_id)
        before = get_member(connection, member_id)
        archived_at = (
            before.archived_at if archived is None else (before.archived_at or clock.now()) if archived else None
        )
        after = replace(before, role=role or before.role, archived_at=archived_at, **details or {})
        if details and not Student(**checked_details(after), identity={}).label:
            raise Invalid("A person needs a name, an ID, an email address or a username.")
        after = store(connection, before, after)
        if before.is_instructor and not any(e.is_in for e in members_of(connection, before.course_id, Role.INSTRUCTOR)):
            raise Conflict("A course needs an instructor. Add another one first, and wait until they have come in.")
        follow_correction(connection, before, after, accounts.get_user(connection, before.user_id).login)
        return get_member(connection, member_id)


def store(connection: Connection, before: Member, after: Member) -> Member:
    state = {"role": after.role.value, "archived_at": after.archived_at, "waiting_since": after.waiting_since}
    connection.execute(update(members).where(members.c.id == after.id), {**state, **checked_details(after)})
    if before.is_staff and not after.is_staff:
        trials.keep_trials(connection, after.id)
    return get_member(connection, after.id)


def follow_correction(connection: Connection, before: Member, after: Member, login: str) -> None:
    """If the detail that was to be a waiting person's login is put right, their place moves to the right account."""
    for name in ("email", "username", "student_id") if before.waiting_since else ():
        old, new = getattr(before, name).lower(), getattr(after, name).lower()
        if old == login and new not in ("", login):
            user = accounts.find_or_make(connection, new, after.name)
            if membership(connection, after.course_id, user.id):
                raise Conflict(f"{after.name} cannot be given {new}, which is someone else's in this course.")
            moved = {"user_id": user.id, "waiting_since": None if user.may_teach else before.waiting_since}
            connection.execute(update(members).where(members.c.id == after.id), moved)
            return


def _known_as(connection: Connection, course_id: int, login: str) -> Member | None:
    """By their login, or else by an email address or a username that a roster gave."""
    is_login = users.c.login == login
    fits = is_login | (func.lower(members.c.email) == login) | (func.lower(members.c.username) == login)
    query = select(members).join(users).where(members.c.course_id == course_id, fits).order_by(is_login.desc())
    row = connection.execute(query).mappings().first()
    return member_from(row) if row else None
