"""Which one-time links an instructor or an administrator may hand out.

With no mail server, nothing proves that an account belongs to the person whom its login names. So two rules hold:

- A place that an instructor gives someone opens only by a link from that course, or from an administrator. Whoever got
  hold of the account some other way gains nothing when it is put on another roster.
- An instructor's link sets a password only if every place that the account has opened is in a course that they teach.
"""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from sqlalchemy import ColumnElement, Connection, delete, insert, select

from bank.tables.writing import csv_bytes
from server import clock
from server.services.errors import Conflict, Invalid
from server.services.people import accounts
from server.services.people.accounts import User
from server.services.people.credentials import digest_of
from server.services.people.members import DETAILS, Member, Role, checked_details, get_member, members_of
from server.storage.course_tables import members
from server.storage.database import Database
from server.storage.lti_tables import lti_identities
from server.storage.people_tables import links, users


class Purpose(StrEnum):
    FIRST_ADMIN = "first-admin"
    PASSWORD = "password"
    INVITATION = "invitation"


_FROM_LMS = "signs in from the LMS, and has no password here."
LIFE = {
    Purpose.FIRST_ADMIN: timedelta(days=7),
    Purpose.PASSWORD: timedelta(days=7),
    Purpose.INVITATION: timedelta(days=30),
}


@dataclass(frozen=True)
class Link:
    """Only its digest is stored, so `path` cannot be had again."""

    purpose: Purpose
    path: str
    expires_at: datetime
    login: str = ""
    member: Member | None = None


def for_member(database: Database, issuer: Member, member_id: int, *, reset: bool = False) -> Link:
    """An invitation for someone who is waiting, or a password link. It ends the course's earlier links for them."""
    with database.writing() as connection:
        member = get_member(connection, member_id)
        user = accounts.get_user(connection, member.user_id, lock=True)
        purpose = Purpose.INVITATION if member.waiting_since and not reset else Purpose.PASSWORD
        if member.archived_at:
            raise Conflict(f"{member.name} was removed from this course. Restore them first.")
        if purpose is Purpose.PASSWORD and (reason := bar_to_password(connection, issuer.user_id, user, member)):
            raise Conflict(f"{member.name} {reason}")
        connection.execute(delete(links).where(links.c.user_id == user.id, links.c.member_id == member.id))
        return store(connection, purpose, issuer.user_id, [(user, member)])[0]


def for_course(database: Database, issuer: Member) -> list[Link]:
    """An invitation for each student who is waiting. Those already sent keep working."""
    in_course = select(users).join(members).where(members.c.course_id == issuer.course_id)
    with database.writing() as connection:
        found = {row["id"]: accounts.user_from(row) for row in connection.execute(in_course).mappings()}
        students = members_of(connection, issuer.course_id, Role.STUDENT)
        waiting = [(found[each.user_id], each) for each in students if each.waiting_since and each.user_id in found]
        return store(connection, Purpose.INVITATION, issuer.user_id, waiting)


def mail_merge(made: Sequence[Link], site_address: str) -> bytes:
    """A CSV file with a row for each person."""
    rows = [
        [*checked_details(link.member).values(), link.login, site_address + link.path, f"{link.expires_at:%Y-%m-%d}"]
        for link in made
        if link.member
    ]
    return csv_bytes([[*DETAILS, "login", "link", "expires"], *rows])


def for_account(database: Database, issuer: User | None, login: str) -> Link:
    """A password link from an administrator, or with no `issuer` from the command line. It ends earlier ones."""
    with database.writing() as connection:
        user = accounts.find_user(connection, login)
        if user is None:
            raise Invalid(f"There is no account with the email address or username {login.strip()!r}.")
        return password_link(connection, issuer, user)


def password_link(connection: Connection, issuer: User | None, user: User) -> Link:
    if user.is_from_lms:
        raise Conflict(f"{user.name} {_FROM_LMS}")
    connection.execute(delete(links).where(links.c.user_id == user.id, links.c.purpose == Purpose.PASSWORD.value))
    return store(connection, Purpose.PASSWORD, issuer.id if issuer else None, [(user, None)])[0]


def bar_to_password(connection: Connection, instructor_id: int, user: User, member: Member) -> str:
    """Why this instructor may not choose the account's password, in words that follow a name. Empty if they may."""
    if user.is_from_lms:
        return _FROM_LMS
    if user.may_teach or (member.is_instructor and not member.waiting_since):
        return "teaches here, so only an administrator can give them a password link."
    if connection.scalar(select(lti_identities.c.id).where(lti_identities.c.user_id == user.id).limit(1)):
        return "also signs in from the LMS, so only an administrator can give them a password link."
    taught = select(members.c.course_id).where(*teaching(instructor_id)).correlate(None)
    opened = members.c.user_id == user.id, members.c.waiting_since.is_(None)
    if connection.scalar(select(members.c.id).where(*opened, members.c.course_id.not_in(taught)).limit(1)):
        return "is also in a course that you do not teach, so only an administrator can give them a password link."
    return ""


def teaching(user_id: int) -> tuple[ColumnElement[bool], ...]:
    is_in = members.c.archived_at.is_(None), members.c.waiting_since.is_(None)
    return members.c.user_id == user_id, members.c.role == Role.INSTRUCTOR.value, *is_in


def store(
    connection: Connection,
    purpose: Purpose,
    issuer_id: int | None,
    people: Sequence[tuple[User | None, Member | None]],
) -> list[Link]:
    now, made, rows = clock.now(), [], []
    shared = {"purpose": purpose.value, "issuer_id": issuer_id, "expires_at": now + LIFE[purpose]}
    for user, member in people:
        secret = secrets.token_urlsafe(32)
        made.append(Link(purpose, f"/links/{secret}", now + LIFE[purpose], user.login if user else "", member))
        rows.append(
            shared | {"digest": digest_of(secret), "user_id": user and user.id, "member_id": member and member.id}
        )
    expired = select(links.c.digest).where(links.c.expires_at <= now).with_for_update(skip_locked=True)
    connection.execute(delete(links).where(links.c.digest.in_(expired)))
    if rows:
        connection.execute(insert(links), rows)
    return made
