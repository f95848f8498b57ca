"""Laws that every beam obeys, on random beams."""

from dataclasses import replace
from itertools import combinations_with_replacement, pairwise, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from Pynite import FEModel3D
from pytest import approx

from bank.mechanics.beams import Beam, Couple, Distributed, Fixed, Pin, PointLoad, Segment
from bank.mechanics.errors import ModelError
from tests.bank.mechanics.beams.exact import ExactBeam
from tests.bank.mechanics.beams.strategies import DIAGRAMS, assemblies, beams, made_stable, probes, tolerances


def intensity(load, x):
    inside = isinstance(load, Distributed) and load.start < x < load.end
    return np.interp(x, [load.start, load.end], [load.value, load.value_at_end]) if inside else 0.0


def rigidity(beam, x):
    return next((s.EI for s in beam.segments if s.start < x < s.end), beam.EI)


def work(solution, loads, deflection, slope):
    """The work that loads do in a displacement. Four Gauss points a piece are exact."""
    total = sum(load.value * deflection(load.at) for load in loads if isinstance(load, PointLoad))
    total += sum(load.value * slope(load.at) for load in loads if isinstance(load, Couple))
    for piece in solution.moment.pieces:
        half = (piece.end - piece.start) / 2
        for t, weight in zip(*np.polynomial.legendre.leggauss(4), strict=True):
            x = piece.start + half * (1 + t)
            total += weight * half * deflection(x) * sum(intensity(load, x) for load in loads)
    return total


def transformed(beam, position, force=1.0, couple=1.0, per_length=1.0, EI=1.0):
    def moved(load):
        if isinstance(load, Distributed):
            ends = [(position(load.start), load.value), (position(load.end), load.value_at_end)]
            (start, value), (end, end_value) = sorted(ends)
            return Distributed(value * per_length, start, end, end_value * per_length)
        return type(load)(load.value * (couple if isinstance(load, Couple) else force), position(load.at))

    return Beam(
        abs(position(beam.length) - position(0)),
        beam.EI * EI,
        [replace(s, at=position(s.at)) for s in beam.supports],
        [moved(load) for load in beam.loads],
        [position(at) for at in beam.hinges],
        [Segment(*sorted((position(s.start), position(s.end))), s.EI * EI) for s in beam.segments],
    )


@given(beams)
def test_reactions_balance_the_loads(beam):
    s = beam.solve()
    tolerance = tolerances(s)
    turning = sum(R * support.at for R, support in zip(s.reactions, beam.supports, strict=True)) - sum(s.fixing_moments)
    assert sum(s.reactions) == approx(work(s, beam.loads, lambda x: 1, lambda x: 0), abs=tolerance["shear"])
    assert turning == approx(work(s, beam.loads, lambda x: x, lambda x: 1), abs=tolerance["shear"] * beam.length)


@given(beams)
def test_each_diagram_is_the_gradient_of_the_next(beam):
    s = beam.solve()
    tolerance = tolerances(s)
    for pieces in zip(*(getattr(s, name).pieces for name in DIAGRAMS), strict=True):
        h = pieces[0].end - pieces[0].start
        x = pieces[0].start + 0.37 * h
        dV, dM, dslope, dy = (np.polynomial.Polynomial(p.coefficients).deriv()(0.37 * h) for p in pieces)
        assert -dV == approx(sum(intensity(load, x) for load in beam.loads), abs=1e-9)
        assert dM == approx(s.shear(x), abs=tolerance["shear"])
        assert -rigidity(beam, x) * dslope == approx(s.moment(x), abs=tolerance["moment"])
        assert dy == approx(s.slope(x), abs=tolerance["slope"])


@given(beams)
def test_boundary_conditions_hold_exactly(beam):
    s = beam.solve()
    for support, fixing in zip(beam.supports, s.fixing_moments, strict=True):
        assert s.deflection.left(support.at) == s.deflection.right(support.at) == 0
        if isinstance(support, Fixed):
            assert s.slope.left(support.at) == s.slope.right(support.at) == 0
        else:
            assert fixing == 0
    for hinge in beam.hinges:
        assert s.moment.left(hinge) == s.moment.right(hinge) == 0


