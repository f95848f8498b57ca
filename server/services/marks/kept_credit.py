"""Leaves students the credit that they had, where a replay under new rules would take it away.

Even a kinder rule can: once an early answer counts as right, later ones no longer follow from the student's second try.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sqlalchemy import Connection, select, update

from server.scoring.records import Assignment, Question, Sitting
from server.scoring.tally import Tally, kept
from server.services.marks.edits import Edit
from server.services.work.replay import Replayed, store
from server.services.work.sittings import points_earned
from server.services.work.variant import Variant
from server.storage.course_tables import variants

Rules = tuple[Assignment, list[Question]]
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Outcome:
    """A replayed sitting, with the `edits` of its kept credit and, by instance, the overrides and score they give."""

    replayed: Replayed
    edits: Sequence[Edit]
    amended: dict[str, tuple[dict[str, float], float]]

    def store(self, connection: Connection) -> Sitting:
        sitting = store(connection, self.replayed)
        for instance_id, (overrides, score) in self.amended.items():
            this = variants.c.instance_id == instance_id
            connection.execute(update(variants).where(this).values(overrides=overrides, score=score))
        return sitting


def keeping(connection: Connection, replayed: Replayed, before: Rules) -> list[Edit]:
    """An edit for each part that has less credit in the replay than it has as stored, under the rules `before`."""
    assignment, asked = before[0], {question.id: question for question in before[1]}
    sitting, edits = replace(replayed.sitting, assignment=assignment), []
    theirs = select(variants.c.instance_id, variants.c.tally).where(variants.c.sitting_id == sitting.id)
    saved = {row.instance_id: row.tally for row in connection.execute(theirs)}
    for variant in replayed.variants:
        had = Tally(variant.instance, sitting, asked[variant.question.id], saved[variant.id]).credits(variant.overrides)
        for name, credit in variant.tally.credits(variant.overrides).items():
            if credit < had[name] - _ROUNDING:
                edit = Edit("kept", variant.overrides.get(kept(name)), had[name], part=name)
                edits.append(replace(edit, member_id=sitting.member_id, instance_id=variant.id))
    return edits


def outcome(replayed: Replayed, edits: Sequence[Edit]) -> Outcome:
    """It lets go of the variants, which take a great deal of memory."""
    held, amended = {variant.id: variant for variant in replayed.variants}, {}
    for edit in edits:
        variant = held[edit.instance_id] = _with_kept(held[edit.instance_id], edit)
        amended[variant.id] = variant.overrides, variant.score
    earned = points_earned((each.question.id, each.question.points, each.score) for each in held.values())
    return Outcome(replace(replayed, earned=earned, variants=[]), edits, amended)


def _with_kept(variant: Variant, edit: Edit) -> Variant:
    return replace(variant, overrides=edit.made_in(variant.overrides, kept(edit.part)))
