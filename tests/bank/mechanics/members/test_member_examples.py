"""Every answer of the worked examples on torsion, springs, columns, vessels and energy, taken from the solvers.

Each function is named after its example and returns the answers in order. Its defaults are the values at which
answers in symbols are compared.
"""

import inspect
import math
import tomllib
from dataclasses import replace
from functools import cache
from pathlib import Path

import pint
import pytest

from bank.mechanics import columns, frames, springs, thin_shells, trusses
from bank.mechanics.bars import Bar
from bank.mechanics.columns import Column, Ends, FixedPinned, RankineForm, euler_load, rigidity_from_sag
from bank.mechanics.elasticity import Elastic, Strain
from bank.mechanics.frames import Fixed, Frame, Load, Pin, Roller, Uniform
from bank.mechanics.impact import Impact, drop_height
from bank.mechanics.sections import circle, i_section, rectangle, tee, tube
from bank.mechanics.shafts import RPM, Held, Parallel, Round, Segment, Shaft, Torque, power, torque_for_power
from bank.mechanics.sizing import size_for
from bank.mechanics.springs import Helical, Leaf
from bank.mechanics.stress import PlaneStress, Stress
from bank.mechanics.thick_cylinders import ThickCylinder
from bank.mechanics.thin_shells import Cylinder, Drum, Sphere, thickness_for_hoop, thickness_for_longitudinal
from tests.bank.mechanics.members.support import STEEL, GPa, MPa, kN, mm

TOPICS = {"torsion", "springs", "columns", "thin-shells", "thick-cylinders", "energy"}
DATA = tomllib.loads((Path(__file__).parents[3] / "data" / "worked-examples.toml").read_text(encoding="utf-8"))
EXAMPLES = [example for example in DATA["example"] if example["topic"] in TOPICS]
units = cache(pint.UnitRegistry)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["id"])
def test_worked_example(example):
    solve = globals()[example["id"].replace("-", "_")]
    symbols = {name: parameter.default for name, parameter in inspect.signature(solve).parameters.items()}
    for (name, answer), found in zip(example["answers"].items(), solve(), strict=True):
        if " " in answer:
            number, unit = answer.split()
            expected, tolerance = units().Quantity(float(number), unit).to_base_units().magnitude, 5e-5
        else:
            expected, tolerance = eval(answer, dict(vars(math)), symbols), 1e-10
        assert found == pytest.approx(expected, rel=tolerance, abs=0), name


def segment(length, J, G):
    return Segment(length, (32 * J / math.pi) ** 0.25, G)


def bar_with(A, k, yc):
    """A section with this area, radius of gyration about xx and half depth: an I whose flanges fill half of it."""
    flanges, web = yc**3 * 7 / 12, yc**3 / 12
    width = (A * k**2 - web * A / yc) / (flanges - web)
    return i_section(width, 2 * yc, yc / 2, A / yc - width)


def line(lengths, rigidities, supports, loads):
    joints = {str(i): (sum(lengths[:i]), 0) for i in range(len(lengths) + 1)}
    return Frame(joints, [frames.Member(str(i), str(i + 1), EI) for i, EI in enumerate(rigidities)], supports, loads)


def torsion_solid_shaft_formulas(D=0.06, G=8e10, L=1.7, T=900):
    shaft = Shaft([Segment(L, D, G)], [Torque(T, L)])
    return shaft.solve().max_stress, shaft.solve().twist(L), shaft.stiffness


def torsion_hollow_shaft_capacity(D=0.09, N=130, d=0.05, tau=6e7):
    torque = Round(D, d).torque_for_stress(tau)
    return torque, power(torque, N * RPM)


def torsion_strength_and_stiffness_limits():
    section = Round(0.35)
    s = Shaft([Segment(15 * 0.35, 0.35, 85 * GPa)], [Torque(1, 15 * 0.35)]).solve()
    by_twist = section.torque_for_twist(math.radians(1), 15 * 0.35, 85 * GPa)
    return section.torque_for_stress(50 * MPa), by_twist, s.load_factor(50 * MPa, math.radians(1))


