"""Makes an assignment's questions into printable papers, or into a question bank for an LMS."""

from bank import Rules
from bank.exams import spec as specs
from bank.exams.drawing import new_secret
from bank.exams.exam_set import FILE_NAME, Style
from bank.exams.export import FORMATS, MOST_VARIANTS, SUFFIXES, export
from bank.exams.folder import Output, make_set, reprint_set
from bank.tables.people import Student
from server.scoring.policy import Policy
from server.scoring.records import Question
from server.services.building.problems import assignable
from server.services.errors import Conflict, Invalid
from server.services.jobs import files, queue
from server.services.jobs.queue import Job, JobKind, Json, State
from server.services.jobs.worker import LastStep, Task
from server.services.people.courses import get_course
from server.services.people.members import DETAILS, Member, Role, members_of
from server.services.work.sittings import get_assignment, questions_of
from server.storage.database import Database

MOST_PAPERS, MOST_SETS = 2000, 50
PAPER_SIZES = {"a4": "A4", "letter": "US Letter"}


def start_papers(
    database: Database,
    author: Member,
    assignment_id: int,
    *,
    named: bool = True,
    spares: int = 0,
    paper: str = "a4",
    solutions: bool = True,
    formula_sheet: bool = False,
    shuffle: bool = False,
) -> Job:
    """`named` makes a paper for each student, and `spares` adds unnamed ones."""
    if paper not in PAPER_SIZES:
        raise Invalid(f"The paper must be {' or '.join(PAPER_SIZES)}.")
    request = {"named": named, "spares": spares, "paper": paper, "solutions": solutions}
    request |= {"formula_sheet": formula_sheet, "shuffle": shuffle}
    with database.reading() as connection:
        count = spares + (len(members_of(connection, author.course_id, Role.STUDENT)) if named else 0)
        sets = [job for job in queue.jobs_of(connection, assignment_id) if job.kind is JobKind.EXAM_SET]
    if sum(job.state is not State.FAILED for job in sets) >= MOST_SETS:
        raise Conflict(f"An assignment can have {MOST_SETS} sets of papers. Print one again, or copy the assignment.")
    if spares < 0 or not 1 <= count <= MOST_PAPERS:
        raise Invalid(f"A set has from 1 to {MOST_PAPERS} papers. Enrol some students, or change the unnamed papers.")
    return _start(database, author, assignment_id, JobKind.EXAM_SET, f"{count} paper{'s' * (count > 1)}", request)


def start_reprint(database: Database, author: Member, assignment_id: int, set_id: int) -> Job:
    """The same papers again, from the frozen set of the job `set_id`."""
    with database.writing() as connection:
        papers = queue.get_set(connection, assignment_id, set_id)
        request = {"set_id": set_id, "solutions": papers.request["solutions"]}
        return queue.add(connection, author, assignment_id, JobKind.REPRINT, f"{papers.title}, again", request)


def start_export(database: Database, author: Member, assignment_id: int, lms: str, versions: int) -> Job:
    if lms not in FORMATS or not 1 <= versions <= MOST_VARIANTS:
        raise Invalid(f"Choose {' or '.join(FORMATS)}, and from 1 to {MOST_VARIANTS} versions of each question.")
    title, request = f"Questions for {lms.capitalize()}", {"lms": lms, "versions": versions}
    return _start(database, author, assignment_id, JobKind.LMS_EXPORT, title, request)


def make_papers(task: Task) -> LastStep:
    request = task.job.request
    spec, asked, students = _spec(task)
    holders: list[Student | None] = [*(students if request["named"] else ()), *[None] * request["spares"]]
    notes = make_set(spec, holders, Output(task.out, solutions=request["solutions"]), progress=task.progress)
    return lambda _: {"notes": notes, "question_ids": [question.id for question in asked]}


def reprint(task: Task) -> LastStep:
    with task.database.reading() as connection:
        frozen = files.fetch(connection, task.job.request["set_id"], FILE_NAME, task.scratch)
    notes = reprint_set(frozen, Output(task.out, solutions=task.job.request["solutions"]), task.progress)
    (task.out / FILE_NAME).unlink()
    return lambda _: {"notes": notes}


def make_export(task: Task) -> LastStep:
    lms, versions = task.job.request["lms"], task.job.request["versions"]
    notes = export(_spec(task)[0], lms, versions, task.out / f"{lms}{SUFFIXES[lms]}", new_secret(), task.progress)
    return lambda _: {"notes": notes}


def _start(database: Database, author: Member, assignment_id: int, kind: JobKind, title: str, request: Json) -> Job:
    with database.writing() as connection:
        if not any(question.points for question in questions_of(connection, assignment_id)):
            raise Conflict("Add a question that is worth some points first.")
        return queue.add(connection, author, assignment_id, kind, title, request)


def _spec(task: Task) -> tuple[specs.Spec, list[Question], list[Student]]:
    request = task.job.request
    with task.database.reading() as connection:
        assignment = get_assignment(connection, task.job.assignment_id)
        course, every = get_course(connection, assignment.course_id), questions_of(connection, assignment.id)
        enrolled = members_of(connection, course.id, Role.STUDENT)
    asked = [question for question in every if question.points]
    questions = tuple(_question(number, question, assignment.policy) for number, question in enumerate(asked, 1))
    notes = [f"Question {q.position} is worth no points, and was left out." for q in every if not q.points]
    notes += [
        f"Question {q.position} has rules for single parts. They count only in sheets that are marked here."
        for q in asked
        if q.rules
    ]
    topics = {problem.topic: None for q in questions for problem in q.pool if request.get("formula_sheet")}
    style = Style(assignment.title, f"{course.code}: {course.title}", paper=request.get("paper", "a4"))
    spec = specs.Spec(style, questions, request.get("shuffle", False), tuple(topics), tuple(notes))
    return spec, asked, [Student(*(getattr(member, detail) for detail in DETAILS)) for member in enrolled]


def _question(number: int, question: Question, policy: Policy) -> specs.Question:
    rules = Rules(policy.follow_credit, policy.decimal, policy.require_unit, policy.tolerance)
    pool, place = tuple(map(assignable, question.problems)), f"Question {question.position}"
    return specs.Question(number, pool, question.points, policy.units, rules, place=place)