@given(beams)
def test_diagrams_jump_only_by_what_acts_there(beam):
    s = beam.solve()
    tolerance = tolerances(s)
    acting = [*beam.loads]
    for support, R, M in zip(beam.supports, s.reactions, s.fixing_moments, strict=True):
        acting += [PointLoad(-R, support.at), Couple(M, support.at)]
    for x in s.moment.breaks:
        for name, kind, sign in (("shear", PointLoad, -1), ("moment", Couple, 1)):
            diagram = getattr(s, name)
            jump = (diagram.right(x) if x < beam.length else 0) - (diagram.left(x) if x else 0)
            applied = sum(load.value for load in acting if isinstance(load, kind) and load.at == x)
            assert jump == approx(sign * applied, abs=tolerance[name])
        assert s.deflection.left(x) == approx(s.deflection.right(x), abs=tolerance["deflection"])
        assert x in beam.hinges or s.slope.left(x) == approx(s.slope.right(x), abs=tolerance["slope"])


@given(beams)
def test_loads_superpose(beam):
    whole, *parts = (replace(beam, loads=loads).solve() for loads in (beam.loads, beam.loads[:1], beam.loads[1:]))
    for name in DIAGRAMS:
        total = [sum(getattr(part, name)(x) for part in parts) for x in probes(whole)]
        tolerance = max(tolerances(part)[name] for part in parts)
        assert [getattr(whole, name)(x) for x in probes(whole)] == approx(total, abs=tolerance)


@given(beams)
def test_a_mirror_image_gives_mirrored_answers(beam):
    s, image = beam.solve(), transformed(beam, lambda x: beam.length - x, couple=-1).solve()
    tolerance = tolerances(s)
    assert image.reactions == approx(s.reactions, abs=tolerance["shear"])
    assert [-M for M in image.fixing_moments] == approx(s.fixing_moments, abs=tolerance["moment"])
    for name, sign in zip(DIAGRAMS, (-1, 1, -1, 1), strict=True):
        seen = [sign * getattr(image, name).left(beam.length - x) for x in probes(s)]
        assert seen == approx([getattr(s, name).right(x) for x in probes(s)], abs=tolerance[name])


@given(beams)
def test_maxwell_betti_reciprocity(beam):
    whole, a, b = (replace(beam, loads=loads).solve() for loads in (beam.loads, beam.loads[:1], beam.loads[1:]))
    size = 1e-3 + a.strain_energy + b.strain_energy
    a_through_b = work(whole, a.beam.loads, b.deflection, b.slope)
    assert a_through_b == approx(work(whole, b.beam.loads, a.deflection, a.slope), abs=1e-9 * size)
    influence = np.array(beam.influence_coefficients([beam.length * share for share in (0.1, 0.45, 1)]))
    assert influence == approx(influence.T, abs=1e-9 * influence.max())


@given(beams)
def test_work_equals_strain_energy(beam):
    s = beam.solve()
    assert s.strain_energy == approx(work(s, beam.loads, s.deflection, s.slope) / 2, rel=1e-9, abs=1e-15)


@given(beams, st.integers(-12, 12), st.integers(-20, 20))
def test_units_do_not_matter(beam, length_power, force_power):
    m, N = 0.3048 * 10.0**length_power, 4.448 * 10.0**force_power
    s, scaled = beam.solve(), transformed(beam, lambda x: x * m, N, N * m, N / m, N * m * m).solve()
    for name, unit in zip(DIAGRAMS, (N, N * m, 1, m), strict=True):
        diagram, other, tolerance = getattr(s, name), getattr(scaled, name), tolerances(s)[name]
        assert [other(x * m) / unit for x in probes(s)] == approx([diagram(x) for x in probes(s)], abs=tolerance)
        assert [piece.degree for piece in other.pieces] == [piece.degree for piece in diagram.pieces]
        assert [x / m for x in other.sign_changes] == approx(diagram.sign_changes)
        assert (other.peak.value / unit, other.peak.at / m) == approx((diagram.peak.value, diagram.peak.at))


@given(beams)
def test_extremes_are_reached_and_never_passed(beam):
    s = beam.solve()
    for name, tolerance in tolerances(s).items():
        diagram = getattr(s, name)
        values = [piece(x) for piece in diagram.pieces for x in np.linspace(piece.start, piece.end, 25)]
        assert diagram.minimum.value - tolerance <= min(values) <= max(values) <= diagram.maximum.value + tolerance
        assert abs(diagram.peak.value) == approx(max(diagram.maximum.value, -diagram.minimum.value))
        for extreme in (diagram.maximum, diagram.minimum, diagram.peak):
            assert approx(extreme.value, abs=tolerance) in (diagram.left(extreme.at), diagram.right(extreme.at))


