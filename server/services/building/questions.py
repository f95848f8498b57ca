"""An assignment's questions: each is one problem, a pool or a topic."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, delete, insert, select, update

from grader.numbers import read_tolerance
from grader.units import read_unit
from server.scoring.policy import PartRule, rules_to_dict
from server.scoring.records import Assignment, Question
from server.services.building.problems import assignable, outline, search
from server.services.building.trials import discard_trials, students_begun
from server.services.errors import Conflict, Invalid, Missing
from server.services.text import one_line
from server.services.work.sittings import add_up, get_assignment, questions_of, sitting_from
from server.storage.course_tables import questions, sittings
from server.storage.database import Database

MOST_QUESTIONS, MOST_POINTS = 100, 1000
WITH_TOLERANCE = ("number", "diagram")


def add(
    database: Database, assignment_id: int, problems: Sequence[str] = (), topic: str = "", points: float = 10
) -> Question:
    """A topic's pool is its problems as they are now, less those unfit for an exam if this is one."""
    if bool(problems) == bool(topic):
        raise Invalid("Choose either some problems or a topic.")
    with database.writing() as connection:
        assignment = _lock_unbegun(connection, assignment_id)
        return _append(connection, assignment_id, problems or _pool_of(topic, assignment), topic, points)


def add_each(database: Database, assignment_id: int, problems: Sequence[str], points: float) -> list[Question]:
    """A question for each problem, or none at all."""
    with database.writing() as connection:
        _lock_unbegun(connection, assignment_id)
        return [_append(connection, assignment_id, [problem], "", points) for problem in dict.fromkeys(problems)]


def change(
    database: Database,
    assignment_id: int,
    question_id: int,
    *,
    points: float | None = None,
    position: int | None = None,
    tolerances: Mapping[str, Mapping[str, str]] | None = None,
) -> Question:
    """`tolerances` replaces those set by problem and part. Once students have begun, that takes a regrade."""
    with database.writing() as connection:
        assignment = get_assignment(connection, assignment_id, lock=True)
        question, others = _pick(connection, assignment_id, question_id)
        values: dict[str, Any] = {"points": question.points if points is None else checked_points(points)}
        if tolerances is not None and (rules := _rules(assignment, question, tolerances)) != question.rules:
            _lock_unbegun(connection, assignment_id)
            values["rules"] = rules_to_dict(rules)
        connection.execute(update(questions).where(questions.c.id == question_id), values)
        others.insert(min(max(0, (position or question.position) - 1), len(others)), question)
        _number(connection, others)
        if values["points"] != question.points:
            theirs = select(sittings).where(sittings.c.assignment_id == assignment_id).order_by(sittings.c.id)
            for row in connection.execute(theirs.with_for_update()).mappings().all():
                add_up(connection, sitting_from(row, assignment))
        return _pick(connection, assignment_id, question_id)[0]


def remove(database: Database, assignment_id: int, question_id: int) -> None:
    with database.writing() as connection:
        assignment = _lock_unbegun(connection, assignment_id)
        _, others = _pick(connection, assignment_id, question_id)
        if assignment.published and not assignment.policy.is_on_paper and not others:
            raise Conflict("A published assignment needs a question. Add another first, or unpublish it.")
        connection.execute(delete(questions).where(questions.c.id == question_id))
        _number(connection, others)


def picked(every: Sequence[Question], question_id: int) -> Question:
    for question in every:
        if question.id == question_id:
            return question
    raise Missing("There is no such question.")


def checked_points(points: float) -> float:
    if not 0 <= points <= MOST_POINTS:
        raise Invalid(f"A question is worth from 0 to {MOST_POINTS} points.")
    return points


def _pool_of(topic: str, assignment: Assignment) -> list[str]:
    found = [each.id for each in search(topic=topic) if each.fit_for_exams or not assignment.policy.is_exam]
    if not found:
        raise Invalid(f"The topic {topic!r} has no problem to set.")
    return found


def _append(connection: Connection, assignment_id: int, problems: Sequence[str], topic: str, points: float) -> Question:
    try:
        pool = [assignable(problem_id).id for problem_id in dict.fromkeys(problems)]
    except Missing as unknown:
        raise Invalid(str(unknown)) from None
    position = len(questions_of(connection, assignment_id)) + 1
    if position > MOST_QUESTIONS:
        raise Invalid(f"An assignment can have at most {MOST_QUESTIONS} questions.")
    values = {"position": position, "points": checked_points(points), "problems": pool, "topic": topic, "rules": {}}
    connection.execute(insert(questions), values | {"assignment_id": assignment_id})
    return questions_of(connection, assignment_id)[-1]


def _lock_unbegun(connection: Connection, assignment_id: int) -> Assignment:
    assignment = get_assignment(connection, assignment_id, lock=True)
    discard_trials(connection, assignment_id)
    if students_begun(connection, assignment_id):
        raise Conflict("Students have begun, so the questions are fixed. A regrade can still change their marking.")
    return assignment


def _pick(connection: Connection, assignment_id: int, question_id: int) -> tuple[Question, list[Question]]:
    every = questions_of(connection, assignment_id)
    return picked(every, question_id), [question for question in every if question.id != question_id]


def _number(connection: Connection, ordered: Sequence[Question]) -> None:
    for position, question in enumerate(ordered, 1):
        if position != question.position:
            connection.execute(update(questions).where(questions.c.id == question.id).values(position=position))


def _rules(
    assignment: Assignment, question: Question, tolerances: Mapping[str, Mapping[str, str]]
) -> dict[str, dict[str, PartRule]]:
    """What a regrade has accepted or voided stays."""
    rules: dict[str, dict[str, PartRule]] = {}
    for problem_id in {*tolerances, *question.rules}:
        if problem_id not in question.problems:
            raise Invalid(f"{problem_id!r} is not one of this question's problems.")
        typed, old = tolerances.get(problem_id, {}), question.rules.get(problem_id, {})
        for name in {*typed, *old}:
            before = old.get(name, PartRule())
            rule = PartRule(typed.get(name, "").strip(), before.accept, before.void)
            if rule.tolerance and rule != before:
                _check_tolerance(problem_id, assignment.policy.units, name, rule.tolerance)
            if rule != PartRule():
                rules.setdefault(problem_id, {})[name] = rule
    return rules


def _check_tolerance(problem_id: str, units: str, name: str, tolerance: str) -> None:
    asked = outline(problem_id, units).parts.get(name)
    if not asked:
        raise Invalid(f"{problem_id} has no part {name[:40]!r}.")
    for part in asked:
        if part.kind not in WITH_TOLERANCE:
            raise Invalid(f"The part {name!r} is a {part.kind}, so it has no tolerance.")
        try:
            allowed = read_tolerance(one_line(tolerance, "A tolerance", 40), read_unit(part.unit))
        except ValueError as fault:
            raise Invalid(str(fault)) from None
        if part.unit and re.fullmatch(r"[\d.,]+", tolerance):
            raise Invalid(f"Write the tolerance as {tolerance}% or as {tolerance} {part.unit}, to say which you mean.")
        if not max(allowed) or allowed.relative > 0.5:
            raise Invalid(f"A tolerance must be above 0 and at most 50%, not {tolerance!r}.")
