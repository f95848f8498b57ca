"""Compares the scores stored here with those that an LMS last took.

So a submission does no work for LTI, and nothing that changes a score can forget to have it sent.
"""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Connection, RowMapping, and_, case, exists, func, or_, select

from server import clock
from server.scoring.records import Assignment, Sitting
from server.services.lti.resource_links import Link
from server.services.people.members import Role
from server.services.work.sittings import get_assignment, sitting_from
from server.storage.course_tables import events, members, questions, sittings, variants
from server.storage.lti_tables import lti_contexts, lti_identities, lti_links, lti_platforms, lti_roles, lti_scores

# Someone who has only looked at an assignment has no score yet, rather than a score of nought.
_HAS_SCORE = or_(
    sittings.c.score > 0,
    sittings.c.override.is_not(None),
    sittings.c.closed_at.is_not(None),
    exists().where(variants.c.sitting_id == sittings.c.id, events.c.instance_id == variants.c.instance_id),
)
_POINTS = case((_HAS_SCORE, sittings.c.score))
SENDING = (
    select(lti_links, lti_contexts.c.course_id, lti_contexts.c.platform_id)
    .select_from(lti_links.join(lti_contexts).join(lti_platforms))
    .where(lti_platforms.c.enabled, lti_links.c.line_item != "", lti_links.c.assignment_id.is_not(None))
)


@dataclass(frozen=True)
class Column:
    """A link's place in the LMS's gradebook."""

    link: Link
    assignment: Assignment
    out_of: float

    @property
    def is_open(self) -> bool:
        """Whether any score may go. Nobody sees their marks before someone who has just handed in would."""
        assignment, now = self.assignment, clock.now()
        is_shown = assignment.published and not assignment.archived_at
        return is_shown and self.out_of > 0 and Sitting(assignment, 0, handed_in_at=now).shows_marks(now)


@dataclass(frozen=True)
class Score:
    """With no `points`, the LMS should hold none. `stored` has the columns of `lti_scores`, or None in each."""

    identity_id: int
    subject: str
    member_id: int
    points: float | None
    is_held: bool
    is_complete: bool
    stored: RowMapping


def column_of(connection: Connection, link: Link) -> Column:
    assert link.assignment_id
    total = select(func.sum(questions.c.points)).where(questions.c.assignment_id == link.assignment_id)
    return Column(link, get_assignment(connection, link.assignment_id), round(connection.scalar(total) or 0.0, 9))


def differs(column: Column) -> ColumnElement[bool]:
    """Also where a score that was sent has since gone, as when an override is undone."""
    is_rescaled = and_(_POINTS.is_not(None), lti_scores.c.out_of.is_distinct_from(column.out_of))
    return or_(_POINTS.is_distinct_from(lti_scores.c.points), is_rescaled)


def unqueued_changes(connection: Connection, column: Column) -> list[int]:
    """The identities whose scores should go now."""
    if not column.is_open:
        return []
    found = scores_of(connection, column, differs(column), lti_scores.c.due_at.is_(None))
    return [score.identity_id for score in found if not score.is_held]


def scores_for(connection: Connection, column: Column, identity_ids: Collection[int]) -> list[Score]:
    return scores_of(connection, column, lti_roles.c.identity_id.in_(identity_ids))


def scores_of(connection: Connection, column: Column, *conditions: ColumnElement[bool]) -> list[Score]:
    """Of the course's students who have come from the link's own context as learners: an LMS refuses any other."""
    link, assignment, student = column.link, column.assignment, Role.STUDENT.value
    own = (lti_identities.c.subject, lti_roles.c.identity_id.label("who"), members.c.id.label("member"))
    query = (
        select(*own, _POINTS.label("wanted"), differs(column).label("differs"), sittings, lti_scores)
        .select_from(lti_roles.join(lti_identities))
        .join(members, and_(members.c.user_id == lti_identities.c.user_id, members.c.course_id == assignment.course_id))
        .outerjoin(sittings, and_(sittings.c.member_id == members.c.id, sittings.c.assignment_id == assignment.id))
        .outerjoin(lti_scores, and_(lti_scores.c.identity_id == lti_identities.c.id, lti_scores.c.link_id == link.id))
        .where(lti_roles.c.context_id == link.context_id, lti_roles.c.role == student)
        .where(members.c.role == student, members.c.archived_at.is_(None), *conditions)
    )
    is_open, now = column.is_open, clock.now()
    return [_score(row, assignment, is_open, now) for row in connection.execute(query).mappings()]


def _score(row: Any, assignment: Assignment, is_open: bool, now: datetime) -> Score:
    sitting = sitting_from(row, assignment) if row["id"] else Sitting(assignment, row["member"])
    is_complete = sitting.closed_at is not None or sitting.override is not None
    is_unmarked = assignment.policy.marked_at_close and sitting.started_at is not None and not is_complete
    is_hidden = row["wanted"] is not None and (is_unmarked or not sitting.shows_marks(now))
    return Score(row["who"], row["subject"], row["member"], row["wanted"], is_hidden or not is_open, is_complete, row)