@given(beams)
def test_signs_alternate_between_the_sign_changes(beam):
    s = beam.solve()
    for diagram, changes in ((s.shear, s.zero_shear), (s.moment, s.contraflexure)):
        signs = []
        for start, end in pairwise((0, *changes, beam.length)):
            cuts = [start, *(x for x in diagram.breaks if start < x < end), end]
            values = [diagram(x) for a, b in pairwise(cuts) for x in np.linspace(a, b, 12)[1:-1]]
            signs.append({value > 0 for value in values if value})
        assert all(len(found) <= 1 for found in signs)
        assert all(before | after == {True, False} for before, after in pairwise(signs))


def assert_exact(beam):
    """A singular structure is refused as a mechanism, and any other matches the rational solution."""
    exact = ExactBeam(beam)
    if exact.unknowns is None:
        with pytest.raises(ModelError, match="mechanism"):
            beam.solve()
        return
    s = beam.solve()
    assert s.reactions == approx(exact.reactions, rel=1e-9, abs=tolerances(s)["shear"])
    for name, tolerance in tolerances(s).items():
        assert [getattr(s, name)(x) for x in probes(s)] == approx([exact(name, x) for x in probes(s)], abs=tolerance)


@given(assemblies() | assemblies(hairs=True))
def test_random_assemblies_are_exact_or_mechanisms(beam):
    assert_exact(beam)


@given(assemblies(hairs=True).map(made_stable))
def test_parts_a_hair_apart_cost_no_precision(beam):
    assert_exact(beam)


@pytest.mark.parametrize("ends", list(combinations_with_replacement([None, Pin, Fixed], 2)))
def test_every_arrangement_of_two_inner_joints(ends):
    inner = [(Pin, False), (Fixed, False), (None, True), (Pin, True)]
    for joints in product(inner, repeat=2):
        places = dict(zip((0, 3, 5, 9), [(ends[0], False), *joints, (ends[1], False)], strict=True))
        hinges = [at for at, (_, hinged) in places.items() if hinged]
        loads = [Distributed(1, 0, 9, 4), *(PointLoad(at + 1, at) for at in places)]
        loads += [Couple(2 * at - 3, at) for at in (1, 4, 7, *places) if at not in hinges]
        assert_exact(Beam(9, 100, [kind(at) for at, (kind, _) in places.items() if kind], loads, hinges))


@given(beams)
def test_pynite_agrees(beam):
    s = beam.solve()
    nodes = {x: f"node {i}" for i, x in enumerate(s.moment.breaks)}
    supports = {support.at: support for support in beam.supports}
    model = FEModel3D()
    model.add_material("unit", 1, 1, 0.3, 0)
    for x, node in nodes.items():
        model.add_node(node, x, 0, 0)
        model.def_support(node, True, x in supports, True, True, True, isinstance(supports.get(x), Fixed))
    for a, b in pairwise(nodes):
        name = f"from {a}"
        model.add_section(name, 1, 1, rigidity(beam, (a + b) / 2), 1)
        model.add_member(name, nodes[a], nodes[b], "unit", name)
        model.def_releases(name, Rzj=b in beam.hinges)
        ends = (sum(intensity(load, x) for load in beam.loads) for x in (np.nextafter(a, b), np.nextafter(b, a)))
        model.add_member_dist_load(name, "FY", *(-w for w in ends))
    for load in beam.loads:
        if not isinstance(load, Distributed):
            model.add_node_load(nodes[load.at], "MZ" if isinstance(load, Couple) else "FY", -load.value)
    model.analyze_linear(sparse=False, check_stability=False)

    def read(what, places):
        return [getattr(model.nodes[nodes[x]], what)["Combo 1"] for x in places]

    # A stiffness matrix with short members is itself good to only about 1e-7.
    tolerance = {name: 1e3 * value for name, value in tolerances(s).items()}
    assert read("RxnFY", supports) == approx(s.reactions, abs=tolerance["shear"])
    assert read("RxnMZ", supports) == approx([-M for M in s.fixing_moments], abs=tolerance["moment"])
    assert read("DY", nodes) == approx([-s.deflection(x) for x in nodes], abs=tolerance["deflection"])
    assert read("RZ", nodes) == approx([-s.slope(x) for x in nodes], abs=tolerance["slope"])
