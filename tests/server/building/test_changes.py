"""Changes made after students have begun, to the settings and to one student's extension."""

from datetime import timedelta

import pytest

from server.services.building import fairness
from server.services.errors import Conflict
from tests.server.samples import RIGHT
from tests.server.school import DUE, wait


def begun(school, **settings):
    assignment = school.assign(**settings)
    return assignment, f"/assignments/{assignment.id}", school.begin(assignment)[0]


def extension(school, path):
    return f"{path}/students/{school.student.member.id}/extension"


def days_after_due(days):
    return (DUE + timedelta(days=days)).isoformat()


def test_the_rules_of_marking_are_fixed(school, teach):
    _, path, _ = begun(school)
    before = teach("GET", path)
    for change, words in [
        ({"kind": "exam"}, "the kind"),
        ({"units": "us"}, "the units"),
        ({"tolerance": "2%"}, "regrade"),
        ({"decimal": "comma"}, "decimal mark"),
        ({"require_unit": True}, "a unit"),
        ({"follow_credit": 0}, "follow-through"),
        ({"hint_cost": 0.5}, "cost of a hint"),
        ({"feedback": "after_close"}, "marked at once"),
    ]:
        assert words in teach("PATCH", path, change | {"title": "Other"}, 409)["message"]
    assert teach("GET", path) == before


def test_fewer_attempts_leave_marked_answers_standing_and_more_can_be_used(school, teach):
    homework, path, tie = begun(school, attempts=3)
    for answers in ({"area": "1"}, {"area": "2"}, {"area": "1369", "state": "compression"}):
        school.graded.submit(tie, answers)
    teach("PATCH", path, {"attempts": 1})
    assert teach("PUT", extension(school, path), {})["points"] == 4
    with pytest.raises(Conflict):
        school.graded.submit(tie, {"state": "tension"})
    teach("PUT", extension(school, path), {"extra_attempts": 1})
    school.graded.submit(tie, {"state": "tension"})
    assert school.sitting(homework).score == 8


def test_hints_that_are_turned_off_keep_their_cost(school, teach):
    homework, path, tie = begun(school, hint_cost=0.25)
    school.graded.open_hint(tie, "area")
    teach("PATCH", path, {"hints": False})
    with pytest.raises(Conflict):
        school.graded.open_hint(tie, "area")
    school.graded.submit(tie, RIGHT)
    assert school.sitting(homework).score == 11


def test_late_work_gains_by_a_kinder_policy_and_never_loses_by_a_harsher(school, teach):
    homework, path, tie = begun(school, late_days=3, late_penalty=0.25)
    wait(days=8, hours=1)
    school.graded.submit(tie, RIGHT)
    assert school.sitting(homework).score == 6
    assert "take away points" in teach("PATCH", path, {"late_penalty": 0.3}, 409)["message"]
    assert teach("GET", path)["late_penalty"] == 0.25
    for change, score in [
        ({"late_penalty": 0.125}, 9),
        ({"due_at": days_after_due(1)}, 10.5),
        ({"late_days": 0}, 10.5),
        ({"due_at": None}, 12),
    ]:
        teach("PATCH", path, change)
        assert school.sitting(homework).score == score


def test_the_due_time_comes_forward_but_not_into_the_past(school, teach):
    homework, path, tie = begun(school)
    school.graded.save_drafts(tie, RIGHT)
    wait(days=2)
    assert "into the past" in teach("PATCH", path, {"due_at": days_after_due(-6)}, 409)["message"]
    teach("PATCH", path, {"due_at": days_after_due(-4)})
    wait(days=1)
    assert [(each["state"], each["points"]) for each in teach("GET", f"{path}/students")] == [("closed", 12)]
    assert school.sitting(homework).closed_at == DUE - timedelta(days=4)


def test_a_later_due_time_reopens_work_without_replaying_the_class(school, teach, monkeypatch):
    homework, path, tie = begun(school)
    school.graded.submit(tie, {"area": "1369"})
    wait(days=8)
    assert teach("GET", f"{path}/students")[0]["state"] == "closed"
    monkeypatch.setattr(fairness, "rescore", lambda *_: pytest.fail("Work done in time was replayed"))
    teach("PATCH", path, {"due_at": days_after_due(2)})
    school.graded.submit(tie, RIGHT)
    assert school.sitting(homework).score == 12


def test_a_time_limit_grows_but_does_not_shrink(school, teach):
    exam, path, tie = begun(school, kind="exam", minutes=30)
    assert "not shorter" in teach("PATCH", path, {"minutes": 29}, 409)["message"]
    wait(minutes=35)
    assert teach("GET", f"{path}/students")[0]["points"] == 0
    teach("PATCH", path, {"minutes": 45})
    school.graded.submit(tie, RIGHT)
    assert teach("GET", f"{path}/students")[0]["points"] is None
    wait(minutes=10)
    assert teach("GET", f"{path}/students")[0]["points"] == school.sitting(exam).score == 12


def test_marks_are_released_and_withheld(school, teach):
    _, path, tie = begun(school, kind="exam", minutes=30)
    school.graded.submit(tie, RIGHT)
    wait(hours=1)
    for released, score in [(False, None), (True, 1), (False, None)]:
        assert teach("PATCH", path, {"released": released})["released"] is released
        assert school.student.api.get(f"/api/v1/instances/{tie}").json.get("score") == score


def test_an_extension_is_for_one_student_and_what_it_earned_is_kept(school, teach):
    homework = school.assign()
    path, student, _ = f"/assignments/{homework.id}", school.student, school.classmate
    wait(days=8)
    given = school.assistant.api.put(school.api_url + extension(school, path), json={"extended_to": "2027-03-29T09:00"})
    assert (given.json["member_id"], given.json["closes_at"]) == (student.member.id, "2027-03-29T08:00:00+00:00")
    assert [each["state"] for each in teach("GET", f"{path}/students")] == ["not-begun", "missed"]
    school.graded.submit(school.begin(homework)[0], RIGHT)
    assert "take away points" in teach("PUT", extension(school, path), {}, 409)["message"]
    assert school.sitting(homework).score == 12


def test_a_handed_in_exam_is_reopened_only_with_time_to_use(school, teach):
    exam, path, tie = begun(school, kind="exam", minutes=30)
    school.graded.submit(tie, {"area": "1369"})
    school.graded.hand_in(exam.id, school.student.member.id)
    wait(minutes=40)
    assert teach("PUT", extension(school, path), {"extra_minutes": 5})["state"] == "handed-in"
    assert "run out" in teach("PUT", extension(school, path), {"reopen": True}, 409)["message"]
    assert teach("PUT", extension(school, path), {"reopen": True, "extra_minutes": 20})["state"] == "under-way"
    school.graded.submit(tie, {"state": "tension"})
    wait(minutes=10)
    assert teach("GET", f"{path}/students")[0]["points"] == 8


def test_bad_extensions_are_refused(school, teach):
    path = extension(school, begun(school)[1])
    for body, cause in [
        ({"extended_to": days_after_due(0)}, "after the assignment is due"),
        ({"extended_to": "9999-12-31T23:59"}, "between the years"),
        ({"extra_minutes": -1}, "Extra time"),
        ({"extra_attempts": 10**30}, "extra attempts"),
    ]:
        assert cause in teach("PUT", path, body, 422)["message"]
    endless = extension(school, begun(school, due_at=None)[1])
    assert "no due time" in teach("PUT", endless, {"extended_to": days_after_due(1)}, 422)["message"]
