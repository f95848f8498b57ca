from concurrent.futures import ThreadPoolExecutor

import pytest

from server.services.building import assignments
from server.services.work import dealing
from server.services.work.closing import close_overdue
from tests.server.browsing import ON_SQLITE
from tests.server.queries import counted_queries
from tests.server.samples import PRIVATE, RIGHT, TIP
from tests.server.school import wait
from tests.server.student.doing import Problem, begin, codes, words


def in_parallel(person, make_app, count, send):
    """Each call of `send` gets a client of one of two servers, and a number."""
    apps, headers = [person.app, make_app()], person.api.usual
    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(lambda n: send(apps[n % 2].test_client(), n, headers), range(count)))


def test_a_double_click_or_a_refresh_uses_one_attempt(school):
    _, problem = begin(school)
    tab = problem.tab()
    tab.press(area="7")
    assert "nothing new to check" in words(tab.press())
    problem.tab().press()
    assert (len(problem.get()["submissions"]), problem.part("area")["attempts"]) == (1, 1)


def test_check_sends_only_the_parts_that_were_changed(school):
    _, problem = begin(school, attempts=2)
    problem.tab().press(area="7", stress="8", state="compression")
    page = problem.tab().press(stress="9")
    assert problem.get()["submissions"][-1]["answers"] == {"stress": "9"}
    assert [part["attempts_left"] for part in problem.get()["parts"]] == [1, 0, 1]
    assert words(page).count("1 attempt left") == 2 and "answer.stress" not in problem.tab().fields


def test_a_retried_request_uses_one_attempt_and_is_answered_even_after_the_close(school):
    _, problem = begin(school)
    first = problem.submit("once", area="7")
    assert problem.submit(area="7").json["parts"]["area"]["costs_attempt"] is False
    wait(days=7)
    problem.post("reveal")
    again = problem.submit("once", area="7")
    assert (again.status_code, again.json) == (201, first.json)
    assert problem.submit("once", area="8").status_code == 422
    assert problem.part("area")["attempts"] == 1


def test_twenty_parallel_posts_for_the_last_attempt_use_one(school, make_app):
    _, problem = begin(school, attempts=2)
    problem.submit(area="1")

    def send(client, number, headers):
        return client.post(f"{problem.url}/submissions", json={"answers": {"area": str(number + 2)}}, headers=headers)

    statuses = [response.status_code for response in in_parallel(school.student, make_app, 20, send)]
    assert sorted(statuses) == [201] + [409] * 19
    assert (problem.part("area")["attempts"], len(problem.get()["submissions"])) == (2, 2)


def test_parallel_starts_and_retries_deal_once(school, make_app, row_counts):
    homework = school.assign(PRIVATE, retries=3)

    def post(url):
        return in_parallel(
            school.student, make_app, 4, lambda client, _, headers: client.post(url, headers=headers).json
        )

    (first,) = {each["questions"][0]["instance_id"] for each in post(f"{school.api_url}/work/{homework.id}/start")}
    (second,) = {each["id"] for each in post(f"/api/v1/instances/{first}/retry")}
    assert second != first and row_counts()["instances"] == 2


def test_a_part_out_of_attempts_says_so_until_it_is_given_more(school):
    homework, problem = begin(school, attempts=1)
    problem.submit(area="1")
    assert codes(problem.submit(area="1369", state="tension")) == {"area": "no-attempt-left", "state": "right"}
    assert problem.post("hints", part="area").status_code == 409
    assignments.extend(school.database, homework.id, school.student.member.id, extra_attempts=1)
    problem.tab().press()
    assert (problem.part("area")["code"], school.sitting(homework).score) == ("right", 8)


def test_a_second_tab_cannot_submit_a_revealed_key_for_credit(school):
    homework, problem = begin(school, solutions="on_request")
    first, second = problem.tab(), problem.tab()
    assert "60.628 MPa" in words(first.press({"reveal": "yes"}))
    assert "It earns nothing" in words(second.press(area="1369"))
    assert problem.submit(state="tension").json["after_reveal"]
    problem.draft(stress="60.628")
    wait(days=7)
    assert (close_overdue(school.database), school.sitting(homework).score) == (1, 0)


@pytest.mark.parametrize("kind", ["homework", "exam"])
def test_an_extension_cannot_turn_a_seen_solution_into_credit(school, kind):
    work, problem = begin(
        school, kind=kind, feedback="after_close" if kind == "exam" else "at_once", solutions="after_close"
    )
    problem.submit(area="1369")
    wait(days=7)
    assert problem.post("reveal").status_code == 200
    assignments.extend(school.database, work.id, school.student.member.id, extra_minutes=10)
    assert problem.solve().status_code == 201
    wait(minutes=10)
    assert (close_overdue(school.database), school.sitting(work).score) == (1, 4)


def test_fresh_numbers_bring_new_attempts_and_the_best_try_counts(school):
    homework, first = begin(school, PRIVATE, attempts=1, retries=2, solutions="when_finished")
    assert first.post("reveal").status_code == 409
    first.submit(area="1")
    old_key = first.post("reveal").json["parts"][0]["key"]
    second = Problem(school.student, first.post("retry").json["id"])
    assert "fresh numbers" in first.submit(area=old_key).json["message"]
    assert first.get()["graded"]["current_id"] == second.id
    key = school.graded.instance(second.id).parts[0].key
    assert key != old_key and second.submit(area=key).json["score"] == 1
    third = Problem(school.student, second.tab().press({"retry": "yes"}).request.path[-32:])
    third.submit(area="1")
    assert (third.post("retry").status_code, school.sitting(homework).score) == (409, 12)


@ON_SQLITE
def test_a_revealed_key_is_never_dealt_again(school, monkeypatch):
    _, formula = begin(school, TIP, retries=1, solutions="on_request")
    formula.post("reveal")
    assert "no fresh numbers" in formula.post("retry").json["message"]

    _, first = begin(school, PRIVATE, retries=2, solutions="on_request")
    first.post("reveal")
    second = Problem(school.student, first.post("retry").json["id"])
    monkeypatch.setattr(dealing.bank, "generate", lambda *_: school.graded.instance(first.id))
    assert "no fresh numbers" in second.post("retry").json["message"]


def test_a_hint_is_paid_for_once(school):
    homework, problem = begin(school, hint_cost=0.25)
    tab = problem.tab()
    for _ in range(2):
        page = tab.press({"hint": "area 1"}, area="1369")
    assert "Next hint for part (a) (costs 25%)" in words(page) and problem.get()["submissions"] == []
    assert "3 of 4 points" in words(problem.tab().press())
    assert school.sitting(homework).score == 3


@pytest.mark.parametrize(("kind", "statements"), [("homework", 5), ("exam", 3)])
def test_a_submission_is_one_transaction_of_few_statements(school, kind, statements):
    _, problem = begin(school, kind=kind)
    problem.get()
    with counted_queries() as run:
        school.graded.submit(problem.id, RIGHT, "key")
    # One more is BEGIN IMMEDIATE on SQLite, or the sitting's lock on PostgreSQL.
    assert 0 < len(run) <= statements + 1, run
