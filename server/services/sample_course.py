"""The course behind `flexure demo`. Its made-up students work through the same services as real ones."""

import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any

from bank.exams.exam_set import FILE_NAME, ExamSet
from bank.records import Part
from bank.solution import shown_key
from bank.tables.people import Student
from bank.tables.writing import csv_bytes
from grader.numbers import read_key
from server import clock
from server.scoring.records import Assignment
from server.services.building import assignments, questions
from server.services.jobs import files
from server.services.jobs.handlers import HANDLERS
from server.services.jobs.queue import Job
from server.services.jobs.worker import Worker
from server.services.marks import answer_sheets, changes, overrides, printing, regrades, review
from server.services.people import accounts, courses, members, site
from server.services.people.members import Member, Role
from server.services.work import closing, dealing
from server.services.work.graded import GradedWork
from server.services.work.variant import Variant
from server.storage.database import Database

_STUDENTS = 16
_AXIAL = ("axial-stepped-bar", "axial-heated-bar-with-gap", "axial-composite-bar")
_BENDING = ("bending-rectangle-allowable-load", "shear-moment-cantilever-udl-and-load")
_TORSION = ("torsion-strength-and-stiffness", "torsion-size-for-power")
_COLUMNS = ("columns-rankine-tube", "columns-tee-strut")


@dataclass(frozen=True)
class SignIns:
    """`logins` has one for each role."""

    logins: dict[Role, str]
    password: str


def install(database: Database) -> SignIns:
    """For an empty database that nobody is using yet: it sets the clock back while the class works."""
    password, today = secrets.token_hex(6), clock.now().replace(minute=0, second=0, microsecond=0)
    sample = _Class(database, accounts.hash_password(password))
    with _at(today - timedelta(days=12)):
        axial = sample.assign("Homework 1: axial loading", _AXIAL, 7, attempts=3)
        held = sample.work(axial, sample.students[:-1], tries=2)
        sample.graded.flag(held[0][0].id, "I carried three figures, and was marked wrong.")
        sample.graded.flag(held[2][1].id, "Is the gap measured before the bar is heated?")
    with _at(today - timedelta(days=3)):
        quiz = sample.assign("Quiz 1: torsion", _TORSION, 1, kind="exam", minutes=30)
        sample.work(quiz, sample.students[:-3], tries=1)
        for student in sample.students[-3:-1]:
            ((first, _),) = sample.work(quiz, [student], tries=0)
            *earlier, last = first.instance.parts
            texts = {part.name: shown_key(part) for part in earlier} | {last.name: f"{shown_key(last)} or so, I think"}
            sample.graded.save_drafts(first.id, texts)
    with _at(today - timedelta(days=1)):
        bending = sample.assign("Homework 2: bending", _BENDING, 6, retries=2, late_days=2)
        sample.work(bending, sample.students[1:10], tries=1)
        coming = sample.assign("Quiz 2: columns", _COLUMNS, 8, kind="exam", minutes=20)
        assignments.extend(database, coming.id, sample.students[4].id, extra_minutes=5)
    with _at(today - timedelta(days=2)):
        sample.sit(sample.assign("Midterm, on paper", (_AXIAL[0], _COLUMNS[0]), 1, kind="paper"))
    closing.close_overdue(database)
    regrade = regrades.start_preview(database, sample.instructor, axial.id, regrades.Regrade(tolerance="2%"))
    sample.apply(regrade, "The lecture's example was worked to three figures")
    flag = review.read(database, sample.course.id).flags[0]
    review.resolve(database, sample.course.id, flag.id, "Thank you. The tolerance is now 2%, for everyone.")
    overrides.set_points(database, sample.instructor, axial.id, sample.students[-1].id, 24, "Handed in on paper")
    people = (sample.instructor, sample.assistant, sample.students[0])
    return SignIns({person.role: person.email for person in people}, password)


