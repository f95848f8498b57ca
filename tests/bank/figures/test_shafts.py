import pytest

from bank.figures.shafts import (
    draw_shaft,
    draw_shaft_diagram,
    draw_shaft_diagrams,
    draw_shaft_section,
    draw_shaft_stress,
)
from bank.mechanics.shafts import Held, Parallel, Round, Segment, Shaft, Taper, Torque
from tests.bank.figures.reading import heads, texts

G = 80e9
MIXED = [
    Segment(1, 0.08, G, bore=0.05),
    Taper(1.5, 0.08, 0.04, G),
    Parallel([Segment(1.2, 0.03, G), Segment(1.2, 0.06, G / 2, bore=0.03)]),
]
STEPPED = Shaft([Segment(1, 0.06, G), Segment(1.5, 0.04, G)], [Torque(-900, 1), Torque(300, 2.5)])


@pytest.mark.parametrize("held", Held)
def test_every_kind_of_part_shows_its_sizes_however_it_is_held(held):
    shaft = Shaft(MIXED, [Torque(2000, 1), Torque(-2000, 2.5)], held)
    sizes = {"Ø80 mm", "bore Ø50 mm", "Ø80 mm to Ø40 mm", "Ø60 mm", "inner Ø30 mm"}
    assert set(texts(draw_shaft(shaft))) == {*sizes, "2 kN·m", "1 m", "1.5 m", "1.2 m"}
    assert "Angle of twist (rad)" in texts(draw_shaft_diagrams(shaft.solve()))


@pytest.mark.parametrize("sign", [1, -1])
def test_a_torque_and_its_vector_keep_the_right_hand_rule(sign):
    curved, *vector = heads(draw_shaft(Shaft([Segment(1, 0.05, G)], [Torque(sign * 500, 0.5)])), "load")
    assert curved[1] * sign > 0
    assert [dx * sign > 0 for _, _, dx, _ in vector] == [True, True]


def test_a_torque_within_a_segment_is_dimensioned():
    assert {"0.4 m", "0.6 m"} <= set(texts(draw_shaft(Shaft([Segment(1, 0.05, G)], [Torque(500, 0.4)]))))


def test_the_torque_diagram_has_the_torque_in_each_part():
    assert set(texts(draw_shaft_diagram(STEPPED.solve(), "T"))) == {"Torque in the shaft (N·m)", "−600", "300"}


def test_an_unloaded_shaft_has_flat_diagrams():
    assert "zero throughout" in draw_shaft_diagram(Shaft([Segment(1, 0.05, G)]).solve(), "twist").render().alt


def test_a_sleeved_section_gives_each_diameter_once():
    assert sorted(texts(draw_shaft_section(Round(0.03), Round(0.06, 0.03)))) == ["30 mm", "60 mm"]


def test_the_stress_in_a_ring_is_marked_at_both_faces():
    ring = Round(0.1, 0.05)
    assert set(texts(draw_shaft_stress((ring, ring.torque_for_stress(60e6))))) == {"60 MPa", "30 MPa"}
