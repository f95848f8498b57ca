import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank import Rules
from tests.bank.samples import bar_in_symbols, codes, drawn, tie

TIE, BAR = drawn(tie), drawn(bar_in_symbols)


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"area": "250", "stress": "80", "extension": "0.8"}, ["wrong", "follows", "follows"]),
        ({"area": "250", "extension": "0.8"}, ["wrong", "follows"]),
        ({"area": "250", "stress": "100", "extension": "1"}, ["wrong", "right", "right"]),
        ({"area": "250", "stress": "70", "extension": "0.7"}, ["wrong", "wrong", "follows"]),
        ({"area": "2.5 cm^2", "stress": "80 N/mm2"}, ["wrong", "follows"]),
        ({"stress": "80", "extension": "0.8"}, ["wrong", "follows"]),
        ({"stress": "150", "safe": "overloaded"}, ["wrong", "follows"]),
        ({"stress": "110", "safe": "overloaded"}, ["wrong", "wrong"]),
        ({"stress": "100 MPa (C)", "extension": "1 mm shortening"}, ["wrong-sign", "follows"]),
        ({"area": "100", "stress": "200"}, ["slip", "follows"]),
        ({"stress": "0", "extension": "0"}, ["wrong", "wrong"]),
        ({"stress": "120", "margin": "0"}, ["wrong", "wrong"]),
        ({"stress": "3e-30", "margin": "120"}, ["wrong", "wrong"]),
        ({"area": "250 kN", "stress": "80"}, ["wrong-dimension", "wrong"]),
        ({"stress": "80", "area": ""}, ["wrong"]),
    ],
)
def test_numbers_and_choices(answers, expected):
    assert list(codes(TIE.mark(answers)).values()) == expected


@given(st.floats(99.01, 100.99))
def test_rounding_within_tolerance_never_costs_a_later_part(stress):
    verdicts = TIE.mark({"stress": repr(stress), "margin": repr(120 - stress)})
    assert codes(verdicts) == {"stress": "right", "margin": "right"}


def test_a_student_may_use_their_own_figure_for_one_part_and_the_exact_one_for_another():
    assert TIE.mark({"area": "201.9", "stress": "100.5", "margin": "20.94"})["margin"].code == "right"


def test_the_share_for_following_is_a_setting():
    answers = {"area": "250", "stress": "80"}
    assert TIE.mark(answers)["stress"].credit == 1
    assert TIE.mark(answers, Rules(follow_credit=0.5))["stress"].credit == 0.5


def test_a_slip_is_carried_through_the_rest_of_the_working():
    verdict = TIE.mark({"extension": "2 mm"})["extension"]
    assert (verdict.code, verdict.message, verdict.costs_attempt) == ("slip", "Not a triangle.", True)


def test_a_slip_is_named_on_top_of_an_earlier_mistake():
    assert TIE.mark({"area": "250", "stress": "240"})["stress"].message == "Three times too much."


def test_a_slip_inside_the_tolerance_is_dropped():
    assert [slip.message for slip in TIE.part("area").slips] == ["Not a triangle."]


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"energy": "P^2L/2AE", "extension": "σL/E"}, ["right", "right"]),
        ({"energy": "σ²AL/2E", "extension": "PL/AE elongation"}, ["right", "right"]),
        ({"energy": "P^2L/AE", "extension": "2PL/AE"}, ["slip", "follows"]),
        ({"energy": "P^2L/6AE", "extension": "PL/3AE"}, ["wrong", "follows"]),
        ({"energy": "P^2L/AE (1/2)", "extension": "PL/AE"}, ["right", "right"]),
        ({"extension": "2PL/AE"}, ["slip"]),
        ({"energy": "0", "extension": "0"}, ["wrong", "wrong"]),
        ({"extension": "PL/AE shortening"}, ["wrong-sign"]),
        ({"extension": "P/AE"}, ["wrong-dimension"]),
    ],
)
def test_formulas(answers, expected):
    assert list(codes(BAR.mark(answers)).values()) == expected


def test_another_convention_is_right_in_every_later_part():
    def strut(p):
        p.given("L", "2 m")
        p.say("A strut.")
        p.step("L_e", "L/sqrt(2)", "Effective length", also=["0.69 L"])
        p.step("S", "L_e^2", "Its square")
        p.ask("square", "Square", "m^2", key=2.0, also=[3.0])

    instance = drawn(strut)
    marked = [instance.mark({"square": typed})["square"].code for typed in ("2", "1.904", "3", "1.95")]
    assert marked == ["right", "right", "right", "wrong"]


def test_a_tolerance_can_be_set_for_all_parts_or_for_one():
    answers = {"area": "206", "stress": "104"}
    assert set(codes(TIE.mark(answers, Rules(tolerance="5%"))).values()) == {"right"}
    assert codes(TIE.mark(answers, Rules(tolerances={"area": "6 mm^2"}))) == {"area": "right", "stress": "wrong"}


@pytest.mark.parametrize(("answers", "cause"), [({"aera": "1"}, "no part 'aera'"), ({"area": 200}, "must be text")])
def test_bad_answers_are_refused_by_name(answers, cause):
    with pytest.raises(ValueError, match=cause):
        TIE.mark(answers)
