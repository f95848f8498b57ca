import math
from dataclasses import replace

import pytest
import shapely
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from bank.mechanics import sections as s
from bank.mechanics.errors import ModelError
from bank.mechanics.sections import Circle, Polygon, Rectangle, Section, Sector
from bank.mechanics.sections.quadrature import integrate
from tests.bank.mechanics.section_strategies import angles, corners, moved, sections, turned

SHAPES = [
    (s.rectangle, (2, 3), 6),
    (s.circle, (2,), math.pi),
    (s.semicircle, (2,), math.pi / 2),
    (s.tube, (4, 2), 3 * math.pi),
    (s.triangle, (2, 3), 3),
    (s.triangle, (2, 3, -1), 3),
    (s.trapezoid, (2, 4, 3), 9),
    (s.diamond, (2, 3), 3),
    (s.tee, (6, 8, 2, 1), 18),
    (s.i_section, (6, 9, 2, 1), 29),
    (s.i_section, (6, 9, 2, 1, 8, 3), 40),
    (s.channel, (6, 9, 2, 1), 29),
    (s.zed, (6, 9, 2, 1), 29),
    (s.angle, (6, 9, 1), 14),
    (s.box, (6, 9, 1), 26),
    (s.box, (6, 9, 1, 2), 40),
]


class Labelled(float):
    pass


@pytest.mark.parametrize(("factory", "sizes", "area"), SHAPES)
def test_a_named_shape_keeps_its_dimensions_and_agrees_with_its_parts(factory, sizes, area):
    sizes = [Labelled(size) for size in sizes]
    shape = factory(*sizes)
    assert shape.shape == factory.__name__
    assert all(kept is passed for kept, passed in zip(shape.dimensions.values(), sizes, strict=True))
    assert factory(**shape.dimensions) == shape
    assert shape.area == approx(area)
    assert shape.bounds[:2] == approx((0, 0))
    assert shape.bounds == approx(Section(shape.parts).bounds)
    assert shape.farthest(3, 1.1) == approx(Section(shape.parts).farthest(3, 1.1))


def outline(part):
    if isinstance(part, Circle):
        return shapely.Point(part.x, part.y).buffer(part.diameter / 2, quad_segs=64)
    return shapely.Polygon(corners(part))


ANGLE_WITH_A_HOLE = Section([Rectangle(20, 150), Rectangle(80, 20, 20), Circle(10, 10, 100, hole=True)])


@pytest.mark.parametrize(
    "section",
    [factory(*sizes) for factory, sizes, _ in SHAPES if factory is not s.semicircle] + [ANGLE_WITH_A_HOLE],
    ids=lambda section: str(section.shape),
)
def test_agrees_with_sectionproperties(section):
    from sectionproperties.analysis import Section as Analysis
    from sectionproperties.pre import Geometry

    solids, holes = ([outline(part) for part in section.parts if part.hole == hole] for hole in (False, True))
    other = Analysis(Geometry(shapely.union_all(solids) - shapely.union_all(holes)).create_mesh(0, coarse=True))
    other.calculate_geometric_properties()
    rel = 5e-4 if any(isinstance(part, Circle) for part in section.parts) else 1e-9  # it takes circles as polygons
    assert (section.area, section.centroid_x, section.centroid_y) == approx((other.get_area(), *other.get_c()), rel=rel)
    assert (section.Ixx, section.Iyy, section.Ixy) == approx(other.get_ic(), rel=rel, abs=1e-9)
    assert (section.Ixx_about(0), section.Iyy_about(0), section.Ixy_about(0, 0)) == approx(other.get_ig(), rel=rel)
    assert approx(other.get_ip(), rel=rel) == (section.I1, section.I2)
    assert (section.kxx, section.kyy) == approx(other.get_rc(), rel=rel)
    assert section.least_radius_of_gyration == approx(other.get_rp()[1], rel=rel)
    top, bottom, *sides = other.get_z()
    assert (section.Z_top, section.Z_bottom, section.Zyy) == approx((top, bottom, min(sides)), rel=rel)
    if section.Ixy:
        assert math.sin(section.principal_angle - math.radians(other.get_phi())) == approx(0, abs=rel)


