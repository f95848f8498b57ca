"""What a course's staff see of its links and their scores, and sending scores again."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import Connection, select

from server.services.errors import Missing
from server.services.lti import queue, scores
from server.services.lti.resource_links import Link, link_from
from server.services.people.members import Role, members_of
from server.storage.database import Database
from server.storage.lti_tables import lti_contexts, lti_identities, lti_links, lti_platforms, lti_roles


class State(StrEnum):
    SENT = "sent"
    WAITING = "waiting"
    HELD = "held"
    FAILED = "failed"


@dataclass(frozen=True)
class Delivery:
    member_id: int
    name: str
    points: float | None
    state: State
    error: str
    sent_at: datetime | None
    next_try_at: datetime | None


@dataclass(frozen=True)
class LinkReport:
    """`note` says why no score goes, if none does."""

    id: int
    title: str
    assignment_id: int | None
    note: str
    scores: Sequence[Delivery]

    @property
    def counts(self) -> Counter[str]:
        return Counter(each.state.value for each in self.scores)

    @property
    def failures(self) -> dict[str, list[Delivery]]:
        """By their cause."""
        found: dict[str, list[Delivery]] = {}
        for each in self.scores:
            if each.state is State.FAILED:
                found.setdefault(each.error, []).append(each)
        return found


@dataclass(frozen=True)
class ContextReport:
    id: int
    title: str
    platform: str
    links: Sequence[LinkReport]


@dataclass(frozen=True)
class Report:
    """`unlaunched` counts the students who have never come from the LMS, which therefore gets no score of theirs."""

    contexts: Sequence[ContextReport]
    unlaunched: int


def report(database: Database, course_id: int) -> Report:
    query = select(lti_contexts, lti_platforms.c.name, lti_platforms.c.enabled).join(lti_platforms)
    with database.reading() as connection:
        students = members_of(connection, course_id, Role.STUDENT)
        names, found = {student.id: student.name for student in students}, []
        for row in connection.execute(query.where(lti_contexts.c.course_id == course_id).order_by(lti_contexts.c.id)):
            stored = connection.execute(select(lti_links).filter_by(context_id=row.id).order_by(lti_links.c.id))
            links = [_link_report(connection, link_from(each), row.enabled, names) for each in stored.mappings().all()]
            found.append(ContextReport(row.id, row.title, row.name, links))
        launched = launched_users(connection, course_id)
    return Report(found, sum(student.user_id not in launched for student in students))


def launched_users(connection: Connection, course_id: int) -> set[int]:
    query = select(lti_identities.c.user_id).select_from(
        lti_identities.join(lti_roles).join(lti_contexts, lti_contexts.c.id == lti_roles.c.context_id)
    )
    return set(connection.scalars(query.where(lti_contexts.c.course_id == course_id)))


def resend(database: Database, course_id: int, link_id: int | None = None, *, failed_only: bool = False) -> int:
    """Queues the scores of one link or of all, but for those that are held back. Returns how many."""
    count = 0
    with database.writing() as connection:
        for column in _columns(connection, course_id, link_id):
            wanted = (State.FAILED,) if failed_only else (State.FAILED, State.WAITING, State.SENT)
            chosen = [score.identity_id for score in scores.scores_of(connection, column) if _state(score) in wanted]
            queue.add(connection, column.link.id, chosen, again=True)
            count += len(chosen)
    return count


def _columns(connection: Connection, course_id: int, link_id: int | None) -> Iterator[scores.Column]:
    ours = [lti_contexts.c.course_id == course_id, *([] if link_id is None else [lti_links.c.id == link_id])]
    if link_id is not None and not connection.scalar(select(lti_links.c.id).join(lti_contexts).where(*ours)):
        raise Missing("There is no such link.")
    for row in connection.execute(scores.SENDING.where(*ours).order_by(lti_links.c.id)).mappings().all():
        yield scores.column_of(connection, link_from(row))


def _link_report(connection: Connection, link: Link, is_enabled: bool, names: Mapping[int, str]) -> LinkReport:
    note, deliveries = "", []
    if link.assignment_id is None:
        note = (
            "Choose the assignment that it opens."
            if link.needs_choice
            else "It opens the whole course, so it has no score."
        )
    elif not link.line_item:
        note = "The LMS takes no grade for this link. Turn its grade on there, then open it once."
    else:
        column = scores.column_of(connection, link)
        note = _hindrance(column) if is_enabled else "An administrator has disabled this platform."
        by_member = {score.member_id: score for score in scores.scores_of(connection, column)}
        ordered = [(by_member[id], name) for id, name in names.items() if id in by_member]
        deliveries = [_delivery(score, name, state) for score, name in ordered if (state := _state(score))]
    return LinkReport(link.id, link.title or "Untitled link", link.assignment_id, note, deliveries)


def _hindrance(column: scores.Column) -> str:
    if column.assignment.archived_at or not column.assignment.published:
        return "Scores are held back while the assignment is not published."
    if not column.out_of:
        return "Scores are held back while the assignment is worth no points."
    return "" if column.is_open else "Scores are held back until students can see their marks."


def _state(score: scores.Score) -> State | None:
    """None for a student with no score, and none to take back."""
    stored: Any = score.stored
    if not (stored["differs"] or stored["due_at"]):
        return None if score.points is None else State.SENT
    return State.HELD if score.is_held else State.FAILED if stored["error"] else State.WAITING


def _delivery(score: scores.Score, name: str, state: State) -> Delivery:
    stored = score.stored
    return Delivery(
        score.member_id, name, score.points, state, stored["error"] or "", stored["sent_at"], stored["due_at"]
    )
