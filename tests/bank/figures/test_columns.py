import pytest

from bank.figures.columns import draw_column, draw_strut
from bank.mechanics.columns import Column, Ends
from bank.mechanics.sections import tube
from tests.bank.figures.reading import heads, texts


@pytest.mark.parametrize("ends", Ends)
@pytest.mark.parametrize("eccentricity", [0, 0.0125])
@pytest.mark.parametrize("bow", [0, 0.006])
@pytest.mark.parametrize("buckled", [False, True])
def test_a_column_shows_all_that_it_is_given(ends, eccentricity, bow, buckled):
    drawing = draw_column(Column(tube(0.3, 0.26), 5, ends), 4e5, eccentricity=eccentricity, bow=bow, buckled=buckled)
    expected = {"400 kN", "5 m", "300 mm", "260 mm", *["12.5 mm"] * bool(eccentricity), *["6 mm"] * bool(bow)}
    assert set(texts(drawing)) - {"Le"} == expected
    assert ends in drawing.render().alt


def test_an_eccentric_load_is_off_the_axis_at_both_pinned_ends():
    (foot_x, _, _, up), (top_x, _, _, down) = heads(draw_strut(3, Ends.PINNED_PINNED, eccentricity="$e$"), "load")
    assert foot_x == top_x > 20
    assert up < 0 < down
