import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from bank.mechanics import beam_stress as bs
from bank.mechanics import sections as s
from bank.mechanics.beam_stress import Bending, UniformStrength
from bank.mechanics.errors import ModelError
from bank.mechanics.sections.quadrature import integrate
from tests.bank.mechanics.section_strategies import angles, loads, moved, sections, sizes, stars


@given(sections, loads)
def test_shear_flow_integrates_to_the_shear_force(section, V):
    axis = section.profile.axis
    total = sum(
        integrate(lambda y: bs.shear_flow(section, V, y), slab.low - axis, slab.high - axis)
        for slab in section.profile.slabs
    )
    assert total == approx(V, rel=1e-8)


@given(sections)
def test_the_peak_shear_is_reached_and_never_passed(section):
    peak = bs.peak_shear(section, 1)
    assert bs.shear_stress(section, 1, peak.y) == approx(peak.value, rel=1e-4)
    levels = [section.depth * n / 200 - section.c_bottom for n in range(201)]
    levels += [min(section.c_top, max(-section.c_bottom, peak.y + step)) for step in (-1e-4, 1e-4)]
    assert max(bs.shear_stress(section, 1, y) for y in levels) <= peak.value * (1 + 1e-9)


def test_peak_shear_away_from_the_neutral_axis():
    assert bs.peak_shear(s.triangle(2, 3), -3) == approx((-1.5, 0.5), rel=1e-12)
    cross = s.layered([(1, 2), (10, 1), (1, 2)])
    assert bs.peak_shear(cross, cross.Ixx) == approx((3, 0.5))


def test_peak_shear_in_a_tube():
    tube = s.tube(4, 2)
    assert bs.peak_shear(tube, tube.area) == approx((4 / 3 * 7 / 5, 0), rel=1e-12)


@given(stars(), loads, loads, loads)
def test_stresses_integrate_to_the_force_and_moments(star, Mx, My, N):
    section = s.Section([star])
    state, totals = Bending(section, Mx, My, N), [0, 0, 0]
    for n, (x1, y1) in enumerate(star.points):
        x0, y0 = star.points[n - 1]
        for x, y in ((x0 / 2, y0 / 2), (x1 / 2, y1 / 2), ((x0 + x1) / 2, (y0 + y1) / 2)):  # exact on a triangle
            force = state.stress(x, y) * (x0 * y1 - x1 * y0) / 6
            arms = (section.centroid_y - y, section.centroid_x - x, 1)
            totals = [total + force * arm for total, arm in zip(totals, arms, strict=True)]
    assert totals == approx([Mx, My, N], rel=1e-9)
    at_corners = [state.stress(*point) for point in star.points]
    assert (state.min_stress.value, state.max_stress.value) == approx((min(at_corners), max(at_corners)), abs=1e-6)
    assert state.stress(*state.max_stress[1:]) == approx(state.max_stress.value, abs=1e-6)
    (x, y), angle = state.neutral_axis_point, state.neutral_axis_angle
    assert state.stress(x + math.cos(angle), y + math.sin(angle)) == approx(0, abs=1e-6)


@given(sections, angles, angles)
def test_turning_section_and_load_together_changes_nothing(section, direction, turn):
    before, after = Bending.inclined(section, 1, direction), Bending.inclined(moved(section, turn), 1, direction + turn)
    assert (after.min_stress.value, after.max_stress.value) == approx((before.min_stress[0], before.max_stress[0]))


def test_simple_bending_of_a_tee():
    tee = s.tee(150, 120, 20, 20)
    assert bs.bending_stress(tee, tee.Ixx, -86) == approx(86) == Bending(tee, tee.Ixx).max_stress.value
    assert bs.allowable_moment(tee, 86, 17) == approx(tee.Ixx / 2)
    assert bs.allowable_moment(tee, 86) == approx(tee.Ixx)


