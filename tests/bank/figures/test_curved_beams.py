import pytest

from bank.figures.curved_beams import draw_c_frame, draw_curved_bar, draw_curved_stress, draw_hook
from bank.mechanics.curved_beams import CurvedBeam
from bank.mechanics.sections import circle, rectangle, trapezoid
from tests.bank.figures.reading import heads, texts, where

FRAME = CurvedBeam(rectangle(0.04, 0.06), 0.08)


@pytest.mark.parametrize(
    ("section", "sizes"),
    [
        (rectangle(0.02, 0.06), {"20 mm", "60 mm"}),
        (trapezoid(0.05, 0.02, 0.06), {"50 mm", "20 mm", "60 mm"}),
        (circle(0.06), {"60 mm"}),
    ],
)
def test_a_hook_shows_its_load_radius_and_section(section, sizes):
    assert {"20 kN", "40 mm", "A", "B", "O", *sizes} <= set(texts(draw_hook(CurvedBeam(section, 0.04), 2e4)))


@pytest.mark.parametrize("sign", [1, -1])
def test_a_positive_load_opens_a_frame(sign):
    drawing = draw_c_frame(FRAME, sign * 2e3, 0.19)
    upper, lower = sorted(heads(drawing, "load"), key=lambda head: head[1])
    assert sign * upper[3] < 0 < sign * lower[3]
    assert {"2 kN", "190 mm", "80 mm"} <= set(texts(drawing))


@pytest.mark.parametrize("sign", [1, -1])
def test_positive_couples_lift_the_ends_of_an_arched_bar(sign):
    straightening, other = (heads(draw_curved_bar(FRAME, way * 300), "load") for way in (sign, -sign))
    assert len(straightening) == 2
    assert all(sign * (one[1] - two[1]) < 0 for one, two in zip(straightening, other, strict=True))


def test_the_stress_is_plotted_from_the_inner_fibre_with_tension_upward():
    plot = draw_curved_stress(FRAME, -380, -2e3)
    (inner_x, inner_y), (outer_x, outer_y) = where(plot, "−20.18 MPa"), where(plot, "12.49 MPa")
    assert inner_x < outer_x
    assert inner_y > outer_y
