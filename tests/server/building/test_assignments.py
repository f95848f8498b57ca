from dataclasses import asdict, fields

from server.scoring.policy import NAMES, Policy
from tests.server.browsing import ON_SQLITE
from tests.server.samples import PRIVATE, RIGHT, TIE
from tests.server.school import wait

EVERYTHING = {
    "units": "us",
    "tolerance": "2%",
    "decimal": "comma",
    "require_unit": True,
    "follow_credit": 0.5,
    "attempts": None,
    "retries": 2,
    "hints": False,
    "hint_cost": 0.25,
    "solutions": "on_request",
    "late_days": 3,
    "late_penalty": 0.2,
}


def test_an_assignment_is_made_filled_published_and_done(school, teach):
    made = teach("POST", "/assignments", {"title": " Week  1 ", "due_at": "2027-02-08T17:00"}, 201)
    path = f"/assignments/{made['id']}"
    assert (made["title"], made["state"], made["questions"]) == ("Week 1", "draft", [])
    assert asdict(Policy()).items() <= made.items()
    assert "Add a question" in teach("PATCH", path, {"published": True}, 409)["message"]

    teach("POST", f"{path}/questions", {"problem": TIE, "points": 6}, 201)
    teach("POST", f"{path}/questions", {"problem": PRIVATE}, 201)
    assert teach("PATCH", path, {"published": True})["state"] == "open"
    tie, _ = school.begin(type("Made", (), made))
    school.graded.submit(tie, RIGHT)

    [listed] = teach("GET", "/assignments")
    assert (listed["points"], listed["students_begun"]) == (16, 1)
    assert teach("GET", f"{path}/students")[0]["points"] == 6


def test_every_setting_is_stored_and_a_change_leaves_the_rest(teach):
    assert {*EVERYTHING, "kind", "feedback", "minutes"} == {field.name for field in fields(Policy)} == set(NAMES)
    made = teach("POST", "/assignments", {"title": "All"} | EVERYTHING, 201)
    assert EVERYTHING.items() <= made.items()
    assert teach("PATCH", f"/assignments/{made['id']}", {"title": "New"}) == made | {"title": "New"}


@ON_SQLITE
def test_a_change_of_kind_brings_that_kinds_defaults(teach):
    path = f"/assignments/{teach('POST', '/assignments', {'title': 'Test'} | EVERYTHING, 201)['id']}"
    exam = teach("PATCH", path, {"kind": "exam", "minutes": 50})
    wanted = {"feedback": "on_release", "minutes": 50, "retries": 0, "late_days": 0, "units": "us"}
    assert wanted.items() <= exam.items()
    homework = teach("PATCH", path, {"kind": "homework"})
    assert (homework["feedback"], homework["minutes"], homework["hints"]) == ("at_once", None, True)


def test_bad_settings_are_refused_with_their_cause_and_nothing_is_stored(teach):
    before = teach("POST", "/assignments", {"title": "Sound"}, 201)
    for body, cause in [
        ({"title": " "}, "title cannot be empty"),
        ({"title": "a\0b"}, "control character"),
        ({"title": "\ud800"}, "control character"),
        ({"title": None}, "title"),
        ({"kind": "quiz"}, "kind"),
        ({"attempts": 0}, "attempts"),
        ({"attempts": 10**30}, "attempts"),
        ({"attempts": 1.5}, "attempts"),
        ({"retries": None}, "retries"),
        ({"hint_cost": float("nan")}, "hint_cost"),
        ({"hint_cost": 10**400}, "hint_cost"),
        *(({"tolerance": text}, "percentage") for text in ("0%", "51%", "2 mm", "nan%", "\0%", "%", "1e999%", "-1%")),
        ({"minutes": 30}, "Only an exam"),
        ({"kind": "exam", "feedback": "at_once"}, "marked at the close"),
        ({"feedback": "after_close", "late_days": 1}, "late work"),
        ({"feedback": "after_close", "solutions": "on_request"}, "Solutions cannot"),
        ({"due_at": "9999-12-31T23:59:59-23:00"}, "between the years"),
        ({"due_at": "0001-01-01T00:00+10:00"}, "between the years"),
        ({"due_at": "2027-03-01"}, "date and time"),
        ({"due_at": 5}, "due_at"),
        ({"opens_at": "2027-03-02T09:00", "due_at": "2027-03-01T09:00"}, "open before"),
        ({"colour": "red"}, "colour"),
    ]:
        assert cause in teach("POST", "/assignments", {"title": "Bad"} | body, 422)["message"], body
        assert cause in teach("PATCH", f"/assignments/{before['id']}", body, 422)["message"], body
    assert [each | {"questions": []} for each in teach("GET", "/assignments")] == [before]


def test_times_are_in_the_courses_zone_across_both_clock_changes(teach):
    path = f"/assignments/{teach('POST', '/assignments', {'title': 'Timed'}, 201)['id']}"
    for given, stored in {
        "2027-03-27T17:00": "2027-03-27T17:00",
        "2027-03-28T17:00": "2027-03-28T16:00",
        "2027-10-30T17:00": "2027-10-30T16:00",
        "2027-10-31T17:00": "2027-10-31T17:00",
        "2027-10-31T01:30": "2027-10-31T01:30",
        "2027-10-31T01:30+01:00": "2027-10-31T00:30",
        "2027-03-28T01:30Z": "2027-03-28T01:30",
        "2027-07-01T12:00-05:00": "2027-07-01T17:00",
    }.items():
        assert teach("PATCH", path, {"due_at": given})["due_at"] == f"{stored}:00+00:00"
    assert "clocks go forward" in teach("PATCH", path, {"due_at": "2027-03-28T01:30"}, 422)["message"]


@ON_SQLITE
def test_an_exam_needs_an_end_to_be_published(teach):
    path = f"/assignments/{teach('POST', '/assignments', {'title': 'Exam', 'kind': 'exam'}, 201)['id']}"
    teach("POST", f"{path}/questions", {"problem": TIE}, 201)
    assert "time limit" in teach("PATCH", path, {"published": True}, 422)["message"]
    assert teach("PATCH", path, {"published": True, "minutes": 60})["published"]


@ON_SQLITE
def test_the_state_follows_the_clock(school, teach):
    path = f"/assignments/{school.assign(late_days=1).id}"
    assert teach("PATCH", path, {"opens_at": "2027-02-02T09:00"})["state"] == "scheduled"
    for days, state in [(1, "open"), (6, "open"), (1, "closed")]:
        wait(days=days)
        assert teach("GET", path)["state"] == state


def test_archiving_hides_an_assignment_and_loses_no_submission(school, teach, row_counts):
    homework = school.assign()
    path, [tie] = f"/assignments/{homework.id}", school.begin(homework)
    school.graded.submit(tie, {"area": "1"})
    school.graded.submit(tie, RIGHT)
    seen, _ = school.student.api.get(f"/api/v1/instances/{tie}").json, school.instructor.token
    rows = row_counts()

    assert teach("DELETE", path)["state"] == "archived"
    assert school.student.api.get(f"/api/v1/instances/{tie}").status_code == 404
    assert (row_counts(), teach("GET", f"{path}/students")[0]["points"]) == (rows, 12)

    assert teach("PATCH", path, {"archived": False})["state"] == "open"
    assert school.student.api.get(f"/api/v1/instances/{tie}").json == seen
    assert [entry.event.answers for entry in school.graded.get(tie)[1]] == [{"area": "1"}, RIGHT]