def torsion_three_torques_net_twist():
    s = Shaft([Segment(4.7, 0.06, 85 * GPa)], [Torque(-2000, 2), Torque(1600, 3.2), Torque(-1000, 4.7)]).solve()
    return s.twist(4.7), s.max_stress


def torsion_hollow_vs_solid_equal_weight(n=1.7):
    return [Round.for_area(1, 1 / k).polar_modulus / Round.for_area(1).polar_modulus for k in (n, 2)]


def torsion_hollow_vs_solid_equal_strength(n=1.7):
    general, two = (Round.for_strength(1, 1, 1 / k).area / Round.for_strength(1, 1).area for k in (n, 2))
    return general, two, 1 - two


def torsion_replace_iron_by_hollow_steel():
    steel = Round.bored_for_strength(1, Round(1).torque_for_stress(1), 1.3)
    return 1 / steel.bore, 1 - 1.02 * steel.area / Round(1).area


def torsion_series_and_parallel_formulas(G1=8e10, G2=3e10, J1=2e-6, J2=7e-6, L1=0.7, L2=1.3, T=500):
    parts = [segment(L1, J1, G1), segment(L2, J2, G2)]
    series, fixed = Shaft(parts, [Torque(T, L1 + L2)]), Shaft(parts, [Torque(T, L1)], Held.BOTH)
    return series.solve().max_twist, fixed.solve().torque(0)


def torsion_stepped_opposed_torques():
    s = Shaft([Segment(1, 0.06, 80 * GPa), Segment(1.5, 0.04, 80 * GPa)], [Torque(-2, 1), Torque(1, 2.5)]).solve()
    return s.load_factor(80 * MPa), s.load_factor(80 * MPa) * s.twist(2.5)


def torsion_stepped_same_sense_torques():
    s = Shaft([Segment(1.2, 0.08, 82 * GPa), Segment(1, 0.05, 82 * GPa)], [Torque(3e3, 1.2), Torque(1e3, 2.2)]).solve()
    return s.stress_in(0), s.stress_in(1), s.twist(1.2), s.twist(2.2)


def torsion_fixed_ends_steel_brass():
    s = Shaft([Segment(0.4, 0.02, 85 * GPa), Segment(0.6, 0.03, 40 * GPa)], [Torque(1, 0.4)], Held.BOTH).solve()
    return s.torque(0), *map(s.load_factor, ([90 * MPa, None], [None, 50 * MPa], [90 * MPa, 50 * MPa]))


def torsion_parallel_torque_ratio(d1=0.05, d2=0.03):
    first, second = Parallel([Segment(1, d1, 1), Segment(1, d2, 1)]).torques(1)
    return [first / second]


def torsion_fixed_ends_aluminium_steel():
    s = Shaft([Segment(0.6, 0.04, 27 * GPa), Segment(0.6, 0.02, 82 * GPa)], [Torque(300, 0.4)], Held.BOTH).solve()
    return -s.reactions[0], -s.reactions[1], s.stress_in(0), s.stress_in(1), s.twist(0.4)


def torsion_fixed_ends_two_torques():
    parts = [Segment(2, 0.08, 30 * GPa), Segment(1.5, 0.08, 80 * GPa)]
    s = Shaft(parts, [Torque(2e3, 0.75), Torque(2e3, 2)], Held.BOTH).solve()
    return -s.reactions[0], -s.reactions[1], s.stress_in(0), s.stress_in(1)


def torsion_diameter_from_power(N=140, P=9e4, tau=6e7):
    once, twice = (Round.for_strength(torque_for_power(k * P, N * RPM), tau).diameter for k in (1, 2))
    return once, math.log2(twice / once)


def torsion_doubled_diameter():
    return [Round(2).stress(Round(1).torque_for_stress(240 * MPa))]


