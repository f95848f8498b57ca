from datetime import timedelta

import pytest

from server.services.building import assignments
from server.services.marks import review
from server.services.people import members
from tests.server.browsing import ON_SQLITE
from tests.server.samples import PRIVATE, RIGHT, TIE, TIP
from tests.server.school import DUE, START, wait
from tests.server.student.doing import WRONG_AREA, Problem, begin, codes


def test_homework_from_the_list_to_the_marks(school, make_app):
    homework, api = school.assign(TIE, TIP, attempts=2), school.student.api
    url = f"{school.api_url}/work/{homework.id}"
    (listed,) = api.get(f"{school.api_url}/work").json
    assert (listed["state"], listed["points"], listed["due_at"]) == ("ready", 24, DUE.isoformat())
    assert "score" not in listed and api.get(url).json["questions"] == []

    started = api.post(f"{url}/start").json
    assert api.post(f"{url}/start").json == started == api.get(url).json
    problem = Problem(school.student, started["questions"][0]["instance_id"])
    assert codes(problem.submit(area=WRONG_AREA, state="tension")) == {"area": "slip", "state": "right"}
    assert (problem.part("area")["attempts_left"], problem.part("area")["code"]) == (1, "slip")
    assert problem.solve().json["score"] == 1
    work = api.get(url).json
    assert (work["score"], [(each["answered"], each["score"]) for each in work["questions"]]) == (12, [(3, 12), (0, 0)])
    assert make_app().test_client().get(problem.url, headers=api.usual).json == problem.get()
    assert api.post(f"{url}/hand-in").status_code == 409


def test_an_exam_is_saved_handed_in_and_released(school):
    exam, problem = begin(school, kind="exam", minutes=30)
    url = f"{school.api_url}/work/{exam.id}"
    assert codes(problem.submit(area="1369", stress="5 kN")) == {"area": "saved", "stress": "wrong-dimension"}
    problem.draft(state="tension")
    wait(minutes=5)
    for _ in range(2):
        handed_in = school.student.api.post(f"{url}/hand-in").json
        assert (handed_in["state"], handed_in["closes_at"]) == ("closed", (START + timedelta(minutes=5)).isoformat())
    assert "handed this exam in" in problem.solve().json["message"]
    assignments.change(school.database, exam.id, released=True)
    assert school.student.api.get(url).json["score"] == 8
    assert [(part.get("code"), part["credit"]) for part in problem.get()["parts"]] == [
        ("right", 1),
        (None, 0),
        ("right", 1),
    ]
    assert problem.post("reveal").json["parts"][0]["key"].startswith("1369")


def test_a_graded_instance_is_its_owners_and_staff_may_only_read_it(school, client):
    _, problem = begin(school, solutions="on_request", retries=1)
    answers = {"answers": RIGHT}
    changes = [("POST", route, answers) for route in ("submissions", "readings")] + [("PUT", "drafts", answers)]
    changes += [("POST", "hints", {"part": "area"}), ("POST", "flags", {"message": "?"})]
    changes += [("POST", route, None) for route in ("reveal", "retry")]
    before = problem.get()
    for api, status in (
        (client, 404),
        (school.classmate.api, 404),
        (school.outsider.api, 404),
        (school.assistant.api, 403),
    ):
        assert api.get(problem.url).status_code == (404 if status == 404 else 200)
        for method, route, body in changes:
            assert api.open(f"{problem.url}/{route}", method=method, json=body).status_code == status, route
    assert problem.get() == before


@ON_SQLITE
def test_what_cannot_be_started_says_why(school):
    later = school.assign(opens_at=START + timedelta(days=1))
    paper, hidden = (
        school.assign(kind="paper"),
        assignments.change(school.database, school.assign().id, published=False),
    )

    def start(assignment, person=school.student):
        return person.api.post(f"{school.api_url}/work/{assignment.id}/start")

    assert [each["state"] for each in school.student.api.get(f"{school.api_url}/work").json] == ["upcoming", "on-paper"]
    assert "not open yet" in start(later).json["message"] and "on paper" in start(paper).json["message"]
    assert start(hidden).status_code == school.student.api.get(f"{school.api_url}/work/{hidden.id}").status_code == 404
    assert start(hidden, school.assistant).json["state"] == "started"
    wait(days=7)
    assert "has closed" in start(later).json["message"]
    assert school.student.api.get(f"{school.api_url}/work/{later.id}").json["state"] == "missed"
    assert start(later, school.assistant).json["state"] == "started"


