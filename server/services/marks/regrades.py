"""Checks a change to an assignment's marking, and previews whose score it moves. `changes.apply` then makes it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from sqlalchemy import Connection

from bank import Instance
from bank.marking.amendments import accepted_key, known_units
from bank.records import Part
from grader.numbers import read_tolerance
from grader.units import read_unit
from server.scoring.records import Assignment, Question
from server.services.errors import Invalid, Missing
from server.services.jobs import queue
from server.services.jobs.queue import Job, JobKind, Json
from server.services.jobs.worker import LastStep, Task
from server.services.marks import changes, rescoring
from server.services.marks.edits import Edit, Setting, edits_from, rule_of, stored_edits
from server.services.marks.held import part_label, specimens
from server.services.people.members import Member
from server.services.text import one_line
from server.services.work.closing import close_overdue
from server.services.work.sittings import get_assignment, questions_of
from server.storage.database import Database

MOST_FORMULAS = 10
_NO_CHANGE = "Mark again under the present rules"


@dataclass(frozen=True)
class Regrade:
    """With no `part`, `tolerance` is the whole assignment's. Whatever is None stays as it is.

    A part's empty `tolerance` goes back to the assignment's, and `accept` replaces the formulas accepted so far.
    `problem` is needed only where the question is a pool. With `keep_credit`, no part loses credit that it has.
    """

    question_id: int | None = None
    problem: str = ""
    part: str = ""
    tolerance: str | None = None
    accept: Sequence[str] | None = None
    void: bool | None = None
    keep_credit: bool = True


@dataclass(frozen=True)
class Regradable:
    """A part that can be regraded, with one instance that asks it and its rule as it stands."""

    question: Question
    instance: Instance
    part: Part
    label: str
    rule: dict[str, Any]

    @property
    def names(self) -> dict[str, str]:
        """The unit of each name that an accepted formula may use."""
        return known_units(self.instance)


def regradable(connection: Connection, assignment: Assignment) -> list[Regradable]:
    return [
        each
        for question in questions_of(connection, assignment.id)
        for problem in question.problems
        for each in _parts(connection, assignment, question, problem)
    ]


def start_preview(database: Database, author: Member, assignment_id: int, regrade: Regrade) -> Job:
    close_overdue(database, author.course_id)
    with database.reading() as connection:
        assignment = get_assignment(connection, assignment_id)
        if regrade.part or regrade.problem or regrade.question_id is not None:
            described = list(_part_edits(find(connection, assignment, regrade), regrade))
        else:
            described = list(_assignment_edits(assignment, regrade))
    summary = "; ".join(words for _, words in described) or _NO_CHANGE
    request: Json = {"edits": stored_edits(edit for edit, _ in described), "summary": summary}
    request |= {"keep_credit": regrade.keep_credit}
    with database.writing() as connection:
        return queue.add(connection, author, assignment_id, JobKind.PREVIEW, f"Preview: {summary}", request)


def preview(task: Task) -> LastStep:
    edits, keep_credit = edits_from(task.job.request["edits"]), task.job.request["keep_credit"]
    found = rescoring.prepare(task.database, task.job.assignment_id, edits, keep_credit, task.progress)
    assignment, _ = found.rules
    notes = found.notes + ["Once this is applied, upload the answer sheet again."] * assignment.policy.is_on_paper
    return lambda connection: changes.proposal(
        task.job.request["summary"], edits, changes.moves_in(connection, assignment.course_id, found.scores), notes
    )


def _parts(connection: Connection, assignment: Assignment, question: Question, problem: str) -> list[Regradable]:
    found: dict[str, Regradable] = {}
    for instance in specimens(connection, assignment, question, problem):
        for part in instance.parts:
            label, rule = part_label(question, instance, part.name), rule_of(question, problem, part.name)
            found.setdefault(part.name, Regradable(question, instance, part, label, rule))
    return list(found.values())


def find(connection: Connection, assignment: Assignment, regrade: Regrade) -> Regradable:
    question = next((q for q in questions_of(connection, assignment.id) if q.id == regrade.question_id), None)
    if question is None:
        raise Missing("There is no such question.")
    problem = regrade.problem or (question.problems[0] if len(question.problems) == 1 else "")
    if problem not in question.problems:
        raise Invalid(f"Name one of this question's problems: {', '.join(question.problems)}.")
    parts = {each.part.name: each for each in _parts(connection, assignment, question, problem)}
    if not parts:
        raise Invalid(f"Nobody holds {problem}, and it is no longer in the bank, so there is nothing to regrade.")
    if regrade.part not in parts:
        raise Invalid(f"There is no part {regrade.part[:40]!r}. The parts are {', '.join(parts)}.")
    return parts[regrade.part]


def _assignment_edits(assignment: Assignment, regrade: Regrade) -> Iterator[tuple[Edit, str]]:
    if regrade.accept is not None or regrade.void is not None:
        raise Invalid("Name the question and the part to void, or for which to accept a formula.")
    before = assignment.policy.tolerance
    after = before if regrade.tolerance is None else one_line(regrade.tolerance, "The tolerance", 40)
    try:
        replace(assignment.policy, tolerance=after)
    except ValueError as fault:
        raise Invalid(str(fault)) from None
    if after != before:
        yield Edit("assignment_tolerance", before, after), f"Tolerance {before} to {after}"


def _part_edits(target: Regradable, regrade: Regrade) -> Iterator[tuple[Edit, str]]:
    wanted: dict[Setting, tuple[object, str]] = {}
    try:
        if regrade.tolerance is not None:
            tolerance = _tolerance(target.part, regrade.tolerance)
            wanted["tolerance"] = tolerance, f"tolerance {tolerance or 'as usual'}"
        if regrade.accept is not None:
            formulas = _formulas(target, regrade.accept)
            wanted["accept"] = formulas, f"accept {', '.join(formulas) or 'only the key'}"
    except ValueError as fault:
        raise Invalid(str(fault)) from None
    if regrade.void is not None:
        wanted["void"] = regrade.void, "void" if regrade.void else "no longer void"
    name = f"Part {target.label}" + f" of {target.instance.title}" * (len(target.question.problems) > 1)
    for setting, (value, words) in wanted.items():
        if value != target.rule[setting]:
            place = target.question.id, target.instance.problem, target.part.name
            yield Edit(setting, target.rule[setting], value, *place), f"{name}: {words}"


def _tolerance(part: Part, typed: str) -> str:
    text = one_line(typed, "The tolerance", 40, required=False)
    if text and part.kind in ("formula", "choice"):
        raise Invalid(f"A {part.kind} has no tolerance.")
    if text and read_tolerance(text, read_unit(part.unit)).relative > 0.5:
        raise Invalid("A tolerance can be at most 50%. To give everyone the marks, void the part.")
    return text


def _formulas(target: Regradable, typed: Sequence[str]) -> list[str]:
    formulas = list(dict.fromkeys(one_line(text, "A formula") for text in typed if text.strip()))
    if len(formulas) > MOST_FORMULAS:
        raise Invalid(f"A part can accept at most {MOST_FORMULAS} further formulas.")
    for formula in formulas:
        if formula not in target.rule["accept"]:
            accepted_key(target.instance, target.part, formula)
    return formulas