def spring_close_coiled_formulas(G=8e10, R=0.05, W=170, d=0.008, n=13):
    spring = Helical(d, 2 * R, n, G)
    return spring.shear_stress(W), spring.energy(W), spring.deflection(W), spring.stiffness


def spring_leaf_plates_and_deflection():
    leaf = Leaf.for_stress(1, 50 * mm, 10 * mm, 210 * GPa, 2000, 100 * MPa)
    return leaf.whole_plates, leaf.deflection(2000)


def spring_wire_size_from_stress():
    wire = springs.wire_for_index(500, 80 * MPa, 10)
    return wire, 10 * wire


def spring_stiffness_and_frequency():
    spring = Helical(0.01, 0.1, 20, 84 * GPa)
    return spring.shear_stress(200), spring.deflection(200), spring.stiffness, spring.frequency(200 / 9.81)


def spring_drop_height():
    spring = Helical(0.03, 0.2, 16, 80 * GPa)
    return spring.load_for_deflection(0.18), drop_height(3 * kN, spring.stiffness, 0.18)


def spring_design_from_solid_length():
    spring = Helical.for_stress(1500, 0.05, 45 * GPa, 60, 125 * MPa)
    return spring.wire_diameter, spring.coil_diameter, spring.turns


def spring_load_to_close_coils():
    spring = Helical.for_index(1e4, 0.4, 80 * GPa, 10)
    load = spring.load_for_deflection(spring.turns * 2 * mm)
    return spring.wire_diameter, spring.coil_diameter, spring.turns, load, spring.shear_stress(load)


def spring_concentric_pair():
    inner, outer = Helical(0.01, 0.16, 20, 80 * GPa), Helical(0.01, 0.2, 18, 80 * GPa)
    loads = springs.Parallel([inner, outer]).loads(1000)
    return *loads, inner.shear_stress(loads[0]), outer.shear_stress(loads[1])


def spring_open_coiled_axial_load():
    spring = Helical(0.01, 0.12, 12, 80 * GPa, 200 * GPa, math.radians(25))
    return spring.extension(150), spring.rotation(150), spring.bending_stress(150), spring.shear_stress(150)


def spring_open_coiled_axial_torque():
    spring = Helical(0.008, 0.08, 10, 80 * GPa, 200 * GPa, math.radians(30))
    return spring.rotation(couple=6), spring.extension(couple=6)


def ideal(E, I, L, ends):
    column = Column(rectangle(0.05, 12 * I / 0.05**3), L, ends, E)
    return column.euler_load, column.effective_length


def column_euler_pinned_pinned(E=2e11, I=3e-6, L=3.3):
    return ideal(E, I, L, Ends.PINNED_PINNED)


def column_euler_fixed_free(E=2e11, I=3e-6, L=3.3):
    return ideal(E, I, L, Ends.FIXED_FREE)


def column_euler_fixed_fixed(E=2e11, I=3e-6, L=3.3):
    return ideal(E, I, L, Ends.FIXED_FIXED)


def column_euler_fixed_pinned():
    exact, usual = (euler_load(1, 1, Ends.FIXED_PINNED, rule) for rule in (FixedPinned.EXACT, FixedPinned.ROOT_TWO))
    return columns.FIXED_PINNED_ROOT, exact, Ends.FIXED_PINNED.factor(FixedPinned.EXACT), 1 - usual / exact


def column_rankine_formula(A=0.006, E=2e11, L=3, a=1 / 7500, k=0.035, sigma_c=3e8):
    column = Column(bar_with(A, k, 0.05), L, axis=columns.Axis.XX)
    return columns.rankine_constant(sigma_c, E), column.rankine_load(sigma_c, a)


def column_secant_formula(A=0.006, E=2e11, L=3, P=4e5, e=0.01, k=0.035, yc=0.05):
    bent = Column(bar_with(A, k, yc), L, E=E, axis=columns.Axis.XX).secant(P, e)
    return bent.offset, bent.max_stress


def strut_with(sigma_e, k, yc):
    return Column(bar_with(1e-2, k, yc), math.pi * k * 30, E=900 * sigma_e, axis=columns.Axis.XX)


