"""Replays a whole assignment under new rules with no lock held, so that students go on working meanwhile.

Storing the result takes the locks, and replays again only those who have done something since.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import Connection, func, select

from bank.exams.versions import OnProgress
from bank.marking.amendments import accepted_key
from server.services.marks import kept_credit
from server.services.marks.edits import Edit, store_rules, with_rules
from server.services.marks.kept_credit import Outcome, Rules
from server.services.people.members import Role, members_of
from server.services.work.replay import Replayed, replay
from server.services.work.sittings import get_assignment, questions_of, sitting_from
from server.services.work.variant import Variant
from server.storage.course_tables import events, sittings, variants
from server.storage.database import Database

Scores = dict[int, tuple[float, float]]
"""By member, the score before and after."""


@dataclass
class Rescoring:
    """`rules` are those that it found, and `work` says how far each sitting had got. `notes` are warnings.

    With `keep_credit` no part loses credit. An undo has edits of kept credit among its `edits` instead.
    """

    edits: Sequence[Edit]
    keep_credit: bool
    rules: Rules
    work: dict[int, list[Any]]
    outcomes: dict[int, Outcome] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    @property
    def scores(self) -> Scores:
        found = (each.replayed for each in self.outcomes.values() if each.replayed.sitting.override is None)
        return {each.sitting.member_id: (each.sitting.score, each.earned) for each in found}

    @property
    def rule_edits(self) -> list[Edit]:
        return [edit for edit in self.edits if edit.member_id is None]

    def outcome(self, connection: Connection, replayed: Replayed, before: Rules) -> Outcome:
        if self.keep_credit and replayed.changed_variants:
            return kept_credit.outcome(replayed, kept_credit.keeping(connection, replayed, before))
        held = {variant.id for variant in replayed.variants}
        return kept_credit.outcome(replayed, [edit for edit in self.edits if edit.instance_id in held])

    def store(self, connection: Connection) -> tuple[list[Edit], Scores]:
        """Gives all the edits that it made, and what they did to the scores."""
        assignment_id = self.rules[0].id
        present = get_assignment(connection, assignment_id, lock=True), questions_of(connection, assignment_id)
        assignment, asked = with_rules(*present, self.rule_edits)
        store_rules(connection, assignment, asked)
        theirs = select(sittings).where(sittings.c.assignment_id == assignment_id).order_by(sittings.c.id)
        locked = [sitting_from(row, assignment) for row in connection.execute(theirs.with_for_update()).mappings()]
        work, made, scores = _work(connection, assignment_id), self.rule_edits, {}
        for sitting in locked:
            found = self.outcomes.get(sitting.id)
            is_current = present == self.rules and work[sitting.id] == self.work.get(sitting.id, [])
            if not (found and is_current and found.replayed.sitting == sitting):
                (again,) = replay(connection, assignment, asked, member_id=sitting.member_id)
                found = self.outcome(connection, again, present)
            made += found.edits
            scores[sitting.member_id] = sitting.score, found.store(connection).score
        return made, scores


def prepare(
    database: Database, assignment_id: int, edits: Sequence[Edit], keep_credit: bool, progress: OnProgress
) -> Rescoring:
    """Writes nothing. Raises ValueError for a tolerance that does not suit somebody's numbers."""
    misfits = Counter[str]()
    with database.reading() as connection:
        rules = get_assignment(connection, assignment_id), questions_of(connection, assignment_id)
        found = Rescoring(edits, keep_credit, rules, _work(connection, assignment_id))
        rule_edits = found.rule_edits
        for done, each in enumerate(replay(connection, *with_rules(*rules, rule_edits)), 1):
            misfits.update(misfit for variant in each.variants for misfit in _misfits(variant, rule_edits))
            found.outcomes[each.sitting.id] = found.outcome(connection, each, rules)
            progress("Replaying students' work", done, max(done, len(found.work)))
        students = {member.id for member in members_of(connection, rules[0].course_id, Role.STUDENT, archived=True)}
    found.notes += [f"{text} gives no answer on {count} of the problems held." for text, count in misfits.items()]
    found.notes += _unmoved([each for each in found.outcomes.values() if each.replayed.sitting.member_id in students])
    return found


def _unmoved(outcomes: Sequence[Outcome]) -> Iterator[str]:
    if keepers := sum(bool(each.edits) for each in outcomes):
        yield f"Students who keep credit that the new rule would not give them, since nobody is to lose any: {keepers}."
    overridden = [each.replayed for each in outcomes if each.replayed.sitting.override is not None]
    if hidden := sum(each.earned != each.sitting.earned for each in overridden):
        yield f"Scores that would move, but stay because their total was overridden: {hidden}."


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
    here = [
        edit for edit in edits if (edit.question_id, edit.problem) == (variant.question.id, variant.instance.problem)
    ]
    for edit, part in ((edit, part) for edit in here for part in variant.instance.parts if part.name == edit.part):
        variant.tally.marker.rules.tolerance_of(part)
        for formula in edit.after if edit.setting == "accept" else ():
            try:
                accepted_key(variant.instance, part, formula)
            except ValueError:
                yield formula
