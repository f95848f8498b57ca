import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.figures.beams import draw_beam
from bank.figures.sketches import Curve, draw_sketch
from bank.mechanics.beams import Beam, Pin, Roller
from tests.bank.figures.reading import SVG, checked, texts, where

STATIONS = [("A", 0), ("C", 2), ("D", 5), ("B", 8)]
TRUTH = [Curve(0, 40, 1), Curve(40, 45, 2, (3.6, 56), 55.5), Curve(45, 0, 1)]
AXES = {"A", "B", "C", "D", "+", "0", "−", "Moment (kN·m)"}

numbers = st.floats() | st.integers(-100, 100)
curves = st.builds(
    Curve, numbers, numbers, st.integers(0, 3), st.none() | st.tuples(st.floats(-1, 9), numbers), st.none() | numbers
)


def sketch(student=None, truth=None):
    return draw_sketch(8, STATIONS, "kN·m", "Moment", student, truth)


def frame(root):
    left, _, width, _ = root.get("viewBox").split()
    return left, width


@given(st.lists(st.none() | curves, min_size=3, max_size=3), st.sampled_from([None, TRUTH]))
def test_any_numbers_are_drawn_in_line_with_the_beam(student, truth):
    assert frame(checked(sketch(student, truth))) == frame(checked(draw_beam(Beam(8, 1, [Pin(0), Roller(8)]))))


def test_empty_axes_name_the_stations_at_their_places():
    assert set(texts(sketch())) == AXES
    assert where(sketch(), "D")[0] == pytest.approx(370 * 5 / 8, abs=0.1)


def test_a_half_typed_diagram_shows_what_there_is():
    assert set(texts(sketch([Curve(0, 12.5, 1), None, Curve(-3, -3, 0)]))) - AXES == {"12.5", "−3"}


def test_only_the_wrong_ordinates_are_added_to_the_truth_and_the_line_is_dashed():
    drawing = sketch([TRUTH[0], Curve(40.1, 30, 2), Curve(30, 0, 1)], TRUTH)
    assert set(texts(drawing)) - AXES == {"40", "56", "45", "(30)", "Correct", "Yours (values in brackets)"}
    dashed = {path.get("class") for path in checked(drawing).iter(f"{SVG}path") if path.get("stroke-dasharray")}
    assert "student" in dashed
    assert "result" not in dashed


def test_a_right_curve_lies_on_the_true_one():
    truth = [Curve(0, 40, 2, None, 15), Curve(40, 45, 2, (3.6, 56), 55.5), Curve(45, 0, 1)]
    root = checked(sketch([curve._replace(middle=None) for curve in truth], truth))
    lines = {path.get("class"): path.get("d").split("M")[-1] for path in root.iter(f"{SVG}path") if path.get("stroke")}
    assert lines["student"] == lines["result"]


def test_the_wrong_number_of_curves_is_named():
    with pytest.raises(ValueError, match="needs 3 curves"):
        sketch([None])
