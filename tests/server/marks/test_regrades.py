from contextlib import suppress
from random import Random

import pytest

from server.services.errors import Conflict
from server.services.jobs.handlers import HANDLERS
from server.services.jobs.queue import JobKind
from server.services.jobs.worker import Worker
from server.services.work.replay import rescore
from tests.server.browsing import ON_SQLITE
from tests.server.marks.support import Desk, moves, remove_templates
from tests.server.samples import PRIVATE, RIGHT, TIE, TIP
from tests.server.school import wait

FIRST, SECOND = "Sample Student 1", "Sample Student 2"
TEXTS = {
    "area": ["1400", "1400", "2000", "2738", "5476", "3 or 4", "1369"],
    "stress": ["41.5", "41.5", "30.31", "59.29", "15.16", "62", "60.63", ""],
    "state": ["tension", "compression"],
}


def muddle(school, **settings):
    """A class that changes its answers, takes hints, leaves drafts and runs late."""
    desk, chance = Desk(school, school.assign(**settings)), Random(3)
    people = [school.enrol() for _ in range(6)]
    held = [school.begin(desk.assignment, person)[0] for person in people]
    for _ in range(5):
        for instance_id in held:
            answers = {name: chance.choice(texts) for name, texts in TEXTS.items() if chance.random() < 0.7}
            with suppress(Conflict):
                if chance.random() < 0.2:
                    school.graded.open_hint(instance_id, "area")
            with suppress(Conflict):
                chance.choice([school.graded.submit] * 3 + [school.graded.save_drafts])(instance_id, answers)
        wait(days=2)
    desk.get("results")
    return desk, people


def credits(desk, people):
    return [part["credit"] for person in people for part in desk.work(person)["problems"][0]["parts"]]


def run_with(desk, meanwhile):
    """Runs the waiting change, with something else happening between its replay and its storing."""

    def interrupted(task):
        last_step = HANDLERS[JobKind.CHANGE](task)
        meanwhile()
        return last_step

    Worker(desk.school.database, {JobKind.CHANGE: interrupted}).run_waiting()


@pytest.mark.parametrize("policy", [{"attempts": 3, "late_days": 2, "follow_credit": 0.5}, {"kind": "exam"}], ids=str)
def test_no_change_moves_nothing_a_kinder_rule_lowers_nothing_and_undo_is_exact(school, policy):
    desk, people = muddle(school, **policy)
    before, had = desk.stored(), credits(desk, people)
    assert moves(desk.regrade(tolerance="1%", keep_credit=False)) == []
    with school.database.writing() as connection:
        rescore(connection, desk.assignment.id)
    assert desk.stored() == before
    for change in (
        {"tolerance": "3%"},
        {"part": "area", "accept": ["2 A", "1.02 A"]},
        {"part": "stress", "void": True},
    ):
        preview = desk.regrade(**change)
        assert desk.stored() == before
        applied = desk.apply(preview)
        assert moves(applied) == moves(preview) != []
        assert all(now >= then for now, then in zip(credits(desk, people), had, strict=True))
        desk.undo(applied)
        assert desk.stored() == before


def test_a_wider_tolerance_is_previewed_applied_and_recorded(school, desk):
    desk.answer(area="1400")
    desk.answer(school.classmate, area="1500")
    desk.answer(school.instructor, area="1400")
    preview = desk.regrade("area", tolerance="40 mm^2")
    assert (moves(preview), desk.score()) == ([(FIRST, 0, 4)], 0)
    assert desk.refusal(f"jobs/{preview['id']}/apply", {"reason": ""}) == (422, "The reason cannot be empty.")
    desk.apply(preview, "Rounding")
    assert (desk.score(), desk.score(school.classmate)) == (4, 0)
    (change,) = desk.get("changes")
    assert (change["summary"], change["reason"]) == ("Part 1a: tolerance 40 mm^2", "Rounding")
    assert desk.refusal(f"jobs/{preview['id']}/apply", {"reason": "Again"}) == (409, "That has been applied already.")
    desk.answer(school.classmate, area="1330")
    assert desk.score(school.classmate) == 4


def test_follow_through_credit_survives_an_earlier_answer_becoming_right(school, desk):
    instance_id = desk.answer(state="compression")
    school.graded.open_hint(instance_id, "area")
    desk.answer(area="1400")
    desk.answer(area="2000", stress="41.5")
    assert moves(desk.regrade(tolerance="3%", keep_credit=False)) == [(FIRST, 4, 3.6)]
    preview = desk.regrade(tolerance="3%")
    assert moves(preview) == [(FIRST, 4, 7.6)] and "keep credit" in preview["result"]["notes"][0]
    desk.apply(preview)
    desk.answer(state="tension")
    assert desk.score() == 11.6


@ON_SQLITE
def test_kept_credit_can_still_be_bettered(school):
    desk = Desk(school, school.assign(follow_credit=0.5))
    desk.answer(area="1400")
    desk.answer(area="2000", stress="41.5")
    assert moves(desk.apply(desk.regrade(tolerance="3%"))) == [(FIRST, 2, 6)]
    desk.answer(stress="60.63")
    assert desk.score() == 8