def column_perry_formula(e=0.01, k=0.035, sigma0=5e7, sigma_e=2e8, yc=0.05):
    return [strut_with(sigma_e, k, yc).perry(sigma0 * 1e-2, e).max_stress]


def column_initial_curvature_formula(c=0.01, k=0.035, sigma0=5e7, sigma_e=2e8, yc=0.05):
    bent = strut_with(sigma_e, k, yc).perry(sigma0 * 1e-2, bow=c)
    return bent.offset, bent.max_stress


def column_pipe_from_beam_test():
    EI = rigidity_from_sag(1, 3 * mm, central_load=170)
    return EI, euler_load(EI, 1)


def column_i_section_from_beam_test():
    section = i_section(0.24, 0.88, 0.04, 0.02)
    length = size_for(lambda L: rigidity_from_sag(L, 12 * mm, uniform_load=50 * kN), 205 * GPa * section.Ixx)
    load = Column(section, length, Ends.FIXED_FIXED, 205 * GPa).euler_load
    return length, load, load / 5


def column_euler_vs_rankine_tube():
    c = Column(tube(0.04, 0.03), 2.4, E=200 * GPa)
    rankine, limit = c.rankine_load(320 * MPa, 1 / 7500), columns.limiting_slenderness(320 * MPa, 200 * GPa)
    return c.slenderness, c.euler_load, rankine, c.euler_load / rankine, limit


def column_secant_hollow_fixed():
    bent = Column(tube(0.3, 0.26), 5, Ends.FIXED_FIXED, 95 * GPa).secant(400 * kN, 50 * mm)
    return bent.direct_stress, bent.bending_stress, bent.max_stress, bent.min_stress


def column_curved_and_eccentric_perry():
    c = Column(rectangle(36 * mm, 48 * mm), 1.2, Ends.FIXED_FIXED, 204 * GPa)
    return columns.equivalent_eccentricity(0.02, 0.006), c.euler_load, c.perry(20 * kN, 0.02, 0.006).max_stress


def column_euler_validity_limit():
    return [columns.limiting_slenderness(330 * MPa, 210 * GPa)]


def column_euler_tee_pinned():
    c = Column(tee(0.15, 0.12, 0.02, 0.02), 4, E=200 * GPa)
    return c.I, c.euler_load


def propped(section, length, E, safety):
    c = Column(section, length, Ends.FIXED_PINNED, E)
    return c.euler_load, c.euler_load / safety, replace(c, fixed_pinned=FixedPinned.EXACT).euler_load / safety


def column_euler_round_fixed_pinned():
    return propped(circle(0.06), 2.5, 200 * GPa, 3)


def column_euler_hollow_fixed_pinned():
    return propped(tube(0.15, 0.1), 10, 95 * GPa, 5)


def column_euler_tube_bore():
    return [columns.bore_for_second_moment(0.05, columns.rigidity_for_load(2 * 13.6 * kN, 1.8) / (70 * GPa))]


def column_secant_tube_pinned():
    c = Column(tube(0.048, 0.04), 2.4, E=205 * GPa)
    bent = c.secant(25 * kN, 2 * mm)
    return bent.max_stress, bent.min_stress, c.no_tension_eccentricity(25 * kN)


def column_three_end_cases_from_udl_test():
    EI = rigidity_from_sag(4, 15 * mm, uniform_load=30 * kN)
    cases = [(), (Ends.FIXED_PINNED,), (Ends.FIXED_PINNED, FixedPinned.EXACT), (Ends.FIXED_FIXED,)]
    return EI, *(euler_load(EI, 4, *case) for case in cases)


def column_hollow_vs_solid_equal_area():
    hollow = tube(1, 0.5)
    return [Column(hollow, 1, E=1).euler_load / Column(circle(Round.for_area(hollow.area).diameter), 1, E=1).euler_load]


def column_strut_from_point_load_test():
    return [euler_load(rigidity_from_sag(5, 10 * mm, central_load=80), 5)]


