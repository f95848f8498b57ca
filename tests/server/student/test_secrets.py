"""No key, seed, solution or hidden mark reaches a student early."""

import re

import pytest
from sqlalchemy import select

from server.services.building import assignments
from server.services.work.sittings import lock_sitting, record_score
from server.storage.instance_tables import instances
from tests.server.browsing import ON_SQLITE
from tests.server.samples import SHEAR, SPAN, TIE, TIP
from tests.server.school import wait
from tests.server.student.doing import KEYS, Problem, begin, words

NEARLY = {"area": "1365", "stress": "60.4", "state": "tension"}
_NOISE = re.compile(r'[0-9a-f]{32,}| d="[^"]*"|"seen\.\w+" value="[^"]*"|\d{13}')


def all_that_is_sent(school, assignment, problem):
    """Every reply that the student can get without changing their answers."""
    api, browser, work = problem.person.api, problem.person.browser, f"/work/{assignment.id}"
    replies = [api.get(school.api_url + path) for path in ("/work", work, "/progress")]
    replies += [browser.get(school.url + path) for path in ("/work", work, f"{work}/deadline", "/progress")]
    replies += [api.get(problem.url), problem.page(), browser.post(f"{problem.page_url}/drafts"), problem.draft()]
    replies += [problem.post(route) for route in ("reveal", "retry")] + [problem.submit(bogus="1")]
    for name in (part["name"] for part in problem.get()["parts"]):
        replies += [problem.post("hints", part=name) for _ in range(3)]
        replies += [
            problem.post("readings", answers={name: "?"}),
            browser.post(f"/practice/{problem.id}/parts/{name}/reading"),
        ]
    replies += [browser.post(problem.page_url, data={"reveal": "yes"}), problem.page()]
    replies += [browser.get(f"/practice/{problem.id}"), browser.post(f"/practice/{problem.id}", data={"reveal": "yes"})]
    assert all(reply.status_code < 500 for reply in replies)
    return [f"{reply.status_code} {_NOISE.sub('', reply.text)}" for reply in replies]


@pytest.mark.parametrize(
    ("problem_id", "answers", "secrets"),
    [
        (TIE, NEARLY, [*KEYS, "5476", "doubled"]),
        (TIP, {"deflection": "PL^3/EI"}, ["3 E I", "3*E*I", "3EI", "<mn>3</mn><mspace"]),
        (SPAN, {"shear_diagram": SHEAR.replace("39", "38.9")}, ["58.5<", "58.5 ", "39 to", ">39<", '"result"']),
    ],
    ids=["numbers", "formula", "diagrams"],
)
def test_homework_gives_no_key_before_its_solutions_even_for_a_right_part(school, problem_id, answers, secrets):
    homework, problem = begin(school, problem_id)
    sent = _NOISE.sub("", problem.submit(**answers).text) + "".join(all_that_is_sent(school, homework, problem))
    with school.database.reading() as connection:
        seed = connection.scalar(select(instances.c.seed))
    assert seed not in problem.page().text + school.student.api.get(problem.url).text
    for secret in ('"seed"', '"key"', '"tolerance"', '"slips"', '"steps"', '"exact"', *secrets):
        assert secret not in sent
    wait(days=7)
    shown = problem.post("reveal").text + problem.page().text
    assert any(secret in shown for secret in secrets)


@ON_SQLITE
def test_a_hint_does_not_put_in_the_exact_value_of_a_right_part_until_keys_are_open(school):
    for solutions, is_shown in (("after_close", False), ("on_request", True)):
        _, problem = begin(school, solutions=solutions)
        marked = problem.submit(area="1365")
        problem.post("hints", part="stress")
        hints = problem.post("hints", part="stress")
        assert ("1369" in hints.text, "exact" in marked.text, "60.6" in hints.text) == (is_shown, is_shown, False)


def test_until_release_right_and_wrong_exams_look_exactly_alike(school):
    exam = school.assign(kind="exam", minutes=60, hints=True)
    typed = {school.student: ("1365", "60.41"), school.classmate: ("7777", "11.11")}
    problems = {person: Problem(person, school.begin(exam, person)[0]) for person in typed}

    def compare():
        seen = []
        for person, (area, stress) in typed.items():
            replies = [problems[person].submit("first", area=area, stress=stress).text]
            text = "\n".join(replies + all_that_is_sent(school, exam, problems[person]))
            seen.append(re.sub(r'"id":\d+', "", text).replace(area, "A").replace(stress, "S"))
        assert seen[0] == seen[1]
        assert [word for word in (*KEYS, '"score":', '"credit"', '"attempts_left"', "Correct") if word in seen[0]] == []

    for problem in problems.values():
        all_that_is_sent(school, exam, problem)
    compare()
    wait(days=7)
    compare()
    assert [school.sitting(exam, person).score > 0 for person in typed] == [True, False]
    for person in typed:
        assert person.api.post(f"{school.api_url}/progress/practice").status_code == 409
        assignments.extend(school.database, exam.id, person.member.id, extra_minutes=20_000)
    assignments.change(school.database, exam.id, released=True)
    compare()


def test_one_who_hands_in_early_waits_for_the_class(school):
    exam, problem = begin(school, kind="exam", feedback="after_close", solutions="after_close")
    problem.solve()
    school.student.browser.post(f"{school.url}/work/{exam.id}/hand-in")
    assert "score" not in problem.get() and problem.post("reveal").status_code == 409
    assert "marks are not out yet" in words(problem.page())
    wait(days=7)
    assert problem.get()["score"] == 1 and "Exact value: 1369" in words(problem.page())


@ON_SQLITE
@pytest.mark.parametrize("solutions", ["never", "on_release"])
def test_solutions_can_wait_past_the_close(school, solutions):
    homework, problem = begin(school, solutions=solutions)
    problem.submit(**NEARLY)
    wait(days=7)
    assert [key for key in KEYS if key in "".join(all_that_is_sent(school, homework, problem))] == []
    assignments.change(school.database, homework.id, released=True)
    assert problem.post("reveal").status_code == (409 if solutions == "never" else 200)


@ON_SQLITE
def test_a_mark_on_paper_waits_for_its_release(school):
    paper, member = school.assign(kind="paper"), school.student.member
    url = f"{school.api_url}/work/{paper.id}"
    with school.database.writing() as connection:
        record_score(connection, lock_sitting(connection, paper.id, member.id), 0, 7.5)
    assert "score" not in school.student.api.get(url).json
    assert "7.5" not in words(school.student.browser.get(f"{school.url}/work/{paper.id}"))
    assignments.change(school.database, paper.id, released=True)
    assert school.student.api.get(url).json["score"] == 7.5
