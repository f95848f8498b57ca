import time
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import pytest
from flask import Response, redirect, request
from sqlalchemy import Engine, event

from server import clock
from server.context import services
from server.services.building import assignments
from server.services.jobs.handlers import HANDLERS
from server.services.jobs.worker import Worker
from server.services.lti import platforms, queue, score_service, sender
from server.services.lti.sender import Sender
from server.services.marks import overrides
from server.services.people import members
from server.services.work import closing
from tests.server.browsing import ON_SQLITE
from tests.server.lti.campus import words
from tests.server.lti.lms import INSTRUCTOR, Lms
from tests.server.samples import RIGHT
from tests.server.school import DUE, Person, wait

BOTH_KINDS = pytest.mark.parametrize("lms", ["moodle", "canvas"], indirect=True)
PLACE = ("1", "s1")


class Work:
    def __init__(self, campus, subject="s1", assignment=None, **launch):
        self.school = campus.school
        self.assignment = assignment or self.school.assign()
        self.student = campus.student(self.assignment, subject, **launch)
        [self.id] = self.school.begin(self.assignment, self.student)

    def answer(self, *parts, **typed):
        answers = {name: RIGHT[name] for name in parts} | typed or RIGHT
        assert (
            self.student.api.post(f"/api/v1/instances/{self.id}/submissions", json={"answers": answers}).status_code
            == 201
        )
        return self

    def override(self, points):
        school, ids = self.school, (self.assignment.id, self.student.member.id)
        overrides.set_points(school.database, school.instructor.member, *ids, points, "A sample reason")


@pytest.fixture
def work(campus):
    return Work(campus)


@BOTH_KINDS
@ON_SQLITE
def test_only_the_latest_score_goes_once_and_never_twice_in_a_second(campus, work, lms):
    assert campus.send() == {}
    work.answer(area="1")
    assert campus.send() == {PLACE: (0, 12)}
    work.answer("area").answer("stress")
    assert campus.send() == {PLACE: (0, 12)} and campus.scores()[0]["state"] == "waiting"
    work.answer("state")
    for _ in range(2):
        wait(seconds=1)
        assert campus.send() == {PLACE: (12, 12)}
    assert [post["scoreGiven"] for post in lms.posts] == [0, 12]
    assert (len(lms.assertions), campus.scores()[0]["state"]) == (1, "sent")


def test_a_score_goes_again_after_a_regrade_an_override_or_a_change_of_points(campus, work, school):
    def sent():
        wait(seconds=1)
        return campus.send()[PLACE]

    work.answer(area="1400")
    assert sent() == (0, 12)
    api, address = school.instructor.api, f"{school.api_url}/assignments/{work.assignment.id}"
    job = api.post(f"{address}/regrades", json={"tolerance": "5%"}).json["id"]
    Worker(school.database, HANDLERS).run_waiting()
    api.post(f"{address}/jobs/{job}/apply", json={"reason": "Too strict"})
    Worker(school.database, HANDLERS).run_waiting()
    assert sent() == (4, 12)
    work.override(10)
    assert sent() == (10, 12)
    [question] = api.get(address).json["questions"]
    api.patch(f"{address}/questions/{question['id']}", json={"points": 20})
    assert sent() == (10, 20)


def test_a_mark_that_is_taken_back_is_cleared(campus, work, lms):
    work.override(10)
    campus.send()
    work.override(None)
    for _ in range(2):
        wait(seconds=1)
        assert campus.send() == {PLACE: None}
    assert (len(lms.posts), campus.scores()) == (2, [])


def test_an_exams_scores_are_held_back_until_its_marks_show(campus, school, lms):
    exam = school.assign(kind="exam")
    Work(campus, assignment=exam).answer()
    late = Work(campus, "s2", exam).answer()
    late.override(3)
    assignments_api = f"{school.api_url}/assignments/{exam.id}"
    school.instructor.api.put(
        f"{assignments_api}/students/{late.student.member.id}/extension", json={"extra_minutes": 60}
    )
    assert campus.send() == {}
    clock.stop_at(DUE)
    closing.close_overdue(school.database)
    assert school.instructor.api.post(f"{school.api_url}/lms/resend", json={}).json == {"queued": 0}
    assert (campus.send(), [score["state"] for score in campus.scores()]) == ({}, ["held", "held"])
    assignments.change(school.database, exam.id, released=True)
    assert campus.send() == {PLACE: (12, 12)}
    wait(minutes=60)
    assert campus.send() == {PLACE: (12, 12), ("1", "s2"): (3, 12)}
    assert {post["gradingProgress"] for post in lms.posts} == {"FullyGraded"}


