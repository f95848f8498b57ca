"""Who is asking, and their place in a course. Every request asks, so each answer takes one statement."""

from typing import NamedTuple

from sqlalchemy import and_, bindparam, or_, select

from server import clock
from server.services.people.accounts import User, user_from
from server.services.people.courses import Course
from server.services.people.credentials import Kind, digest_of
from server.services.people.members import Member, Role, member_from
from server.storage.course_tables import assignments, courses, members, sittings
from server.storage.database import Database
from server.storage.people_tables import credentials, users
from server.storage.prepared import Prepared, Remembered, Rows, Values


class Asker(NamedTuple):
    """`member` and `course` are None unless they are in it now.

    `holds` is whether the sitting is theirs. A student loses sight of one whose assignment is withdrawn.
    """

    user: User | None = None
    member: Member | None = None
    course: Course | None = None
    holds: bool = False


class Bearer(NamedTuple):
    user_id: int = 0
    is_staff: bool = False
    holds: bool = False


def _holds(is_shown: bool | None, *, is_staff: bool) -> bool:
    return is_shown is not None and (is_shown or is_staff)


def _asker_from(user: Values, place: Values, course: Values, is_shown: bool | None) -> Asker:
    if not (place["id"] and (member := member_from(place)).is_in):
        return Asker(user_from(user))
    return Asker(user_from(user), member, Course(**course), _holds(is_shown, is_staff=member.is_staff))


_IS_LIVE = and_(
    credentials.c.digest == bindparam("digest"),
    credentials.c.kind == bindparam("kind"),
    or_(credentials.c.expires_at.is_(None), credentials.c.expires_at > bindparam("now")),
)
_THEIR_PLACE = (members.c.user_id == credentials.c.user_id) & (members.c.course_id == bindparam("course_id"))
_IS_SHOWN = (
    select(assignments.c.published & assignments.c.archived_at.is_(None))
    .join_from(sittings, assignments)
    .where(sittings.c.id == bindparam("sitting_id"), sittings.c.member_id == members.c.id)
)
_PEOPLE = Remembered(_asker_from, (users, members, courses), _IS_SHOWN.scalar_subquery())
_ASKER = Prepared(
    select(*_PEOPLE.columns)
    .select_from(credentials.join(users))
    .outerjoin(members, _THEIR_PLACE)
    .outerjoin(courses, courses.c.id == members.c.course_id)
    .where(_IS_LIVE)
)
_BEARER = Prepared(
    select(credentials.c.user_id, members.c.role, _IS_SHOWN.scalar_subquery())
    .select_from(credentials)
    .outerjoin(members, _THEIR_PLACE & members.c.archived_at.is_(None) & members.c.waiting_since.is_(None))
    .where(_IS_LIVE)
)


def bearer(database: Database, token: str, course_id: int, sitting_id: int) -> Bearer:
    """As much of `asker` as is needed to let a token at an instance."""
    for user_id, role, is_shown in _rows(database, _BEARER, token, "token", course_id, sitting_id):
        is_staff = role not in (None, Role.STUDENT)
        return Bearer(user_id, is_staff, _holds(is_shown, is_staff=is_staff))
    return Bearer()


def asker(database: Database, secret: str, kind: Kind, course_id: int = 0, sitting_id: int = 0) -> Asker:
    rows = _rows(database, _ASKER, secret, kind, course_id, sitting_id)
    return _PEOPLE.of(*rows[0]) if rows else Asker()


def _rows(database: Database, query: Prepared, secret: str, kind: Kind, course_id: int, sitting_id: int) -> Rows:
    proof = {"digest": digest_of(secret), "kind": kind, "now": clock.now()}
    return database.glance(query, proof | {"course_id": course_id, "sitting_id": sitting_id}) if secret else []
