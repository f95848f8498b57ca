import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from bank.mechanics import sections as s
from bank.mechanics.curved_beams import CurvedBeam
from bank.mechanics.errors import ModelError
from bank.mechanics.sections.quadrature import integrate
from tests.bank.mechanics.section_strategies import loads, sizes

layers = st.lists(st.tuples(sizes, sizes), min_size=1, max_size=4)
radii = st.floats(1e-3, 10)
symmetric = st.one_of(
    st.builds(s.layered, layers),
    st.builds(s.trapezoid, sizes, sizes, sizes),
    st.builds(s.triangle, sizes, sizes),
    st.builds(lambda D, k: s.tube(D, k * D), sizes, st.floats(0.1, 0.95)),
)


@given(symmetric, radii, loads, loads)
def test_stresses_integrate_to_the_force_and_moment(section, ri, M, N):
    beam = CurvedBeam(section, ri)
    bottom = section.profile.slabs[0].low

    def total(arm):
        return sum(
            integrate(
                lambda r, slab=slab: beam.stress(r, M, N) * slab.width(r - ri + bottom) * arm(r),
                ri + (slab.low - bottom),
                ri + (slab.high - bottom),
            )
            for slab in section.profile.slabs
        )

    assert (total(lambda r: 1), total(lambda r: beam.centroid_radius - r)) == approx((N, M), abs=1e-5)


@given(symmetric, st.sampled_from([1e3, 1e6, 1e12]))
def test_tends_to_the_straight_beam(section, ri):
    beam = CurvedBeam(section, ri)
    straight = (1 / section.Z_bottom, -1 / section.Z_top)
    assert (beam.inner_stress(1), beam.outer_stress(1)) == approx(straight, rel=section.depth / ri + 1e-11)


@given(sizes, sizes, sizes, radii)
def test_closed_forms(bi, bo, d, ri):
    ro = ri + d
    trapezoid = s.trapezoid(bi, bo, d)
    expected = trapezoid.area / ((bi * ro - bo * ri) / d * math.log1p(d / ri) - bi + bo)
    assert CurvedBeam(trapezoid, ri).neutral_radius == approx(expected, rel=1e-11)
    assert CurvedBeam(s.circle(d), ri).neutral_radius == approx((ri**0.5 + ro**0.5) ** 2 / 4, rel=1e-11)


@given(layers, radii)
def test_either_face_may_be_the_inner_one(layers, ri):
    upright, inverted = CurvedBeam(s.layered(layers), ri), CurvedBeam(s.layered(layers[::-1]), ri, "top")
    assert (inverted.inner_stress(1), inverted.outer_stress(1)) == approx(
        (upright.inner_stress(1), upright.outer_stress(1))
    )


@pytest.mark.parametrize(
    ("solve", "cause"),
    [
        (lambda: CurvedBeam(s.circle(1), 0), "inner radius"),
        (lambda: CurvedBeam(s.circle(1), 1, "left"), "bottom or top"),
        (lambda: CurvedBeam(s.angle(5, 5, 1), 1), "not symmetric"),
        (lambda: CurvedBeam(s.circle(1), 1).stress(0.5, 1), "outside the section"),
        (lambda: CurvedBeam(s.circle(1), 1).inner_stress(math.inf), "moment"),
    ],
)
def test_refused_by_name(solve, cause):
    with pytest.raises(ModelError, match=cause):
        solve()
