"""The arithmetic of a score, with no database."""

from datetime import UTC, datetime, timedelta

import pytest

import bank
from server.scoring.policy import PartRule, Policy
from server.scoring.records import Assignment, Question, Sitting
from server.scoring.tally import Event, Kind, Tally
from tests.server.samples import RIGHT, SHEAR, SPAN, TIE
from tests.server.school import DUE, START
from tests.server.student.doing import FOLLOWING, WRONG_AREA

pytestmark = pytest.mark.usefixtures("environment")
MINUTE, DAY = timedelta(minutes=1), timedelta(days=1)


def sitting_of(due_at=DUE, zone="Europe/London", own=None, **settings):
    assignment = Assignment(1, 1, "Work", Policy.of(**settings), None, due_at, True, None, None, zone)
    return Sitting(assignment, 1, **own or {})


class Work:
    """A tally that is stored and loaded again between events, as it is on the server."""

    def __init__(self, problem=TIE, rules=None, **settings):
        question = Question(1, 1, 12, (problem,), "", {problem: rules or {}})
        self.given = bank.generate(problem, 1), sitting_of(**settings), question
        self.tally = Tally(*self.given)

    def do(self, kind, at=START, **answers):
        verdicts = self.tally.apply(Event(kind, at, answers, self.tally.sitting.attempts_allowed))
        self.tally = Tally(*self.given, self.tally.to_dict())
        return {name: verdict.code for name, verdict in verdicts.items()}

    def send(self, at=START, **answers):
        return self.do(Kind.SUBMISSION, at, **answers)

    def credits(self, **overrides):
        return [round(credit, 9) for credit in self.tally.credits(overrides).values()]

    def attempts(self, name):
        return self.tally.progress.parts[name].attempts


def test_only_a_new_readable_value_uses_an_attempt():
    work = Work(attempts=2)
    for text in ("1000", "1000", "10 cm^2", "", "5 kN", "1e3", "what"):
        work.send(area=text)
    assert (work.attempts("area"), work.attempts("stress")) == (1, 0)
    assert work.send(area="1369") == {"area": "right"}


def test_a_part_with_no_attempt_left_is_not_marked_and_the_others_are():
    work = Work(attempts=1)
    work.send(area="1")
    assert work.send(**RIGHT) == {"stress": "right", "state": "right"}
    assert work.credits() == [0, 1, 1]


def test_extra_attempts_add_to_a_limit_and_no_limit_stays_none():
    assert sitting_of(attempts=2, own={"extra_attempts": 3}).attempts_allowed == 5
    assert sitting_of(attempts=None, own={"extra_attempts": 3}).attempts_allowed is None


@pytest.mark.parametrize(("before", "after", "credit"), [(0, 2, 1), (1, 1, 0.6), (2, 0, 0.2), (3, 0, 0)])
def test_a_hint_costs_its_own_part_what_is_earned_after_it(before, after, credit):
    work = Work(hint_cost=0.4)
    for kind in [Kind.HINT] * before + [Kind.SUBMISSION] + [Kind.HINT] * after:
        work.do(kind, area="1369" if kind is Kind.SUBMISSION else "")
    work.send(state="tension")
    assert work.credits() == [credit, 0, 1]


@pytest.mark.parametrize(
    ("late", "credit"), [(-MINUTE, 1), (0 * DAY, 0.6), (DAY - MINUTE, 0.6), (DAY, 0.2), (2 * DAY, 0)]
)
def test_each_day_begun_costs_only_what_is_gained_late(late, credit):
    work = Work(late_days=5, late_penalty=0.4)
    work.send(area="1369")
    work.send(DUE + late, **RIGHT)
    assert work.credits() == [1, credit, credit]


def test_hints_and_lateness_multiply():
    work = Work(late_days=1, late_penalty=0.5, hint_cost=0.2)
    work.do(Kind.HINT, area="")
    work.send(DUE, area="1369")
    assert work.credits()[0] == 0.4