@given(sections, angles)
def test_second_moments_turn_as_a_tensor(section, angle):
    other = moved(section, angle)
    assert (other.area, other.I1, other.I2) == approx((section.area, section.I1, section.I2), rel=1e-9)
    assert (other.centroid_x, other.centroid_y) == approx(turned((section.centroid_x, section.centroid_y), angle))
    x, y = section.farthest(math.sin(angle), math.cos(angle))
    assert other.c_top == approx(turned((x, y), angle)[1])
    upright = moved(section, -section.principal_angle)
    assert (upright.Ixx, upright.Iyy, upright.Ixy) == approx((section.I1, section.I2, 0), abs=1e-10 * section.J)


@given(sections, st.sampled_from([1e-6, 1e-3, 25.4, 1e3]), st.floats(-1e4, 1e4))
def test_scaling_and_shifting(section, k, far):
    other = moved(section, scale=k, shift=(k * far, -k * far))
    assert (other.area / k**2, other.Zxx / k**3, other.I2 / k**4) == approx((section.area, section.Zxx, section.I2))
    assert other.Q(other.centroid_y) / k**3 == approx(section.Q(section.centroid_y))


@given(sections, st.floats(0, 1))
def test_widths_integrate_to_the_area_and_to_Q(section, fraction):
    profile = section.profile

    def total(f, start=-math.inf):
        slabs = [slab for slab in profile.slabs if slab.high > start]
        return sum(integrate(lambda y, b=b: b.width(y) * f(y - profile.axis), max(start, b.low), b.high) for b in slabs)

    assert (total(lambda y: 1), total(lambda y: y * y)) == approx((section.area, section.Ixx), rel=1e-8)
    y = fraction * section.depth - section.c_bottom
    assert section.Q(section.centroid_y + y) == approx(total(lambda y: y, profile.axis + y), abs=1e-9)


def test_no_accuracy_is_lost_far_from_the_origin():
    far = Section([replace(part, x=part.x + 2.0**40, y=part.y - 2.0**40) for part in ANGLE_WITH_A_HOLE.parts])
    for name in ("area", "Ixx", "Ixy", "I2", "Zxx", "Zyy"):
        assert getattr(far, name) == approx(getattr(ANGLE_WITH_A_HOLE, name), rel=1e-14)


def test_width_on_either_side_of_a_step_despite_round_off():
    section = s.layered([(5, 0.1), (1, 0.2), (3, 0.4)])
    assert [section.width_at(0.3, side) for side in ("below", "above", "narrower")] == [1, 3, 1]
    assert (section.width_at(0), section.width_at(0.7), section.Q(0.7)) == approx((5, 3, 0))


def test_a_hole_can_take_away_the_extreme_fibres():
    assert Section([Rectangle(4, 4), Rectangle(4, 1, 0, 3, hole=True)]).bounds == (0, 0, 4, 3)
    assert Section([Circle(2), Sector(1, hole=True)]).bounds == approx((-1, -1, 1, 0))
    notched = Section([Rectangle(4, 4), Sector(1, 4, 4, math.pi, math.pi / 2, hole=True)])
    assert notched.farthest(1, 1.01) == approx((3 - notched.centroid_x, 4 - notched.centroid_y))


@given(angles, st.sampled_from([0, 1e3]))
def test_parts_may_touch_at_any_angle(angle, far):
    parts = [Rectangle(0.1 + 0.2, 0.7), Rectangle(0.4, 0.7, 0.3), Circle(0.2, 0.35, 0.8), Circle(0.2, 0.55, 0.8)]
    parts += [Circle(0.7, 0.35, 0.35, hole=True), Circle(0.1, 0.35, 0.85, hole=True)]
    assert moved(Section(parts), angle, shift=(far, far)).area == approx(0.49 - 0.105 * math.pi)


