"""Each problem's statistics and named mistakes, from what each student did with it, online or on paper."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bank import Instance
from grader import Code
from server.scoring.records import Question
from server.services.marks.held import part_label
from server.services.marks.statistics import Distribution, discrimination, distribution

_NAMED = (Code.SLIP, Code.WRONG_SIGN, Code.WRONG_ANGLE_UNIT, Code.WRONG_SCALE, Code.TOO_COARSE)
_CREDITED = (Code.RIGHT, Code.FOLLOWS)


@dataclass
class Work:
    """One student's work on a question, over all their variants.

    By part, `asked_in` has an instance that asks it, and `verdicts` holds each (code, message), oldest first.
    """

    problem: str
    score: float = 0.0
    asked_in: dict[str, Instance] = field(default_factory=dict)
    verdicts: defaultdict[str, list[tuple[str, str]]] = field(default_factory=lambda: defaultdict(list))


@dataclass(frozen=True)
class PartResult:
    """Counts of students. An answer that follows from an earlier wrong one shows the method, so it counts as got."""

    name: str
    label: str
    wording: str
    void: bool
    at_first: int
    later: int
    never: int
    blank: int

    @property
    def students(self) -> int:
        return self.at_first + self.later + self.never + self.blank


@dataclass(frozen=True)
class Mistake:
    """So many `students` made it at least once, `of` those who answered the problem."""

    question: int
    title: str
    labels: Sequence[str]
    message: str
    students: int
    of: int


@dataclass(frozen=True)
class ProblemResult:
    """`question` is its number, and `difficulty` the share of the marks that was lost."""

    question: int
    problem: str
    title: str
    scores: Distribution
    difficulty: float
    discrimination: float | None
    parts: Sequence[PartResult]
    mistakes: Sequence[Mistake]

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "ProblemResult":
        parts, mistakes = [PartResult(**p) for p in data["parts"]], [Mistake(**m) for m in data["mistakes"]]
        return cls(**{**data, "scores": Distribution(**data["scores"]), "parts": parts, "mistakes": mistakes})


def problem_results(asked: Sequence[Question], work: Mapping[int, Mapping[int, Work]]) -> list[ProblemResult]:
    """`work` is by question's id and then by student. Those who gave a problem no answer are left out of it."""
    problems = []
    for question in asked:
        by_problem = defaultdict(list)
        for student, own in work[question.id].items():
            if own.verdicts:
                others = ((q.points, work[q.id].get(student)) for q in asked if q is not question)
                by_problem[own.problem].append((own, sum(worth * each.score for worth, each in others if each)))
        problems += [_problem(question, by_problem[problem]) for problem in sorted(by_problem)]
    return problems


def _problem(question: Question, taken: Sequence[tuple[Work, float]]) -> ProblemResult:
    """From each student's work, with their points on the other questions."""
    works, rests = [own for own, _ in taken], [rest for _, rest in taken]
    asked_in = {name: instance for own in works for name, instance in own.asked_in.items()}
    parts = [_part(question, instance, name, works) for name, instance in asked_in.items()]
    scores, title = [own.score for own in works], next(iter(asked_in.values())).title
    spread, mistakes = distribution(scores), _mistakes(question, title, parts, works)
    difficulty, r = 1 - (spread.mean or 0.0), discrimination(scores, rests)
    return ProblemResult(question.position, works[0].problem, title, spread, difficulty, r, parts, mistakes)


def _part(question: Question, instance: Instance, name: str, works: Sequence[Work]) -> PartResult:
    tries = [[code in _CREDITED for code, _ in own.verdicts.get(name, ())] for own in works if name in own.asked_in]
    at_first, ever, blank = sum(any(got[:1]) for got in tries), sum(map(any, tries)), tries.count([])
    rule = question.rules.get(instance.problem, {}).get(name)
    about = name, part_label(question, instance, name), instance.part(name).wording, bool(rule and rule.void)
    return PartResult(*about, at_first, ever - at_first, len(tries) - ever - blank, blank)


def _mistakes(question: Question, title: str, parts: Sequence[PartResult], works: Sequence[Work]) -> list[Mistake]:
    """A slip that shows in several parts is one mistake."""
    students, labels = Counter[str](), defaultdict[str, set[str]](set)
    for own in works:
        made = {
            (message, part.label)
            for part in parts
            for code, message in own.verdicts.get(part.name, ())
            if code in _NAMED and not part.void
        }
        students.update({message for message, _ in made})
        for message, label in made:
            labels[message].add(label)
    ranked = sorted(students.items(), key=lambda pair: (-pair[1], pair[0]))
    return [Mistake(question.position, title, sorted(labels[text]), text, count, len(works)) for text, count in ranked]