def test_only_the_late_share_of_a_diagram_is_penalised():
    work = Work(SPAN, late_days=1, late_penalty=0.5)
    work.send(shear_diagram=SHEAR.replace("39", "41"))
    work.send(DUE, shear_diagram=SHEAR)
    assert work.credits()[0] == pytest.approx(5 / 6 + 0.5 / 6)


@pytest.mark.parametrize(("due_at", "hours"), [("2027-03-27T17:00", 23), ("2027-10-30T16:00", 25)])
def test_a_late_day_follows_the_wall_clock_when_the_clocks_change(due_at, hours):
    due_at = datetime.fromisoformat(due_at).replace(tzinfo=UTC)
    sitting, day_after = sitting_of(due_at, late_days=2), due_at + timedelta(hours=hours)
    assert [sitting.days_late(moment) for moment in (day_after - MINUTE, day_after)] == [1, 2]
    assert sitting.closes_at == day_after + DAY


def test_follow_through_reaches_across_submissions_and_lapses_with_a_free_retry():
    work = Work(follow_credit=0.5, attempts=2)
    work.send(area=WRONG_AREA)
    work.send(stress="1")
    assert (work.send(stress=FOLLOWING), work.credits()) == ({"stress": "follows"}, [0, 0.5, 0])
    assert (work.send(area="1369")["stress"].earns_credit, work.credits()) == (False, [1, 0, 0])
    assert (work.send(stress="60.63"), work.credits()) == ({"stress": "right"}, [1, 1, 0])


def test_an_answer_given_first_follows_from_an_earlier_part_given_later():
    work = Work(attempts=1)
    work.send(stress=FOLLOWING)
    assert work.send(area=WRONG_AREA)["stress"] == "follows"
    assert work.credits() == [0, 1, 0]


@pytest.mark.parametrize(("kind", "at"), [(Kind.SUBMISSION, DUE), (Kind.DRAFT, START)])
def test_late_work_and_drafts_never_take_away_what_was_won_in_time(kind, at):
    work = Work(late_days=1)
    work.send(area=WRONG_AREA, stress=FOLLOWING)
    work.do(kind, at, area="7")
    assert work.credits() == [0, 1, 0]


def test_an_override_is_counted_in_choosing_between_timely_and_late_work():
    work = Work(late_days=1, late_penalty=0)
    work.send(area=WRONG_AREA, stress=FOLLOWING)
    work.send(DUE, area="1369")
    assert (work.credits(area=1), work.credits(stress=1)) == ([1, 1, 0], [1, 1, 0])


def test_nothing_is_earned_or_lost_after_the_reveal():
    work = Work()
    work.send(area=WRONG_AREA, stress=FOLLOWING)
    work.do(Kind.REVEAL)
    assert set(work.send(**RIGHT).values()) == {"right"}
    assert work.credits() == [0, 1, 0]


def test_an_exam_marks_the_last_readable_texts_together_at_the_close():
    work = Work(kind="exam")
    assert work.send(area="1369", stress=FOLLOWING) == {}
    work.send(area=WRONG_AREA, state="tension")
    assert (work.send(area="54 kN", state=""), work.credits()) == (
        {"area": "wrong-dimension", "state": "blank"},
        [0] * 3,
    )
    assert work.do(Kind.CLOSE) == {"area": "slip", "stress": "follows", "state": "right"}
    assert (work.credits(), work.tally.to_review({})) == ([0, 1, 1], {"area": "54 kN"})
    assert work.tally.to_review({"area": 0}) == {}


def test_a_void_part_is_everyones_unless_it_is_overridden():
    work = Work(rules={"stress": PartRule(void=True)})
    assert (work.credits(), work.credits(stress=0.25)) == ([0, 1, 0], [0, 0.25, 0])


def test_a_time_limit_ends_at_the_due_time_and_extra_time_runs_past_it():
    def closes(started_at, **own):
        return sitting_of(kind="exam", minutes=60, own={"started_at": started_at} | own).closes_at

    assert closes(START) == START + 60 * MINUTE
    assert closes(DUE - MINUTE) == DUE
    assert closes(DUE - MINUTE, extra_minutes=15) == DUE + 15 * MINUTE
    assert closes(DUE - MINUTE, extended_to=DUE + DAY) == DUE + 59 * MINUTE
