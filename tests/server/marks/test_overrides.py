import pytest

from tests.server.browsing import ON_SQLITE
from tests.server.marks.support import Desk, moves
from tests.server.samples import RIGHT, SHEAR, SPAN, TIE, TIP
from tests.server.school import wait


def review(school):
    return school.assistant.api.get(f"{school.api_url}/review").json


def test_staff_see_the_exact_problem_and_every_submission(school, desk):
    instance_id = desk.answer(area="5476")
    desk.answer(area="1369", stress="<b>\0\ud800")
    school.graded.save_drafts(instance_id, {"state": "tension"})
    (problem,) = desk.work()["problems"]
    assert problem["givens"] == {"b": "37 mm", "P": "83 kN"}
    assert [(each["answers"]["area"], each["verdicts"]["area"]["code"]) for each in problem["history"]] == [
        ("5476", "slip"),
        ("1369", "right"),
    ]
    area, stress, state = problem["parts"]
    assert (area["attempts"], area["credit"], stress["unread"], state["draft"]) == (2, 1, "<b>\0\ud800", "tension")
    page = school.assistant.browser.get(f"{desk.page}/students/{school.student.member.id}").text
    assert "5476" in page and "&lt;b&gt;\ufffd\ufffd" in page


@ON_SQLITE
def test_every_kind_of_part_shows_on_every_page(school):
    desk = Desk(school, school.assign(TIE, TIP, SPAN))
    desk.answer(**RIGHT)
    desk.answer(question=1, deflection="P L^3/(8 E I)")
    desk.answer(question=2, shear_diagram=SHEAR)
    parts = [f"regrade/{each['question_id']}?part={each['part']}" for each in desk.get("parts")]
    assert len(parts) == 6
    for path in ("results", "regrade", f"students/{school.student.member.id}", *parts):
        assert school.instructor.browser.get(f"{desk.page}/{path}").status_code == 200, path


def test_overrides_are_recorded_and_undone(school, desk):
    instance_id = desk.answer(area="1369", stress="1")
    before = desk.stored()
    assert desk.override("credit", instance_id=instance_id, part="stress", credit=0.5)["score"] == 6
    assert desk.override("total", points=11) == {"earned": 6, "override": 11, "score": 11}
    total, credit = desk.get("changes")
    assert (credit["author"], credit["reason"]) == ("Sample Instructor", "By hand")
    assert (credit["summary"], credit["created_at"]) == ("Sample Student 1: 1b set to 50%", "2027-02-01T09:00:00+00:00")
    assert moves(desk.run(f"changes/{total['id']}/undo", {"reason": "No"})) == [("Sample Student 1", 11, 6)]
    desk.run(f"changes/{credit['id']}/undo", {"reason": "No"})
    assert desk.stored() == before
    assert desk.refusal(f"changes/{credit['id']}/undo", {"reason": "No"})[0] == 409
    assert [each["undone_by"] is not None for each in desk.work()["changes"]] == [False, False, True, True]


def test_an_override_outlasts_later_work_and_regrades(desk):
    instance_id = desk.answer(stress="1")
    desk.override("credit", instance_id=instance_id, part="stress", credit=0.25)
    desk.answer(area="1400")
    desk.apply(desk.regrade(tolerance="3%"))
    assert desk.score() == 5
    assert desk.override("credit", instance_id=instance_id, part="stress", credit=None)["score"] == 4


def test_an_undo_never_overwrites_a_later_override(school, desk):
    desk.override("total", points=3)
    desk.override("total", points=7)
    job = desk.finish(desk.start(f"changes/{desk.get('changes')[1]['id']}/undo", {"reason": "No"}))
    assert (job["state"], desk.score()) == ("failed", 7) and "changed since" in job["error"]


@ON_SQLITE
def test_an_assistant_undoes_an_override_but_not_a_regrade(school, desk):
    desk.apply(desk.regrade(tolerance="3%"))
    desk.override("total", points=3)
    undos = [f"{desk.url}/changes/{change['id']}/undo" for change in desk.get("changes")]
    assert [school.assistant.api.post(url, json={"reason": "No"}).status_code for url in undos] == [202, 403]


def test_a_bad_override_is_refused_and_changes_nothing(school, desk):
    mine, theirs = desk.answer(area="1369"), desk.answer(school.classmate, area="1")
    before, student = desk.stored(), f"students/{school.student.member.id}"
    for path, body, status in (
        (f"{student}/total", {"points": -1}, 422),
        (f"{student}/total", {"points": 10**400}, 422),
        (f"{student}/total", {"points": float("nan")}, 422),
        (f"{student}/total", {"points": 1, "reason": " "}, 422),
        (f"{student}/total", {"points": 1, "reason": "a\0\ud800"}, 422),
        (f"{student}/credit", {"instance_id": mine, "part": "area", "credit": 1.1}, 422),
        (f"{student}/credit", {"instance_id": mine, "part": "area:kept", "credit": 1}, 404),
        (f"{student}/credit", {"instance_id": theirs, "part": "area", "credit": 1}, 404),
        (f"students/{school.instructor.member.id}/total", {"points": 1}, 422),
    ):
        assert desk.refusal(path, {"reason": "Why"} | body, "put")[0] == status, body
    assert (desk.stored(), desk.get("changes")) == (before, [])


@pytest.mark.parametrize("what", ["credit", "total"])
def test_an_unreadable_final_answer_waits_for_review_until_it_is_overridden(school, what):
    desk = Desk(school, school.assign(kind="exam"))
    instance_id = desk.answer(area="1369")
    school.graded.save_drafts(instance_id, {"stress": "60.6 or so"})
    assert review(school)["unread"] == []
    wait(days=8)
    (item,) = review(school)["unread"]
    assert (item["part"]["label"], item["part"]["unread"], bool(item["why"])) == ("1b", "60.6 or so", True)
    change = {"instance_id": instance_id, "part": "stress", "credit": 1} if what == "credit" else {"points": 8}
    assert desk.override(what, **change)["score"] == 8
    assert review(school)["unread"] == []


def test_a_reply_settles_a_flag_and_reaches_the_student(school, desk):
    instance_id = desk.answer(area="1")
    school.graded.flag(instance_id, "<i>Which side?\0")
    (flag,) = review(school)["flags"]
    assert (flag["name"], flag["question"], flag["resolved_at"]) == ("Sample Student 1", 1, None)
    assert "&lt;i&gt;Which side?" in school.assistant.browser.get(f"{school.url}/review").text
    url, elsewhere = f"flags/{flag['id']}/reply", f"/api/v1/courses/{school.outsider.member.course_id}"
    assert school.outsider.api.put(f"{elsewhere}/{url}", json={"reply": "Mine"}).status_code == 404
    assert school.assistant.api.put(f"{school.api_url}/{url}", json={"reply": "x" * 2001}).status_code == 422
    assert school.assistant.api.put(f"{school.api_url}/{url}", json={"reply": "Either side.\0"}).status_code == 200
    assert review(school)["flags"][0]["resolved_at"]
    assert "Either side." in school.student.api.get(f"/api/v1/instances/{instance_id}").text
