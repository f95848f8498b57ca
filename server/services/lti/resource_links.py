"""The links in an LMS's course, and the assignment that each one opens. A link is known once somebody has opened it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, select, update

from server.scoring.records import Assignment
from server.services.building.assignments import assignments_of
from server.services.errors import Missing
from server.services.lti.contexts import Context
from server.services.lti.messages import Message
from server.services.work.sittings import get_assignment
from server.storage.course_tables import assignments
from server.storage.database import Database, upsert
from server.storage.lti_tables import lti_contexts, lti_links


@dataclass(frozen=True)
class Link:
    id: int
    context_id: int
    lms_id: str
    title: str
    named: int | None
    assignment_id: int | None
    settled: bool
    line_item: str

    @property
    def needs_choice(self) -> bool:
        """A link that names nothing and takes no score, such as one in the course's menu, opens the whole course."""
        return not self.settled and bool(self.named or self.line_item)


def link_from(row: Mapping[Any, Any]) -> Link:
    return Link(**{column.name: row[column.name] for column in lti_links.c})


def note_link(connection: Connection, context: Context, message: Message) -> Link:
    """What an instructor chose here stands until the link is pointed elsewhere in the LMS."""
    key = {"context_id": context.id, "lms_id": message.link_id}
    row = connection.execute(select(lti_links).filter_by(**key)).mappings().first()
    known = link_from(row) if row else None
    line_item = message.line_item or (known.line_item if known else "")
    values: dict[str, object] = {"title": message.link_title, "named": message.named, "line_item": line_item}
    if not (known and known.settled and message.named in (None, known.named)):
        assignment_id = _counterpart(connection, context.course_id, message.named)
        values |= {"assignment_id": assignment_id, "settled": assignment_id is not None}
    elif known:
        values |= {"named": known.named, "assignment_id": known.assignment_id, "settled": True}
    if known and all(getattr(known, name) == value for name, value in values.items()):
        return known
    statement = upsert(connection, lti_links).values(key | values)
    noted = statement.on_conflict_do_update(index_elements=list(key), set_=values)
    return link_from(connection.execute(noted.returning(lti_links)).mappings().one())


def choices(database: Database, course_id: int, *, archived: bool = False) -> list[Assignment]:
    with database.reading() as connection:
        return assignments_of(connection, course_id, archived=archived)


def in_course(connection: Connection, course_id: int, assignment_id: int) -> Assignment:
    found = get_assignment(connection, assignment_id)
    if found.course_id != course_id:
        raise Missing("There is no such assignment.")
    return found


def point(database: Database, course_id: int, link_id: int, assignment_id: int | None) -> None:
    """With no assignment, the link opens the whole course and no score is sent for it."""
    ours = lti_links.c.context_id.in_(select(lti_contexts.c.id).where(lti_contexts.c.course_id == course_id))
    with database.writing() as connection:
        if assignment_id is not None:
            in_course(connection, course_id, assignment_id)
        pointed = update(lti_links).values(assignment_id=assignment_id, settled=True)
        if not connection.execute(pointed.where(lti_links.c.id == link_id, ours)).rowcount:
            raise Missing("There is no such link.")


def _counterpart(connection: Connection, course_id: int, named: int | None) -> int | None:
    """A copied link names the old course's assignment. It opens this course's only one of that title."""
    row = connection.execute(select(assignments).where(assignments.c.id == named)).first()
    if row is None or row.course_id == course_id:
        return named if row else None
    alike = [each.id for each in assignments_of(connection, course_id) if each.title == row.title]
    return alike[0] if len(alike) == 1 else None
