"""Real processes, killed and starved. FLEXURE_TEST_KILLS sets how often the server is killed."""

import os
import random
import resource
import sqlite3
import subprocess
from contextlib import closing, contextmanager
from datetime import timedelta

import pytest
from sqlalchemy import update

from server import clock
from server.app import create_app
from server.browser_session import COOKIE
from server.context import services
from server.settings import Settings
from server.storage.mark_tables import jobs
from tests.server.running.load import Class, check_scores_equal_a_replay, stored_in
from tests.server.running.processes import eventually, flexure, hidden_fields, http
from tests.server.samples import RIGHT

pytestmark = pytest.mark.slow
KILLS = int(os.environ.get("FLEXURE_TEST_KILLS", "20"))


def test_kill_9_under_load_loses_and_doubles_nothing(serve, live_school):
    students, server = Class(live_school), serve("--workers", "2").ready()
    # With no other connection open, each start must recover the database by itself.
    live_school.database.close()
    with students.submitting(server.url):
        for _ in range(KILLS):
            students.wait_for(random.randint(10, 30))
            server.kill()
            server.launch().ready()
        students.wait_for(100)
    assert len(students.refusals) >= KILLS
    students.check_each_is_stored_once()
    assert any(live_school.sitting(students.assignment, person).score for person in students.people)


@contextmanager
def full_disk(server, postgres):
    """No file may grow, in whichever processes write the database."""
    if postgres is None:
        usual = resource.getrlimit(resource.RLIMIT_FSIZE)
        workers = eventually(lambda: len(found := server.workers()) == 2 and found)
        for pid in workers:
            resource.prlimit(pid, resource.RLIMIT_FSIZE, (0, usual[1]))
        yield
        for pid in workers:
            resource.prlimit(pid, resource.RLIMIT_FSIZE, usual)
        return
    for pid in postgres.processes():
        subprocess.run(["prlimit", f"--pid={pid}", "--fsize=0:"], user=postgres.user, capture_output=True)
    try:
        yield
    finally:
        # PostgreSQL shuts down when it cannot write its log, and is started again once there is room.
        eventually(lambda: not (postgres.folder / "data" / "postmaster.pid").exists())
        postgres.start()


@contextmanager
def crashed(server, postgres):
    postgres.stop("immediate")
    try:
        yield
    finally:
        postgres.start()


@pytest.mark.parametrize(
    ("settings", "fault"),
    [("sqlite", full_disk), ("postgresql", full_disk), ("postgresql", crashed)],
    indirect=["settings"],
)
def test_mid_exam_a_student_is_told_keeps_their_text_and_succeeds_on_retry(
    settings, fault, serve, live_school, request
):
    postgres = request.getfixturevalue("postgres") if settings.database_url else None
    students, server = Class(live_school, 3, kind="exam", minutes=60), serve("--workers", "2").ready()
    id, browser = live_school.begin(students.assignment)[0], http()
    browser.cookies.set(COOKIE, live_school.student.new_session())
    address = f"{server.url}{live_school.url}/problems/{id}"
    form = hidden_fields(browser.get(address).text) | {"answer.area": "1369 mm2"}
    with students.submitting(server.url):
        students.wait_for(20)
        with fault(server, postgres):
            eventually(lambda: students.refusals)
            refused = browser.post(address, data=form)
        students.wait_for(20)
    assert refused.status_code == 503 and "not saved" in refused.text and 'value="1369 mm2"' in refused.text
    assert all("not saved" in message for message in students.refusals)
    students.check_each_is_stored_once()

    again = browser.post(address, data=hidden_fields(refused.text) | {"answer.area": "1369 mm2"})
    assert again.status_code == 200
    assert [answers for _, of, answers in stored_in(live_school.database) if of == id] == [{"area": "1369 mm2"}]
    assert "1369" not in server.log and "Traceback" not in server.log
    server.stop()


@contextmanager
def stalling_jobs_at_their_last_statement(database):
    """Gives a test of whether one is stalled. All its effects are then written, and none is committed."""
    ending = "BEFORE UPDATE ON jobs FOR EACH ROW WHEN (NEW.state = 'done')"
    endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1e10) SELECT count(*) FROM n"
    waits = "BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NEW; END"
    with database.writing() as connection:
        if database.is_sqlite:
            connection.exec_driver_sql(f"CREATE TRIGGER stall {ending} BEGIN SELECT ({endless}); END")
        else:
            connection.exec_driver_sql(f"CREATE FUNCTION stall() RETURNS trigger AS '{waits}' LANGUAGE plpgsql")
            connection.exec_driver_sql(f"CREATE TRIGGER stall {ending} EXECUTE FUNCTION stall()")
    if database.is_sqlite:
        yield lambda: is_write_locked(database.file)
    else:
        with database.writing() as connection:
            connection.exec_driver_sql("SELECT pg_advisory_xact_lock(1)")
            waiting = "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND objid = 1 AND NOT granted"
            yield lambda: connection.exec_driver_sql(waiting).scalar()
    with database.writing() as connection:
        connection.exec_driver_sql("DROP TRIGGER stall" if database.is_sqlite else "DROP FUNCTION stall CASCADE")