def column_rankine_small_tube_fixed():
    c = Column(tube(0.05, 0.04), 3, Ends.FIXED_FIXED)
    return c.radius_of_gyration, c.rankine_load(550 * MPa, 1 / 1600)


def column_rankine_size_hollow():
    D = size_for(lambda D: Column(tube(D, 0.8 * D), 4, Ends.FIXED_FIXED).rankine_load(550 * MPa, 1 / 1600), 1250 * kN)
    return D, 0.8 * D


def column_rankine_vs_euler_fixed_free():
    c = Column(circle(0.05), 1.5, Ends.FIXED_FREE, 120 * GPa)
    return c.rankine_load(560 * MPa, 1 / 1600) / 3, c.euler_load / 3


def column_rankine_hollow_fixed():
    load = Column(tube(0.2, 0.15), 8, Ends.FIXED_FIXED).rankine_load(560 * MPa, 1 / 1600)
    return load, load / 6


def column_rankine_euler_ratio_fixed():
    c = Column(tube(0.2, 0.16), 4.5, Ends.FIXED_FIXED, 94 * GPa)
    load = c.rankine_load(550 * MPa, 1 / 1600)
    return c.actual_slenderness, c.slenderness, load, load / 4, c.euler_load, c.euler_load / load


def column_perry_allowable_load():
    c = Column(tube(0.1, 0.08), 3, E=200 * GPa)
    return c.perry_load(160 * MPa, 15 * mm), c.secant_load(160 * MPa, 15 * mm)


def column_rankine_eccentric():
    c = Column(tube(0.2, 0.16), 4, Ends.FIXED_FIXED)
    return [c.rankine_load(550 * MPa, 1 / 1600, 25 * mm, form) for form in RankineForm]


def shell_cylinder_stress_formulas(d=0.9, p=2e6, t=0.012):
    c = Cylinder(d, t)
    return c.hoop_stress(p), c.longitudinal_stress(p), c.stress(p).radius, c.stress(p).tensor.max_shear


def shell_cylinder_strain_formulas(E=2e11, d=0.9, nu=0.28, p=2e6, t=0.012):
    c = Cylinder(d, t, material=Elastic(E, nu))
    return c.hoop_strain(p), c.longitudinal_strain(p), c.volumetric_strain(p)


def shell_cylinder_strain_ratio(nu=0.28):
    c = Cylinder(1, 0.01, material=Elastic(1, nu))
    return [c.longitudinal_strain(1) / c.hoop_strain(1)]


def shell_sphere_formulas(E=2e11, d=0.9, nu=0.28, p=2e6, t=0.012):
    s = Sphere(d, t, Elastic(E, nu))
    return s.hoop_stress(p), s.hoop_strain(p), s.volumetric_strain(p)


def shell_hemispherical_end_ratio(d=0.9, nu=0.28, p=2e6, tc=0.012):
    ends = Drum.matched(Cylinder(d, tc, material=STEEL)).ends
    equal_stress = thickness_for_hoop(p, d, 1) / thickness_for_longitudinal(p, d, 1)
    return thin_shells.matching_ratio(nu), tc / ends.thickness, ends.hoop_stress(p), equal_stress


def shell_cylinder_dimension_changes():
    c = Cylinder(0.8, 0.01, 6, Elastic(205 * GPa, 0.3))
    return c.diameter_change(4 * MPa), c.length_change(4 * MPa), c.volume_change(4 * MPa)


def shell_thickness_two_joint_efficiencies():
    walls = thickness_for_hoop(1.5 * MPa, 1.2, 48 * MPa, 0.8), thickness_for_longitudinal(1.5 * MPa, 1.2, 32 * MPa, 0.5)
    return *walls, max(walls)


def shell_hemispherical_end_thicknesses():
    duty = 2 * MPa, 1.8, 120 * MPa
    return thickness_for_hoop(*duty), thickness_for_longitudinal(*duty), *thin_shells.matched_thicknesses(*duty, 0.25)


