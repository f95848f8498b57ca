"""Who is asking, and their place in a course. Every request asks, so each answer takes one statement."""

from typing import NamedTuple

from sqlalchemy import bindparam, or_, select

from server import clock
from server.services.people.accounts import User, user_from
from server.services.people.courses import Course
from server.services.people.credentials import Kind, digest_of
from server.services.people.members import Member, member_from
from server.storage.course_tables import assignments, courses, members, sittings
from server.storage.database import Database
from server.storage.people_tables import credentials, users
from server.storage.prepared import ByTable, Prepared

_PEOPLE = ByTable(users, members, courses)
_IS_SHOWN = (
    select(assignments.c.published & assignments.c.archived_at.is_(None))
    .join_from(sittings, assignments)
    .where(sittings.c.id == bindparam("sitting_id"), sittings.c.member_id == members.c.id)
)
_ASKER = Prepared(
    select(*_PEOPLE.tables, _IS_SHOWN.scalar_subquery())
    .select_from(credentials.join(users))
    .outerjoin(members, (members.c.user_id == users.c.id) & (members.c.course_id == bindparam("course_id")))
    .outerjoin(courses, courses.c.id == members.c.course_id)
    .where(credentials.c.digest == bindparam("digest"), credentials.c.kind == bindparam("kind"))
    .where(or_(credentials.c.expires_at.is_(None), credentials.c.expires_at > bindparam("now")))
)


class Asker(NamedTuple):
    """`member` and `course` are None unless they are in it now.

    `holds` is whether the sitting is theirs. A student loses sight of one whose assignment is withdrawn.
    """

    user: User | None = None
    member: Member | None = None
    course: Course | None = None
    holds: bool = False


def asker(database: Database, secret: str, kind: Kind, course_id: int = 0, sitting_id: int = 0) -> Asker:
    proof = {"digest": digest_of(secret), "kind": kind, "now": clock.now()}
    rows = database.glance(_ASKER, proof | {"course_id": course_id, "sitting_id": sitting_id}) if secret else []
    if not rows:
        return Asker()
    user, place, course = _PEOPLE.split(rows[0])
    if not (place["id"] and (member := member_from(place)).is_in):
        return Asker(user_from(user))
    is_shown = rows[0][-1]
    return Asker(user_from(user), member, Course(**course), is_shown is not None and (is_shown or member.is_staff))
