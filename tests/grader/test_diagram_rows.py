import pytest

from grader.diagrams import Stretch, read_diagram
from grader.units import read_unit
from grader.verdict import Refusal


def read(typed, count=1):
    return read_diagram(typed, count, read_unit("kN"), read_unit("m"))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("A to B 3250 to 3250 constant", (3250, 3250, 0)),
        ("A-B: -18 to 15 linear", (-18, 15, 1)),
        ("AB 18 15 linear", (18, 15, 1)),
        ("-25, -0.25, parabolic", (-25, -0.25, 2)),
        ("1,5 2,25 linear", (1.5, 2.25, 1)),
        ("250 250 constant", (250, 250, 0)),
        ("1 500 constant", (1500, 1500, 0)),
        ("18 ? ?", (18, None, None)),
        ("45 0 parabolic peak 56 at 3.5", (45, 0, 2, 56, 3.5)),
    ],
)
def test_a_row_may_be_copied_from_the_papers_table(typed, meant):
    assert read(typed) == [Stretch(*meant)]


def test_a_whole_stretch_may_be_left_out_by_a_question_mark():
    assert read("18 to 15 linear; ?", 2) == [Stretch(18, 15, 1), Stretch(None, None, None)]


@pytest.mark.parametrize(("typed", "count"), [("1 500 linear", 1), ("18 to 15", 1), ("18 to 15 linear", 2)])
def test_a_doubtful_row_is_refused_and_the_question_mark_is_offered(typed, count):
    with pytest.raises(Refusal, match=r"\? for a gap"):
        read(typed, count)
