import math
from dataclasses import replace
from itertools import pairwise

from hypothesis import assume, given
from hypothesis import strategies as st

from bank.mechanics.shafts import (
    Held,
    Parallel,
    Round,
    Segment,
    Shaft,
    Taper,
    Torque,
    equivalent_moment,
    equivalent_torque,
)
from bank.mechanics.stress import Criterion
from tests.bank.mechanics.members.support import GPa, MPa, between, close, integral, signed

lengths, diameters, moduli, bore_ratios = between(0.2, 3), between(0.03, 0.1), between(25e9, 90e9), between(0, 0.9)
segments = st.builds(lambda L, D, G, k: Segment(L, D, G, k * D), lengths, diameters, moduli, bore_ratios)
sleeved = st.builds(lambda s, G: Parallel([s, Segment(s.length, 1.3 * s.diameter, G, s.diameter)]), segments, moduli)
parts = segments | sleeved | st.builds(Taper, lengths, diameters, diameters, moduli)


@st.composite
def shafts(draw, ends=tuple(Held)):
    chosen = draw(st.lists(parts, min_size=1, max_size=4))
    length, held = sum(part.length for part in chosen), draw(st.sampled_from(ends))
    places = st.integers(0, 20).map(lambda n: n * length / 20)
    torques = draw(st.lists(st.builds(Torque, signed(5e3), places), min_size=1, max_size=5))
    if held == Held.NEITHER:
        torques.append(Torque(-sum(torque.value for torque in torques), draw(places)))
    return Shaft(chosen, torques, held)


def rigidity(part, x):
    if isinstance(part, Parallel):
        return sum(rigidity(segment, x) for segment in part.segments)
    if isinstance(part, Taper):
        diameter = (part.start_diameter * (part.length - x) + part.end_diameter * x) / part.length
        return part.G * math.pi * diameter**4 / 32
    return part.G * math.pi * (part.diameter**4 - part.bore**4) / 32


@given(shafts())
def test_every_cut_is_in_equilibrium(shaft):
    s = shaft.solve()
    assert sum(s.reactions) + sum(torque.value for torque in shaft.torques) == close(0, 5e3)
    for x in (shaft.length * (n + 0.5) / 20 for n in range(20)):
        assert s.torque(x) == close(s.reactions[1] + sum(t.value for t in shaft.torques if t.at > x), 5e3)


@given(shafts())
def test_twist_is_the_integral_of_torque_over_rigidity_and_vanishes_at_held_ends(shaft):
    s, start, twist = shaft.solve(), 0.0, shaft.solve().twist(0)
    for part in shaft.segments:
        inside = [t.at for t in shaft.torques if start < t.at < start + part.length]
        for a, b in pairwise(sorted([start, start + part.length / 3, start + part.length, *inside])):
            flexibility = integral(lambda x, part=part: 1 / rigidity(part, x), a - start, b - start)
            twist += s.torque((a + b) / 2) * flexibility
            assert s.twist(b) == close(twist, 5e3 / shaft.stiffness, 1e-7)
        start += part.length
    assert shaft.held == Held.RIGHT or s.twist(0) == 0
    assert shaft.held in (Held.LEFT, Held.NEITHER) or s.twist(shaft.length) == 0


@given(shafts())
def test_work_equals_energy(shaft):
    s = shaft.solve()
    assert s.energy == close(sum(t.value * s.twist(t.at) for t in shaft.torques) / 2, 25e6 / shaft.stiffness, 1e-7)


@given(shafts([Held.LEFT, Held.RIGHT, Held.BOTH]), between(0, 1), between(0, 1))
def test_twists_are_reciprocal(shaft, a, b):
    def twist(at, of):
        return replace(shaft, torques=[Torque(1, of * shaft.length)]).solve().twist(at * shaft.length)

    assert twist(a, b) == close(twist(b, a), 1 / shaft.stiffness, 1e-5)


@given(shafts(), between(10 * MPa, 90 * MPa), between(0.001, 0.1))
def test_the_load_factor_reaches_one_limit_and_breaks_none(shaft, stress, twist):
    assume(shaft.solve().max_stress > 1)
    factor = shaft.solve().load_factor(stress, twist)
    s = replace(shaft, torques=[Torque(factor * t.value, t.at) for t in shaft.torques]).solve()
    assert max(s.max_stress / stress, abs(s.max_twist) / twist) == close(1)
    assert all(s.stress(shaft.length * n / 50) <= s.max_stress * (1 + 1e-7) for n in range(51))


@given(diameters, bore_ratios, between(1, 1e4))
def test_stresses_integrate_to_the_torque(D, k, torque):
    section = Round(D, k * D)
    assert integral(lambda r: section.stress(torque, r) * math.tau * r * r, k * D / 2, D / 2) == close(torque)


@given(sleeved, between(1, 1e4))
def test_a_core_and_its_sleeve_twist_alike(both, torque):
    shares = both.torques(torque)
    assert sum(shares) == close(torque)
    assert [T * s.length / rigidity(s, 0) for T, s in zip(shares, both.segments, strict=True)] == close(
        [both.twist(torque)] * 2
    )
    core, sleeve = both.stresses(both.torque_for_stresses(40 * MPa, 70 * MPa))
    assert max(core / (40 * MPa), sleeve / (70 * MPa)) == close(1)


@given(segments, between(1, 1e4))
def test_sizing_recovers_the_shaft(s, torque):
    k, stress, twist = s.bore / s.diameter, s.section.stress(torque), torque / s.stiffness
    for found in (
        Round.for_strength(-torque, stress, k),
        Round.for_stiffness(torque, twist, s.length, s.G, k),
        Round.bored_for_strength(s.diameter, torque, stress),
        Round.bored_for_stiffness(s.diameter, torque, twist, s.length, s.G),
    ):
        assert (found.diameter, found.J) == close((s.diameter, s.section.J))


@given(between(1, 1e4), signed(1e4), signed(1e5), bore_ratios, st.sampled_from(Criterion))
def test_combined_loads(torque, moment, axial, k, criterion):
    section = Round.for_combined(torque, moment, 90 * MPa, criterion, axial=axial, bore_ratio=k, nu=0.3)
    assert section.surface_stress(torque, moment, axial).tensor.equivalent(criterion, 0.3) == close(90 * MPa)
    stress = section.surface_stress(torque, moment)
    assert stress.radius == close(section.stress(equivalent_torque(torque, moment)))
    assert stress.s1 == close(section.surface_stress(moment=equivalent_moment(torque, moment)).sx)


def test_thrust_is_taken_at_the_compressed_fibre():
    assert Round(2).surface_stress(moment=1, axial=-3).sx == close(-7 / math.pi)


def test_places_that_differ_by_round_off_are_one():
    s = Shaft([Segment(0.1, 0.01, 80 * GPa), Segment(0.2, 0.02, 80 * GPa), Segment(0.4, 0.001, 1)], [Torque(5, 0.3)])
    assert s.solve().stress_in(2) == s.solve().torque(0.3) == 0
    assert s.solve().max_torque == 5
