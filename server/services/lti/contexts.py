"""Which course here stands for each course in an LMS, which LTI calls a context."""

from dataclasses import dataclass, replace

from sqlalchemy import Connection, delete, select

from server.services.building import copying
from server.services.errors import Conflict, Invalid, Missing
from server.services.lti.identities import identity_of, seat
from server.services.lti.messages import Message
from server.services.people import courses
from server.services.people.accounts import User
from server.services.people.courses import Course
from server.storage import course_tables
from server.storage.database import Database, upsert
from server.storage.lti_tables import lti_contexts, lti_links, lti_roles, lti_scores

_LINKED = "This course of the LMS has just been linked. Open it from the LMS again."


@dataclass(frozen=True)
class Context:
    id: int
    course_id: int


def find_context(connection: Connection, message: Message) -> Context | None:
    query = select(lti_contexts.c.id, lti_contexts.c.course_id).filter_by(**_key(message))
    row = connection.execute(query).first()
    return Context(*row) if row else None


def taught_by(database: Database, user: User) -> list[Course]:
    return [course for course, member in courses.courses_of(database, user) if member.is_in and member.is_instructor]


def original_of(database: Database, message: Message) -> int | None:
    """The course whose assignment the link names, as it does when the LMS's course is a copy."""
    assignments = course_tables.assignments
    with database.reading() as connection:
        found: int | None = connection.scalar(select(assignments.c.course_id).filter_by(id=message.named))
    return found


def link_new(database: Database, message: Message, code: str, title: str, time_zone: str) -> None:
    """People come from the LMS, so the course has no join code."""
    with database.writing() as connection:
        _link(connection, message, courses.create(connection, code, title, time_zone, None).id, is_new=True)


def link_existing(database: Database, message: Message, user: User, course_id: int | None) -> None:
    course = _own(database, user, course_id)
    with database.writing() as connection:
        _link(connection, message, course.id, is_new=False)


def link_copy(database: Database, message: Message, user: User, course_id: int | None, code: str, days: int) -> None:
    """An instructor in the LMS needs no right here to make its course."""
    original, teacher = _own(database, user, course_id), replace(user, may_teach=True)
    made = copying.copy(database, original, teacher, code, message.context_title, days)
    with database.writing() as connection:
        _link(connection, message, made.id, is_new=True)


def unlink(database: Database, course_id: int, context_id: int) -> None:
    """The course's people and work stay, and so do the scores that the LMS holds."""
    ours = lti_contexts.c.id == context_id, lti_contexts.c.course_id == course_id
    with database.writing() as connection:
        if not connection.scalar(select(lti_contexts.c.id).where(*ours).with_for_update()):
            raise Missing("This course is not linked to such a course in an LMS.")
        links = select(lti_links.c.id).where(lti_links.c.context_id == context_id)
        connection.execute(delete(lti_scores).where(lti_scores.c.link_id.in_(links)))
        for column in (lti_links.c.context_id, lti_roles.c.context_id, lti_contexts.c.id):
            connection.execute(delete(column.table).where(column == context_id))


def _own(database: Database, user: User, course_id: int | None) -> Course:
    for course in taught_by(database, user):
        if course.id == course_id:
            return course
    raise Invalid("Choose a course that you teach.")


def _link(connection: Connection, message: Message, course_id: int, *, is_new: bool) -> None:
    values = _key(message) | {"title": message.context_title, "course_id": course_id}
    statement = upsert(connection, lti_contexts).values(values).on_conflict_do_nothing()
    if (context_id := connection.scalar(statement.returning(lti_contexts.c.id))) is None:
        raise Conflict(_LINKED)
    if is_new:
        table = course_tables.courses
        connection.execute(table.update().where(table.c.id == course_id).values(join_code=None))
    seat(connection, message, identity_of(connection, message), context_id, course_id)


def _key(message: Message) -> dict[str, int | str]:
    return {"platform_id": message.platform_id, "deployment_id": message.deployment_id, "lms_id": message.context_id}
