from collections import Counter
from itertools import permutations

import pytest

from bank.exams.drawing import Dealer
from bank.exams.versions import Versions
from tests.bank.exams.own_problems import spec_of

pytestmark = pytest.mark.usefixtures("own_problems")


def dealt(question, count, secret="s"):
    dealer = Dealer(spec_of(question).questions[0], secret)
    return [dealer.deal() for _ in range(count)], dealer.notes()


def loads(instances):
    return Counter(instance.givens["P"] for instance in instances)


def test_no_versions_keys_pass_in_another():
    instances, notes = dealt('problem = "wide"\ntolerance = "3%"', 25)
    rules = spec_of('problem = "wide"\ntolerance = "3%"').questions[0].rules
    for one, other in permutations(instances, 2):
        verdicts = other.mark({part.name: part.key for part in one.parts}, rules)
        assert verdicts["stress"].code != "right"
    assert notes == []


def test_every_answer_is_used_before_any_repeats_and_running_out_is_told():
    assert dealt("five", 5)[1] == []
    instances, (note,) = dealt("five", 15)
    assert list(loads(instances[:5]).values()) == [1] * 5
    assert list(loads(instances).values()) == [3] * 5
    assert "five ran out of different answers after 5 of 15 versions; 10 repeat" in note


def test_close_answers_come_before_equal_ones_and_are_told():
    instances, (note,) = dealt("narrow", 4)
    assert len(loads(instances)) == 4
    assert "after 1 of 4 versions; 3 are within tolerance" in note


def test_a_pool_is_dealt_evenly_until_a_problem_runs_out():
    instances, notes = dealt('any_of = ["five", "wide"]', 20)
    assert Counter(instance.problem for instance in instances[:8]) == {"five": 4, "wide": 4}
    assert Counter(instance.problem for instance in instances) == {"five": 5, "wide": 15}
    assert notes == []


def test_versions_keep_one_set_of_parts():
    assert {len(instance.parts) for instance in dealt("varying", 20)[0]} == {2}


@pytest.mark.parametrize(("parts", "names"), [("1", ["stress"]), ('["twice"]', ["twice"]), ("9", ["stress", "twice"])])
def test_a_question_chooses_its_parts(parts, names):
    for instance in dealt(f'problem = "varying"\nparts = {parts}', 8)[0]:
        assert [part.name for part in instance.parts] == names


def test_any_one_part_of_a_beam_can_be_asked_alone():
    for name in [part.name for part in dealt("shear-moment-overhang-udl", 1)[0][0].parts]:
        (instance,), _ = dealt(f'problem = "shear-moment-overhang-udl"\nparts = ["{name}"]', 1)
        assert instance.mark({name: instance.parts[0].key})[name].code == "right"


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ('parts = ["stres"]', "parts: wide never asks stres together. Its parts are stress, twice"),
        ('tolerance = {stres = "2%"}', "tolerance: there is no part 'stres'"),
        ('tolerance = {stress = "2 mm"}', "tolerance: The tolerance '2 mm' cannot be used"),
    ],
)
def test_settings_that_do_not_suit_the_problem_are_refused(setting, message):
    with pytest.raises(ValueError, match=f"quiz.toml, question no. 1, {message}"):
        dealt(f'problem = "wide"\n{setting}', 1)


def test_the_secret_decides_the_draw():
    assert dealt("wide", 6, "a") == dealt("wide", 6, "a") != dealt("wide", 6, "b")


def test_shuffled_papers_are_labelled_as_printed_and_repeat_no_problem():
    spec = spec_of('any_of = ["wide", "short"]\npoints = 3', 'problem = "wide"\npoints = 4', top="shuffle = true")
    found = {
        tuple((label, item.question, points) for item in version.items for label, _, points in item.parts)
        for version in Versions(spec, [None] * 12, "s")
    }
    assert found == {(("1a", 1, 3), ("2a", 2, 2), ("2b", 2, 2)), (("1a", 2, 2), ("1b", 2, 2), ("2a", 1, 3))}
