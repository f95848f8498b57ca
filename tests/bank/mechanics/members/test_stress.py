import math
from dataclasses import astuple
from itertools import combinations

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from bank.mechanics.elasticity import Elastic, SurfaceStrain
from bank.mechanics.stress import Criterion, PlaneStress, Stress
from tests.bank.mechanics.members.support import MPa, angles, close, materials, signed

SIZE = 200 * MPa
planes, stresses = st.builds(PlaneStress, *[signed(SIZE)] * 3), st.builds(Stress, *[signed(SIZE)] * 6)


def turned(stress, *turns):
    matrix = np.array(stress.matrix)
    for axis, angle in enumerate(turns):
        cos, sin = math.cos(angle), math.sin(angle)
        rotation = np.roll([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]], (axis, axis), (0, 1))
        matrix = rotation @ matrix @ rotation.T
    return Stress(*np.diag(matrix), matrix[0, 1], matrix[1, 2], matrix[0, 2])


@given(stresses, angles, angles, angles, materials)
def test_rotation_changes_no_invariant(s, a, b, c, material):
    other = turned(s, a, b, c)
    assert other.principal == close(s.principal, SIZE)
    for order, (found, expected) in enumerate(zip(other.invariants, Stress(*s.principal).invariants, strict=True), 1):
        assert found == close(expected, SIZE**order)
    for criterion in Criterion:
        assert other.equivalent(criterion, material.nu) == close(s.equivalent(criterion, material.nu), SIZE)
    assert material.strain(other).principal == close(astuple(material.strain(Stress(*s.principal)))[:3], 1e-2)


@given(stresses)
def test_principal_and_octahedral_planes(s):
    for value, direction in zip(s.principal, s.principal_directions, strict=True):
        assert s.on_plane(direction) == close((value, 0), SIZE)
    assert s.on_plane(np.sum(s.principal_directions, axis=0)) == close((s.mean, s.octahedral_shear), SIZE)
    assert s.tresca * math.sqrt(3) / 2 - 1e-3 <= s.von_mises <= s.tresca + 1e-3


@given(planes, angles)
def test_mohrs_circle_is_the_rotation_of_the_tensor(s, angle):
    assert astuple(s.rotated(angle).tensor) == close(astuple(turned(s.tensor, angle)), SIZE)
    assert astuple(s.rotated(s.principal_angle)) == close((s.s1, s.s2, 0), SIZE)
    assert astuple(s.rotated(s.shear_angle)) == close((s.centre, s.centre, s.radius), SIZE)
    assert all(-math.pi / 2 < found <= math.pi / 2 for found in (s.principal_angle, s.shear_angle))
    normal, shear = s.tensor.on_plane((math.cos(angle), math.sin(angle), 0))
    size, obliquity = s.resultant(angle), s.obliquity(angle)
    assert (size * math.cos(obliquity), size * math.sin(obliquity)) == close((abs(normal), shear), SIZE)


@given(planes, planes, angles)
def test_plane_stresses_superpose(first, second, angle):
    assert astuple((first + second).rotated(angle)) == close(
        astuple(first.rotated(angle) + second.rotated(angle)), SIZE
    )


@given(stresses, materials)
def test_hookes_law_inverts_and_gives_the_energy(s, material):
    strain = material.strain(s)
    assert astuple(material.stress(strain)) == close(astuple(s), SIZE)
    assert material.K * strain.volumetric == close(s.mean, SIZE)
    energy = np.dot(astuple(s), astuple(strain)) / 2
    assert material.energy_density(s) == close(energy)
    assert s.equivalent(Criterion.HAIGH, material.nu) ** 2 / (2 * material.E) == close(energy)


@given(materials)
def test_any_two_constants_give_the_material(material):
    for pair in combinations(["E", "G", "K", "nu"], 2):
        found = Elastic.of(**{name: getattr(material, name) for name in pair})
        assert (found.E / material.E, found.nu) == close((1, material.nu), 1)


@given(planes, materials, angles, st.sampled_from([math.pi / 4, math.pi / 3, 2 * math.pi / 3]))
def test_a_rosette_recovers_the_stress(s, material, first, spacing):
    gauges = [first + n * spacing for n in range(3)]
    strain = SurfaceStrain.from_rosette([material.strain(s.rotated(angle)).ex for angle in gauges], gauges)
    assert astuple(material.plane_stress(strain)) == close(astuple(s), SIZE)
    assert astuple(strain.rotated(strain.principal_angle)) == close((strain.e1, strain.e2, 0), 1e-2)
    assert material.G * strain.max_shear == close(s.radius, SIZE)


def test_the_criteria_in_simple_compression_and_pure_shear():
    assert [Stress(-50).safety_factor(100, criterion, 0.3) for criterion in Criterion] == close([2] * 5)
    in_shear = [Stress(txy=1).equivalent(criterion, 0.3) for criterion in Criterion]
    assert in_shear == close([1, 2, math.sqrt(3), 1.3, math.sqrt(2.6)])
