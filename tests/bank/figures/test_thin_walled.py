import math

import pytest

from bank.figures.thin_walled import draw_open_section, draw_shear_flow
from bank.mechanics.thin_walled import OpenSection, StraightWall, channel, circular_arc, slit_tube, unequal_i
from tests.bank.figures.reading import heads, texts, where

ALWAYS = {"S", "V", "e", "e is not to scale"}


@pytest.mark.parametrize(
    ("section", "sizes"),
    [
        (channel(0.095, 0.09, 0.01, 0.012), {"95 mm", "90 mm", "10 mm", "12 mm"}),
        (unequal_i(0.05, 0.15, 0.21, 0.01), {"50 mm", "150 mm", "210 mm", "10 mm"}),
        (slit_tube(0.05, 0.004), {"50 mm", "4 mm", "O"}),
        (circular_arc(0.05, math.pi, 0.004), {"50 mm", "4 mm", "O"}),
    ],
)
def test_a_section_shows_its_sizes_and_not_its_offset(section, sizes):
    assert set(texts(draw_open_section(section))) == ALWAYS | sizes


def test_the_shear_centre_is_on_the_side_of_the_shorter_projections():
    for sizes, side in (((0.05, 0.15), -1), ((0.15, 0.05), 1)):
        drawing = draw_open_section(unequal_i(*sizes, 0.21, 0.01))
        assert side * (where(drawing, "S")[0] - where(drawing, "150 mm")[0]) > 0


def test_a_section_without_named_sizes_is_refused():
    angle = OpenSection([StraightWall((0, 0), (0.1, 0), 0.005), StraightWall((0, 0), (0, 0.1), 0.005)])
    with pytest.raises(ValueError, match="channel"):
        draw_open_section(angle)


def test_the_flow_runs_in_along_the_top_down_the_web_and_out_along_the_bottom():
    drawing = draw_shear_flow(channel(0.095, 0.09, 0.01))
    top, web, bottom = sorted(heads(drawing, "result"), key=lambda head: head[1])
    assert top[2] < 0 < bottom[2]
    assert web[3] > 0
    assert "e = 41.02 mm" in texts(drawing)


def test_the_flows_in_one_flange_meet_at_the_web():
    arrows = sorted(heads(draw_shear_flow(unequal_i(0.05, 0.15, 0.21, 0.01)), "result"), key=lambda head: head[1])
    left, right = sorted(arrows[:2])
    assert right[2] < 0 < left[2]
