"""Makes assignments and changes their settings. Work that is already done is scored again to match."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from datetime import datetime
from typing import Any

from sqlalchemy import Connection, func, insert, select, update

from server import clock
from server.scoring.policy import Policy
from server.scoring.records import Assignment, Sitting
from server.services.closing import close_overdue, reschedule
from server.services.errors import Conflict, Invalid
from server.services.members import Role
from server.services.replay import rescore
from server.services.sittings import (
    ASSIGNMENTS,
    assignment_from,
    get_assignment,
    lock_sitting,
    questions_of,
    sitting_from,
)
from server.services.text import one_line
from server.services.trials import discard_trials
from server.storage.course_tables import assignments, members, questions, sittings
from server.storage.database import Database

# These decide what a typed answer is worth, so once students have begun they change only by a regrade, if at all.
FIXED_ONCE_BEGUN = ("kind", "units", "tolerance", "decimal", "require_unit", "follow_credit", "hint_cost")
_OWN = ("title", "opens_at", "due_at", "published")


def assignments_of(connection: Connection, course_id: int, *, archived: bool = False) -> list[Assignment]:
    """In the order in which they are due. With `archived`, those that were removed too."""
    rows = connection.execute(ASSIGNMENTS.where(assignments.c.course_id == course_id)).mappings()
    found = [assignment_from(row) for row in rows if archived or not row["archived_at"]]
    return sorted(found, key=lambda each: (each.due_at is None, each.due_at, each.id))


def points_of(connection: Connection, course_id: int) -> dict[int, float]:
    """What each assignment that has a question is out of, by its id."""
    query = select(assignments.c.id, func.sum(questions.c.points)).join(questions).group_by(assignments.c.id)
    return {
        id: round(points, 9) for id, points in connection.execute(query.where(assignments.c.course_id == course_id))
    }


def students_begun(connection: Connection, assignment_id: int) -> int:
    begun = sittings.c.assignment_id == assignment_id, sittings.c.started_at.is_not(None)
    query = select(func.count()).select_from(sittings.join(members)).where(*begun, members.c.role == Role.STUDENT.value)
    return connection.scalar(query) or 0


def create(connection: Connection, course_id: int, title: str, **settings: Any) -> Assignment:
    """`settings` are `opens_at`, `due_at` and any of Policy's. It starts unpublished, with no question."""
    times = {name: settings.pop(name, None) for name in ("opens_at", "due_at")}
    blank = Assignment(
        0, course_id, title, _policy(settings), times["opens_at"], times["due_at"], False, None, None, ""
    )
    made = connection.execute(insert(assignments).returning(assignments.c.id), _checked(blank))
    return get_assignment(connection, made.scalar_one())


def change(database: Database, assignment_id: int, **settings: Any) -> Assignment:
    """Takes `title`, `published`, `released`, `archived` and whatever `create` does. The rest stays as it is."""
    with database.writing() as connection:
        before = get_assignment(connection, assignment_id, lock=True)
        own = {name: settings.pop(name) for name in _OWN if name in settings}
        for name in ("released", "archived"):
            if name in settings:
                own[f"{name}_at"] = (getattr(before, f"{name}_at") or clock.now()) if settings.pop(name) else None
        after = replace(before, **own, policy=_changed_policy(before.policy, settings))
        _check_change(connection, before, after)
        connection.execute(update(assignments).where(assignments.c.id == assignment_id), _checked(after))
        if (after.policy, after.due_at) != (before.policy, before.due_at):
            theirs = select(sittings).where(sittings.c.assignment_id == assignment_id).order_by(sittings.c.id)
            for row in connection.execute(theirs.with_for_update()).mappings().all():
                reschedule(connection, sitting_from(row, after))
            rescore(connection, assignment_id)
        after = get_assignment(connection, assignment_id)
    close_overdue(database, after.course_id)
    return after


def extend(
    database: Database,
    assignment_id: int,
    member_id: int,
    *,
    extended_to: datetime | None = None,
    extra_minutes: int = 0,
    extra_attempts: int = 0,
    reopen: bool = False,
) -> Sitting:
    """Replaces one student's extension. `reopen` gives back an exam that they handed in."""
    if not (0 <= extra_minutes <= 100_000 and 0 <= extra_attempts <= 100):
        raise Invalid("Extra time runs from 0 to 100000 minutes, and extra attempts from 0 to 100.")
    with database.writing() as connection:
        sitting = lock_sitting(connection, assignment_id, member_id)
        due_at = sitting.assignment.due_at
        if extended_to and extended_to != sitting.extended_to and (due_at is None or extended_to <= due_at):
            raise Invalid("An extension must end after the assignment is due.")
        values: dict[str, Any] = {"extended_to": extended_to, "handed_in_at": None if reopen else sitting.handed_in_at}
        values |= {"extra_minutes": extra_minutes, "extra_attempts": extra_attempts}
        connection.execute(update(sittings).where(sittings.c.id == sitting.id), values)
        reschedule(connection, replace(sitting, **values))
        return rescore(connection, assignment_id, member_id)[0][1]


def _policy(settings: Mapping[str, Any]) -> Policy:
    try:
        return Policy.of(**settings)
    except ValueError as fault:
        raise Invalid(str(fault)) from None


def _changed_policy(before: Policy, settings: Mapping[str, Any]) -> Policy:
    """A change of kind goes back to that kind's defaults, for the settings that depend on it."""
    kept = asdict(before)
    if settings.get("kind", before.kind) != before.kind:
        for name in ("feedback", "solutions", "hints", "minutes", "retries", "late_days"):
            del kept[name]
    return _policy(kept | dict(settings))


def _check_change(connection: Connection, before: Assignment, after: Assignment) -> None:
    if after.published and not after.policy.is_on_paper and not questions_of(connection, after.id):
        raise Conflict("Add a question before you publish this.")
    fixed = [name for name in FIXED_ONCE_BEGUN if getattr(before.policy, name) != getattr(after.policy, name)]
    if before.policy.marked_at_close != after.policy.marked_at_close:
        fixed.append("feedback")
    if fixed and students_begun(connection, after.id):
        advice = " To change a tolerance, regrade." if "tolerance" in fixed else ""
        raise Conflict(f"Students have begun, so these can no longer change: {', '.join(fixed)}.{advice}")
    if fixed:
        discard_trials(connection, after.id)


def _checked(assignment: Assignment) -> dict[str, Any]:
    """Its columns."""
    if assignment.opens_at and assignment.due_at and assignment.due_at <= assignment.opens_at:
        raise Invalid("The assignment must open before it is due.")
    policy = assignment.policy
    needs_an_end = assignment.published and policy.marked_at_close and not policy.is_on_paper
    if needs_an_end and not (assignment.due_at or policy.minutes):
        raise Invalid("Work that is marked at the close needs a due time or a time limit before it is published.")
    columns = {column.name: getattr(assignment, column.name) for column in assignments.c if column.name != "id"}
    return columns | {"title": one_line(assignment.title, "The title"), "policy": asdict(assignment.policy)}
