"""How a class did on an assignment, and what most needs teaching again."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from sqlalchemy import Connection, select

from bank import Instance
from grader import Code
from server.scoring.records import Assignment, Question
from server.scoring.tally import Kind
from server.services.jobs import queue
from server.services.jobs.queue import JobKind
from server.services.marks import changes, gradebook
from server.services.marks.gradebook import Standing
from server.services.marks.problem_results import Mistake, PartResult, ProblemResult, Work, problem_results
from server.services.marks.statistics import Distribution, distribution
from server.services.work.sittings import questions_of
from server.storage.course_tables import events, sittings, variants
from server.storage.database import Database
from server.storage.instance_tables import instances


@dataclass(frozen=True)
class Analysis:
    """`scores` leaves out those who have not begun, and exams still under way.

    If nobody has answered online, `problems` come from the latest answer sheet that is in the gradebook: `sheet`.
    """

    assignment: Assignment
    enrolled: int
    scores: Distribution
    problems: Sequence[ProblemResult]
    sheet: str

    @property
    def mistakes(self) -> list[Mistake]:
        return sorted((each for problem in self.problems for each in problem.mistakes), key=lambda m: -m.students)

    @property
    def hardest_parts(self) -> list[tuple[ProblemResult, PartResult]]:
        """By how many missed it at their first try."""
        parts = [(problem, part) for problem in self.problems for part in problem.parts if not part.void]
        missed = [(problem, part) for problem, part in parts if part.at_first < part.students]
        return sorted(missed, key=lambda pair: pair[1].at_first - pair[1].students)


def analyse(database: Database, course_id: int, assignment_id: int) -> Analysis:
    book = gradebook.read(database, course_id, [assignment_id])
    cells = {row.student.id: row.cells[0] for row in book.rows if row.cells[0].standing is not Standing.MISSED}
    points = {member_id: cell.points for member_id, cell in cells.items() if cell.points is not None}
    with database.reading() as connection:
        asked = questions_of(connection, assignment_id)
        problems = problem_results(asked, {q.id: _work_on(connection, q, points) for q in asked})
        problems, sheet = (problems, "") if problems else _from_sheet(connection, assignment_id)
    column = book.columns[0]
    shares = [each / column.out_of for each in points.values()] if column.out_of else []
    return Analysis(column.assignment, len(book.rows), distribution(shares), problems, sheet)


def _from_sheet(connection: Connection, assignment_id: int) -> tuple[list[ProblemResult], str]:
    sheets = [job for job in queue.jobs_of(connection, assignment_id) if job.kind is JobKind.SHEET]
    if applied := [job for job in sheets if changes.is_applied(connection, job)]:
        return [ProblemResult.from_dict(each) for each in applied[0].result["problems"]], applied[0].request["name"]
    return [], ""


def _work_on(connection: Connection, question: Question, member_ids: Collection[int]) -> dict[int, Work]:
    """By member. What was sent after a sight of the solution is left out."""
    this = variants.c.question_id == question.id
    held = select(variants.c.instance_id, variants.c.problem, variants.c.score, variants.c.tally, sittings.c.member_id)
    work, by_instance, specimens = dict[int, Work](), {}, dict[tuple[str, ...], Instance]()
    for row in connection.execute(held.join(sittings).where(this).order_by(sittings.c.id, variants.c.number)).all():
        if row.member_id in member_ids:
            names = row.tally["progress"]["parts"]
            if (shape := (row.problem, *names)) not in specimens:
                content = select(instances.c.content).where(instances.c.id == row.instance_id)
                specimens[shape] = Instance.from_dict(connection.execute(content).scalar_one())
            own = by_instance[row.instance_id] = work.setdefault(row.member_id, Work(row.problem))
            own.score = max(own.score, row.score)
            own.asked_in |= dict.fromkeys(names, specimens[shape])
    free = {code.value for code in Code if code.is_free}
    history = select(events.c.instance_id, events.c.kind, events.c.verdicts).join(variants).where(this)
    for instance_id, kind, verdicts in connection.execute(history.order_by(events.c.id)):
        if kind == Kind.REVEAL:
            by_instance.pop(instance_id, None)
        for name, verdict in verdicts.items() if instance_id in by_instance else ():
            if verdict["code"] not in free:
                by_instance[instance_id].verdicts[name].append((verdict["code"], verdict["message"]))
    return work
