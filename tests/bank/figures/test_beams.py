import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.figures.beams import draw_beam, draw_free_body
from bank.figures.diagrams import draw_diagram, draw_diagrams
from bank.mechanics.beams import Beam, Couple, Distributed, Fixed, Pin, PointLoad, Roller, Segment
from tests.bank.figures.reading import Symbols, checked, heads, texts, where

LOAD = PointLoad(20e3, 2)
SIMPLE = Beam(8, 2e7, [Pin(0), Roller(8)], [LOAD, Distributed(10e3, 3, 7)])
STEPPED = Beam(9, 2e7, [Pin(0), Roller(9)], [PointLoad(50e3, 3)], segments=[Segment(3, 6, 4e7)])


@st.composite
def beams(draw):
    length = draw(st.sampled_from([0.6, 2.5, 7.3, 12.0, 40.0]))
    place = st.integers(0, 40).map(lambda step: length * step / 40)
    stretch = st.lists(place, min_size=2, max_size=2, unique=True).map(sorted)
    size = st.integers(-300, 999).map(lambda tenths: tenths * 125.0)
    a, b = draw(stretch)
    supports, hinges = draw(
        st.sampled_from(
            [
                ([Pin(a), Roller(b)], []),
                ([Fixed(0)], []),
                ([Fixed(length)], []),
                ([Fixed(a)], []),
                ([Fixed(0), Roller(b)], []),
                ([Fixed(0), Fixed(length)], [length * 0.4125]),
                ([Pin(0), Roller(length * 0.45), Roller(length)], []),
            ]
        )
    )
    spread = st.builds(lambda w, ends, end: Distributed(w, *ends, end), size, stretch, st.none() | size)
    loads = draw(st.lists(st.builds(PointLoad, size, place) | st.builds(Couple, size, place) | spread, max_size=5))
    segments = draw(st.lists(stretch.map(lambda ends: Segment(*ends, 5e7)), max_size=1))
    return Beam(length, 2e7, supports, loads, hinges, segments)


@given(beams())
def test_any_beam_and_its_diagrams_are_drawn_without_faults(beam):
    names = dict(zip("ABC", [support.at for support in beam.supports], strict=False))
    assert checked(draw_beam(beam, names)).get("width") == "480"
    checked(draw_diagrams(beam.solve(), ("V", "M"), names))
    for which in ("M/EI", "slope", "deflection"):
        checked(draw_diagram(beam.solve(), which))


def test_a_beam_shows_its_names_loads_and_distances():
    drawing = draw_beam(SIMPLE, {"A": 0, "B": 8}, overall=True)
    assert sorted(texts(drawing)) == sorted(["A", "B", "20 kN", "10 kN/m", "2 m", "1 m", "4 m", "1 m", "8 m"])
    assert where(drawing, "20 kN")[0] == pytest.approx(370 * 2 / 8, abs=0.1)
    assert drawing.render().alt == (
        "A beam of length 8 m, with a pin at A (the left end) and a roller at B (the right end). It carries "
        "a downward force 20 kN at x = 2 m and a uniform downward load 10 kN/m from x = 3 m to x = 7 m."
    )


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("load", [lambda w: PointLoad(w, 3), lambda w: PointLoad(w, 0), lambda w: Distributed(w, 1, 5)])
def test_arrows_show_the_sense_and_labels_the_size(load, sign):
    drawing = draw_beam(Beam(8, 1, [Pin(0), Roller(8)], [load(sign * 5e3)]), dimensions=False)
    assert {dy * sign > 0 for _, _, _, dy in heads(drawing, "load")} == {True}
    assert [text.split()[0] for text in texts(drawing)] == ["5"]


def test_a_replaced_label_keeps_the_value_out_of_the_whole_figure():
    rendered = draw_beam(SIMPLE, labels={LOAD: "$W$"}).render()
    assert "20 kN" not in rendered.svg
    assert "force W at" in rendered.alt


def test_a_beam_in_symbols_shows_no_numbers():
    beam = Beam(6.0, 1, [Pin(0), Roller(6.0)], [PointLoad(7.0, 3.0)])
    notation = Symbols({6.0: "$L$", 3.0: "$L/2$", 7.0: "$W$"})
    assert sorted(texts(draw_beam(beam), notation)) == ["L/2", "L/2", "W"]


def test_a_stepped_beam_names_its_rigidities():
    assert [text for text in texts(draw_beam(STEPPED)) if "EI" in text] == ["EI", "2EI", "EI"]


def test_reactions_act_the_way_that_they_are_drawn():
    overhang = Beam(6, 1, [Pin(0), Roller(4)], [PointLoad(2e3, 6)]).solve()
    drawing = draw_free_body(overhang, {"A": 0, "B": 4})
    assert {"|RA| = 1 kN", "RB = 3 kN"} <= set(texts(drawing))
    assert [dy > 0 for _, _, _, dy in heads(drawing, "reaction")] == [True, False]
    assert "kN" not in "".join(text for text in texts(draw_free_body(overhang, values=False)) if "R" in text)


def test_a_cantilever_is_held_by_an_anticlockwise_moment():
    drawing = draw_free_body(Beam(2, 1, [Fixed(0)], [PointLoad(3e3, 2)]).solve(), {"A": 0})
    assert "|M_A| = 6 kN·m anticlockwise" in drawing.render().alt


def test_diagrams_give_key_ordinates_peaks_and_zeros():
    solution = SIMPLE.solve()
    shear, moment = draw_diagram(solution, "V"), draw_diagram(solution, "M")
    assert texts(shear) == ["30", "10", "−30", "x = 4 m", "Shear force V (kN)"]
    assert where(shear, "30")[1] < 0 < where(shear, "−30")[1]
    assert texts(moment)[:-1] == ["75", "60", "70", "30"]


def test_curvature_halves_where_the_beam_is_twice_as_stiff():
    assert texts(draw_diagram(STEPPED.solve(), "M/EI"))[:-1] == [f"{M} kN·m/EI" for M in (100, 50, 25, 50)]


def test_a_sagging_beam_is_drawn_below_its_axis():
    beam = Beam(4, 1e6, [Pin(0), Roller(4)], [PointLoad(3e3, 2)])
    assert where(draw_diagram(beam.solve(), "deflection"), "4 mm")[1] > 36


def test_bad_input_is_named():
    with pytest.raises(ValueError, match="point Z"):
        draw_beam(SIMPLE, {"Z": 9})
    with pytest.raises(ValueError, match="'torque'"):
        draw_diagram(SIMPLE.solve(), "torque")