class _Class:
    def __init__(self, database: Database, password_hash: str) -> None:
        self.database, self.graded, self.chance = database, GradedWork(database), Random(1)
        self.worker = Worker(database, HANDLERS)
        roles = {"Instructor": Role.INSTRUCTOR, "Assistant": Role.ASSISTANT}
        roles |= {f"Student {number:02}": Role.STUDENT for number in range(1, _STUDENTS + 1)}
        people = []
        with database.writing() as connection:
            self.course = courses.create(connection, "DEMO101", "Strength of Materials", "UTC", None)
            for number, (name, role) in enumerate(roles.items()):
                username = name.lower().replace(" ", "")
                person = Student(f"{number + 4000:07}", name, "Sample", f"{username}@example.edu", username)
                user = accounts.make_user(connection, person.email, person.name, password_hash)
                assert user
                people.append(members.enrol(connection, self.course.id, user.id, role, person))
        self.instructor, self.assistant, *self.students = people
        self.skills = {student.id: self.chance.uniform(0.25, 0.95) for student in self.students}
        site.set_rights(database, self.instructor.user_id, may_teach=True, is_admin=True)

    def assign(self, title: str, problems: Sequence[str], days: int, **settings: Any) -> Assignment:
        due_at = clock.now() + timedelta(days=days)
        with self.database.writing() as connection:
            made = assignments.create(connection, self.course.id, title, due_at=due_at, **settings)
        for problem in problems:
            questions.add(self.database, made.id, [problem])
        return assignments.change(self.database, made.id, published=True)

    def work(self, assignment: Assignment, students: Sequence[Member], tries: int) -> list[list[Variant]]:
        """Gives each student's variants."""
        held = []
        for student in students:
            clock.stop_at(clock.now() + timedelta(minutes=self.chance.randint(5, 40)))
            sitting = dealing.begin(self.database, assignment.id, student)
            with self.database.reading() as connection:
                held.append(closing.variants_of(connection, sitting))
            for variant in held[-1]:
                self._answer(variant, self.skills[student.id], tries)
        return held

    def sit(self, exam: Assignment) -> None:
        """Prints the papers, and puts a sheet of the class's answers into the gradebook."""
        papers = printing.start_papers(self.database, self.instructor, exam.id, solutions=False)
        self.worker.run_waiting()
        with TemporaryDirectory() as folder:
            with self.database.reading() as connection:
                files.fetch(connection, papers.id, FILE_NAME, Path(folder))
            with ExamSet(Path(folder)) as printed:
                rows = [["version", *printed.labels]]
                for version, skill in zip(printed, self.skills.values(), strict=True):
                    typed = {label: self._typed(part, skill) for label, part, _ in version.parts}
                    rows.append([version.code, *(typed.get(label, "") for label in printed.labels)])
        sheet = "midterm-answers.csv", csv_bytes(rows), answer_sheets.Reading()
        marking = answer_sheets.start(self.database, self.instructor, exam.id, papers.id, *sheet)
        self.apply(marking, "Marked from the answer sheet")
        assignments.change(self.database, exam.id, released=True)

    def apply(self, proposal: Job, reason: str) -> None:
        self.worker.run_waiting()
        changes.apply(self.database, self.instructor, proposal.assignment_id, proposal.id, reason)
        self.worker.run_waiting()

    def _answer(self, variant: Variant, skill: float, tries: int) -> None:
        for attempt in range(1, tries + 1):
            unsolved = [part for part in variant.instance.parts if part.name not in variant.tally.progress.solved]
            if unsolved:
                clock.stop_at(clock.now() + timedelta(minutes=4))
                answers = {part.name: self._typed(part, skill / attempt) for part in unsolved}
                variant, _ = self.graded.submit(variant.id, answers)

    def _typed(self, part: Part, skill: float) -> str:
        """Most who go wrong make the part's first known slip."""
        if part.kind != "number":
            return part.key if self.chance.random() < skill else ""
        slips = [read_key(slip.value)[0] for slip in part.slips]
        key = read_key(part.key)[0]
        wrong = self.chance.choice([*slips[:1] * 4, *slips[1:2], 1000 * key, 1.015 * key, 1.3 * key])
        return f"{key if self.chance.random() < skill else wrong:.4g}"


@contextmanager
def _at(moment: datetime) -> Iterator[None]:
    clock.stop_at(moment)
    try:
        yield
    finally:
        clock.stop_at(None)