@ON_SQLITE
def test_a_stricter_rule_lowers_a_score_only_when_told_to(desk):
    desk.answer(area="1378")
    assert moves(desk.regrade(tolerance="0.1%")) == []
    assert moves(desk.apply(desk.regrade(tolerance="0.1%", keep_credit=False))) == [(FIRST, 4, 0)]


def test_a_formula_is_worked_out_on_each_students_numbers_with_the_template_gone(school, monkeypatch):
    desk = Desk(school, school.assign(PRIVATE))
    for person, factor in ((school.student, 2), (school.classmate, 3), (school.enrol(), 2)):
        school.begin(desk.assignment, person)
        side = float(desk.work(person)["problems"][0]["givens"]["b"].split()[0])
        desk.answer(person, area=str(factor * side**2))
    remove_templates(monkeypatch)
    assert desk.get("parts")[0]["names"].keys() == {"b", "A"}
    assert moves(desk.apply(desk.regrade("area", accept=["2 A"]))) == [(FIRST, 0, 12), ("Sample Student 3", 0, 12)]
    assert desk.get("results")["scores"]["counts"] == [1, *[0] * 8, 2]


@ON_SQLITE
def test_an_option_and_a_formula_in_symbols_can_be_accepted(school):
    desk = Desk(school, school.assign(TIE, TIP))
    desk.answer(state="compression")
    desk.answer(question=1, deflection="P L^3/(8 E I)")
    desk.apply(desk.regrade("state", accept=["compression"]))
    tip = {"question_id": desk.get("parts")[-1]["question_id"], "part": "deflection"}
    assert moves(desk.apply(desk.run("regrades", tip | {"accept": ["3 delta/8"]}))) == [(FIRST, 4, 16)]


def test_students_who_work_while_it_runs_get_the_new_rule_and_lose_nothing(school, desk):
    instance_id, newcomer, overridden = desk.answer(area="1400"), school.enrol(), school.enrol()
    desk.answer(school.classmate, area="1400")
    desk.answer(overridden, area="1400")

    def work():
        desk.answer(area="2000", stress="41.5")
        school.graded.save_drafts(instance_id, {"state": "tension"})
        desk.answer(newcomer, area="1340")
        desk.override("total", overridden, points=1)

    job_id = desk.start(f"jobs/{desk.regrade(tolerance='3%')['id']}/apply", {"reason": "Rounding"})
    run_with(desk, work)
    assert [desk.score(person) for person in (school.student, newcomer, overridden, school.classmate)] == [8, 4, 1, 4]
    assert desk.work()["problems"][0]["parts"][2]["draft"] == "tension"
    assert moves(desk.regrade(keep_credit=False)) == []
    desk.undo(desk.finish(job_id))
    assert [desk.score(person) for person in (school.student, newcomer, overridden, school.classmate)] == [4, 0, 1, 0]


def test_a_stale_preview_is_not_applied(desk):
    desk.answer(area="1400")
    stale = desk.regrade(tolerance="2%")
    desk.apply(desk.regrade(tolerance="3%"))
    job = desk.finish(desk.start(f"jobs/{stale['id']}/apply", {"reason": "Late"}))
    assert (job["state"], desk.score(), len(desk.get("changes"))) == ("failed", 4, 1)


@ON_SQLITE
def test_an_overridden_total_stays_and_the_preview_says_so(desk):
    desk.answer(**RIGHT | {"area": "1400"})
    desk.override("total", points=9)
    preview = desk.regrade(tolerance="3%")
    assert moves(preview) == [] and "overridden: 1" in preview["result"]["notes"][0]
    desk.apply(preview)
    assert (desk.work()["score"], desk.work()["earned"]) == (9, 12)


@ON_SQLITE
def test_a_bad_rule_is_refused_with_its_cause(desk):
    area = {"question_id": desk.get("parts")[0]["question_id"], "part": "area"}
    for body, words in (
        ({"tolerance": "5 mm"}, "percentage"),
        ({"tolerance": "nan%"}, "nan%"),
        ({"void": True}, "Name the question"),
        (area | {"tolerance": "2 kN"}, "2 kN"),
        (area | {"tolerance": "90%"}, "at most 50%"),
        (area | {"accept": ["b h"]}, "h is not a given"),
        (area | {"accept": ["P/A"]}, "but the part asks for"),
        (area | {"accept": ["b^2/0"]}, "b^2/0"),
        (area | {"accept": ["b^2 +"]}, ""),
        (area | {"accept": ["b^2 9^9^9^9"]}, "9^9"),
        (area | {"accept": ["b\0"]}, "control character"),
        (area | {"part": "\ud800"}, "The parts are area"),
        (area | {"part": "state", "tolerance": "1%"}, "no tolerance"),
        (area | {"problem": "other"}, TIE),
    ):
        status, message = desk.refusal("regrades", body)
        assert status == 422 and words in message, (body, message)
    assert desk.refusal("regrades", area | {"question_id": 10**30})[0] == 404
    assert desk.get("jobs") == []
