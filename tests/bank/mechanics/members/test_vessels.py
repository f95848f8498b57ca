import math
from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from bank.mechanics.stress import Criterion
from bank.mechanics.thick_cylinders import Closure, Compound, ThickCylinder, ThickSphere
from bank.mechanics.thin_shells import Cylinder, Drum, Sphere, matched_thicknesses
from tests.bank.mechanics.members.support import STEEL, GPa, MPa, between, close, integral, materials, mm

radii, ratios, pressures, efficiencies = between(0.02, 0.5), between(1.05, 3), between(MPa, 100 * MPa), between(0.3, 1)
thick = st.builds(
    lambda a, k, *rest: ThickCylinder(a, k * a, *rest),
    radii,
    ratios,
    pressures,
    pressures,
    materials,
    st.sampled_from(Closure),
)
thin = st.builds(Cylinder, between(0.5, 3), between(0.004, 0.02), between(1, 6), materials, efficiencies, efficiencies)


@given(thin, pressures)
def test_the_work_of_the_pressure_is_the_energy_in_the_wall(c, p):
    s = Sphere(c.diameter, c.thickness, c.material)
    for shell, surface in ((c, math.pi * c.diameter * c.length), (s, math.pi * c.diameter**2)):
        energy = c.material.energy_density(shell.stress(p)) * surface * c.thickness
        assert p * shell.volume_change(p) / 2 == close(energy)


@given(thin, pressures)
def test_thin_inverses(c, p):
    drum = Drum.matched(c)
    assert drum.ends.hoop_strain(p) == close(c.hoop_strain(p))
    assert drum.pressure_for_volume(drum.volume_added(p, 2 * GPa), 2 * GPa) == close(p)
    limit = c.allowable_pressure(90 * MPa, 60 * MPa)
    assert max(c.seam_hoop_stress(limit) / 90, c.seam_longitudinal_stress(limit) / 60) == close(MPa)
    wall, end = matched_thicknesses(MPa, c.diameter, 90 * MPa, c.material.nu)
    assert max(Cylinder(c.diameter, wall).hoop_stress(MPa), Sphere(c.diameter, end).hoop_stress(MPa)) == close(90 * MPa)


def test_open_pipes_seamed_spheres_and_the_limit_of_thinness():
    assert Cylinder(1, 0.01, 2, STEEL, closed=False).length_change(2 * MPa) == close(-0.3 * mm)
    assert Sphere(1, 0.01, efficiency=0.8).allowable_pressure(100 * MPa) == close(3.2 * MPa)
    assert Cylinder(0.7, 0.035).is_thin
    assert not Cylinder(0.7, 0.036).is_thin


@given(thick)
def test_lame_meets_the_pressures_and_balances_half_the_tube(c):
    a, b, pi, po = c.inner_radius, c.outer_radius, c.inner_pressure, c.outer_pressure
    assert (c.radial(a), c.radial(b)) == close((-pi, -po))
    assert integral(c.hoop, a, b) == close(pi * a - po * b, pi * a)
    assert replace(c, closure=Closure.CLOSED).longitudinal * (b * b - a * a) == close(pi * a * a - po * b * b, pi)
    assert c.hoop(b) == close(c.A + c.B / b**2, pi)
    sphere = ThickSphere(a, b, pi, po)
    assert (sphere.radial(a), sphere.radial(b)) == close((-pi, -po))
    assert integral(lambda r: 2 * r * sphere.hoop(r), a, b) == close(pi * a * a - po * b * b, pi * a * a, 1e-8)


@given(thick)
def test_lame_strains_are_compatible(c):
    a, b = c.inner_radius, c.outer_radius
    thickening = integral(lambda r: c.material.strain(c.stress(r)).ex, a, b)
    assert c.displacement(b) - c.displacement(a) == close(thickening, mm, 1e-8)
    assert c.material.strain(replace(c, closure=Closure.PLANE_STRAIN).stress(a)).ez == close(0, 1e-3)


@given(radii, pressures, materials)
def test_lame_tends_to_the_thin_wall(r, p, material):
    c, shell = ThickCylinder(r, r * 1.000001, p, 0, material, Closure.CLOSED), Cylinder(2 * r, r * 1e-6, 1, material)
    expected = shell.hoop_stress(p), shell.longitudinal_stress(p), shell.diameter_change(p)
    assert (c.hoop(r), c.longitudinal, 2 * c.displacement(r)) == close(expected, rel=1e-5)
    assert ThickSphere(r, r * 1.000001, p).hoop(r) == close(Sphere(2 * r, r * 1e-6).hoop_stress(p), rel=1e-5)


@given(thick, st.sampled_from(Criterion))
def test_sizing_recovers_the_wall(c, criterion):
    a, p, c = c.inner_radius, c.inner_pressure, replace(c, outer_pressure=0, material=STEEL)
    strength = c.stress(a).equivalent(criterion, STEEL.nu)
    assert ThickCylinder.for_strength(a, p, strength, criterion, c.closure, STEEL).thickness == close(c.thickness)
    hoop = replace(c, outer_pressure=p / 4).hoop(a)
    assert ThickCylinder.for_hoop(a, p, hoop, p / 4).thickness == close(c.thickness)


@given(radii, ratios, ratios, pressures, pressures, materials, materials, between(0, mm))
def test_compound_cylinders_fit_at_the_junction(a, j, k, inside, outside, first, second, interference):
    c = Compound(a, j * a, j * k * a, 0, inside, outside, first, second).with_interference(interference)
    assert c.outer.displacement(j * a) - c.inner.displacement(j * a) == close(interference, mm)
    assert c.interference == close(interference, mm)
    assert c.inner.radial(j * a) == close(c.outer.radial(j * a))


@given(radii, ratios, ratios, pressures, pressures)
def test_one_material_acts_as_one_wall_on_top_of_the_shrinkage(a, j, k, shrink, inside):
    shrunk, whole = Compound(a, j * a, j * k * a, shrink), ThickCylinder(a, j * k * a, inside)
    loaded = replace(shrunk, inner_pressure=inside)
    assert loaded.inner.hoop(a) == close(shrunk.inner.hoop(a) + whole.hoop(a), shrink)
    assert loaded.outer.hoop(j * a) == close(shrunk.outer.hoop(j * a) + whole.hoop(j * a))


def test_a_hub_on_a_solid_shaft():
    """p = Eδ(c² − b²)/2bc² for one material."""
    fit = Compound(0, 0.05, 0.1, material=STEEL).with_interference(0.03 * mm)
    assert (fit.shrink_pressure, fit.inner.hoop(0), fit.outer.hoop(0.05)) == close((45 * MPa, -45 * MPa, 75 * MPa))
    assert (fit.assembly_heating(12e-6), fit.slip_torque(0.2, 0.1)) == close((50, 4500 * math.pi))
