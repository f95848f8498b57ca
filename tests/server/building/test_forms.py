"""The pages, without scripts."""

import re
from dataclasses import fields

from server.scoring.policy import Policy
from tests.server.browsing import ON_SQLITE
from tests.server.samples import SPAN, TIE, TIP
from tests.server.school import wait


@ON_SQLITE
def test_every_setting_has_a_box(school):
    made = school.assign(), school.assign(kind="exam")
    pages = [school.instructor.browser.get(f"{school.url}/assignments/{each.id}/settings").text for each in made]
    assert {field.name for field in fields(Policy)} <= set(re.findall(r'name="(\w+)"', " ".join(pages)))


@ON_SQLITE
def test_settings_are_typed_as_people_say_them(school, teach, post):
    path = f"/assignments/{school.assign().id}"
    typed = {"tolerance": "2", "late_days": "2", "late_penalty": "12,5", "attempts": "", "hints": "no"}
    page = post(f"{path}/settings", **typed, opens_at="2027-03-28T02:00", due_at="2027-10-31T01:30")
    assert "Sun 28 Mar 2027, 02:00 BST" in page
    assert "Sun 31 Oct 2027, 01:30 GMT" in page
    wanted = {"tolerance": "2%", "late_days": 2, "late_penalty": 0.125, "attempts": None, "hints": False}
    assert wanted.items() <= teach("GET", path).items()


def test_saving_a_box_unaltered_does_not_round_its_value(school, teach, post):
    path = f"/assignments/{school.assign().id}"
    before = teach("PATCH", path, {"due_at": "2027-10-31T01:59:59+01:00", "hint_cost": 1 / 3})
    post(f"{path}/settings", due_at="2027-10-31T01:59", hint_cost="33.3333", title="New")
    assert teach("GET", path) == before | {"title": "New"}


def test_a_refused_form_says_why_and_keeps_what_was_typed(school, teach, post):
    path = f"/assignments/{school.assign().id}"
    for typed, cause in [
        ({"due_at": "2027-03-28T01:30"}, "clocks go forward"),
        ({"late_penalty": "150"}, "from 0 to 100"),
        ({"follow_credit": "nan"}, "must be a number"),
        ({"attempts": "0"}, "The number of attempts must lie between 1 and 100"),
        ({"units": "\0"}, "The units must be"),
        ({"tolerance": ""}, "The tolerance must be"),
    ]:
        page = post(f"{path}/settings", 422, title="Typed with care", **typed)
        assert cause in page
        assert 'value="Typed with care"' in page
    assert teach("GET", path)["title"] == "Homework 1"
    assert "Choose one of" in post(f"{path}/state", 422, move="burn")


def test_the_bank_adds_problems_a_pool_or_a_topic_to_this_courses_assignments_only(school, teach, post):
    made = teach("POST", "/assignments", {"title": "Week 1"}, 201)["id"]
    theirs = f"/api/v1/courses/{school.outsider.member.course_id}/assignments"
    foreign = school.outsider.api.post(theirs, json={"title": "Theirs"}).json["id"]
    assert "this course's" in post("/bank", 422, assignment=foreign, points=5, problem=TIE)
    assert "Tick a problem" in post("/bank", 422, assignment=made, points=5)
    assert f'value="{TIE}" checked' in post("/bank", 422, assignment=made, points=5, problem=[TIE, "gone"])
    assert "2 questions are added" in post("/bank", assignment=made, points=5, problem=[TIE, TIP])
    post("/bank", assignment=made, points=2.5, problem=[TIP, SPAN], pool="yes")
    post("/bank", assignment=made, points=1, topic="thick-cylinders")
    added = teach("GET", f"/assignments/{made}")["questions"]
    assert [(each["topic"] or each["problems"], each["points"]) for each in added] == [
        *(([TIE], 5), ([TIP], 5), ([TIP, SPAN], 2.5), ("thick-cylinders", 1))
    ]


def test_points_that_were_typed_are_kept_by_every_button(school, teach, post):
    path = f"/assignments/{school.assign(TIE, TIP, SPAN).id}"
    tie, tip, span = (each["id"] for each in teach("GET", path)["questions"])
    post(f"{path}/questions", 422, **{f"points-{tie}": "1", f"points-{tip}": "5000"})
    assert teach("GET", path)["points"] == 36
    post(f"{path}/questions/{span}/position", position=1, **{f"points-{tie}": "1"})
    post(f"{path}/questions/{tip}/remove", **{f"points-{span}": "2"})
    post(f"{path}/questions/{tie}", **{f"tolerance.{TIE}.area": "3%", f"tolerance.{TIE}.stress": ""})
    post(f"{path}/state", move="publish", **{f"points-{tie}": "1.5"})
    asked = [(each["id"], each["points"], each["tolerances"]) for each in teach("GET", path)["questions"]]
    assert asked == [(span, 2, {}), (tie, 1.5, {TIE: {"area": "3%"}})]


@ON_SQLITE
def test_an_extension_says_what_came_of_it(school, post):
    exam = school.assign(kind="exam", minutes=30)
    path = f"/assignments/{exam.id}/students/{school.student.member.id}/extension"
    school.begin(exam)
    wait(hours=1)
    assert "still cannot work on it" in post(path, extended_to="2027-02-10T09:00")
    assert "can work until Mon 1 Feb 2027, 10:30 GMT" in post(path, extra_minutes=60)
    school.graded.hand_in(exam.id, school.student.member.id)
    assert "unless you reopen" in post(path, extra_minutes=60)
    assert "can work until" in post(path, extra_minutes=60, reopen="yes")


@ON_SQLITE
def test_every_page_shows_titles_as_text_and_offers_assistants_no_change(school, teach):
    for kind in ("homework", "exam", "paper"):
        path = f"/assignments/{school.assign(title='<b>&', kind=kind).id}"
        question = f"{path}/questions/{teach('GET', path)['questions'][0]['id']}"
        for page in ("/assignments", "/bank", f"/bank/{SPAN}", path, question, f"{path}/settings", f"{path}/students"):
            own, read = (each.browser.get(school.url + page) for each in (school.instructor, school.assistant))
            assert (own.status_code, read.status_code) == (200, 200)
            assert "<b>" not in own.text
            assert set(re.findall(r"<button[^>]*>([^<]*)", read.text)) <= {"Sign out", "Search"}
