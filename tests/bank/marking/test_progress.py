import json

from hypothesis import given
from hypothesis import strategies as st

from bank import Progress, Rules
from tests.bank.samples import codes, drawn, tie

TIE = drawn(tie)


def after(*submissions, rules=None):
    """The progress and the last verdicts, saved and loaded between submissions as a server would."""
    progress, verdicts = Progress(TIE.marker(rules)), {}
    for answers in submissions:
        verdicts = progress.submit(answers)
        progress = Progress(TIE.marker(rules), json.loads(json.dumps(progress.to_dict(), sort_keys=True)))
    return progress, verdicts


def test_follow_through_works_across_submissions():
    progress, verdicts = after({"area": "250"}, {"stress": "80"}, {"extension": "0.8"})
    assert (codes(verdicts), progress.score) == ({"extension": "follows"}, 2 / 5)


def test_the_order_of_submissions_does_not_matter():
    progress, verdicts = after({"stress": "80"}, {"area": "250"})
    assert codes(verdicts) == {"area": "wrong", "stress": "follows"}
    assert progress.parts["stress"].credit == 1


def test_credit_once_earned_stays():
    progress, verdicts = after({"area": "200"}, {"area": "250"}, {"stress": "80"})
    assert (progress.parts["area"].credit, progress.parts["area"].text) == (1, "200")
    assert codes(verdicts) == {"stress": "wrong"}
    assert after({"area": "250", "stress": "80"}, {"stress": "70"})[0].parts["stress"].credit == 1


def test_follows_lapses_with_a_free_retry_when_the_wrong_part_changes():
    for second in ({"area": "200"}, {"area": "200", "stress": "80"}, {"area": "200", "stress": ""}):
        progress, verdicts = after({"area": "250", "stress": "80"}, second)
        assert (progress.parts["stress"].credit, progress.parts["stress"].attempts) == (0, 0)
        assert not verdicts["stress"].costs_attempt
        assert "retry is free" in verdicts["stress"].message


def test_follows_outlasts_an_unreadable_or_equal_earlier_answer():
    for area in ("250 bananas", "", "2.5 cm2"):
        assert after({"area": "250", "stress": "80"}, {"area": area})[0].parts["stress"].credit == 1


def test_flipping_an_earlier_part_mints_no_attempts():
    flips = [{"area": "300"}, {"area": "250"}] * 3
    progress, _ = after({"stress": "1"}, {"stress": "2"}, {"area": "250", "stress": "80"}, *flips)
    assert progress.parts["stress"].attempts == 2


def test_the_same_wrong_value_again_is_free_and_tells_nothing_new():
    progress, verdicts = after({"extension": "1.00e3"}, {"area": "230"}, {"area": "300"}, {"area": "2.3 cm^2"})
    assert (progress.parts["area"].attempts, verdicts["area"].costs_attempt) == (2, False)
    assert after({"margin": "17.9"}, {"stress": "104"}, {"area": "300.0"}, {"area": "3e2"})[1]["area"].code == "wrong"


def test_free_verdicts_use_no_attempt():
    progress, verdicts = after({"area": "200 kN", "stress": "1,500", "margin": "?", "safe": "perhaps"})
    assert not any(verdict.costs_attempt for verdict in verdicts.values())
    assert [standing.attempts for standing in progress.parts.values()] == [0] * 5


def test_after_the_reveal_answers_are_marked_and_the_score_is_frozen():
    progress, _ = after({"area": "250", "stress": "80"})
    progress.reveal()
    verdicts = progress.submit({"area": "200", "extension": "1"})
    assert (verdicts["area"].code, verdicts["area"].credit, progress.score) == ("right", 0, 1 / 5)


def test_a_follower_that_earns_a_share_can_still_earn_the_whole():
    rules = Rules(follow_credit=0.5)
    assert after({"area": "250", "stress": "80"}, rules=rules)[0].parts["stress"].credit == 0.5
    assert after({"area": "250", "stress": "80"}, {"stress": "100"}, rules=rules)[0].parts["stress"].credit == 1


TYPED = {"area": ["200", "250", "100", ""], "stress": ["100", "80", "200", "x"], "extension": ["1", "0.8", "2", "0"]}


@given(st.lists(st.fixed_dictionaries({}, optional={n: st.sampled_from(v) for n, v in TYPED.items()}), max_size=8))
def test_whatever_is_sent_a_right_answer_keeps_its_credit(submissions):
    progress, _ = after(*submissions)
    for name, typed in TYPED.items():
        standing, sent = progress.parts[name], {answers.get(name) for answers in submissions}
        assert 0 <= standing.attempts <= len(sent)
        assert standing.credit == 1 or typed[0] not in sent
    assert progress.to_dict() == after(*submissions)[0].to_dict()
