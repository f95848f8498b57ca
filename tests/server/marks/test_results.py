import pytest

from server.services.marks.statistics import discrimination, distribution
from tests.server.browsing import ON_SQLITE
from tests.server.marks.support import Desk
from tests.server.samples import RIGHT, TIE, TIP
from tests.server.school import wait

DOUBLED = "the side was doubled"


def test_bins_hold_their_lower_edge_and_the_last_holds_a_bonus():
    assert distribution([0, 0.1, 0.3, 0.1 + 0.2, 0.699, 1, 1.2]).counts == [1, 1, 0, 2, 0, 0, 1, 0, 0, 2]


def test_discrimination_needs_five_students_and_some_spread():
    assert discrimination([0, 0, 1, 1, 1], [1, 2, 3, 4, 5]) == pytest.approx(3**0.5 / 2)
    assert discrimination([0, 0, 1, 1], [1, 2, 3, 4]) is None
    assert discrimination([1] * 5, [1, 2, 3, 4, 5]) is None


def test_results_count_students_and_not_submissions(school):
    desk, people = Desk(school, school.assign(TIE, TIP)), [school.enrol() for _ in range(6)]
    for person in people[:2]:
        desk.answer(person, **RIGHT)
        desk.answer(person, question=1, deflection="P L^3/(3 E I)")
    for area in ("5476", "5476.1", "1369"):
        desk.answer(people[2], area=area)
    desk.answer(people[3], area="5476")
    desk.answer(people[4], area="1.369")
    desk.answer(school.instructor, area="5476")
    results = desk.get("results")
    assert (results["enrolled"], results["scores"]["students"]) == (6, 5)
    assert [(each["students"], each["of"], each["labels"]) for each in results["mistakes"]] == [
        (2, 5, ["1a"]),
        (1, 5, ["1a"]),
    ]
    tie = results["problems"][0]
    assert tie["scores"]["counts"] == [2, 0, 0, 1, 0, 0, 0, 0, 0, 2]
    assert (tie["difficulty"], tie["discrimination"]) == pytest.approx((8 / 15, 0.9631), abs=1e-4)
    assert [[part[name] for name in ("at_first", "later", "never", "blank")] for part in tie["parts"]] == [
        [2, 1, 2, 0],
        [2, 0, 0, 3],
        [2, 0, 0, 3],
    ]
    page = school.assistant.browser.get(f"{desk.page}/results").text
    assert page.index("What to reteach tomorrow") < page.index(DOUBLED) < page.index("The class")
    assert "on this problem. 0 to 10%: 2. 30 to 40%: 1. 90 to 100%: 2." in page


def test_an_exam_has_no_results_until_it_closes(school):
    desk = Desk(school, school.assign(kind="exam"))
    desk.answer(area="5476")
    assert desk.get("results")["problems"] == []
    assert "no results yet" in school.instructor.browser.get(f"{desk.page}/results").text
    wait(days=8)
    assert DOUBLED in desk.get("results")["mistakes"][0]["message"]


@ON_SQLITE
def test_answers_after_the_solution_do_not_count(school):
    desk = Desk(school, school.assign(solutions="on_request"))
    school.graded.reveal(desk.answer(area="1"))
    desk.answer(area="1369")
    assert desk.get("results")["problems"][0]["parts"][0]["never"] == 1
