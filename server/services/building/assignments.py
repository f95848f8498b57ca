"""Makes assignments and changes their settings. Work that is already done is scored again to match."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from datetime import datetime
from typing import Any

from sqlalchemy import Connection, func, insert, select, update

from server import clock
from server.scoring.policy import Policy
from server.scoring.records import Assignment, Sitting
from server.scoring.tally import Kind
from server.services.building import fairness
from server.services.errors import Conflict, Invalid
from server.services.text import one_line
from server.services.work.closing import close_overdue, reschedule
from server.services.work.sittings import (
    ASSIGNMENTS,
    assignment_from,
    find_sitting,
    get_assignment,
    lock_sitting,
    questions_of,
    sitting_from,
)
from server.storage.course_tables import assignments, events, questions, sittings, variants
from server.storage.database import Database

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
        columns = _checked(after)
        if after.published and not after.policy.is_on_paper and not questions_of(connection, after.id):
            raise Conflict("Add a question before you publish this.")
        fairness.check_change(connection, before, after)
        connection.execute(update(assignments).where(assignments.c.id == assignment_id), columns)
        if _timing(after) != _timing(before):
            _retime(connection, before, after)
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
        values: dict[str, Any] = {"extended_to": extended_to, "handed_in_at": None if reopen else sitting.handed_in_at}
        values |= {"extra_minutes": extra_minutes, "extra_attempts": extra_attempts}
        extended = replace(sitting, **values)
        _check_extension(sitting, extended)
        connection.execute(update(sittings).where(sittings.c.id == sitting.id), values)
        reschedule(connection, extended)
        fairness.rescore_without_loss(connection, assignment_id, [member_id])
    close_overdue(database, member_id=member_id)
    with database.reading() as connection:
        return find_sitting(connection, sitting.assignment, member_id)


def _check_extension(before: Sitting, after: Sitting) -> None:
    due_at = after.assignment.due_at
    if after.extended_to and after.extended_to != before.extended_to:
        if due_at is None:
            raise Invalid("This assignment has no due time to extend.")
        if after.extended_to <= due_at:
            raise Invalid("An extension must end after the assignment is due.")
    if before.handed_in_at and not after.handed_in_at and after.is_over(clock.now()):
        raise Conflict("Their time has run out since they handed in. Give them more time as you reopen the exam.")


def _timing(assignment: Assignment) -> tuple[object, ...]:
    policy = assignment.policy
    return assignment.due_at, policy.minutes, policy.late_days, policy.late_penalty


def _retime(connection: Connection, before: Assignment, after: Assignment) -> None:
    """Only work that is late by the old time or by the new is replayed, so a class at work is not held up."""
    theirs = sittings.c.assignment_id == after.id
    rows = connection.execute(select(sittings).where(theirs).order_by(sittings.c.id).with_for_update()).mappings()
    for row in rows.all():
        reschedule(connection, sitting_from(row, after))
    if due_at := min(filter(None, (before.due_at, after.due_at)), default=None):
        answers = events.c.kind.in_([Kind.SUBMISSION.value, Kind.DRAFT.value])
        late = select(sittings.c.member_id).select_from(events.join(variants).join(sittings)).distinct()
        member_ids = connection.scalars(late.where(theirs, answers, events.c.created_at >= due_at)).all()
        fairness.rescore_without_loss(connection, after.id, member_ids)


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


def _checked(assignment: Assignment) -> dict[str, Any]:
    """Its columns."""
    if assignment.opens_at and assignment.due_at and assignment.due_at <= assignment.opens_at:
        raise Invalid("The assignment must open before it is due.")
    policy = assignment.policy
    needs_an_end = assignment.published and policy.marked_at_close and not policy.is_on_paper
    if needs_an_end and not (assignment.due_at or policy.minutes):
        raise Invalid("Work that is marked at the close needs a due time, or an exam's time limit, to be published.")
    columns = {column.name: getattr(assignment, column.name) for column in assignments.c if column.name != "id"}
    return columns | {"title": one_line(assignment.title, "The title"), "policy": asdict(assignment.policy)}