def is_write_locked(file):
    with closing(sqlite3.connect(file, timeout=2)) as connection:
        try:
            connection.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError:
            return True
    return False


def test_a_worker_killed_in_a_regrade_or_an_export_leaves_nothing_and_another_finishes(serve, live_school, row_counts):
    school, homework = live_school, live_school.assign(due_at=None)
    for person in (school.student, school.classmate):
        answers = {"answers": {"area": "1410"}}
        person.api.post(f"/api/v1/instances/{school.begin(homework, person)[0]}/submissions", json=answers)
    staff, base = school.instructor.api, f"{school.api_url}/assignments/{homework.id}"

    def state():
        scores = [school.sitting(homework, person).score for person in (school.student, school.classmate)]
        check_scores_equal_a_replay(school.database, homework.id)
        return scores, row_counts()["mark_changes"], row_counts()["job_files"]

    def finished(job):
        return eventually(lambda: staff.get(f"{base}/jobs/{job}").json["state"] == "done")

    server = serve("--workers", "1").ready()
    preview = staff.post(f"{base}/regrades", json={"tolerance": "5%"}).json["id"]
    finished(preview)
    for path, body, after in [
        (f"jobs/{preview}/apply", {"reason": "Too strict"}, ([4, 4], 1, 0)),
        ("exports", {"lms": "moodle", "versions": 1}, ([4, 4], 1, 1)),
    ]:
        before = state()
        with stalling_jobs_at_their_last_statement(school.database) as is_stalled:
            job = staff.post(f"{base}/{path}", json=body).json["id"]
            eventually(is_stalled)
            server.kill()
        assert state() == before != after
        assert staff.get(f"{base}/jobs/{job}").json["state"] == "running"
        with school.database.writing() as connection:
            connection.execute(update(jobs).values(claimed_until=clock.now() - timedelta(seconds=1)))
        server.launch().ready()
        finished(job)
        assert state() == after


def test_a_backup_under_load_is_consistent_and_gives_the_same_gradebook_on_the_other_database(
    settings, serve, live_school, postgres, tmp_path
):
    students, server = Class(live_school, 4), serve("--workers", "2").ready()
    other = Settings(tmp_path / "other", "" if settings.database_url else postgres.new_database())
    staff = http(live_school.instructor.token)
    with students.submitting(server.url):
        students.wait_for(100)
        earlier = list(students.acknowledged)
        assert flexure(settings, "backup", tmp_path / "busy").returncode == 0
        students.wait_for(20)
    assert students.refusals == []
    assert flexure(settings, "backup", tmp_path / "calm").returncode == 0
    assert "in use" in flexure(settings, "restore", tmp_path / "busy", "--force").stderr
    students.check_each_is_stored_once()

    assert flexure(other, "restore", tmp_path / "busy").returncode == 0
    with closing(services(create_app(other)).database) as restored:
        copied = stored_in(restored)
        assert all(each in copied for each in earlier) and len(copied) < len(students.acknowledged)
        check_scores_equal_a_replay(restored, students.assignment.id)

    assert flexure(other, "restore", tmp_path / "calm", "--force").returncode == 0
    moved = serve("--workers", "1", settings=other).ready()
    there, here = (staff.get(f"{each.url}{live_school.api_url}/gradebook") for each in (moved, server))
    assert there.status_code == 200 and there.json() == here.json()
    token, ids = students.work[0]
    sent = http(token).post(f"{moved.url}/api/v1/instances/{ids[0]}/submissions", json={"answers": RIGHT})
    assert sent.status_code == 201 and sent.json()["id"] > max(students.acknowledged)[0]


def test_the_server_closes_an_exam_that_nobody_comes_back_to(serve, live_school):
    clock.stop_at(clock.now() - timedelta(minutes=31))
    try:
        exam = live_school.assign(kind="exam", minutes=30, due_at=None)
        live_school.student.api.put(f"/api/v1/instances/{live_school.begin(exam)[0]}/drafts", json={"answers": RIGHT})
    finally:
        clock.stop_at(None)
    assert live_school.sitting(exam).score == 0
    serve("--workers", "2").ready()
    eventually(lambda: live_school.sitting(exam).score == 12)
