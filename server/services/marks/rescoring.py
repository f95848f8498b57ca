"""Replays a whole assignment under new rules with no lock held, so that students go on working meanwhile.

Storing the result takes the locks, and replays again only those who have done something since.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from sqlalchemy import Connection, func, select

from bank.exams.versions import Progress
from bank.marking.amendments import accepted_key
from server.scoring.records import Assignment, Question
from server.services.marks.edits import Edit, store_rules, with_rules
from server.services.replay import Replayed, replay, store
from server.services.sittings import get_assignment, questions_of, sitting_from
from server.services.variant import Variant
from server.storage.course_tables import events, sittings, variants
from server.storage.database import Database

Scores = dict[int, tuple[float, float]]
"""By member, the score before and after."""


@dataclass(frozen=True)
class Rescoring:
    """`rules` are those that it found, and `work` says how far each sitting had got. `notes` are warnings."""

    edits: Sequence[Edit]
    rules: tuple[Assignment, list[Question]]
    work: dict[int, list[Any]]
    replayed: dict[int, Replayed]
    notes: list[str]

    @property
    def scores(self) -> Scores:
        return {
            each.sitting.member_id: (each.sitting.score, each.earned)
            for each in self.replayed.values()
            if each.sitting.override is None
        }

    def store(self, connection: Connection) -> Scores:
        assignment_id = self.rules[0].id
        present = get_assignment(connection, assignment_id, lock=True), questions_of(connection, assignment_id)
        assignment, asked = with_rules(*present, self.edits)
        store_rules(connection, assignment, asked)
        theirs = select(sittings).where(sittings.c.assignment_id == assignment_id).order_by(sittings.c.id)
        locked = [sitting_from(row, assignment) for row in connection.execute(theirs.with_for_update()).mappings()]
        work, scores = _work(connection, assignment_id), {}
        for sitting in locked:
            found = self.replayed.get(sitting.id)
            is_current = present == self.rules and work[sitting.id] == self.work.get(sitting.id, [])
            if not (found and is_current and found.sitting == sitting):
                (found,) = replay(connection, assignment, asked, member_id=sitting.member_id)
            scores[sitting.member_id] = sitting.score, store(connection, found).score
        return scores


def prepare(database: Database, assignment_id: int, edits: Sequence[Edit], progress: Progress) -> Rescoring:
    """Writes nothing. Raises ValueError for a tolerance that does not suit somebody's numbers."""
    replayed, misfits, hidden = {}, Counter[str](), 0
    with database.reading() as connection:
        rules = get_assignment(connection, assignment_id), questions_of(connection, assignment_id)
        work = _work(connection, assignment_id)
        for done, each in enumerate(replay(connection, *with_rules(*rules, edits)), 1):
            misfits.update(misfit for variant in each.variants for misfit in _misfits(variant, edits))
            hidden += each.sitting.override is not None and each.earned != each.sitting.earned
            replayed[each.sitting.id] = replace(each, variants=[])
            progress("Replaying submissions", done, max(done, len(work)))
    notes = [f"{formula} gives no answer on {count} of the problems held." for formula, count in misfits.items()]
    if hidden:
        notes.append(f"Scores that would move, but stay because their total was overridden: {hidden}.")
    return Rescoring(edits, rules, work, replayed, notes)


def _work(connection: Connection, assignment_id: int) -> defaultdict[int, list[Any]]:
    """By sitting, all that a replay reads and that can change: events are only ever added."""
    count = select(func.count()).where(events.c.instance_id == variants.c.instance_id).scalar_subquery()
    query = select(variants.c.sitting_id, variants.c.instance_id, variants.c.overrides, count).join(sittings)
    work = defaultdict(list)
    for row in connection.execute(query.where(sittings.c.assignment_id == assignment_id).order_by("instance_id")):
        work[row.sitting_id].append(tuple(row))
    return work


def _misfits(variant: Variant, edits: Sequence[Edit]) -> Iterator[str]:
    """The accepted formulas that give no key on this variant."""
    for edit in edits:
        for part in variant.instance.parts:
            if (edit.question_id, edit.problem, edit.part) == (
                variant.question.id,
                variant.instance.problem,
                part.name,
            ):
                variant.tally.marker.rules.tolerance_of(part)
                for formula in edit.after if edit.setting == "accept" else ():
                    try:
                        accepted_key(variant.instance, part, formula)
                    except ValueError:
                        yield formula
