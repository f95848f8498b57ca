"""An assignment's questions: each is one problem, a pool or a topic."""

from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, delete, insert, update

import bank
from bank import Instance, Problem
from bank.records import Part
from grader.numbers import read_tolerance
from grader.units import read_unit
from server.scoring.policy import PartRule, rules_to_dict
from server.scoring.records import Assignment, Question
from server.services.assignments import students_begun
from server.services.errors import Conflict, Invalid, Missing
from server.services.replay import rescore
from server.services.sittings import get_assignment, questions_of
from server.services.trials import discard_trials
from server.storage.course_tables import questions
from server.storage.database import Database

MOST_QUESTIONS, MOST_POINTS = 100, 1000
_SAMPLES = 12


def assignable(problem_id: str) -> Problem:
    """Published or not."""
    try:
        return bank.find(problem_id)
    except bank.UnknownProblem as unknown:
        raise Missing(str(unknown)) from None
    except ValueError:
        raise Invalid(f"The template of {problem_id} cannot be loaded. `flexure vet` says why.") from None


def sample(problem_id: str, units: str, number: int = 0) -> Instance:
    """Numbers for staff to look at. No student is dealt from these seeds."""
    problem = assignable(problem_id)
    try:
        return problem.generate(f"sample {number}", units)
    except Exception as fault:
        raise Invalid(f"The template of {problem_id} cannot be drawn. `flexure vet` says why.") from fault


def public_parts(problem_id: str, units: str) -> list[str]:
    """The parts whose key is the same for everyone who gets them, so that anyone can look it up or pass it on."""
    keys: dict[str, list[str]] = {}
    for number in range(_SAMPLES):
        for part in sample(problem_id, units, number).parts:
            keys.setdefault(part.name, []).append(part.key)
    return [name for name, seen in keys.items() if len(seen) > 2 and len(set(seen)) == 1]


def add(
    database: Database, assignment_id: int, problems: Sequence[str] = (), topic: str = "", points: float = 10
) -> Question:
    """A topic's pool is its problems as they are now, less those unfit for an exam if this is one."""
    if bool(problems) == bool(topic):
        raise Invalid("Choose either some problems or a topic.")
    pool = [assignable(problem_id).id for problem_id in dict.fromkeys(problems)]
    in_topic = [problem for problem in bank.catalogue(private=True) if problem.topic == topic] if topic else []
    with database.writing() as connection:
        assignment = _lock_unbegun(connection, assignment_id)
        pool += [problem.id for problem in in_topic if problem.fit_for_exams or not assignment.policy.is_exam]
        if not pool:
            raise Invalid(f"The topic {topic!r} has no problem to set.")
        position = len(questions_of(connection, assignment_id)) + 1
        if position > MOST_QUESTIONS:
            raise Invalid(f"An assignment can have at most {MOST_QUESTIONS} questions.")
        values = {"position": position, "points": _points(points), "problems": pool, "topic": topic, "rules": {}}
        connection.execute(insert(questions), values | {"assignment_id": assignment_id})
        return questions_of(connection, assignment_id)[-1]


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
        values: dict[str, Any] = {"points": question.points if points is None else _points(points)}
        if tolerances is not None and (rules := _rules(assignment, question, tolerances)) != question.rules:
            _lock_unbegun(connection, assignment_id)
            values["rules"] = rules_to_dict(rules)
        connection.execute(update(questions).where(questions.c.id == question_id), values)
        others.insert(max(0, (position or question.position) - 1), question)
        _number(connection, others)
        if values["points"] != question.points:
            rescore(connection, assignment_id)
        return _pick(connection, assignment_id, question_id)[0]


def remove(database: Database, assignment_id: int, question_id: int) -> None:
    with database.writing() as connection:
        assignment = _lock_unbegun(connection, assignment_id)
        _, others = _pick(connection, assignment_id, question_id)
        if assignment.published and not others:
            raise Conflict("A published assignment needs a question. Add another first, or unpublish it.")
        connection.execute(delete(questions).where(questions.c.id == question_id))
        _number(connection, others)


def _lock_unbegun(connection: Connection, assignment_id: int) -> Assignment:
    assignment = get_assignment(connection, assignment_id, lock=True)
    if students_begun(connection, assignment_id):
        raise Conflict("Students have begun, so the questions are fixed. A regrade can still change their marking.")
    discard_trials(connection, assignment_id)
    return assignment


def _pick(connection: Connection, assignment_id: int, question_id: int) -> tuple[Question, list[Question]]:
    found = {question.id: question for question in questions_of(connection, assignment_id)}
    if question_id not in found:
        raise Missing("There is no such question.")
    return found.pop(question_id), list(found.values())


def _number(connection: Connection, ordered: Sequence[Question]) -> None:
    for position, question in enumerate(ordered, 1):
        if position != question.position:
            connection.execute(update(questions).where(questions.c.id == question.id).values(position=position))


def _points(points: float) -> float:
    if not 0 <= points <= MOST_POINTS:
        raise Invalid(f"A question is worth from 0 to {MOST_POINTS} points.")
    return points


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


def parts_of(problem_id: str, units: str) -> list[Part]:
    """Over several draws, since a problem's variants may ask for different things."""
    return list({part.name: part for n in range(_SAMPLES) for part in sample(problem_id, units, n).parts}.values())


def _check_tolerance(problem_id: str, units: str, name: str, tolerance: str) -> None:
    asked = [part for n in range(_SAMPLES) for part in sample(problem_id, units, n).parts if part.name == name]
    if not asked:
        raise Invalid(f"{problem_id} has no part {name!r}.")
    for part in asked:
        try:
            read_tolerance(tolerance, read_unit(part.unit))
        except ValueError as fault:
            raise Invalid(str(fault)) from None
