"""How a class did on an assignment: each problem's statistics, and the mistakes that most students made."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from sqlalchemy import Connection, select

from bank import Instance
from grader import Code
from server.scoring.records import Assignment, Question
from server.scoring.tally import Kind
from server.services.marks import gradebook
from server.services.marks.gradebook import Standing
from server.services.marks.held import part_label
from server.services.marks.statistics import Distribution, discrimination, distribution
from server.services.sittings import questions_of
from server.storage.course_tables import events, sittings, variants
from server.storage.database import Database
from server.storage.models import instances

_NAMED = (Code.SLIP, Code.WRONG_SIGN, Code.WRONG_ANGLE_UNIT, Code.WRONG_SCALE, Code.TOO_COARSE)
_CREDITED = (Code.RIGHT, Code.FOLLOWS)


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
    """`difficulty` is the share of the marks that was lost."""

    question: Question
    problem: str
    title: str
    scores: Distribution
    difficulty: float
    discrimination: float | None
    parts: Sequence[PartResult]
    mistakes: Sequence[Mistake]


@dataclass(frozen=True)
class Analysis:
    """`scores` leaves out those who have not begun, and exams still under way."""

    assignment: Assignment
    enrolled: int
    scores: Distribution
    problems: Sequence[ProblemResult]

    @property
    def mistakes(self) -> list[Mistake]:
        return sorted((each for problem in self.problems for each in problem.mistakes), key=lambda m: -m.students)

    @property
    def hardest_parts(self) -> list[tuple[ProblemResult, PartResult]]:
        """By how many missed it at their first try."""
        parts = [(problem, part) for problem in self.problems for part in problem.parts if not part.void]
        missed = [(problem, part) for problem, part in parts if part.at_first < part.students]
        return sorted(missed, key=lambda pair: pair[1].at_first - pair[1].students)


@dataclass
class _Work:
    """One student's work on a question, over all their variants. By part, `verdicts` holds each (code, message)."""

    problem: str
    score: float = 0.0
    instance_ids: dict[str, str] = field(default_factory=dict)
    verdicts: defaultdict[str, list[tuple[str, str]]] = field(default_factory=lambda: defaultdict(list))


def analyse(database: Database, course_id: int, assignment_id: int) -> Analysis:
    book = gradebook.read(database, course_id, [assignment_id])
    cells = {row.student.id: row.cells[0] for row in book.rows if row.cells[0].standing is not Standing.MISSED}
    points = {member_id: cell.points for member_id, cell in cells.items() if cell.points is not None}
    problems = []
    with database.reading() as connection:
        asked = questions_of(connection, assignment_id)
        work = {question.id: _work_on(connection, question) for question in asked}
        for question in asked:
            by_problem = defaultdict(list)
            for member_id, own in work[question.id].items():
                if member_id in points and own.verdicts:
                    others = ((q.points, work[q.id].get(member_id)) for q in asked if q is not question)
                    by_problem[own.problem].append((own, sum(worth * each.score for worth, each in others if each)))
            problems += [_problem(connection, question, by_problem[problem]) for problem in sorted(by_problem)]
    column = book.columns[0]
    shares = [each / column.out_of for each in points.values()] if column.out_of else []
    return Analysis(column.assignment, len(book.rows), distribution(shares), problems)


def _work_on(connection: Connection, question: Question) -> dict[int, _Work]:
    """By member. What was sent after a sight of the solution is left out."""
    this = variants.c.question_id == question.id
    held = select(variants.c.instance_id, variants.c.problem, variants.c.score, variants.c.tally, sittings.c.member_id)
    work, by_instance = dict[int, _Work](), {}
    for row in connection.execute(held.join(sittings).where(this)):
        own = by_instance[row.instance_id] = work.setdefault(row.member_id, _Work(row.problem))
        own.score = max(own.score, row.score)
        own.instance_ids |= dict.fromkeys(row.tally["progress"]["parts"], row.instance_id)
    history = select(events.c.instance_id, events.c.kind, events.c.verdicts).join(variants).where(this)
    for instance_id, kind, verdicts in connection.execute(history.order_by(events.c.id)):
        if kind == Kind.REVEAL:
            by_instance.pop(instance_id, None)
        for name, verdict in verdicts.items() if instance_id in by_instance else ():
            if not Code(verdict["code"]).is_free:
                by_instance[instance_id].verdicts[name].append((verdict["code"], verdict["message"]))
    return work


def _problem(connection: Connection, question: Question, taken: Sequence[tuple[_Work, float]]) -> ProblemResult:
    """From each student's work, with their points on the other questions."""
    works, rests = [own for own, _ in taken], [rest for _, rest in taken]
    ids = {name: instance_id for own in works for name, instance_id in own.instance_ids.items()}
    stored = connection.execute(select(instances.c.id, instances.c.content).where(instances.c.id.in_(ids.values())))
    loaded = {instance_id: Instance.from_dict(content) for instance_id, content in stored}
    parts = [_part(question, loaded[instance_id], name, works) for name, instance_id in ids.items()]
    scores, title = [own.score for own in works], next(iter(loaded.values())).title
    spread, mistakes = distribution(scores), _mistakes(question, title, parts, works)
    difficulty, r = 1 - (spread.mean or 0.0), discrimination(scores, rests)
    return ProblemResult(question, works[0].problem, title, spread, difficulty, r, parts, mistakes)


def _part(question: Question, instance: Instance, name: str, works: Sequence[_Work]) -> PartResult:
    tries = [[code in _CREDITED for code, _ in own.verdicts.get(name, ())] for own in works if name in own.instance_ids]
    at_first, ever, blank = sum(any(got[:1]) for got in tries), sum(map(any, tries)), tries.count([])
    rule = question.rules.get(instance.problem, {}).get(name)
    about = name, part_label(question, instance, name), instance.part(name).wording, bool(rule and rule.void)
    return PartResult(*about, at_first, ever - at_first, len(tries) - ever - blank, blank)


def _mistakes(question: Question, title: str, parts: Sequence[PartResult], works: Sequence[_Work]) -> list[Mistake]:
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
