import math
from dataclasses import replace

from hypothesis import assume, given
from hypothesis import strategies as st

from bank.mechanics.columns import Axis, Column, Ends, FixedPinned, RankineForm, rankine_constant, rankine_fit
from bank.mechanics.sections import angle, rectangle, tee, triangle, tube
from tests.bank.mechanics.members.support import GPa, MPa, between, close, signed

sizes = between(0.05, 0.2)
sections = st.one_of(
    st.builds(rectangle, sizes, sizes),
    st.builds(triangle, sizes, sizes),
    st.builds(lambda D, k: tube(D, k * D), sizes, between(0.1, 0.9)),
    st.builds(lambda b, d: tee(b, d, 0.01, 0.012), sizes, sizes),
    st.builds(lambda b, d: angle(b, d, 0.01), sizes, sizes),
)
choices = st.sampled_from
columns = st.builds(
    Column, sections, between(1, 8), choices(Ends), between(70e9, 210e9), choices(Axis), choices(FixedPinned)
)
strengths, fractions, eccentricities = between(100 * MPa, 600 * MPa), between(0.01, 0.9), signed(0.02)


@given(columns, strengths, between(1, 3), eccentricities)
def test_rankine_lies_below_crushing_and_euler(c, strength, excess, e):
    a = excess * rankine_constant(strength, c.E)
    additive, product = (c.rankine_load(strength, a, e, form) for form in RankineForm)
    assert product <= additive <= c.rankine_load(strength, a) < min(c.crushing_load(strength), c.euler_load)
    assert 1 / c.rankine_load(strength) == close(1 / c.crushing_load(strength) + 1 / c.euler_load)


def test_a_tabulated_constant_may_put_rankine_above_euler():
    c = Column(tube(0.04, 0.03), 6, E=200 * GPa)
    assert c.rankine_load(320 * MPa, 1 / 7500) > 1.15 * c.euler_load


@given(columns, between(0.1, 10))
def test_scaling_and_the_weakest_axis(c, k):
    assert replace(c, length=k * c.length).euler_load == close(c.euler_load / k**2)
    assert c.euler_stress == close(math.pi**2 * c.E / c.slenderness**2)
    assert replace(c, axis=Axis.WEAKEST).euler_load <= c.euler_load * (1 + 1e-12)


@given(columns, fractions)
def test_the_secant_tends_to_the_direct_stress(c, fraction):
    load = fraction * c.euler_load
    assert c.secant(load, 1e-13).max_stress == close(load / c.section.area, rel=1e-8)
    assert c.secant(load, 0).min_stress == load / c.section.area


@given(columns, fractions, eccentricities)
def test_the_secant_solves_the_equation_of_the_bent_strut(c, fraction, e):
    """Steps EI y'' = −P y from the crest, where y is the offset, to the end, where it must be e."""
    load, steps = fraction * c.euler_load, 400
    bent, k = c.secant(load, e), load / (c.E * c.I) * (c.effective_length / 2 / steps) ** 2
    previous, y = bent.offset * (1 - k / 2), bent.offset
    for _ in range(steps):
        previous, y = y, (2 - k) * y - previous
    assert y == close(abs(e), rel=1e-4)
    assert (bent.deflection, bent.moment) == close((bent.offset - abs(e), load * bent.offset))


@given(columns, fractions, eccentricities, eccentricities)
def test_inverse_problems_recover_the_load_and_the_eccentricity(c, fraction, e, bow):
    load = fraction * c.euler_load
    assert c.secant_load(c.secant(load, e).max_stress, e) == close(load)
    assert c.perry_load(c.perry(load, e, bow).max_stress, e, bow) == close(load)
    assume(e > 0)
    assert c.eccentricity_for_stress(load, c.secant(load, e).max_stress) == close(e)
    assert c.secant(load, c.no_tension_eccentricity(load)).min_stress == close(0, load / c.section.area)


def test_each_side_of_an_unsymmetric_section_has_its_own_fibre():
    c = Column(triangle(0.3, 0.09), 1, E=200 * GPa)
    to_apex, to_base = c.secant(1e4, 0.01), c.secant(1e4, -0.01)
    assert to_apex.bending_stress == close(to_apex.moment * 0.06 / c.section.Ixx)
    assert to_base.bending_stress == close(to_apex.bending_stress / 2)
    assert to_base.min_stress == close(to_base.direct_stress - to_apex.bending_stress)


def test_an_equal_angle_bends_about_its_oblique_axis():
    c = Column(angle(0.1, 0.1, 0.01), 2, E=200 * GPa)
    bent = c.secant(1e4, -0.01)
    assert bent.bending_stress == close(bent.moment * math.sqrt(2) * c.section.c_left / c.section.I2)


def test_the_three_fixed_pinned_lengths():
    assert [Ends.FIXED_PINNED.factor(rule) for rule in FixedPinned] == close([0.70711, 0.7, 0.69916], rel=1e-5)


@given(columns, strengths)
def test_johnson_joins_euler_at_half_the_strength(c, strength):
    transition = replace(c, length=c.length * math.sqrt(2 * c.euler_stress / strength))
    for k in (1 - 1e-4, 1 + 1e-4):
        near = replace(transition, length=k * transition.length)
        assert near.johnson_load(strength) == close(near.euler_load, rel=1e-7)
    assert c.johnson_load(strength) <= min(c.crushing_load(strength), c.euler_load) * (1 + 1e-12)
    assert c.straight_line_load(strength, 0.25 / c.slenderness) == close(0.75 * c.crushing_load(strength))


@given(columns, strengths, between(1 / 9000, 1 / 750))
def test_two_tests_give_rankines_constants(c, strength, a):
    tests = [(x.slenderness, x.rankine_load(strength, a) / x.section.area) for x in (c, replace(c, length=0.3))]
    assert rankine_fit(*tests) == close((strength, a), rel=1e-7)