def test_an_exam_is_not_sent_before_it_is_marked_nor_once_it_is_hidden_again(campus, school, lms):
    exam = school.assign(kind="exam")
    Work(campus, assignment=exam).answer()
    assignments.change(school.database, exam.id, released=True)
    clock.stop_at(DUE)
    campus.send()
    assert lms.calls == ["/jwks"]
    closing.close_overdue(school.database)
    campus.sender.queue_changes()
    assignments.change(school.database, exam.id, released=False)
    assert campus.send() == {}
    assignments.change(school.database, exam.id, released=True)
    assert campus.send() == {PLACE: (12, 12)}


@ON_SQLITE
def test_scores_go_only_for_students_and_only_to_the_lms_course_that_they_came_from(campus, work, school):
    homework = work.answer().assignment
    campus.post(campus.teach(context="evening", graded=False), "course", how="existing", course_id=school.course.id)
    Work(campus, "s2", homework, context="evening", link="2").answer("area")
    members.change(school.database, Work(campus, "s3", homework).answer().student.member.id, archived=True)
    campus.launch("t2", [INSTRUCTOR], assignment=homework.id)
    school.graded.submit(school.begin(homework, Person(campus.app, None, campus.member("t2")))[0], RIGHT)
    platforms.change(school.database, campus.platform.id, enabled=False)
    assert campus.send() == {}
    platforms.change(school.database, campus.platform.id, enabled=True)
    assert campus.send() == {PLACE: (12, 12), ("2", "s2"): (4, 12)}
    assert len(campus.lms.posts) == 2


def test_an_lms_that_is_down_is_tried_less_and_less_and_a_new_server_finishes(campus, work, lms, make_app):
    work.answer("area")
    Work(campus, "s2", work.assignment).answer()
    lms.trouble, lms.calls = lambda: ("<html>Maintenance", 503), []
    waits = []
    for _ in range(12):
        campus.send()
        campus.send()
        [next_try] = {score["next_try_at"] for score in campus.scores()}
        waits.append((datetime.fromisoformat(next_try) - clock.now()).seconds)
        wait(seconds=waits[-1])
    assert waits == [5, 10, 20, 40, 80, 160, 320, 640, 1280, 2560, 3600, 3600] and len(lms.calls) == 12
    assert all("answered 503" in score["error"] for score in campus.scores())
    work.answer()
    lms.trouble = None
    Sender(services(make_app()).database).send_due()
    assert lms.grades == {PLACE: (12, 12), ("1", "s2"): (12, 12)}


@BOTH_KINDS
@ON_SQLITE
def test_the_instructor_sees_why_one_score_failed_and_resends_it(campus, work, school, lms):
    Work(campus, "s2", work.answer().assignment).answer()
    lms.students.remove("s1")
    assert campus.send() == {("1", "s2"): (12, 12)}
    page = words(school.instructor.browser.get(f"{school.url}/lms"))
    assert all(
        each in page for each in ("1 failed", "1 sent", "User is not a student", "no longer be a", "For Sample S1")
    )
    assert "Resend" not in school.assistant.browser.get(f"{school.url}/lms").text
    lms.students.add("s1")
    wait(seconds=1)
    school.instructor.browser.post(f"{school.url}/lms/resend", data={"failed_only": "yes"})
    assert (campus.send()[PLACE], len(lms.posts)) == ((12, 12), 3)
    wait(seconds=1)
    assert school.instructor.api.post(f"{school.api_url}/lms/resend", json={}).json == {"queued": 2}
    campus.send()
    assert len(lms.posts) == 5


@ON_SQLITE
def test_a_409_is_retried_with_a_later_time_and_a_401_with_a_new_token(campus, work, lms):
    lms.times[PLACE] = clock.now().timestamp()
    work.answer()
    assert campus.send() == {} and "409" in campus.scores()[0]["error"]
    lms.use_key("second")
    wait(seconds=5)
    assert (campus.send(), len(lms.assertions)) == ({PLACE: (12, 12)}, 2)


