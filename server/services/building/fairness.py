"""What may change once students have begun. No change of settings lowers a score that has been earned."""

from collections.abc import Iterable

from sqlalchemy import Connection

from server import clock
from server.scoring.policy import NAMES
from server.scoring.records import Assignment
from server.services.building.trials import discard_trials, has_trial, students_begun
from server.services.errors import Conflict
from server.services.work.replay import rescore

# These decide what a typed answer is worth, so once students have begun they change only by a regrade, if at all.
FIXED_ONCE_BEGUN = ("kind", "units", "tolerance", "decimal", "require_unit", "follow_credit", "hint_cost")


def check_change(connection: Connection, before: Assignment, after: Assignment) -> None:
    """Trials that the change would make meaningless are discarded."""
    old, new = before.policy, after.policy
    fixed = [NAMES[name] for name in FIXED_ONCE_BEGUN if getattr(old, name) != getattr(new, name)]
    if old.marked_at_close != new.marked_at_close and old.kind == new.kind:
        fixed.append("whether answers are marked at once")
    if fixed:
        discard_trials(connection, after.id)
    if not students_begun(connection, after.id):
        return
    if fixed:
        advice = " To change a tolerance, regrade." if old.tolerance != new.tolerance else ""
        raise Conflict(f"Students have begun, so you can no longer change {', or '.join(fixed)}.{advice}")
    if new.minutes and (old.minutes is None or new.minutes < old.minutes):
        raise Conflict("Students have begun, so the time limit can be made longer but not shorter.")
    if after.due_at and after.due_at < clock.now() and (before.due_at is None or after.due_at < before.due_at):
        raise Conflict("Students have begun, so the due time cannot be moved back into the past.")


def rescore_without_loss(connection: Connection, assignment_id: int, member_ids: Iterable[int]) -> None:
    """Refuses, for the caller's transaction to roll back, if a student would lose points."""
    losers = sum(
        after.earned < before.earned and not has_trial(connection, assignment_id, member_id)
        for member_id in member_ids
        for before, after in rescore(connection, assignment_id, member_id)
    )
    if losers:
        whose = "a student has" if losers == 1 else f"{losers} students have"
        raise Conflict(f"That would take away points that {whose} already earned, so nothing was changed.")
