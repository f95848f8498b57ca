"""The settings that bear on marks, and how to change each. Regrades, overrides and undos are all lists of edits."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any, Literal

from sqlalchemy import Connection, select, update

from server.scoring.policy import PartRule, rules_to_dict
from server.scoring.records import Assignment, Question
from server.services.errors import Conflict
from server.services.work.replay import rescore
from server.services.work.sittings import lock_sitting, record_score
from server.storage.course_tables import assignments, questions, variants

Setting = Literal["assignment_tolerance", "tolerance", "accept", "void", "kept", "credit", "points"]


@dataclass(frozen=True)
class Edit:
    """`tolerance`, `accept` and `void` are those of a part's rule.

    `credit` overrides one student's part, and `points` their whole assignment. For both, None is no override.
    `kept` is the least credit that a regrade leaves one student's part.
    """

    setting: Setting
    before: Any
    after: Any
    question_id: int | None = None
    problem: str = ""
    part: str = ""
    member_id: int | None = None
    instance_id: str = ""

    @property
    def is_override(self) -> bool:
        return self.setting in ("credit", "points")

    def reversed(self) -> "Edit":
        return replace(self, before=self.after, after=self.before)

    def made_in(self, overrides: Mapping[str, float], key: str) -> dict[str, float]:
        """A variant's overrides as they are after it."""
        self.check(overrides.get(key))
        return {name: value for name, value in {**overrides, key: self.after}.items() if value is not None}

    def check(self, present: object) -> None:
        if present != self.before:
            raise Conflict(
                "The marks or rules that this concerns have been changed since, so nothing was done. "
                "Preview it again, or undo the later change first."
            )


def edits_from(stored: Iterable[dict[str, Any]]) -> list[Edit]:
    return [Edit(**edit) for edit in stored]


def stored_edits(edits: Iterable[Edit]) -> list[dict[str, Any]]:
    return [asdict(edit) for edit in edits]


def rule_of(question: Question, problem: str, part: str) -> dict[str, Any]:
    """A part's rule, in the values that edits hold."""
    rule = question.rules.get(problem, {}).get(part, PartRule())
    return {"tolerance": rule.tolerance, "accept": list(rule.accept), "void": rule.void}


def with_rules(
    assignment: Assignment, asked: Sequence[Question], edits: Iterable[Edit]
) -> tuple[Assignment, list[Question]]:
    """As they would be after these edits of rules."""
    by_id = {question.id: question for question in asked}
    for edit in edits:
        if edit.setting == "assignment_tolerance":
            edit.check(assignment.policy.tolerance)
            assignment = replace(assignment, policy=replace(assignment.policy, tolerance=edit.after))
        elif edit.question_id in by_id:
            by_id[edit.question_id] = _with_rule(by_id[edit.question_id], edit)
        else:
            raise Conflict("The question that this concerns has been removed.")
    return assignment, list(by_id.values())


def store_rules(connection: Connection, assignment: Assignment, asked: Sequence[Question]) -> None:
    this = update(assignments).where(assignments.c.id == assignment.id)
    connection.execute(this.values(policy=asdict(assignment.policy)))
    for question in asked:
        rules = rules_to_dict(question.rules)
        connection.execute(update(questions).where(questions.c.id == question.id).values(rules=rules))


def store_override(connection: Connection, assignment_id: int, edit: Edit) -> tuple[float, float]:
    """Gives the student's score before and after."""
    assert edit.member_id is not None
    sitting = lock_sitting(connection, assignment_id, edit.member_id)
    if edit.setting == "points":
        edit.check(sitting.override)
        return sitting.score, record_score(connection, sitting, sitting.earned, edit.after).score
    this = variants.c.instance_id == edit.instance_id
    overrides = connection.scalar(select(variants.c.overrides).where(this))
    if overrides is None:
        raise Conflict("The work that this concerns is no longer there.")
    connection.execute(update(variants).where(this).values(overrides=edit.made_in(overrides, edit.part)))
    return sitting.score, rescore(connection, assignment_id, edit.member_id)[0][1].score


def _with_rule(question: Question, edit: Edit) -> Question:
    values = rule_of(question, edit.problem, edit.part)
    edit.check(values[edit.setting])
    values[edit.setting] = edit.after
    rule = PartRule(values["tolerance"], tuple(values["accept"]), values["void"])
    parts = {**question.rules.get(edit.problem, {}), edit.part: rule}
    rules = {**question.rules, edit.problem: {name: each for name, each in parts.items() if each != PartRule()}}
    return replace(question, rules={problem: kept for problem, kept in rules.items() if kept})