@ON_SQLITE
def test_no_host_is_called_but_those_registered(campus, lms, school):
    elsewhere = Lms("moodle", "127.0.0.1")
    try:
        elsewhere.trouble = lambda: ("", 204)
        work = Work(campus, line_item=f"{elsewhere.address}/lineitems/1").answer()
        Work(campus, "s2", work.assignment, link="2")
        lms.trouble = lambda: redirect(elsewhere.address, 307) if "scores" in request.path else None
        campus.send()
        outside, redirected = (score["error"] for score in campus.scores())
        assert f"{elsewhere.address} is not among" in outside and "Redirects are not followed" in redirected
        assert elsewhere.calls == []
        platforms.change(school.database, campus.platform.id, other_origins=[elsewhere.address])
        wait(seconds=5)
        campus.send()
        assert elsewhere.calls == ["/lineitems/1/scores"]
    finally:
        elsewhere.stop()


@ON_SQLITE
def test_every_way_of_answering_badly_ends_in_time_with_its_cause(campus, work, lms, monkeypatch):
    def trickle():
        while not lms.over.wait(0.05):
            yield b" "

    monkeypatch.setattr(score_service, "CALL_SECONDS", 0.4)
    work.answer()
    for trouble, cause in [
        (lambda: lms.over.wait() and "", "did not answer within 0.4 seconds"),
        (lambda: Response(trickle()), "did not answer within 0.4 seconds"),
        (lambda: "x" * 300_000, "more than 256 KB"),
        (lambda: {"access_token": "a\r\nb"}, "no usable token"),
        (lambda: "[" * 100_000, "no usable token"),
        (lambda: (b"invalid_client\x00\xff", 400), "invalid_client"),
    ]:
        lms.trouble = trouble
        wait(hours=1)
        assert campus.send() == {} and cause in campus.scores()[0]["error"]
    lms.stop()
    wait(hours=1)
    assert campus.send() == {} and "could not be reached" in campus.scores()[0]["error"]


def test_a_submission_neither_waits_for_an_lms_that_hangs_nor_touches_its_tables(
    campus, work, lms, school, monkeypatch
):
    def until(condition):
        deadline = time.monotonic() + 20
        while not condition():
            assert time.monotonic() < deadline
            time.sleep(0.01)

    def note(connection, cursor, statement, *_):
        statements.append(statement)

    monkeypatch.setattr(sender, "BEAT_SECONDS", 0.02)
    lms.trouble, statements = lambda: None if lms.over.wait() else "", []
    event.listen(Engine, "before_cursor_execute", note)
    work.answer("area")
    event.remove(Engine, "before_cursor_execute", note)
    assert statements and not any("lti_" in each for each in statements)
    with campus.sender.in_background():
        until(lambda: "/token" in lms.calls)
        assert (school.sitting(work.answer().assignment, work.student).score, lms.posts) == (12, [])
        lms.over.set()
        until(lambda: campus.scores()[0]["sent_at"])
        wait(seconds=1)
        until(lambda: lms.grades[PLACE] == (12, 12))


def test_servers_share_the_queue_and_take_over_from_one_that_died(campus, work, lms, school, make_app, monkeypatch):
    monkeypatch.setattr(queue, "BATCH", 1)
    work.answer()
    for subject in ("s2", "s3", "s4"):
        Work(campus, subject, work.assignment).override(5)
    campus.sender.queue_changes()
    assert len(queue.claim(school.database).tries) == 1
    senders = [campus.sender, Sender(services(make_app()).database)]
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(lambda each: (each.queue_changes(), each.send_due()), senders))
    assert len(lms.posts) == len(lms.grades) == 3
    wait(minutes=2)
    assert len(campus.send()) == len(lms.posts) == 4


@ON_SQLITE
def test_comparing_goes_on_from_where_its_time_ran_out(campus, work, lms):
    campus.student(work.answer().assignment, link="2")
    for expected in ([PLACE], [PLACE, ("2", "s1")]):
        campus.sender.queue_changes(seconds=0)
        campus.sender.send_due()
        assert list(lms.grades) == expected
