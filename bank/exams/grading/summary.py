"""How the class did: its scores, each part's verdicts, and the commonest named mistakes."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import fmean, median

from bank.exams.grading.results import PartMark, Results, Status, points
from bank.markup import as_text
from grader import Code

_NAMED = (Code.SLIP, Code.WRONG_SIGN, Code.WRONG_ANGLE_UNIT, Code.WRONG_SCALE, Code.TOO_COARSE)
_MOST_MISTAKES = 10


@dataclass(frozen=True)
class PartSummary:
    """One part of one problem, wherever it fell on the papers. `share` is of the points that are decided."""

    question: int
    problem: str
    prompt: str
    students: int
    share: float | None
    right: int
    follows: int
    wrong: int
    blank: int
    pending: int


@dataclass(frozen=True)
class Mistake:
    students: int
    of: int
    question: int
    problem: str
    prompt: str
    message: str


def part_summaries(results: Results) -> list[PartSummary]:
    summaries = []
    for marks in _by_part(results):
        decided = [mark for mark in marks if mark.score is not None]
        share = fmean((mark.score or 0) / mark.out_of for mark in decided) if decided else None
        codes = Counter(mark.verdict.code for mark in decided)
        right, follows, blank = codes[Code.RIGHT], codes[Code.FOLLOWS], codes[Code.BLANK]
        counts = right, follows, len(decided) - right - follows - blank, blank, len(marks) - len(decided)
        summaries.append(PartSummary(*_named(marks[0]), len(marks), share, *counts))
    return summaries


def commonest_mistakes(results: Results) -> list[Mistake]:
    mistakes = [
        Mistake(count, len(marks), *_named(marks[0]), message)
        for marks in _by_part(results)
        for message, count in Counter(m.verdict.message for m in marks if m.verdict.code in _NAMED).items()
    ]
    return sorted(mistakes, key=lambda mistake: -mistake.students)


def overview(results: Results) -> Iterator[str]:
    scores = [script.score or 0 for script in results.scripts if script.status is Status.MARKED]
    pending = sum(script.status is Status.PENDING for script in results.scripts)
    yield f"{results.title}: {len(scores)} marked, {pending} pending, {len(results.absentees)} absent."
    if scores:
        figures = {"mean": fmean(scores), "median": median(scores), "lowest": min(scores), "highest": max(scores)}
        shown = ", ".join(f"{name} {points(value)}" for name, value in figures.items())
        yield f"Of those marked, out of {points(results.out_of)}: {shown}."


def mistake_lines(results: Results, most: int) -> Iterator[str]:
    mistakes = commonest_mistakes(results)[:most]
    if mistakes:
        yield from ("", "Commonest mistakes")
    for mistake in mistakes:
        yield f"  {mistake.students} of {mistake.of}, question {mistake.question}, {mistake.prompt}: {mistake.message}"


def report(results: Results) -> Iterator[str]:
    yield from overview(results)
    yield from mistake_lines(results, _MOST_MISTAKES)
    heading = None
    for part in part_summaries(results):
        if heading != (heading := f"Question {part.question} ({part.problem})"):
            yield from ("", heading, "  earned   right follows   wrong   blank pending")
        counts = "".join(f"{count:8}" for count in (part.right, part.follows, part.wrong, part.blank, part.pending))
        yield f"{'' if part.share is None else format(part.share, '.0%'):>8}{counts}  {part.prompt}"
    absent = [" ".join(dict.fromkeys((student.label, student.name))) for student in results.absentees]
    for title, lines in (("Absent", absent), ("To review", results.queries), ("Notes", results.notes)):
        if lines:
            yield from ("", title, *(f"  {line}" for line in lines))


def _by_part(results: Results) -> list[list[PartMark]]:
    groups: dict[tuple[int, str, str], list[PartMark]] = {}
    for script in results.scripts:
        for mark in () if script.is_blank else script.parts:
            groups.setdefault((mark.question, mark.problem, mark.name), []).append(mark)
    return [groups[key] for key in sorted(groups, key=lambda key: key[:2])]


def _named(mark: PartMark) -> tuple[int, str, str]:
    return mark.question, mark.problem, as_text(mark.wording).removesuffix(".")