def test_a_flag_is_sent_once_and_its_reply_comes_back(school):
    _, problem = begin(school)
    message = "Which <b>side</b>?\x00\ud800"
    for _ in range(2):
        (flag,) = problem.post("flags", message=message).json
    review.resolve(school.database, school.course.id, flag["id"], "The square's.")
    assert [(each["message"], each["reply"]) for each in problem.get()["graded"]["flags"]] == [
        (message, "The square's.")
    ]
    assert [problem.post("flags", message=text).status_code for text in (" ", "x" * 2001)] == [422, 422]
    assert [problem.post("flags", message=str(n)).status_code for n in range(10)] == [201] * 9 + [409]


def test_a_removed_student_loses_the_way_in_and_none_of_their_work(school):
    homework, problem = begin(school)
    problem.submit(area="1369")
    problem.draft(state="tension")
    members.change(school.database, school.student.member.id, archived=True)
    assert problem.solve().status_code == school.student.api.get(f"{school.api_url}/work").status_code == 404
    assert school.instructor.api.get(problem.url).json["submissions"][0]["answers"] == {"area": "1369"}
    wait(days=7)
    members.change(school.database, school.student.member.id, archived=False)
    assert school.student.api.get(f"{school.api_url}/work/{homework.id}").json["score"] == 8


def test_progress_leads_to_practice_of_what_was_wrong(school, client):
    homework, api = school.assign(TIE, TIP, units="us"), school.student.api
    tie, tip = (Problem(school.student, id) for id in school.begin(homework))
    url = f"{school.api_url}/progress"
    assert api.get(url).json == [] and api.post(f"{url}/practice").status_code == 409
    tip.submit(deflection="PL^3/3EI")
    tie.submit(state="tension")
    assert [(each["topic"], each["solved"], each["score"]) for each in api.get(url).json] == [
        ("axial", 0, pytest.approx(1 / 3)),
        ("deflection", 1, 1),
    ]
    fresh = api.post(f"{url}/practice").json
    assert (fresh["problem"], fresh["units"], "graded" in fresh) == (TIE, "us", False)
    assert client.post(f"/api/v1/instances/{fresh['id']}/reveal").status_code == 200
    assert not tie.get()["revealed"]
    assert api.post(f"{url}/practice", json={"topic": "deflection"}).status_code == 409


@ON_SQLITE
def test_an_unpublished_problem_is_never_given_for_practice(school):
    _, problem = begin(school, PRIVATE)
    problem.submit(area="1")
    fresh = school.student.api.post(f"{school.api_url}/progress/practice").json
    assert fresh["topic"] == "axial" and fresh["problem"] != PRIVATE


@ON_SQLITE
def test_answers_are_read_by_the_assignments_rules(school):
    _, problem = begin(school, require_unit=True, decimal="comma")
    parts = problem.post("readings", answers={"area": "1369", "stress": "60,630 MPa"}).json["parts"]
    assert parts["area"]["code"] == "missing-unit" and parts["stress"]["reading"].startswith("60.63")


def test_bad_drafts_are_refused_with_their_cause(school, start):
    _, problem = begin(school)
    assert "no part 'bogus'" in problem.draft(bogus="1").json["message"]
    put = school.student.api.put
    assert "typed_at" in put(f"{problem.url}/drafts", json={"answers": {}, "typed_at": "soon"}).json["message"]
    for typed_at in ("9999-12-31T23:59:59-23:00", "0001-01-01T00:00:00+23:00", "2027-02-01T09:00"):
        body = {"answers": {"area": f"\x00\ud800{typed_at}"}, "typed_at": typed_at}
        assert put(f"{problem.url}/drafts", json=body).status_code == 200
    assert "practice" in Problem(school.student, start()).draft(area="1").json["message"]
