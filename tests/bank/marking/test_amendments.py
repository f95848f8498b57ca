import pytest

import bank
from bank.marking.amendments import accepted_key, accepting
from tests.server.samples import TEMPLATES, TIE


@pytest.fixture
def tie(monkeypatch):
    monkeypatch.setenv("FLEXURE_TEMPLATES", str(TEMPLATES))
    return bank.generate(TIE, 1)


def codes(instance, **answers):
    return [verdict.code for name, verdict in instance.mark(answers).items() if name in answers]


def test_an_accepted_formula_is_right_and_the_key_stays_right(tie):
    amended = accepting(tie, {"stress": ["P/(2 A)"]})
    assert codes(tie, stress="30.31") == ["wrong"]
    assert codes(amended, stress="30.31") == codes(amended, stress="60.63") == ["right"]


def test_an_earlier_wrong_answer_follows_through_it(tie):
    assert codes(accepting(tie, {"stress": ["P/(2 A)"]}), area="1000", stress="41.5") == ["wrong", "follows"]


def test_another_option_can_be_accepted(tie):
    assert codes(accepting(tie, {"state": ["compression"]}), state="compression") == ["right"]


def test_a_formula_that_does_not_fit_an_instance_leaves_it_alone(tie):
    assert accepting(tie, {"stress": ["Q/A"], "absent": ["P"]}) is tie


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("P/b", "the part asks for"),
        ("P/A + b", "mixes"),
        ("Q/A", "Q is not a given"),
        ("__import__('os')", "no formula can have"),
        ("sigma = P/A", "formula alone"),
        ("P/(A - A)", "no usable value"),
        ("sigma 9^9^9", "no usable value"),
        ("P(2)/A", "cannot be worked out"),
        ("sigma sqrt", "sqrt"),
        ("sigma min()", "should be"),
        ("sigma atan2(1)", "cannot be worked out"),
        ("integral(P/A/b, x, 0, b)", "cannot use integral"),
        ("(" * 90 + "sigma" + ")" * 90, "at most"),
        ("-" * 999 + "sigma", "at most"),
        ("", "should be"),
    ],
)
def test_a_bad_formula_is_refused_with_its_cause(tie, formula, cause):
    with pytest.raises(ValueError, match=cause):
        accepted_key(tie, tie.part("stress"), formula)


def test_each_part_of_the_bank_accepts_its_own_step():
    for problem in bank.catalogue()[::6]:
        instance = problem.generate(1, "us")
        for part in instance.parts:
            if part.kind in ("number", "formula"):
                key = accepted_key(instance, part, part.step)
                assert part.kind == "formula" or instance.mark({part.name: key})[part.name].code == "right"
