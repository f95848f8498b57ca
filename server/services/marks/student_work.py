"""One student's exact problems and all that they did, with nothing hidden. It is for staff alone."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import select

from bank import Instance
from bank.records import Part
from bank.solution import shown_key
from grader import Verdict
from server.scoring.records import Sitting
from server.scoring.tally import kept
from server.services.marks.changes import Change, changes_of
from server.services.marks.held import part_label
from server.services.people.members import Member, get_member
from server.services.work.closing import close_overdue, variants_of
from server.services.work.sittings import find_sitting, get_assignment, questions_of
from server.services.work.variant import Entry, Variant, entry_from
from server.storage.course_tables import events, variants
from server.storage.database import Database


@dataclass(frozen=True)
class PartWork:
    """`text` is the answer that counts, `unread` a later one that could not be read, and `draft` one not yet sent.

    `kept` is the least credit that a regrade left it.
    """

    part: Part
    label: str
    key: str
    text: str
    verdict: Verdict | None
    unread: str
    draft: str
    attempts: int
    hints: int
    credit: float
    override: float | None
    kept: float | None
    void: bool
    to_review: bool


@dataclass(frozen=True)
class ProblemWork:
    variant: Variant
    instance: Instance
    parts: Sequence[PartWork]
    history: Sequence[Entry]


@dataclass(frozen=True)
class StudentWork:
    student: Member
    sitting: Sitting
    out_of: float
    problems: Sequence[ProblemWork]
    changes: Sequence[Change]


def read(database: Database, assignment_id: int, member_id: int) -> StudentWork:
    close_overdue(database, member_id=member_id)
    with database.reading() as connection:
        sitting = find_sitting(connection, get_assignment(connection, assignment_id), member_id)
        theirs = select(events).join(variants).where(variants.c.sitting_id == sitting.id).order_by(events.c.id)
        rows = connection.execute(theirs).mappings().all()
        problems = [
            ProblemWork(v, v.instance, parts_of(v), [entry_from(row) for row in rows if row["instance_id"] == v.id])
            for v in variants_of(connection, sitting)
        ]
        changes = [
            change
            for change in changes_of(connection, assignment_id)
            if member_id in {*(edit.member_id for edit in change.edits), *(move.member_id for move in change.moves)}
        ]
        out_of = sum(question.points for question in questions_of(connection, assignment_id))
        return StudentWork(get_member(connection, member_id), sitting, out_of, problems, changes)


def parts_of(variant: Variant) -> list[PartWork]:
    tally, found = variant.tally, []
    credits, to_review = tally.credits(variant.overrides), tally.to_review(variant.overrides)
    for part in variant.instance.parts:
        name, standing = part.name, tally.progress.parts[part.name]
        draft, _ = variant.drafts.get(name, {}).get("last") or ("", None)
        work = PartWork(
            part=part,
            label=part_label(variant.question, variant.instance, name),
            key=shown_key(part),
            text=standing.text or tally.texts.get(name, ""),
            verdict=standing.verdict,
            unread=tally.unread.get(name, ""),
            draft=draft,
            attempts=standing.attempts,
            hints=tally.hints.get(name, 0),
            credit=credits[name],
            override=variant.overrides.get(name),
            kept=variant.overrides.get(kept(name)),
            void=name in tally.void,
            to_review=name in to_review,
        )
        found.append(work)
    return found
