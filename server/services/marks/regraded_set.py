"""A frozen set of papers, marked by its assignment's rules."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from bank import Instance
from bank.exams.exam_set import ExamSet, Item, Version
from bank.exams.grading.results import Script, Status
from bank.marking.amendments import accepting
from server.scoring.policy import PartRule, Policy, marker_for
from server.scoring.records import Question
from server.services.marks.problem_results import ProblemResult, Work, problem_results


class RegradedSet(ExamSet):
    """The papers as printed, under the assignment's points and rules as they are now."""

    def __init__(self, path: Path, policy: Policy, asked: Sequence[Question]) -> None:
        super().__init__(path)
        self.policy, self.asked, self.out_of = policy, asked, sum(question.points for question in asked)
        self._asked_in: dict[tuple[str, str], Instance] = {}

    def version(self, code: str) -> Version:
        printed = super().version(code)
        return replace(printed, items=tuple(map(self._item, printed.items)))

    def rules(self, number: int, problem: str) -> Mapping[str, PartRule]:
        return self.asked[number - 1].rules.get(problem, {})

    def with_voids(self, script: Script) -> Script:
        parts = [
            replace(mark, score=mark.out_of)
            if self.rules(mark.question, mark.problem).get(mark.name, PartRule()).void and not mark.overridden
            else mark
            for mark in script.parts
        ]
        return replace(script, parts=tuple(parts))

    def problem_results(self, scripts: Sequence[Script]) -> list[ProblemResult]:
        """Of the scripts that were marked against this set, leaving out those with marks pending."""
        work: dict[int, dict[int, Work]] = {question.id: {} for question in self.asked}
        for script in scripts:
            for mark in script.parts if script.status is Status.MARKED else ():
                question = self.asked[mark.question - 1]
                own = work[question.id].setdefault(script.row, Work(mark.problem))
                own.score += (mark.score or 0.0) / question.points
                own.asked_in[mark.name] = self._asked_in[mark.problem, mark.name]
                if not mark.verdict.code.is_free:
                    own.verdicts[mark.name].append((mark.verdict.code, mark.verdict.message))
        return problem_results(self.asked, work)

    def _item(self, item: Item) -> Item:
        self._asked_in |= {(item.instance.problem, part.name): item.instance for part in item.instance.parts}
        rules = self.rules(item.question, item.instance.problem)
        instance = accepting(item.instance, {name: rule.accept for name, rule in rules.items()})
        marking = marker_for(item.instance, self.policy, rules).rules
        return replace(item, instance=instance, rules=marking, points=self.asked[item.question - 1].points)
