"""Scores stored work again, as for a regrade, an extension or a changed deadline.

To preview, pass `replay` an assignment and questions that hold the changed rules, and store nothing. To apply, in one
writing transaction: lock the assignment, store the rules, and call `rescore`.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, RowMapping, bindparam, select, update

from bank import Instance
from server.scoring.records import Assignment, Question, Sitting
from server.services.work.sittings import get_assignment, points_earned, questions_of, record_score, sitting_from
from server.services.work.variant import UPDATE_VARIANT, Variant, event_from, stored_verdicts
from server.storage.course_tables import events, sittings, variants
from server.storage.instance_tables import instances

_SITTINGS_AT_ONCE = 100
# Drafts are not among these, so a replay that is stored later cannot put back an old one.
_REPLAYED = ("tally", "score", "needs_review")
_UPDATE_EVENT = update(events).where(events.c.id == bindparam("event_id"))


@dataclass(frozen=True)
class Replayed:
    """`sitting` has the score as stored, and `earned` is what the replay gives. The rest is the rows that differ."""

    sitting: Sitting
    earned: float
    variants: list[Variant]
    changed_variants: list[dict[str, Any]]
    changed_events: list[dict[str, Any]]


def replay(
    connection: Connection,
    assignment: Assignment,
    questions: Sequence[Question],
    *,
    member_id: int | None = None,
    lock: bool = False,
) -> Iterator[Replayed]:
    """Every sitting of the assignment, or one member's. It writes nothing. Staff's own trials are among them."""
    query = select(sittings).where(sittings.c.assignment_id == assignment.id).order_by(sittings.c.id)
    query = query if member_id is None else query.where(sittings.c.member_id == member_id)
    rows = connection.execute(query.with_for_update() if lock else query).mappings().all()
    by_id = {question.id: question for question in questions}
    for start in range(0, len(rows), _SITTINGS_AT_ONCE):
        batch = [sitting_from(row, assignment) for row in rows[start : start + _SITTINGS_AT_ONCE]]
        theirs = variants.c.sitting_id.in_([sitting.id for sitting in batch])
        held = _grouped(connection, select(variants, instances.c.content).join(instances).where(theirs), "sitting_id")
        history = _grouped(connection, select(events).join(variants).where(theirs).order_by(events.c.id), "instance_id")
        for sitting in batch:
            yield _replayed(sitting, by_id, held[sitting.id], history)


def store(connection: Connection, replayed: Replayed) -> Sitting:
    if replayed.changed_variants:
        connection.execute(UPDATE_VARIANT, replayed.changed_variants)
    if replayed.changed_events:
        connection.execute(_UPDATE_EVENT, replayed.changed_events)
    return record_score(connection, replayed.sitting, replayed.earned, replayed.sitting.override)


def rescore(connection: Connection, assignment_id: int, member_id: int | None = None) -> list[tuple[Sitting, Sitting]]:
    """Replays under the rules and overrides as now stored, and stores the result. Gives sittings before and after."""
    assignment, questions = (
        get_assignment(connection, assignment_id, lock=True),
        questions_of(connection, assignment_id),
    )
    results = replay(connection, assignment, questions, member_id=member_id, lock=True)
    return [(replayed.sitting, store(connection, replayed)) for replayed in results]


def _grouped(connection: Connection, query: Any, column: str) -> dict[Any, list[RowMapping]]:
    groups = defaultdict(list)
    for row in connection.execute(query).mappings():
        groups[row[column]].append(row)
    return groups


def _replayed(
    sitting: Sitting, questions: dict[int, Question], held: list[RowMapping], history: dict[str, list[RowMapping]]
) -> Replayed:
    fresh, changed_variants, changed_events = [], [], []
    for row in held:
        instance = Instance.from_dict(row["content"])
        variant = Variant.of({**row, "tally": None}, instance, sitting, questions[row["question_id"]])
        for stored in history[variant.id]:
            verdicts, score = stored_verdicts(variant.tally.apply(event_from(stored))), variant.tally.score({})
            if (verdicts, score) != (stored["verdicts"], stored["score"]):
                changed_events.append({"event_id": stored["id"], "verdicts": verdicts, "score": score})
        columns = variant.columns()
        if any(columns[name] != row[name] for name in _REPLAYED):
            changed_variants.append({name: columns[name] for name in ("variant_id", *_REPLAYED)})
        fresh.append(variant)
    earned = points_earned((variant.question.id, variant.question.points, variant.score) for variant in fresh)
    return Replayed(sitting, earned, fresh, changed_variants, changed_events)
