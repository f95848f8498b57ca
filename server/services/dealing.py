"""Gives a student their own numbers: at the start of an assignment, and afresh on a retry."""

import logging
import secrets
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from sqlalchemy import Connection, insert, select, update

import bank
from bank import Instance
from server import clock
from server.scoring.records import Question, Sitting
from server.scoring.tally import Tally
from server.services import instances as stored_instances
from server.services.closing import reschedule
from server.services.errors import Conflict, Missing
from server.services.members import Member
from server.services.sittings import add_up, find_sitting, get_assignment, lock_sitting, questions_of
from server.services.variant import Variant
from server.storage.course_tables import sittings, variants
from server.storage.database import Database
from server.storage.models import instances

_FRESH_DRAWS = 8


class Dealt(NamedTuple):
    instance: Instance
    seed: str


def check_visible(sitting: Sitting, member: Member) -> None:
    """Staff may try an assignment before students can see it."""
    if not member.is_staff and (sitting.assignment.archived_at or not sitting.assignment.published):
        raise Missing("There is no such assignment.")


def begin(database: Database, assignment_id: int, member: Member) -> Sitting:
    """Draws every question and starts the time. Calling it again changes nothing."""
    with database.reading() as connection:
        sitting = find_sitting(connection, get_assignment(connection, assignment_id), member.id)
        questions = questions_of(connection, assignment_id)
    check_visible(sitting, member)
    if sitting.started_at:
        return sitting
    _check_open(sitting, member)
    dealt: dict[int, Dealt] = {}
    for question in sorted(questions, key=lambda question: len(question.problems)):
        taken = [each.instance.problem for each in dealt.values()]
        dealt[question.id] = _draw(database, question, sitting.assignment.policy.units, taken)
    with database.writing() as connection:
        before, sitting = sitting, lock_sitting(connection, assignment_id, member.id)
        if sitting.started_at:
            return sitting
        if (sitting.assignment, questions_of(connection, assignment_id)) != (before.assignment, questions):
            raise Conflict("The assignment was changed just now. Start it again.")
        sitting = replace(sitting, started_at=clock.now())
        connection.execute(update(sittings).where(sittings.c.id == sitting.id).values(started_at=sitting.started_at))
        reschedule(connection, sitting)
        for question in questions:
            hold(connection, sitting, question, dealt[question.id], 1)
        return add_up(connection, sitting)


def fresh_numbers(database: Database, variant: Variant) -> Dealt:
    """The same problem with other answers. A key that has been revealed is never dealt again for credit."""
    old, question = variant.instance, replace(variant.question, problems=(variant.instance.problem,))
    keys = {(part.name, part.key) for part in old.parts if part.kind != "choice"}
    draws = (_draw(database, question, old.units, ()) for _ in range(_FRESH_DRAWS))
    partly_fresh = None
    for dealt in draws:
        same = keys & {(part.name, part.key) for part in dealt.instance.parts}
        if keys and not same:
            return dealt
        if dealt.instance.givens != old.givens and not (same and variant.tally.progress.revealed):
            partly_fresh = dealt
    if partly_fresh is None:
        raise Conflict("This problem has no fresh numbers to give: an answer would be the same again.")
    return partly_fresh


def hold(connection: Connection, sitting: Sitting, question: Question, dealt: Dealt, number: int) -> str:
    """Stores an instance as a locked sitting's variant, and returns its id."""
    instance_id, tally = stored_instances.store(connection, *dealt), Tally(dealt.instance, sitting, question)
    place = {"instance_id": instance_id, "sitting_id": sitting.id, "question_id": question.id, "number": number}
    blank = {"tally": tally.to_dict(), "drafts": {}, "overrides": {}, "score": tally.score({}), "needs_review": False}
    connection.execute(insert(variants), place | blank | {"problem": dealt.instance.problem, "superseded": False})
    return instance_id


def _check_open(sitting: Sitting, member: Member) -> None:
    opens_at = sitting.assignment.opens_at
    if sitting.assignment.policy.is_on_paper:
        raise Conflict("This exam is sat on paper.")
    if opens_at and clock.now() < opens_at and not member.is_staff:
        raise Conflict("This assignment is not open yet.")
    if sitting.is_over(clock.now()):
        raise Conflict("This assignment has closed.")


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
