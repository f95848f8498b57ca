"""A large class's gradebook, and a regrade of 100,000 submissions. FLEXURE_DATABASE_URL may name an empty database."""

import os
import time
from dataclasses import replace
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from sqlalchemy import func, select, update

import bank
from bank.tables.people import Student
from grader.numbers import read_key
from server import clock
from server.app import create_app
from server.scoring.tally import Event, Kind
from server.services.jobs import queue
from server.services.jobs.handlers import HANDLERS
from server.services.jobs.worker import Worker
from server.services.marks import changes, regrades
from server.services.people import accounts, members
from server.services.people.members import Role
from server.services.work import closing, dealing
from server.services.work.sittings import add_up, lock_sitting, questions_of, record_score
from server.services.work.variant import UPDATE_VARIANT
from server.settings import Settings
from server.storage.course_tables import events, sittings
from tests.benchmarks.measure import Figure
from tests.server.queries import counted_queries
from tests.server.school import START, School

STUDENTS, ASSIGNMENTS, SUBMISSIONS_EACH = 1000, 12, 20
PROBLEMS = [
    "axial-fixed-at-both-ends",
    "bending-rectangle-allowable-load",
    "torsion-strength-and-stiffness",
    "torsion-size-for-power",
    "columns-rankine-tube",
]


def run():
    clock.stop_at(START)
    with TemporaryDirectory() as folder:
        school = School(create_app(Settings(Path(folder), os.environ.get("FLEXURE_DATABASE_URL", ""))))
        try:
            yield from _measure(school)
        finally:
            school.database.close()
            clock.stop_at(None)


def _measure(school):
    homework = [school.assign(*PROBLEMS, title=f"Homework {n + 1}", attempts=None) for n in range(ASSIGNMENTS)]
    students = _enrol(school, homework, range(10))
    _, few = _gradebook(school)
    students += _enrol(school, homework, range(10, STUDENTS))
    seconds, many = min(_gradebook(school) for _ in range(3))
    yield Figure(f"the gradebook page of {STUDENTS} students × {ASSIGNMENTS} assignments", seconds, "s", at_most=1)
    yield Figure("its queries, against those for 10 students", many / few, "×", at_most=1)

    regraded, instructor = school.assign(*PROBLEMS, title="Regraded", attempts=None), school.instructor.member
    count, worker = _submit(school, regraded, students), Worker(school.database, HANDLERS)
    preview = regrades.start_preview(school.database, instructor, regraded.id, regrades.Regrade(tolerance="2%"))
    yield Figure(f"previewing a regrade of {count} submissions", _timed(worker.run_waiting), "s", at_most=60)
    job = changes.apply(school.database, instructor, regraded.id, preview.id, "Rounding")
    yield Figure("applying it", _timed(worker.run_waiting), "s", at_most=60)
    with school.database.reading() as connection:
        moves = queue.get_job(connection, regraded.id, job.id).result["moves"]
    yield Figure("scores that it changed", len(moves), "students", at_least=1)
    url = f"{school.url}/assignments/{regraded.id}/results"
    yield Figure("the plots of that assignment", _timed(lambda: _get(school, url)), "s")


def _enrol(school, homework, numbers):
    """Each with a score in every assignment."""
    students, chance = [], Random(0)
    with school.database.writing() as connection:
        for number in numbers:
            person = Student(f"{number:07}", f"Student {number}", "Sample", f"s{number}@example.edu")
            user = accounts.make_user(connection, person.email, person.name)
            students.append(members.enrol(connection, school.course.id, user.id, Role.STUDENT, person))
            for assignment in homework:
                sitting = lock_sitting(connection, assignment.id, students[-1].id)
                record_score(connection, sitting, chance.uniform(0, 60), None)
        connection.execute(update(sittings).values(started_at=START))
    return students


def _submit(school, assignment, students):
    """Everyone has their own numbers. Each submission has a new text for one part, and the parts are taken in turn."""
    chance = Random(0)
    for student in students:
        with school.database.writing() as connection:
            sitting = replace(lock_sitting(connection, assignment.id, student.id), started_at=START)
            connection.execute(update(sittings).where(sittings.c.id == sitting.id).values(started_at=START))
            for question in questions_of(connection, assignment.id):
                dealt = dealing.Dealt(bank.generate(question.problems[0], student.id), str(student.id))
                dealing.hold(connection, sitting, question, dealt, 1)
            for variant in closing.variants_of(connection, sitting):
                parts = variant.instance.parts
                for number in range(SUBMISSIONS_EACH):
                    part = parts[number * len(parts) // SUBMISSIONS_EACH]
                    factor = chance.uniform(0.97, 1.03) if chance.random() < 0.4 else chance.uniform(0.3, 3)
                    answers = {part.name: f"{read_key(part.key)[0] * factor:.4g} {part.unit}"}
                    variant.record(connection, Event(Kind.SUBMISSION, START, answers))
                connection.execute(UPDATE_VARIANT, variant.columns())
            add_up(connection, sitting)
    with school.database.reading() as connection:
        return connection.scalar(select(func.count()).select_from(events))


def _gradebook(school):
    """Seconds, and queries."""
    url = f"{school.url}/gradebook"
    _get(school, url)
    with counted_queries() as queries:
        return _timed(lambda: _get(school, url)), len(queries)


def _get(school, url):
    assert school.instructor.browser.get(url).status_code == 200


def _timed(job):
    start = time.perf_counter()
    job()
    return time.perf_counter() - start