def shell_boiler_drum_hydraulic_test():
    drum, p, K = Drum.matched(Cylinder(0.8, 0.02, 1.6, Elastic(205 * GPa, 0.3))), 12 * MPa, 2080 * MPa
    return drum.cylinder.volume_change(p), drum.ends.volume_change(p), drum.compression(p, K), drum.volume_added(p, K)


def shell_boiler_stresses_with_joints():
    c = Cylinder(1.5, 0.016, lengthwise_efficiency=0.8, circumferential_efficiency=0.8)
    return c.seam_hoop_stress(2.5 * MPa), c.seam_longitudinal_stress(2.5 * MPa)


def shell_thickness_with_safety_factor():
    return [thickness_for_hoop(4 * MPa, 0.5, 300 * MPa / 5, 0.7)]


def shell_pressure_from_pumped_volume():
    c = Cylinder(0.2, 0.01, 2, STEEL)
    p = c.pressure_for_volume(25000 * mm**3)
    return p, c.hoop_stress(p), c.diameter_change(p), c.length_change(p)


def shell_volume_change_and_joints():
    c = Cylinder(0.23, 0.005, 1, Elastic(200 * GPa, 0.25), 0.85, 0.45)
    p = c.pressure_for_volume(12000 * mm**3)
    stresses = c.hoop_stress(p), c.longitudinal_stress(p), c.seam_hoop_stress(p), c.seam_longitudinal_stress(p)
    return p, *stresses, c.pressure_for_volume(0.15 * 12000 * mm**3)


def shell_sphere_dimension_changes():
    s = Sphere(0.75, 0.008, STEEL)
    return s.hoop_stress(2.5 * MPa), s.diameter_change(2.5 * MPa), s.volume_change(2.5 * MPa)


def thick_cylinder_lame_stresses():
    c = ThickCylinder(0.1, 0.15, 60 * MPa, 10 * MPa)
    return c.hoop(0.1), c.hoop(0.15), c.hoop(0.125), c.radial(0.125), c.max_shear


def thick_cylinder_wall_thickness():
    c = ThickCylinder.for_hoop(0.08, 40 * MPa, 120 * MPa)
    return c.thickness, c.hoop(c.outer_radius), thickness_for_hoop(40 * MPa, 0.16, 120 * MPa)


def energy_axial_bar(A=3e-4, E=2e11, L=1.7, P=9e3, sigma=4e7):
    return Bar(L, A, E).energy(P), Elastic(E, 0.3).energy_density(Stress(sigma))


def energy_pure_shear_block(G=8e10, V=0.003, tau=5e7):
    return [V * Elastic.of(G=G, nu=0.3).energy_density(PlaneStress(txy=tau))]


def energy_uniform_moment_and_torque(E=2e11, G=8e10, I=1e-6, J=2e-6, L=1.7, M=700, T=900):
    bent = line([L], [E * I], [Fixed("0")], [Load("1", moment=M)])
    return bent.solve().energy.bending, Shaft([segment(L, J, G)], [Torque(T, L)]).solve().energy


def energy_torsion_solid_and_hollow(D=0.09, G=8e10, V=0.004, d=0.05, tau=5e7):
    shafts = [(Segment(V / Round(D, bore).area, D, G, bore), Round(D, bore).torque_for_stress(tau)) for bore in (0, d)]
    return [Shaft([part], [Torque(T, part.length)]).solve().energy for part, T in shafts]


def energy_maxwell_reciprocity(E=2e11, I=1e-6, L=5, x1=1.1, x2=3.4):
    beam = line([x1, x2 - x1, L - x2], [E * I] * 3, [Pin("0"), Roller("3")], [])
    one, two = Load("1", fy=-1), Load("2", fy=-1)
    return beam.influence(one, two), beam.influence(two, one), beam.influence(one, two) / beam.influence(two, one)


def sag(frame, joint):
    solution = frame.solve()
    return solution.energy.total, -solution.displacement(joint).y