grid = st.integers(0, 6).map(lambda n: n / 10)
spans = st.integers(1, 6).map(lambda n: n / 10)
triangles = st.lists(st.tuples(grid, grid), min_size=3, max_size=3).filter(lambda p: shapely.Polygon(p).area > 1e-6)
pieces = st.one_of(
    st.builds(Rectangle, spans, spans, grid, grid), st.builds(Circle, spans, grid, grid), st.builds(Polygon, triangles)
)


@given(pieces, pieces, st.booleans())
def test_refusals_agree_with_shapely(a, b, hole):
    fault = (outline(b) - outline(a) if hole else outline(a) & outline(b)).area
    parts = [a, replace(b, hole=hole)]
    if fault > 1e-6:
        with pytest.raises(ModelError, match="not wholly inside" if hole else "overlap"):
            Section(parts)
    else:
        room = outline(a).buffer(1e-9) if not isinstance(a, Circle) else outline(a)
        assume(fault < 1e-14 and (not hole or (room - outline(b)).area > 1e-6))
        assert Section(parts).area == approx(outline(a).area + (-1 if hole else 1) * outline(b).area, abs=1e-4)


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Section([]), "at least one part"),
        (lambda: Section([Rectangle(2, 4), Rectangle(1, 1, 0.2, 0.2)]), "parts 1 and 2 overlap"),
        (lambda: Section([Rectangle(1, 1), Rectangle(1, 1)]), "overlap"),
        (lambda: Section([Rectangle(9, 1, 0, 4), Rectangle(1, 9, 4, 0)]), "overlap"),
        (lambda: Section([Circle(2), Circle(2, 1.2, 1.6 - 1e-8)]), "overlap"),
        (lambda: Section([Circle(9), Circle(2, hole=True), Rectangle(1, 1, hole=True)]), "parts 2 and 3 overlap"),
        (lambda: Section([Rectangle(2, 2), Circle(1, 1, 1.5 + 1e-8, hole=True)]), "not wholly inside"),
        (lambda: Section([Rectangle(1, 4), Rectangle(1, 4, 1.01), Circle(1, 1, 2, hole=True)]), "not wholly inside"),
        (lambda: Section([Circle(1, hole=True)]), "not wholly inside"),
        (lambda: Section([Circle(1), Circle(1, hole=True)]), "no net area"),
        (lambda: Section([Polygon([(0, 0), (3, 2), (3, 0), (0, 1)])]), "crosses itself"),
        (lambda: Section([Polygon([turned((1, 0), 0.8 * math.pi * n) for n in range(5)])]), "crosses itself"),
        (lambda: Section([Rectangle(1e200, 1)]), "too large"),
        (lambda: Polygon([(0, 0), (0.1, 0.1), (0.3, 0.3)]), "no area"),
        (lambda: Polygon([(0, 0), (1, 1), (0, 0)]), "three different corners"),
        (lambda: Polygon([(0, 0), (1, math.nan), (0, 1)]), "finite"),
        (lambda: Sector(1, sweep=7), "full turn"),
        (lambda: s.rectangle(-1, 1), "width"),
        (lambda: s.rectangle(1e-200, 1), "too small"),
        (lambda: s.tube(1, 1.1), "bore"),
        (lambda: s.box(1, 1, 0.5), "too thick"),
        (lambda: s.i_section(1, 1, 0.5, 0.1), "no depth for the web"),
        (lambda: s.tee(1, 1, 0.1, 2), "narrower than the flange"),
        (lambda: s.angle(1, 2, 1), "less than each leg"),
        (lambda: s.circle(1).Q(1.1), "outside the section"),
        (lambda: s.circle(1).width_at(0.5, "top"), "above, below or narrower"),
        (lambda: s.Spandrel(1, 1, -1), "negative"),
    ],
)
def test_refused_by_name(build, cause):
    with pytest.raises(ModelError, match=cause):
        build()
