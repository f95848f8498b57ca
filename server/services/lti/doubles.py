"""Students who are in a course twice: once from a roster or a join code, and once from the LMS.

Anyone may be able to set their email address in an LMS, so a match is only a suggestion. An instructor settles it, and
that moves a place in this one course. It never gives anybody an account.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sqlalchemy import Connection, select, update

from server import clock
from server.services.errors import Conflict, Invalid
from server.services.lti.reports import launched_users
from server.services.people.members import DETAILS, Member, Role, lock_course, members_of
from server.storage.course_tables import assignments, members, sittings
from server.storage.database import Database


@dataclass(frozen=True)
class Double:
    """`shared` names the details that are the same."""

    launched: Member
    listed: Member
    shared: list[str]

    @property
    def is_clear(self) -> bool:
        """One detail alone may be a namesake's, or have been typed by anyone."""
        return len(self.shared) > 1


@dataclass(frozen=True)
class Doubles:
    """The course's students who have come from the LMS, those who have not, and the pairs that look alike."""

    launched: Sequence[Member]
    listed: Sequence[Member]
    likely: Sequence[Double]


def find(database: Database, course_id: int) -> Doubles:
    with database.reading() as connection:
        launched, listed = _sides(connection, course_id)
    by_mark: defaultdict[tuple[str, str], list[Member]] = defaultdict(list)
    for member in listed:
        for mark in _marks(member):
            by_mark[mark].append(member)
    likely: dict[tuple[int, int], Double] = {}
    for member in launched:
        for mark in _marks(member):
            for other in by_mark[mark]:
                likely.setdefault((member.id, other.id), Double(member, other, [])).shared.append(mark[0])
    return Doubles(launched, listed, list(likely.values()))


def merge(database: Database, course_id: int, pairs: Sequence[tuple[int, int]]) -> None:
    """Each pair is the members' ids: launched, then listed. All are merged, or none."""
    if not pairs:
        raise Invalid("Choose the students who are the same person.")
    with database.writing() as connection:
        lock_course(connection, course_id)
        launched, listed = ({each.id: each for each in side} for side in _sides(connection, course_id))
        for launched_id, listed_id in pairs:
            if launched_id not in launched or listed_id not in listed:
                raise Invalid("Each pair needs a student who came from the LMS and one who did not, and none twice.")
            _merge(connection, launched.pop(launched_id), listed.pop(listed_id))


def _sides(connection: Connection, course_id: int) -> tuple[list[Member], list[Member]]:
    students, users = members_of(connection, course_id, Role.STUDENT), launched_users(connection, course_id)
    return [each for each in students if each.user_id in users], [
        each for each in students if each.user_id not in users
    ]


def _marks(member: Member) -> Iterator[tuple[str, str]]:
    for what, value in (("email address", member.email), ("student ID", member.student_id), ("name", member.name)):
        if value:
            yield what, value.casefold()


def _merge(connection: Connection, launched: Member, listed: Member) -> None:
    """The launched member stays, with the roster's details and the work of both."""
    both = select(sittings).where(sittings.c.member_id.in_([launched.id, listed.id])).order_by(sittings.c.id)
    held = connection.execute(both.with_for_update()).all()
    own = {row.assignment_id for row in held if row.member_id == launched.id}
    for row in held:
        if row.member_id == listed.id and row.assignment_id in own:
            title = connection.scalar(select(assignments.c.title).where(assignments.c.id == row.assignment_id))
            raise Conflict(
                f"{listed.name} has work, a mark or an extension for {title} in both places, so nothing was merged. "
                "Set the right marks for the student from the LMS, and remove the other on the People page."
            )
    connection.execute(update(sittings).where(sittings.c.member_id == listed.id).values(member_id=launched.id))
    details = {name: getattr(listed, name) or getattr(launched, name) for name in (*DETAILS, "lms", "identity")}
    connection.execute(
        update(members).where(members.c.id == launched.id), details | {"identity": dict(details["identity"])}
    )
    emptied = {"student_id": "", "email": "", "username": "", "lms": "", "identity": {}, "archived_at": clock.now()}
    connection.execute(update(members).where(members.c.id == listed.id), emptied)
