import pytest

from bank.figures.vessels import draw_lame, draw_vessel
from bank.mechanics.thick_cylinders import Compound, ThickCylinder, ThickSphere
from bank.mechanics.thin_shells import Cylinder, Drum, Sphere
from tests.bank.figures.reading import heads, texts, where


@pytest.mark.parametrize(
    ("vessel", "more"),
    [
        (Cylinder(0.8, 0.01), set()),
        (Cylinder(0.8, 0.01, 60), {"60 m"}),
        (Cylinder(0.8, 0.01, 0.2, closed=False), {"0.2 m"}),
        (Sphere(0.8, 0.01), set()),
        (Drum(Cylinder(0.8, 0.01, 2), Sphere(0.8, 0.005)), {"2 m", "5 mm"}),
    ],
)
def test_a_thin_shell_shows_its_sizes_and_pressure(vessel, more):
    assert set(texts(draw_vessel(vessel, 4e6))) == {"800 mm", "10 mm", "4 MPa", *more}


@pytest.mark.parametrize("sign", [1, -1])
def test_pressure_pushes_a_shell_out_and_a_vacuum_pulls_it_in(sign):
    arrows = heads(draw_vessel(Sphere(0.8, 0.01), sign * 1e5), "load")
    (*_, top_downward), (*_, bottom_downward) = (end(arrows, key=lambda head: head[1]) for end in (min, max))
    assert sign * top_downward < 0 < sign * bottom_downward


def test_a_thick_wall_shows_radii_or_the_diameters_named():
    wall = ThickCylinder(0.1, 0.15, 60e6, 10e6)
    assert set(texts(draw_vessel(wall))) == {"100 mm", "150 mm", "60 MPa", "10 MPa"}
    assert set(texts(draw_vessel(wall, labels={"inner_diameter": "d", "outer_radius": ""}))) == {
        "d",
        "60 MPa",
        "10 MPa",
    }


def test_a_thick_wall_takes_no_second_pressure():
    with pytest.raises(ValueError, match="its own"):
        draw_vessel(ThickCylinder(0.1, 0.15), 1e6)


@pytest.mark.parametrize(
    ("wall", "values"),
    [
        (ThickCylinder(0.1, 0.15, 60e6, 10e6), {"120", "70", "−60", "−10"}),
        (ThickSphere(0.1, 0.2, 70e6), {"50", "15", "−70"}),
        (Compound(0.05, 0.075, 0.1, 15e6), {"−54", "−39", "53.57", "38.57", "−15"}),
        (Compound(0, 0.05, 0.1, 30e6), {"−30", "50", "20"}),
        (ThickCylinder(0.1, 0.15), set()),
    ],
)
def test_the_stresses_are_labelled_at_each_surface(wall, values):
    assert {text for text in texts(draw_lame(wall)) if text[-1].isdigit()} == values
    assert values <= set(texts(draw_vessel(wall, stresses=True)))


def test_tension_is_plotted_upward_and_the_bore_on_the_left():
    plot = draw_lame(ThickCylinder(0.1, 0.15, 60e6, 10e6))
    assert where(plot, "120")[0] < where(plot, "70")[0]
    assert where(plot, "120")[1] < where(plot, "70")[1] < where(plot, "−60")[1]
