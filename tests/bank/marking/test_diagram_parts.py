import pytest

from bank import Progress
from tests.bank.samples import cantilever, codes, drawn, simple_span

SPAN, CANTILEVER = drawn(simple_span), drawn(cantilever)
SHEAR = "25 to 25 constant; 25 to -15 linear; -15 to -15 constant"
MOMENT = "0 to 25 linear; 25 to 45 parabolic peak 56.25 at 3.5; 45 to 0 linear"
WRONG_SHEAR = "30 to 30 constant; 30 to -10 linear; -10 to -10 constant"
ITS_MOMENT = "0 to 30 linear; 30 to 70 parabolic peak 75 at 4; 70 to 40 linear"


def wrong_items(verdict):
    return [item for item, code in verdict.items.items() if code == "wrong"]


def test_the_keys_are_the_diagrams():
    assert [part.key for part in SPAN.parts[1:]] == [SHEAR, MOMENT]


@pytest.mark.parametrize(
    "typed",
    [
        "25 constant; 25 kN to −15 kN straight; -15 flat",
        "25 to 25 linear\n25000 N to -15 LINE\n-15,1 to -15,1 constant;",
    ],
)
def test_other_spellings(typed):
    assert SPAN.mark({"shear_diagram": typed})["shear_diagram"].code == "right"


@pytest.mark.parametrize(
    ("typed", "wrong"),
    [
        (MOMENT.replace("parabolic", "linear"), ["2.shape"]),
        (MOMENT.replace(" peak 56.25 at 3.5", ""), ["2.peak", "2.peak_at"]),
        (MOMENT.replace("at 3.5", "at 2.5"), ["2.peak_at"]),
        (MOMENT.replace("0 to 25", "? to 26"), ["1.start", "1.end"]),
        (MOMENT + " peak 60 at 6", ["3.shape"]),
        (MOMENT.replace("0 to 25", "0 to 25 hogging"), ["1.end"]),
    ],
)
def test_credit_is_by_value_and_by_stretch(typed, wrong):
    verdict = SPAN.mark({"moment_diagram": typed})["moment_diagram"]
    assert (verdict.code, wrong_items(verdict)) == ("wrong", wrong)
    assert verdict.credit == pytest.approx(1 - len(wrong) / 11)


def test_the_moment_diagram_follows_from_the_shear_diagram():
    verdicts = SPAN.mark({"shear_diagram": WRONG_SHEAR, "moment_diagram": ITS_MOMENT})
    assert codes(verdicts) == {"shear_diagram": "wrong", "moment_diagram": "follows"}
    assert SPAN.mark({"moment_diagram": ITS_MOMENT})["moment_diagram"].code == "wrong"


def test_both_diagrams_follow_from_a_wrong_reaction():
    verdicts = SPAN.mark({"R_A": "30", "shear_diagram": WRONG_SHEAR, "moment_diagram": ITS_MOMENT})
    assert list(codes(verdicts).values()) == ["wrong", "follows", "follows"]
    assert SPAN.mark({"R_A": "30", "moment_diagram": ITS_MOMENT})["moment_diagram"].code == "follows"


def test_a_shear_diagram_of_zeros_carries_nothing():
    zeros = "; ".join(["0 constant"] * 3)
    verdict = SPAN.mark({"shear_diagram": zeros, "moment_diagram": zeros})["moment_diagram"]
    assert "follows" not in verdict.items.values()


def test_a_cubic_and_a_jump_follow_through_from_the_free_end():
    assert CANTILEVER.part("moment_diagram").key == "-24 to -16 linear; -12 to 0 cubic"
    answers = {"shear_diagram": "9 constant; 9 to 3 parabolic", "moment_diagram": "-27 to -18 linear; -14 to 0 cubic"}
    assert CANTILEVER.mark(answers)["moment_diagram"].code == "follows"


def test_only_the_followed_items_lapse():
    progress = Progress(SPAN.marker())
    progress.submit({"shear_diagram": WRONG_SHEAR, "moment_diagram": ITS_MOMENT})
    progress.submit({"shear_diagram": SHEAR})
    standing = progress.parts["moment_diagram"]
    assert (standing.credit, standing.attempts) == (pytest.approx(4 / 11), 0)


@pytest.mark.parametrize(
    ("typed", "code", "cause"),
    [
        ("25 constant", "unreadable", "3 stretches"),
        (SHEAR.replace("linear", "wiggly"), "unreadable", "Stretch 2"),
        (SHEAR.replace("-15 to", "-15 m to"), "wrong-dimension", "Stretch 3"),
        ("? to ? ?; ? to ? ?; ? to ? ?", "blank", "No answer"),
    ],
)
def test_an_unreadable_diagram_is_free(typed, code, cause):
    verdict = SPAN.mark({"shear_diagram": typed})["shear_diagram"]
    assert (verdict.code, verdict.costs_attempt) == (code, False)
    assert cause in verdict.message
