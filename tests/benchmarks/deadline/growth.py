"""What a submission and a student's pages cost with a million submissions stored, against a hundred thousand.

Two databases are filled with copies of one student's real work, and then take turns.
"""

import secrets
import time
from contextlib import ExitStack
from random import Random
from statistics import median

from sqlalchemy import func, insert, literal, select

from server.storage.course_tables import events, sittings, variants
from server.storage.instance_tables import instances
from tests.benchmarks.deadline.site import PROBLEMS, site_on, typed
from tests.benchmarks.measure import Figure

SIZES = (100_000, 1_000_000)
STUDENTS, QUESTIONS, SUBMISSIONS_EACH, ROUNDS = 1000, 5, 20, 200


def run(database):
    with ExitStack() as stack:
        trials = [_trials(stack.enter_context(site_on(database)), size) for size in SIZES]
        rounds = [[next(trial) for trial in trials] for _ in range(ROUNDS)]
    for what in rounds[0][0]:
        small, large = (median(each[index][what] for each in rounds) for index in range(len(SIZES)))
        yield Figure(f"{database}: {what}, with a million stored", 1000 * large, "ms")
        yield Figure("  against a hundred thousand", large / small, "×", at_most=1.5)


def _trials(site, size):
    """Each by a student who has not been here yet, so that nothing is in the server's own memory."""
    school, chance = site.school, Random(0)
    students = site.enrol(STUDENTS)
    for _ in range(size // (STUDENTS * QUESTIONS * SUBMISSIONS_EACH)):
        homework = school.assign(*PROBLEMS[:QUESTIONS], attempts=None, due_at=None)
        held = _fill(school, homework, students, chance)
    with school.database.reading() as connection:
        assert connection.scalar(select(func.count()).select_from(events)) == size
    for student, id in chance.sample(held, ROUNDS):
        api, browser = student.api, student.browser
        part = school.graded.instance(id).parts[0]
        body = {"answers": {part.name: typed(part, chance, right=False)}}
        yield {
            "a submission": _seconds(api.post, f"/api/v1/instances/{id}/submissions", json=body),
            "a student's problem page": _seconds(browser.get, f"{school.url}/problems/{id}"),
            "a student's list of work": _seconds(browser.get, f"{school.url}/work"),
        }


def _fill(school, homework, students, chance):
    """Gives each copying student with one of their instances."""
    model, *others = students
    ids = school.begin(homework, model)
    for id in ids:
        parts = school.graded.instance(id).parts
        for _ in range(SUBMISSIONS_EACH):
            school.graded.submit(id, {(part := chance.choice(parts)).name: typed(part, chance, right=False)})
    held, sitting_id = [], school.sitting(homework, model).id
    with school.database.writing() as connection:
        for student in others:
            (copied,) = _copy(connection, sittings, sittings.c.id == sitting_id, member_id=student.member.id)
            for id in ids:
                new = secrets.token_hex(16)
                _copy(connection, instances, instances.c.id == id, id=new)
                _copy(connection, variants, variants.c.instance_id == id, instance_id=new, sitting_id=copied)
                _copy(connection, events, events.c.instance_id == id, instance_id=new)
            held.append((student, new))
    return held


def _copy(connection, table, rows, **changed):
    """Inside the database. Gives the new rows' keys."""
    columns = [column for column in table.c if column.name in changed or column is not table.autoincrement_column]
    source = select(*(literal(changed[c.name]) if c.name in changed else c for c in columns)).where(rows)
    return connection.scalars(insert(table).from_select(columns, source).returning(*table.primary_key)).all()


def _seconds(send, url, **options):
    start = time.perf_counter()
    assert send(url, **options).status_code in (200, 201)
    return time.perf_counter() - start