@given(sections, angles)
def test_thrust_on_the_edge_of_the_kern_just_gives_no_tension(section, angle):
    e, corners = bs.kern_radius(section, angle), bs.kern(section)
    for ex, ey in [(e * math.cos(angle), e * math.sin(angle)), *corners[:: len(corners) // 3]]:
        assert Bending.eccentric(section, -section.area, ex, ey).max_stress.value == approx(0, abs=1e-9)


def test_middle_third_and_middle_quarter():
    corners = sorted((round(x, 9), round(y, 9)) for x, y in bs.kern(s.i_section(6, 12, 1, 6 - 1e-10)))
    assert corners == [(-1, 0), (0, -2), (0, 2), (1, 0)]
    assert bs.kern_radius(s.circle(8), 0.7) == approx(1)
    assert Bending.eccentric(s.rectangle(1, 6), -6, ey=1).stress(0, 6) == approx(-2)


@given(st.sampled_from(["simple", "cantilever"]), sizes, st.floats(0.05, 0.95), st.floats(0.01, 1), sizes)
def test_uniform_strength_is_uniform_and_work_equals_energy(support, L, at, x, held):
    at = L if support == "cantilever" else at * L
    for size in ({"width": held}, {"depth": held}):
        beam = UniformStrength(support, L, 7, loads=[(3, at)], **size)
        place = 0.99 * x * L
        section = s.rectangle(beam.width_at(place), beam.depth_at(place))
        assert bs.max_bending_stress(section, beam.moment(place)) == approx(7)
        assert 3 * beam.deflection(at, E=11) / 2 == approx(7**2 / (6 * 11) * beam.volume, rel=1e-9)


def test_uniform_strength_under_a_spread_load():
    ellipse = UniformStrength("simple", 4, 3, udl=2, width=2)
    assert (ellipse.critical_position, ellipse.depth_at(2), ellipse.volume_ratio) == approx((2, 2, math.pi / 4))
    wedge = UniformStrength("cantilever", 4, 3, udl=2, width=2)
    assert (wedge.depth_at(0), wedge.volume_ratio, wedge.deflection(4, E=1)) == approx((4, 0.5, 24))
    assert UniformStrength("simple", 4, 3, udl=2, loads=[(2, 1)], width=2).critical_position == approx(1.75)


def test_sizing_a_shape_with_a_fixed_wall():
    assert bs.size_for_modulus(lambda D: s.tube(D, D - 2), s.tube(9, 7).Zxx, between=(3, 50)) == approx(9)


@pytest.mark.parametrize(
    ("solve", "cause"),
    [
        (lambda: bs.bending_stress(s.circle(1), 1, 0.6), "outside the section"),
        (lambda: bs.shear_stress(s.circle(1), 1, 0.6), "outside the section"),
        (lambda: bs.peak_shear(s.circle(1), math.nan), "shear force"),
        (lambda: bs.peak_shear(s.Section([s.Rectangle(1, 1), s.Rectangle(1, 1, 0, 2)]), 1), "no width"),
        (lambda: bs.peak_shear(s.Section([s.Circle(0.2, 0, 1e3 + 0.1), s.Circle(0.2, 0, 1e3 + 0.3)]), 1), "no width"),
        (lambda: bs.radius_of_curvature(1, 1, 0), "moment"),
        (lambda: bs.size_for_modulus(s.circle, 5, between=(1, 2)), "no solution"),
        (lambda: Bending(s.circle(1), N=1).neutral_axis_angle, "no neutral axis"),
        (lambda: Bending(s.circle(1)).load_factor(1), "stress from the loads"),
        (lambda: UniformStrength("simple", 1, 1, udl=1), "either the width or the depth"),
        (lambda: UniformStrength("fixed", 1, 1, udl=1, width=1), "simple or cantilever"),
        (lambda: UniformStrength("simple", 1, 1, loads=[(1, 2)], width=1), "off the beam"),
        (lambda: UniformStrength("cantilever", 1, 1, loads=[(1, 0.5)], width=1), "no moment"),
    ],
)
def test_refused_by_name(solve, cause):
    with pytest.raises(ModelError, match=cause):
        solve()
