"""Joining a course by its code. A code makes a new place, and never opens one that is kept for somebody."""

import re
from datetime import timedelta

from sqlalchemy import Connection, or_, select

from bank.tables.class_list import loose_key
from server.services.errors import Conflict, Invalid
from server.services.people import accounts, credentials
from server.services.people.accounts import User
from server.services.people.courses import Course
from server.services.people.credentials import Wanted
from server.services.people.members import Member, Role, enrol, lock_course, membership, person_named
from server.services.people.rate_limits import Limit, Limiter
from server.services.text import one_line
from server.storage.course_tables import courses, members
from server.storage.database import Database

WRONG_CODES = Limit("wrong join codes from your network", 1000, timedelta(minutes=15))
NEWCOMERS = Limit("new accounts from your network", 3000, timedelta(hours=1))
_REMOVED = "You were removed from this course. Ask your instructor to restore you."
_LISTED = (
    "You seem to be on this course's class list already, so you get in by your own invitation link. "
    "If you have none, ask your instructor for it."
)


def course_to_join(database: Database, limiter: Limiter, join_code: str) -> Course:
    """Case, spaces and hyphens do not matter."""
    counter, typed = (WRONG_CODES, limiter.address), re.sub(r"[^A-Z0-9]", "", join_code.upper())
    limiter.check(counter)
    with database.reading() as connection:
        row = connection.execute(select(courses).where(courses.c.join_code == typed)).first()
    if row is None:
        limiter.record(counter)
        raise Invalid("No course has that join code. Check it with your instructor.")
    return Course(*row)


def join(database: Database, course: Course, user: User) -> Member:
    with database.writing() as connection:
        lock_course(connection, course.id)
        member = membership(connection, course.id, user.id)
        if member is None:
            _check_unlisted(connection, course, user.login, user.name)
            return enrol(connection, course.id, user.id, Role.STUDENT, person_named(user.name, user.login))
        if not member.is_in:
            raise Conflict(_REMOVED if member.archived_at else _LISTED)
        return member


def join_as_newcomer(
    database: Database, limiter: Limiter, course: Course, login: str, name: str, password: str, wanted: Wanted
) -> str:
    """Makes the account too, and returns the secret of its session or token."""
    login, name = accounts.own_login(login), one_line(name, "Your name")
    limiter.spend(NEWCOMERS)
    password_hash = accounts.hash_password(password)
    with database.writing() as connection:
        lock_course(connection, course.id)
        known = accounts.find_user(connection, login)
        if not (known and known.has_password):
            _check_unlisted(connection, course, login, name)
        user = accounts.make_user(connection, login, name, password_hash)
        if user is None:
            first = "Sign in" if known and known.has_password else "Open the invitation link that you were sent for it"
            raise Conflict(f"There is an account for {login} already. {first}, and then enter the code.")
        enrol(connection, course.id, user.id, Role.STUDENT, person_named(name, login))
        return credentials.grant(connection, user.id, wanted)


def _check_unlisted(connection: Connection, course: Course, login: str, name: str) -> None:
    """Somebody who has yet to come in is also known by name, and by a username that begins an email address."""
    listed = members.c.email, members.c.username, members.c.student_id
    may_fit = or_(
        members.c.waiting_since.is_not(None), *(column.icontains(login, autoescape=True) for column in listed)
    )
    query = select(*listed, members.c.first_name, members.c.last_name, members.c.waiting_since, members.c.archived_at)
    rows = connection.execute(query.where(members.c.course_id == course.id, may_fit))
    short, name_key = login.partition("@")[0], loose_key(name)
    for email, username, student_id, first, last, waiting_since, archived_at in rows:
        details = {email.lower(), username.lower(), student_id.lower()}
        if login in details and archived_at:
            raise Conflict(_REMOVED)
        if login in details and not waiting_since:
            raise Conflict(f"{login} is in this course already. Sign in, or ask your instructor for a password link.")
        is_alike = short in details or email.partition("@")[0] == login or loose_key(f"{first} {last}") == name_key
        if waiting_since and not archived_at and (login in details or is_alike):
            raise Conflict(_LISTED)
