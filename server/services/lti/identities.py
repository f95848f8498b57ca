"""Who a platform's people are here. They are known by the registration and `sub`, and never by an email address."""

import secrets
from dataclasses import dataclass, replace
from typing import Any

from sqlalchemy import Connection, delete, select, update

from bank.tables.people import Student
from server.services.errors import Conflict, Forbidden, Invalid
from server.services.lti.messages import UNNAMED, Message
from server.services.people import accounts, members, signing_in
from server.services.people.members import Member, Role
from server.services.people.rate_limits import Limiter
from server.storage import course_tables
from server.storage.database import Database, upsert
from server.storage.lti_tables import lti_identities, lti_roles
from server.storage.people_tables import credentials, users

_members = course_tables.members


@dataclass(frozen=True)
class Identity:
    id: int
    user_id: int


def find_identity(connection: Connection, message: Message) -> Identity | None:
    theirs = lti_identities.c.platform_id == message.platform_id, lti_identities.c.subject == message.subject
    row = connection.execute(select(lti_identities.c.id, lti_identities.c.user_id).where(*theirs)).first()
    return Identity(*row) if row else None


def identity_of(connection: Connection, message: Message) -> Identity:
    """A newcomer gets a new account, which has no password."""
    if known := find_identity(connection, message):
        return known
    user = accounts.make_user(connection, accounts.LTI_PREFIX + secrets.token_hex(8), message.name)
    assert user
    values = {"platform_id": message.platform_id, "subject": message.subject, "user_id": user.id}
    if not connection.scalar(
        upsert(connection, lti_identities).on_conflict_do_nothing().returning(lti_identities.c.id), values
    ):
        # Another tab was first.
        connection.execute(delete(users).where(users.c.id == user.id))
    return identity_of(connection, message)


def connect(database: Database, limiter: Limiter, message: Message, login: str, password: str) -> int:
    """From now on their launches open this account, and their courses come along. Returns its id.

    It must be a teacher's: an instructor can get into a student's by resetting its password, and would stay in.
    """
    password_hash = signing_in.checked_hash(database, limiter, login, password)
    if password_hash is None:
        raise Invalid("That is not the password of such an account in Flexure.")
    with database.writing() as connection:
        user_id, identity = signing_in.still_holder(connection, login, password_hash), identity_of(connection, message)
        if not accounts.get_user(connection, user_id).may_teach:
            raise Conflict("Only a teacher's account can be connected. An administrator can make yours one.")
        if not accounts.get_user(connection, identity.user_id).is_from_lms:
            raise Conflict("Your launches open a Flexure account of your own already.")
        theirs = select(_members.c.course_id).where(_members.c.user_id == identity.user_id)
        both = _members.c.user_id == user_id, _members.c.course_id.in_(theirs)
        if code := connection.scalar(select(course_tables.courses.c.code).join(_members).where(*both)):
            raise Conflict(f"You are in {code} both from the LMS and with that account, so the two cannot be made one.")
        connection.execute(update(_members).where(_members.c.user_id == identity.user_id).values(user_id=user_id))
        connection.execute(update(lti_identities).where(lti_identities.c.id == identity.id).values(user_id=user_id))
        connection.execute(delete(credentials).where(credentials.c.user_id == identity.user_id))
    return user_id


def seat(connection: Connection, message: Message, identity: Identity, context_id: int, course_id: int) -> Member:
    """A role that changes in the LMS changes here. One that an instructor set here stands until then."""
    members.lock_course(connection, course_id)
    role, member = Role(message.role), members.membership(connection, course_id, identity.user_id)
    if member and member.archived_at:
        raise Forbidden("You were removed from this course in Flexure. Ask your instructor to restore you.")
    is_news = _note_role(connection, context_id, identity.id, role)
    details: dict[str, Any] = {
        name: getattr(message, name) for name in ("first_name", "last_name", "email", "student_id")
    }
    if member is None:
        return members.enrol(connection, course_id, identity.user_id, role, Student(**details))
    after = replace(member, waiting_since=None, **details if member.name.startswith(UNNAMED) else {})
    if is_news and role is not member.role and not _is_only_instructor(connection, member):
        after = replace(after, role=role)
    return member if after == member else members.store(connection, member, after)


def _note_role(connection: Connection, context_id: int, identity_id: int, role: Role) -> bool:
    """Whether it differs from what the platform said last."""
    statement = upsert(connection, lti_roles).values(context_id=context_id, identity_id=identity_id, role=role.value)
    noted = statement.on_conflict_do_update(
        index_elements=["context_id", "identity_id"], set_={"role": role.value}, where=lti_roles.c.role != role.value
    )
    return connection.scalar(noted.returning(lti_roles.c.role)) is not None


def _is_only_instructor(connection: Connection, member: Member) -> bool:
    instructors = members.members_of(connection, member.course_id, Role.INSTRUCTOR) if member.is_instructor else []
    return [each.id for each in instructors if each.is_in] == [member.id]
