import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.figures.mohr import draw_element, draw_mohr
from bank.mechanics.stress import PlaneStress
from tests.bank.figures.reading import checked, heads, texts, where

megapascals = st.integers(-400, 400).map(lambda value: value * 5e5)


@given(st.builds(PlaneStress, megapascals, megapascals, megapascals), st.floats(-1.6, 1.6))
def test_any_stress_is_drawn_without_faults(stress, angle):
    for drawing in (
        draw_mohr(stress),
        draw_mohr(stress, angle),
        draw_element(stress, angle),
        draw_element(stress, plane=angle),
    ):
        checked(drawing)


def test_the_circle_gives_the_principal_stresses_and_plots_shear_downward():
    drawing = draw_mohr(PlaneStress(80e6, 20e6, 40e6))
    assert {"σ1 = 100", "σ2 = 0", "τmax = 50"} <= set(texts(drawing))
    assert where(drawing, "X (80, 40)")[1] > where(drawing, "Y (20, −40)")[1]


@pytest.mark.parametrize("sign", [1, -1])
def test_positive_stress_pulls_and_positive_shear_runs_up_the_right_face(sign):
    assert {x * dx * sign > 0 for x, _, dx, _ in heads(draw_element(PlaneStress(sign * 1e6)), "load")} == {True}
    shears = heads(draw_element(PlaneStress(txy=sign * 1e6)), "load")
    assert len(shears) == 4
    assert all((x * -dy if dy else -y * dx) * sign > 0 for x, y, dx, dy in shears)


def test_the_principal_element_has_no_shear():
    stress = PlaneStress(80e6, -20e6, 40e6)
    assert len(heads(draw_element(stress, stress.principal_angle), "load")) == 4
