import math

import pytest

from bank.figures.springs import draw_drop, draw_helical, draw_leaf, draw_network, draw_spring
from bank.mechanics.springs import Concentric, Helical, Leaf, Linear, Parallel, Series
from tests.bank.figures.reading import checked, heads, texts

COIL = Helical(0.01, 0.1, 12, 80e9)
NETWORK = Series([Parallel([Linear(2e3), Series([Linear(3e3), Linear(4e3)])]), Linear(5e3)])


@pytest.mark.parametrize("compressed", [False, True])
@pytest.mark.parametrize("wire", [4, 10, 25])
@pytest.mark.parametrize("angle", [0, 15, 30])
def test_a_helical_spring_shows_all_that_it_is_given(compressed, wire, angle):
    spring = Helical(wire / 1000, 0.1, 12, 80e9, 200e9, math.radians(angle))
    expected = {f"wire Ø{wire} mm", "100 mm", "12 turns", "200 N", "6 N·m", *[f"{angle}°"] * bool(angle)}
    assert set(texts(draw_helical(spring, 200, 6, compressed=compressed))) == expected


def test_a_falling_weight_shows_its_height():
    assert {"3 kN", "150 mm"} <= set(texts(draw_drop(COIL, 3000, 0.15)))


def test_concentric_springs_show_their_diameters_and_clearance():
    nest = Concentric([COIL, Helical(0.008, 0.06, 10, 80e9)], [0, 0.015])
    assert set(texts(draw_spring(nest, 900))) == {"100 mm", "60 mm", "15 mm", "900 N"}


def test_concentric_springs_must_be_helical():
    with pytest.raises(ValueError, match="helical"):
        draw_spring(Concentric([Linear(1e3)], [0]))


@pytest.mark.parametrize("quarter", [False, True])
def test_a_leaf_spring_is_loaded_at_its_centre_or_its_tip(quarter):
    drawing = draw_spring(Leaf(0.8, 0.05, 0.01, 6, 200e9, quarter), 2000)
    assert set(texts(drawing)) == {"800 mm", "2 kN", "Plates 50 mm × 10 mm"}
    [(_, _, _, downward)] = heads(drawing, "load")
    assert (downward > 0) == quarter


def test_a_leaf_spring_can_hide_how_many_plates_it_has():
    few, many = (draw_leaf(Leaf(0.8, 0.05, 0.01, count, 200e9), plates=5) for count in (3, 9))
    assert few.render().svg == many.render().svg


def test_a_network_is_told_with_its_nesting():
    alt = checked(draw_spring(NETWORK)).get("aria-label")
    assert "((2 N/mm and (3 N/mm and 4 N/mm in series) in parallel) and 5 N/mm in series)" in alt


def test_names_follow_the_order_of_the_springs():
    assert texts(draw_network(NETWORK, names=["a", "b", "c", "d"]))[-1] == "d = 5 N/mm"
