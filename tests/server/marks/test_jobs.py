import time
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest

from server.services.jobs import queue
from server.services.jobs.handlers import HANDLERS
from server.services.jobs.queue import JobKind
from server.services.jobs.worker import Worker
from tests.server.marks.support import Desk
from tests.server.school import wait

EXPORT = {"lms": "moodle", "versions": 1}


@pytest.fixture
def change(desk):
    """The id of a waiting job that raises a score from 0 to 4."""
    desk.answer(area="1400")
    return desk.start(f"jobs/{desk.regrade(tolerance='3%')['id']}/apply", {"reason": "Rounding"})


def test_a_double_click_makes_one_job_and_a_course_has_only_so_many(desk, monkeypatch):
    assert desk.start("exports", EXPORT) == desk.start("exports", EXPORT)
    monkeypatch.setattr(queue, "MOST_WAITING", 1)
    assert desk.refusal("exports", EXPORT | {"versions": 2})[0] == 409


def test_of_many_workers_one_claims_a_job(school, change):
    with ThreadPoolExecutor(4) as pool:
        claims = list(pool.map(queue.claim, [school.database] * 4))
    assert [job.id for job in claims if job] == [change]


def test_a_stalled_workers_job_is_taken_over_and_happens_once(school, desk, change):
    stalled = queue.claim(school.database)
    assert desk.finish(change)["state"] == "running"
    wait(seconds=31)
    assert desk.finish(change)["state"] == "done"
    Worker(school.database, HANDLERS).run(stalled)
    assert (desk.finish(change)["state"], desk.score(), len(desk.get("changes"))) == ("done", 4, 1)


def test_a_job_that_keeps_killing_its_worker_is_given_up(school, desk, change):
    for _ in range(queue.MOST_TRIES):
        assert queue.claim(school.database)
        wait(seconds=31)
    assert (desk.finish(change)["state"], desk.score()) == ("failed", 0)


def test_a_fault_in_the_last_step_leaves_nothing_half_done(school, desk, change):
    def faulty(task):
        last_step = HANDLERS[JobKind.CHANGE](task)
        return lambda connection: last_step(connection)["a secret"]

    before = desk.stored()
    Worker(school.database, {JobKind.CHANGE: faulty}).run_waiting()
    job = desk.finish(change)
    assert job["state"] == "failed" and "secret" not in job["error"]
    assert (desk.stored(), desk.get("changes")) == (before, [])


def test_progress_shows_without_scripts_and_a_stopping_server_gives_the_job_back(school, desk):
    def endless(task):
        while not Event().wait(0.01):
            task.progress("Making papers", 3, 8)

    job_id, deadline = desk.start("exports", EXPORT), time.monotonic() + 20
    with Worker(school.database, {JobKind.LMS_EXPORT: endless}).in_background():
        while desk.get(f"jobs/{job_id}")["done"] != 3 and time.monotonic() < deadline:
            time.sleep(0.1)
        page = school.instructor.browser.get(f"{desk.page}/jobs/{job_id}").text
    assert 'value="3" max="8"' in page and '<noscript><meta http-equiv="refresh"' in page
    assert desk.get(f"jobs/{job_id}")["state"] == "waiting"
    assert desk.finish(job_id)["state"] == "done"
    assert "refresh" not in school.instructor.browser.get(f"{desk.page}/jobs/{job_id}").text


def test_a_job_and_its_files_belong_to_one_assignment(school, desk, change):
    job, other = desk.run("exports", EXPORT), Desk(school, school.assign(title="Homework 2"))
    for url in (f"{other.url}/jobs/{job['id']}/files/moodle.xml", f"{desk.url}/jobs/{job['id']}/files/a%00"):
        assert desk.api.get(url).status_code == 404
    change_id = desk.finish(change)["result"]["change_id"]
    assert other.refusal(f"changes/{change_id}/undo", {"reason": "No"})[0] == 404
