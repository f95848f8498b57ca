import math
from dataclasses import replace

from hypothesis import assume, given
from hypothesis import strategies as st

from bank.mechanics.bars import Bar, Composite, Force, Held, SteppedBar, TaperedBar
from bank.mechanics.impact import Impact, collision_force, drop_height, drop_weight
from bank.mechanics.rigid_beams import RigidBeam, Rod
from tests.bank.mechanics.members.support import GPa, MPa, between, close, integral, kN, mm, signed

lengths, moduli, alphas, widths = between(0.2, 3), between(70e9, 210e9), between(1e-5, 3e-5), between(0.02, 0.06)
bars = st.builds(Bar, lengths, between(1e-4, 2e-3), moduli, alphas, signed(mm))
tapers = st.builds(TaperedBar, lengths, widths, widths, moduli, alphas, st.none() | widths)
composites = st.builds(lambda a, b: Composite([a, replace(b, length=a.length)]), bars, bars)


@st.composite
def stepped(draw, ends=(Held.LEFT, Held.RIGHT, Held.BOTH)):
    parts = draw(st.lists(bars | tapers | composites, min_size=1, max_size=4))
    length = sum(part.length for part in parts)
    loads = draw(st.lists(st.builds(Force, signed(50 * kN), st.integers(0, 20).map(lambda n: n * length / 20))))
    return SteppedBar(parts, loads, draw(st.sampled_from(ends)), [draw(signed(60)) for _ in parts])


@given(stepped())
def test_equilibrium_and_held_ends(bar):
    s = bar.solve()
    assert sum(s.reactions) + sum(load.value for load in bar.loads) == close(0, 1e5)
    for x in (bar.length * (n + 0.5) / 20 for n in range(20)):
        assert s.force(x) == close(-s.reactions[0] - sum(f.value for f in bar.loads if f.at < x), 1e5)
    assert bar.held == Held.RIGHT or s.displacement(0) == 0
    assert bar.held == Held.LEFT or s.displacement(bar.length) == 0


@given(stepped([Held.BOTH]), signed(mm))
def test_each_part_obeys_hookes_law_between_walls(bar, settlement):
    s = replace(bar, loads=[], settlement=settlement).solve()
    extensions = [part.extension(s.force(0), t) for part, t in zip(bar.parts, bar.heatings, strict=True)]
    assert [s.extension_of(i) for i in range(len(bar.parts))] == close(extensions, mm)
    assert sum(extensions) == close(settlement, mm)


@given(stepped())
def test_work_equals_the_energy_that_loads_add(bar):
    s, unloaded = bar.solve(), replace(bar, loads=[]).solve()
    work = sum(f.value * (s.displacement(f.at) - unloaded.displacement(f.at)) for f in bar.loads) / 2
    assert s.energy - unloaded.energy == close(work, s.energy + 1, 1e-7)


@given(stepped([Held.BOTH]), between(0, 2 * mm))
def test_a_wall_beyond_a_gap_only_pushes_and_only_on_contact(bar, gap):
    s = replace(bar, gap=gap).solve()
    assert s.reactions[1] <= 0
    assert s.extension <= gap + 1e-14
    assert s.extension == close(gap if s.gap_closed else replace(bar, held=Held.LEFT).solve().extension, mm)


@given(tapers)
def test_a_taper_extends_by_the_integral_of_its_strain(bar):
    assert bar.extension(kN) == close(integral(lambda x: bar.stress_at(kN, x) / bar.E, 0, bar.length), rel=1e-8)
    narrow = min(bar.start_width, bar.end_width)
    area = narrow * (bar.thickness or math.pi * narrow / 4)
    assert SteppedBar([bar], [Force(-kN, bar.length)]).solve().max_stress == close(-kN / area)


@given(st.lists(bars, min_size=1, max_size=4), signed(50 * kN), signed(60))
def test_composite_bars_share_the_load_and_extend_alike(members, force, heating):
    both = Composite(members)
    assert sum(both.forces(force, heating)) == close(force, 1e6)
    for bar, stress in zip(members, both.stresses(force, heating), strict=True):
        extension = bar.length * (stress / bar.E + bar.alpha * heating) + bar.misfit
        assert extension == close(both.extension(force, heating), mm)


def test_a_heated_rod_in_a_tube():
    steel, copper = Bar(1, 4e-4, 200 * GPa, 12e-6), Bar(1, 8e-4, 100 * GPa, 18e-6)
    both = Composite([steel, copper])
    assert both.stresses(heating=100) == close((60 * MPa, -30 * MPa))
    assert both.force_for_stresses(120 * MPa, 50 * MPa) == close(80 * kN)
    s = SteppedBar([both], heating=100).solve()
    assert (s.stress(0.5), s.energy, s.displacement(0.5)) == close((60 * MPa, 7.2, 0.75 * mm))


def test_a_rail_with_a_gap():
    rail = SteppedBar([Bar(10, 1e-3, 200 * GPa, 12e-6)], held=Held.BOTH, heating=50, gap=2 * mm)
    assert rail.solve().max_stress == close(-80 * MPa)
    assert replace(rail, heating=-50).solve().max_stress == 0
    assert replace(rail, heating=-50, gap=None).solve().max_stress == close(120 * MPa)


def test_own_weight_stretches_a_bar_as_half_of_it_would_at_the_end():
    bar = Bar(30, 1e-3, 200 * GPa)
    assert bar.hanging_extension(77 * kN) == close(bar.extension(77 * kN * 30 * 1e-3 / 2))


places = st.integers(0, 10)


@given(
    st.lists(st.builds(Rod, bars, places, signed(60), st.booleans()), min_size=1, max_size=4),
    st.lists(st.builds(Force, signed(50 * kN), places), max_size=3),
    st.none() | places,
)
def test_a_rigid_beam_is_in_equilibrium_and_its_rods_follow_it(rods, loads, pivot):
    assume(len({pivot, *(rod.at for rod in rods)} - {None}) > 1)
    s = RigidBeam(rods, loads, pivot).solve()
    upward = [(-force if rod.below else force, rod.at) for rod, force in zip(rods, s.forces, strict=True)]
    upward += [(-load.value, load.at) for load in loads] + ([] if pivot is None else [(s.pivot_reaction, pivot)])
    assert (sum(f for f, _ in upward), sum(f * x for f, x in upward)) == close((0, 0), 1e7)
    for rod, stress in zip(rods, s.stresses, strict=True):
        extension = rod.bar.extension(stress * rod.bar.area, rod.heating)
        assert s.deflection(rod.at) == close(-extension if rod.below else extension, mm)
    assert pivot is None or s.deflection(pivot) == 0


@given(between(1, 1e4), between(1e3, 1e8), between(0, 2))
def test_a_falling_weight_stores_the_work_that_it_does(weight, stiffness, height):
    blow = Impact(weight, stiffness, height)
    assert blow.energy == close(weight * (height + blow.peak_deflection))
    assert drop_height(weight, stiffness, blow.peak_deflection) == close(height, 1)
    assert drop_weight(height, stiffness, blow.peak_deflection) == close(weight)
    assert collision_force(weight, height, stiffness) == close(math.sqrt(stiffness * weight * height**2), 1)
