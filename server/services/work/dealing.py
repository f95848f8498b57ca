"""Gives a student their own numbers: at the start of an assignment, and afresh on a retry."""

import logging
import secrets
from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import bindparam, insert, select, update

import bank
from bank import Instance
from server import clock
from server.scoring.records import Assignment, Question, Sitting
from server.scoring.tally import Tally
from server.services import instances as stored_instances
from server.services.errors import Conflict, Missing
from server.services.people.members import Member
from server.services.work.closing import closing_times, variants_of
from server.services.work.sittings import add_up, find_sitting, get_assignment, questions_of, with_row
from server.services.work.variant import Variant
from server.storage.course_tables import sittings, variants
from server.storage.database import Database
from server.storage.instance_tables import instances
from server.storage.prepared import Prepared, Transaction

_FRESH_DRAWS = 8
_LATE_TRIAL = timedelta(days=1)
_START = Prepared(
    update(sittings).where(sittings.c.id == bindparam("sitting_id")),
    *("started_at", "extended_to", "is_trial", "closes_at", "closed_at"),
)
_HOLD = Prepared(insert(variants), *variants.c.keys())


class Dealt(NamedTuple):
    instance: Instance
    seed: str


def is_visible(assignment: Assignment, member: Member) -> bool:
    """Staff may try an assignment before students can see it."""
    return member.is_staff or (assignment.published and not assignment.archived_at)


def check_visible(sitting: Sitting, member: Member) -> None:
    if not is_visible(sitting.assignment, member):
        raise Missing("There is no such assignment.")


def begin(database: Database, assignment_id: int, member: Member) -> Sitting:
    """Draws every question and starts the time. Calling it again changes nothing.

    A trial of an assignment that has closed gets an extension.
    """
    with database.quick_reading() as connection:
        sitting = find_sitting(connection, get_assignment(connection, assignment_id), member.id)
        questions = questions_of(connection, assignment_id)
    check_visible(sitting, member)
    if sitting.started_at:
        return sitting
    if refusal := _why_not_begin(sitting, member) or ("" if questions else "This assignment has no question yet."):
        raise Conflict(refusal)
    dealt: dict[int, Dealt] = {}
    for question in sorted(questions, key=lambda question: len(question.problems)):
        taken = [each.instance.problem for each in dealt.values()]
        dealt[question.id] = _draw(database, question, sitting.assignment.policy.units, taken)
    with database.quick_writing() as connection:
        rules = get_assignment(connection, assignment_id, lock=True), questions_of(connection, assignment_id)
        before, sitting = sitting, find_sitting(connection, rules[0], member.id, lock=True)
        if sitting.started_at:
            return sitting
        if rules != (before.assignment, questions):
            raise Conflict("The assignment was changed just now. Start it again.")
        sitting = with_row(connection, sitting)
        now = clock.now()
        extended_to = now + _LATE_TRIAL if member.is_staff and sitting.is_over(now) else sitting.extended_to
        sitting = replace(sitting, started_at=now, extended_to=extended_to)
        values = {"started_at": now, "extended_to": extended_to, "is_trial": member.is_staff}
        _START.queue(connection, values | closing_times(sitting) | {"sitting_id": sitting.id})
        for question in questions:
            hold(connection, sitting, question, dealt[question.id], 1)
        return add_up(connection, sitting)


def fresh_numbers(database: Database, variant: Variant) -> Dealt:
    """The same problem with other answers. A key that has been revealed is never dealt again for credit."""
    old, question = variant.instance, replace(variant.question, problems=(variant.instance.problem,))
    with database.reading() as connection:
        held = [each for each in variants_of(connection, variant.sitting) if each.question.id == question.id]
    keys = _keys(each.instance for each in held)
    seen = _keys(each.instance for each in held if each.tally.progress.revealed)
    draws = (_draw(database, question, old.units, ()) for _ in range(_FRESH_DRAWS))
    partly_fresh = None
    for dealt in draws:
        new = _keys([dealt.instance])
        if keys and keys.isdisjoint(new):
            return dealt
        if seen.isdisjoint(new) and all(dealt.instance.givens != each.instance.givens for each in held):
            partly_fresh = dealt
    if partly_fresh is None:
        raise Conflict("This problem has no fresh numbers to give: an answer would be the same again.")
    return partly_fresh


def hold(connection: Transaction, sitting: Sitting, question: Question, dealt: Dealt, number: int) -> str:
    """Stores an instance as a locked sitting's variant, and returns its id."""
    instance_id, tally = stored_instances.store(connection, *dealt), Tally(dealt.instance, sitting, question)
    place = {"instance_id": instance_id, "sitting_id": sitting.id, "question_id": question.id, "number": number}
    blank = {"tally": tally.to_dict(), "drafts": {}, "overrides": {}, "score": tally.score({}), "needs_review": False}
    _HOLD.queue(connection, place | blank | {"problem": dealt.instance.problem, "superseded": False})
    return instance_id


def _why_not_begin(sitting: Sitting, member: Member) -> str:
    opens_at = sitting.assignment.opens_at
    if sitting.assignment.policy.is_on_paper:
        return "This exam is sat on paper."
    if member.is_staff:
        return ""
    if opens_at and clock.now() < opens_at:
        return "This assignment is not open yet."
    return "This assignment has closed." if sitting.is_over(clock.now()) else ""


def _keys(held: Iterable[Instance]) -> set[tuple[str, str]]:
    return {(part.name, part.key) for instance in held for part in instance.parts if part.kind != "choice"}


def _draw(database: Database, question: Question, units: str, taken: Collection[str]) -> Dealt:
    """If every template of the pool has been removed or broken, a classmate's numbers keep the student working."""
    pool = secrets.SystemRandom().sample(question.problems, len(question.problems))
    for problem_id in sorted(pool, key=taken.__contains__):
        seed = secrets.token_hex(16)
        try:
            return Dealt(bank.generate(problem_id, seed, units), seed)
        except Exception:
            logging.getLogger(__name__).exception("The assigned problem %s could not be drawn", problem_id)
    held = select(instances.c.content, instances.c.seed).join(variants).where(variants.c.question_id == question.id)
    with database.reading() as connection:
        rows = connection.execute(held.where(variants.c.problem.in_(pool)).limit(50)).all()
    if not rows:
        raise Conflict(f"Question {question.position} is no longer in the bank. Please tell your instructor.")
    content, seed = secrets.choice(rows)
    return Dealt(Instance.from_dict(content), seed)
