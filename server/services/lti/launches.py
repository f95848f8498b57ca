"""Lets in the person whom a checked launch brings, and remembers the launch while they set things up."""

import re
from dataclasses import asdict, dataclass
from datetime import timedelta

from sqlalchemy import Connection, delete, select

from server import clock
from server.scoring.records import Assignment
from server.services.errors import Forbidden, Missing
from server.services.lti.contexts import Context, find_context
from server.services.lti.identities import find_identity, identity_of, seat
from server.services.lti.messages import Message
from server.services.lti.platforms import enabled_platform
from server.services.lti.resource_links import Link, note_link
from server.services.people import credentials
from server.services.people.members import Member, Role, membership
from server.services.work.sittings import get_assignment
from server.storage.database import Database, upsert
from server.storage.lti_tables import lti_launches

# Longer than a login lasts, so that no nonce can be spent twice.
KEPT_FOR = timedelta(hours=2)
_OVER = "That launch is over. Open the link in the LMS again."


@dataclass(frozen=True)
class Arrival:
    """There is no `member` while the LMS's course is not linked, and no `link` in a request for a deep link."""

    message: Message
    user_id: int
    member: Member | None = None
    link: Link | None = None
    assignment: Assignment | None = None


def check_unspent(database: Database, nonce: str) -> None:
    with database.reading() as connection:
        if _stored(connection, nonce):
            raise _replayed()


def spend(database: Database, nonce: str, message: Message) -> None:
    now = clock.now()
    with database.writing() as connection:
        old = select(lti_launches.c.nonce).where(lti_launches.c.expires_at <= now).with_for_update(skip_locked=True)
        connection.execute(delete(lti_launches).where(lti_launches.c.nonce.in_(old.limit(100))))
        statement = upsert(connection, lti_launches).values(
            nonce=nonce, message=asdict(message), expires_at=now + KEPT_FOR
        )
        if not connection.scalar(statement.on_conflict_do_nothing().returning(lti_launches.c.nonce)):
            raise _replayed()


def admit(database: Database, message: Message) -> Arrival | None:
    """None, and no account, for someone who must wait for an instructor to link the course."""
    with database.writing() as connection:
        context = find_context(connection, message)
        if context is None and message.role != Role.INSTRUCTOR:
            return None
        identity = identity_of(connection, message)
        if context is None:
            return Arrival(message, identity.user_id)
        return _arrival(
            connection, message, context, seat(connection, message, identity, context.id, context.course_id)
        )


def resume(database: Database, nonce: str, user_id: int) -> Arrival:
    """Only for the instructor whose launch it was. It gives back no role that they have lost since."""
    with database.writing() as connection:
        message = _stored(connection, nonce) if re.fullmatch("[0-9a-f]{32}", nonce) else None
        identity = message and find_identity(connection, message)
        if not (message and identity and identity.user_id == user_id):
            raise Missing(_OVER)
        enabled_platform(connection, message.platform_id)
        context = find_context(connection, message)
        if context is None and message.role == Role.INSTRUCTOR:
            return Arrival(message, user_id)
        member = context and membership(connection, context.course_id, user_id)
        if not (context and member and member.is_in and member.is_instructor):
            raise Missing(_OVER)
        return _arrival(connection, message, context, member)


def session_for(database: Database, user_id: int, held: str) -> str:
    """A browser keeps the session that it `held` as this person, so that the forms in its other tabs still work."""
    with database.writing() as connection:
        if credentials.renew_session(connection, user_id, held):
            return held
        return credentials.grant(connection, user_id, credentials.Wanted("session", replaces=held))


def _arrival(connection: Connection, message: Message, context: Context, member: Member) -> Arrival:
    if message.return_url:
        if not member.is_instructor:
            raise Forbidden("Only the course's instructors can add its assignments to the LMS.")
        return Arrival(message, member.user_id, member)
    link = note_link(connection, context, message)
    assignment = get_assignment(connection, link.assignment_id) if link.assignment_id else None
    return Arrival(message, member.user_id, member, link, assignment)


def _stored(connection: Connection, nonce: str) -> Message | None:
    query = select(lti_launches.c.message).where(lti_launches.c.nonce == nonce, lti_launches.c.expires_at > clock.now())
    stored = connection.scalar(query)
    return Message(**stored) if stored else None


def _replayed() -> Forbidden:
    return Forbidden("This launch has been used already: its nonce is spent. Open the link in the LMS again.")
