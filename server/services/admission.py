"""Who is asking, and their place in a course. Every request asks, so each answer takes one statement."""

from typing import NamedTuple

from sqlalchemy import bindparam, or_, select

from server import clock
from server.services.accounts import User, user_from
from server.services.credentials import Kind, digest_of
from server.services.members import Member, member_from
from server.storage.course_tables import assignments, members
from server.storage.database import Database
from server.storage.people_tables import credentials, users
from server.storage.prepared import ByTable, Prepared

_PEOPLE = ByTable(users, members)
_IS_SHOWN = select(assignments.c.published & assignments.c.archived_at.is_(None)).where(
    assignments.c.id == bindparam("assignment_id")
)
_ASKER = Prepared(
    select(*_PEOPLE.tables, _IS_SHOWN.scalar_subquery())
    .select_from(credentials.join(users))
    .outerjoin(members, (members.c.user_id == users.c.id) & (members.c.course_id == bindparam("course_id")))
    .where(credentials.c.digest == bindparam("digest"), credentials.c.kind == bindparam("kind"))
    .where(or_(credentials.c.expires_at.is_(None), credentials.c.expires_at > bindparam("now")))
)


class Asker(NamedTuple):
    """`member` is None unless they are in the course now. `is_shown` is whether students can see the assignment."""

    user: User | None = None
    member: Member | None = None
    is_shown: bool = False


def asker(database: Database, secret: str, kind: Kind, course_id: int = 0, assignment_id: int = 0) -> Asker:
    proof = {"digest": digest_of(secret), "kind": kind, "now": clock.now()}
    rows = database.glance(_ASKER, proof | {"course_id": course_id, "assignment_id": assignment_id}) if secret else []
    if not rows:
        return Asker()
    user, place = _PEOPLE.split(rows[0])
    member = place["id"] and member_from(place)
    return Asker(user_from(user), member if member and member.is_in else None, bool(rows[0][-1]))
