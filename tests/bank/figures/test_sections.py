import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.figures.drawing import DOWN
from bank.figures.labels import Measure
from bank.figures.sections import SectionLoad, draw_section
from bank.figures.stress_profiles import draw_stresses
from bank.mechanics import sections as shapes
from bank.mechanics.sections import Circle, Rectangle, Section, Sector
from tests.bank.figures.reading import SVG, checked, heads, texts, where

wide = st.integers(60, 650).map(lambda mm: mm / 1000)
thin = st.integers(6, 58).map(lambda halves: halves / 2000)
sections = st.one_of(
    *[st.builds(shape, wide) for shape in (shapes.circle, shapes.semicircle)],
    *[st.builds(shape, wide, wide) for shape in (shapes.rectangle, shapes.diamond, shapes.triangle)],
    *[st.builds(shape, wide, wide, wide) for shape in (shapes.triangle, shapes.trapezoid)],
    *[st.builds(shape, wide, wide, thin) for shape in (shapes.angle, shapes.box)],
    *[st.builds(shape, wide, wide, thin, thin) for shape in (shapes.tee, shapes.channel, shapes.zed, shapes.box)],
    st.builds(shapes.i_section, wide, wide, thin, thin, st.none() | wide, st.none() | thin),
    st.builds(lambda d, t: shapes.tube(d, d - 2 * t), wide, thin),
    st.builds(shapes.layered, st.lists(st.tuples(wide | thin, wide | thin), min_size=1, max_size=4)),
    st.builds(lambda b, d, t: Section([Rectangle(b, d), Circle(t, b / 2, d / 3, hole=True)]), wide, wide, thin),
    st.builds(lambda b, d, t: Section([Rectangle(b, t), Rectangle(t, d, 0, t)]), wide, wide, thin),
    st.builds(lambda b, d: Section([Rectangle(b, d), Sector(b / 2, b / 2, d)]), wide, wide),
)


@given(sections)
def test_every_named_size_is_shown(section):
    shown = texts(draw_section(section))
    assert len(shown) >= max(1, len(section.dimensions))
    assert {f"{size * 1000:g} mm" for size in section.dimensions.values()} <= set(shown)


@given(sections, st.floats(-3, 3))
def test_any_section_takes_axes_points_and_a_load(section, angle):
    load = SectionLoad(DOWN + angle, Measure(5e3, "kN"), Measure(abs(angle), "deg"))
    corner = {"A": (section.bounds.left, section.bounds.bottom)}
    marked = draw_section(section, centroid=True, axes=True, principal=True)
    assert {"G", "x", "y", "u", "v"} <= set(texts(marked))
    assert {"A", "N.A.", "5 kN"} <= set(texts(draw_section(section, neutral=angle, points=corner, loads=[load])))


@given(sections, st.floats(-1e5, 1e5), st.floats(-1e5, 1e5))
def test_any_section_takes_its_stresses(section, M, V):
    drawing = draw_stresses(section, M=round(M), V=round(V), levels=[section.c_top / 2])
    assert {"σ", "τ", "N.A."} <= set(texts(drawing))


def test_labels_replace_sizes_in_the_figure_and_its_description():
    drawing = draw_section(shapes.tube(0.2, 0.16), labels={"diameter": "$D$", "wall": Measure(0.02, "mm")})
    assert sorted(texts(drawing)) == ["20 mm", "D"]
    assert drawing.render().alt == "A hollow circular section: diameter D and wall 20 mm."
    with pytest.raises(ValueError, match="no size called 'radius'"):
        draw_section(shapes.circle(0.1), labels={"radius": "$r$"})


def test_a_notch_has_no_line_across_its_mouth():
    notched = Section([Rectangle(0.1, 0.1), Rectangle(0.02, 0.02, 0.04, 0.08, hole=True)])
    paths = checked(draw_section(notched, dimensions=False, size=(100, 100))).iter(f"{SVG}path")
    [outline] = [path.get("d") for path in paths if path.get("stroke")]
    edges = [[float(number) for number in edge.split()] for edge in outline.split("M")[1:]]
    assert sum(math.dist(edge[:2], edge[2:]) for edge in edges) == pytest.approx(440)


def test_an_inclined_load_points_the_way_that_it_is_described():
    drawing = draw_section(shapes.rectangle(0.04, 0.06), loads=[SectionLoad(DOWN + 0.5, "$P$", "$alpha$")])
    [(_, _, dx, dy)] = heads(drawing, "load")
    assert math.atan2(dx, dy) == pytest.approx(0.5, abs=0.05)
    assert "force P acting down and to the right at α to the vertical" in drawing.render().alt


def test_a_sagging_rectangle_is_compressed_on_top():
    drawing = draw_stresses(shapes.rectangle(0.1, 0.3), M=15e3, V=40e3)
    assert where(drawing, "10 (C)")[1] < where(drawing, "2")[1] < where(drawing, "10 (T)")[1]


def test_the_shear_stress_steps_at_a_flange():
    section = shapes.i_section(0.1, 0.2, 0.02, 0.01)
    flange = 50e3 * (0.1 * 0.02 * 0.09) / section.Ixx / 1e6
    shown = texts(draw_stresses(section, V=50e3))
    assert [shown.count(f"{flange / width:.4g}") for width in (0.1, 0.01)] == [2, 2]
    with pytest.raises(ValueError, match="needs a moment"):
        draw_stresses(section)


def test_the_centre_of_a_semicircular_cap_does_not_split_the_width():
    shown = texts(draw_section(Section([Rectangle(0.16, 0.22), Sector(0.08, 0.08, 0.22)])))
    assert "160 mm" in shown
    assert "80 mm" not in shown
