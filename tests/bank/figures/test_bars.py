import pytest

from bank.figures.bars import draw_axial_force, draw_bar, draw_collar, draw_rigid_beam
from bank.mechanics.bars import Bar, Composite, Force, Held, SteppedBar, TaperedBar
from bank.mechanics.rigid_beams import RigidBeam, Rod
from tests.bank.figures.reading import heads, texts, where

E = 200e9
ROD = Bar(2, 4e-4, E)


@pytest.mark.parametrize("held", Held)
def test_every_kind_of_part_is_dimensioned_however_the_bar_is_held(held):
    parts = [Bar(1, 9e-4, E), TaperedBar(1.5, 0.03, 0.02, E), Composite([ROD, ROD])]
    drawing = draw_bar(SteppedBar(parts, [Force(5e3, 1), Force(-5e3, 2.5)], held), {"A": 0}, notes=["steel"])
    assert set(texts(drawing)) == {"1 m", "1.5 m", "2 m", "5 kN", "A", "steel"}
    assert "a composite part of length 2 m" in drawing.render().alt


@pytest.mark.parametrize("at", [0, 0.5, 2])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_force_points_the_way_that_it_acts(sign, at):
    [(_, _, dx, _)] = heads(draw_bar(SteppedBar([ROD], [Force(sign * 5e3, at)])), "load")
    assert dx * sign > 0


def test_a_gap_is_shown_and_described():
    drawing = draw_bar(SteppedBar([ROD], held=Held.BOTH, gap=5e-4), unit="mm")
    assert set(texts(drawing)) == {"gap 0.5 mm", "2000 mm"}
    assert "0.5 mm short of a wall" in drawing.render().alt


def test_tension_is_plotted_above_compression():
    drawing = draw_axial_force(SteppedBar([ROD], [Force(8e3, 0.5)], Held.BOTH).solve())
    assert where(drawing, "6")[1] < where(drawing, "−2")[1]


def test_a_rod_is_drawn_on_its_own_side_of_a_rigid_beam():
    beam = RigidBeam([Rod(ROD, 1), Rod(Bar(1.5, 4e-4, E), 4, below=True)], [Force(9e3, 6.5)], pivot=0)
    drawing = draw_rigid_beam(beam, {"A": 0})
    assert where(drawing, "2 m")[1] < where(drawing, "A")[1] < where(drawing, "1.5 m")[1]
    assert {"1 m", "3 m", "2.5 m", "9 kN"} <= set(texts(drawing))


def test_a_collar_shows_its_fall_only_if_it_has_one():
    assert set(texts(draw_collar(ROD, 2e3, 0.04))) == {"2 m", "2 kN", "40 mm"}
    assert set(texts(draw_collar(ROD, 2e3))) == {"2 m", "2 kN"}