def energy_cantilever_tip_load(E=2e11, I=1e-6, L=1.7, P=900):
    return sag(line([L], [E * I], [Fixed("0")], [Load("1", fy=-P)]), "1")


def energy_simply_supported_central_load(E=2e11, I=1e-6, L=1.7, P=900):
    return sag(line([L / 2] * 2, [E * I] * 2, [Pin("0"), Roller("2")], [Load("1", fy=-P)]), "1")


def energy_simply_supported_udl(E=2e11, I=1e-6, L=1.7, w=900):
    s = line([L], [E * I], [Pin("0"), Roller("1")], [Uniform("0", "1", wy=-w)]).solve()
    return s.energy.total, -s.displacement_in("0", "1", L / 2).y


def energy_bracket_axial_and_bending(A=1e-5, E=2e11, I=1e-6, L=1.7, P=900, h=0.6):
    members = [frames.Member("A", "B", E * I), frames.Member("B", "C", E * I, A * E)]
    return sag(Frame({"A": (0, 0), "B": (h, 0), "C": (h, -L)}, members, [Fixed("A")], [Load("C", fy=-P)]), "C")


def energy_stepped_shaft_twist(G=8e10, J=2e-6, L=1.7, T=900):
    s = Shaft([segment(L / 2, 16 * J, G), segment(L / 2, J, G)], [Torque(T, L)]).solve()
    return s.energy, s.twist(L)


def energy_suddenly_applied_load():
    bar = Bar(4, Round(0.05).area, 200 * GPa)
    blow = Impact(80 * kN, bar.stiffness)
    return bar.stress(blow.peak_force), blow.peak_deflection, blow.energy


def energy_density_from_stress_tensor():
    steel, stress = Elastic.of(E=207 * GPa, G=80 * GPa), Stress(9e6, -10e6, 112e6, txz=3e6, tyz=1e6)
    strain = steel.strain(stress)
    return steel.nu, strain.ex, strain.ey, strain.ez, steel.energy_density(stress)


def energy_density_from_strain_tensor():
    steel = Elastic.of(E=207 * GPa, G=80 * GPa)
    stress = steel.stress(Strain.from_tensor(0.001, -0.003, 0, exz=-0.001, eyz=0.0015))
    return stress.sx, stress.sy, stress.sz, steel.energy_density(stress)


def energy_square_truss_deflection():
    r = 0.5 / math.sqrt(2)
    joints = {"A": (0, r), "B": (-r, 0), "C": (0, -r), "D": (r, 0)}
    members = [trusses.Member(*ends, 500 * mm**2, 200 * GPa) for ends in ("AB", "BC", "CD", "DA", "BD")]
    s = trusses.Truss(joints, members, [Pin("A"), Roller("C", math.pi / 2)], [Load("C", fy=-10 * kN)]).solve()
    return s.force("A", "B"), s.force("B", "D"), s.energy, -s.displacement("C").y


def energy_two_cable_deflection():
    joints = {"A": (0, 0), "B": (5, 0), "C": (1.25, -1.25 * math.sqrt(3))}
    members = [trusses.Member(*ends, 200 * mm**2, 200 * GPa) for ends in ("AC", "BC")]
    s = trusses.Truss(joints, members, [Pin("A"), Pin("B")], [Load("C", fy=-1000 * kN)]).solve()
    return *s.forces, s.energy, -s.displacement("C").y


def energy_l_frame_deflection(E=2e11, I=1e-6, L=1.7, P=900):
    members = [frames.Member("A", "B", E * I), frames.Member("B", "C", E * I)]
    return sag(Frame({"A": (0, 0), "B": (0, L), "C": (L, L)}, members, [Fixed("A")], [Load("C", fy=-P)]), "C")


def energy_stepped_cantilever(E=2e11, I=1e-6, L=1.7, W=900):
    return sag(line([L / 2] * 2, [16 * E * I, E * I], [Fixed("0")], [Load("2", fy=-W)]), "2")
