import math
from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from bank.mechanics.springs import Concentric, Correction, Helical, Leaf, Linear, Parallel, Series, wire_for_coil
from tests.bank.mechanics.members.support import GPa, MPa, between, close, integral, signed

helicals = st.builds(
    lambda d, index, *rest: Helical(d, index * d, *rest),
    between(0.002, 0.03),
    between(3, 16),
    between(3, 40),
    between(40e9, 85e9),
    between(100e9, 210e9),
    between(0, 0.8),
)
close_coiled = helicals.map(lambda spring: replace(spring, helix_angle=0.0, E=None))
loads = between(1, 5e3)


@given(helicals, loads, signed(20))
def test_work_equals_the_energy_in_the_wire(s, load, couple):
    work = (load * s.extension(load, couple) + couple * s.rotation(load, couple)) / 2
    density = s.shear_stress(load, couple) ** 2 / (4 * s.G) + s.bending_stress(load, couple) ** 2 / (8 * s.E)
    assert work == close(s.energy(load, couple))
    assert work == close(density * s.wire_volume)
    assert math.hypot(*s.wire_actions(load, couple)) == close(math.hypot(load * s.coil_diameter / 2, couple))


@given(helicals)
def test_pull_and_couple_are_reciprocal(s):
    assert s.rotation(load=1) == close(s.extension(couple=1), s.rotation(couple=1))


@given(helicals)
def test_a_flat_helix_is_close_coiled(s):
    flat = replace(s, helix_angle=1e-6)
    assert flat.stiffness == close(s.G * s.wire_diameter**4 / (8 * s.coil_diameter**3 * s.turns))
    assert flat.rotation(couple=1) == close(64 * s.coil_diameter * s.turns / (s.E * s.wire_diameter**4))


@given(close_coiled, loads, st.sampled_from(Correction))
def test_sizing_recovers_the_spring(s, load, correction):
    for found in (
        Helical.for_stiffness(s.stiffness, s.wire_diameter, s.coil_diameter, s.G),
        Helical.for_index(s.stiffness, s.solid_length, s.G, s.index),
        Helical.for_stress(s.stiffness, s.solid_length, s.G, load, s.shear_stress(load)),
    ):
        assert (found.wire_diameter, found.index, found.turns) == close((s.wire_diameter, s.index, s.turns))
    stress = s.shear_stress(load, correction=correction)
    assert wire_for_coil(load, stress, s.coil_diameter, correction) == close(s.wire_diameter)
    assert s.load_for_stress(stress, correction) == close(load)


def test_corrections_at_an_index_of_ten():
    assert [correction.factor(10) for correction in Correction] == close([1, 1.05, 1.1448], rel=1e-4)


@given(st.lists(helicals, min_size=1, max_size=4), loads)
def test_groups_store_the_energy_of_their_springs(springs, load):
    series, parallel = Series(springs), Parallel(springs)
    assert series.deflection(load) == close(sum(series.deflections(load)))
    assert sum(parallel.loads(load)) == close(load)
    assert parallel.energy(load) == close(sum(s.energy(w) for s, w in zip(springs, parallel.loads(load), strict=True)))


@given(st.lists(st.tuples(between(1e3, 1e5), between(0, 0.1)), max_size=3), loads)
def test_concentric_springs_carry_the_load_only_when_in_contact(others, load):
    rates, clearances = zip(*others, (2e4, 0), strict=True)
    nest = Concentric([Linear(rate) for rate in rates], clearances)
    assert sum(nest.loads(load)) == close(load)
    assert [w > 0 for w in nest.loads(load)] == [nest.deflection(load) > clearance for clearance in clearances]


@given(between(0.4, 1.5), between(3, 12), loads, st.booleans())
def test_a_leaf_spring_is_a_beam_that_tapers_to_a_point(span, plates, load, quarter):
    leaf = Leaf(span, 0.05, 0.008, plates, 200 * GPa, quarter)
    arms = 1 if quarter else 2
    arm, tip, root_I = span / arms, load / arms, plates * 0.05 * 0.008**3 / 12
    assert leaf.stress(load) == close(tip * arm * 0.004 / root_I)
    assert leaf.energy(load) == close(
        arms * integral(lambda x: (tip * x) ** 2 * arm / (400 * GPa * root_I * x), 0, arm)
    )


def test_plates_are_rounded_up():
    assert Leaf.for_stress(1, 0.05, 0.01, 210 * GPa, 2001, 100 * MPa).whole_plates == 7
