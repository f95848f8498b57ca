import subprocess
import sys

import pytest
import sympy
from hypothesis import given, settings
from pytest import approx

from bank.mechanics.beams import Beam, Couple, Distributed, Fixed, Pin, PointLoad, Roller, Segment
from bank.mechanics.closed_forms import Member, SymbolicBeam, castigliano, strain_energy
from bank.mechanics.errors import ModelError
from tests.bank.mechanics.beams.published import EXAMPLES
from tests.bank.mechanics.beams.strategies import beams, probes, tolerances

SYMBOLS = sympy.symbols("A E G I J L M P T W a h s w x1 x2", positive=True)
A, E, G, I, J, L, M, P, T, W, a, h, s, w, x1, x2 = SYMBOLS
TYPICAL = {L: 10, a: 3, x1: 2, x2: 7}


def cantilever(*loads, **more):
    return SymbolicBeam(L, E * I, [Fixed(0)], loads, typical=TYPICAL, **more)


def simple(*loads, **more):
    return SymbolicBeam(L, E * I, [Pin(0), Roller(L)], loads, typical=TYPICAL, **more)


def at_tip(load):
    beam = cantilever(load)
    return [beam.slope(L), beam.deflection(L)]


def at_end_and_middle(load):
    beam = simple(load)
    return [beam.slope(0), beam.deflection(L / 2)]


def by_energy(beam, at):
    return [beam.strain_energy, beam.deflection_by_castigliano(at)]


def by_members(load, *members):
    return [strain_energy(members), castigliano(members, load)]


DERIVATIONS = {
    "sfbm-cantilever-tip-load": lambda: [(beam := cantilever(PointLoad(W, L))).shear(a), beam.moment(0)],
    "sfbm-simply-supported-udl": lambda: [(beam := simple(Distributed(w, 0, L))).shear(0), beam.moment(L / 2)],
    "deflection-cantilever-tip-load": lambda: at_tip(PointLoad(W, L)),
    "deflection-cantilever-inner-load": lambda: [
        *at_tip(PointLoad(W, a)),
        cantilever(PointLoad(W, a)).deflection(a),
        cantilever(PointLoad(W, L / 2)).deflection(L),
    ],
    "deflection-cantilever-full-udl": lambda: at_tip(Distributed(w, 0, L)),
    "deflection-cantilever-udl-near-root": lambda: at_tip(Distributed(w, 0, a)),
    "deflection-cantilever-udl-near-tip": lambda: at_tip(Distributed(w, L - a, L)),
    "deflection-cantilever-tip-couple": lambda: at_tip(Couple(M, L)),
    "deflection-cantilever-inner-couple": lambda: at_tip(Couple(M, a)),
    "deflection-simply-supported-udl": lambda: at_end_and_middle(Distributed(w, 0, L)),
    "deflection-simply-supported-central-load": lambda: at_end_and_middle(PointLoad(W, L / 2)),
    "energy-maxwell-reciprocity": lambda: [
        a12 := simple(PointLoad(1, x2)).deflection(x1),
        a21 := simple(PointLoad(1, x1)).deflection(x2),
        a12 / a21,
    ],
    "energy-uniform-moment-and-torque": lambda: [
        cantilever(Couple(M, L)).strain_energy,
        strain_energy([Member(T, G * J, L)]),
    ],
    "energy-cantilever-tip-load": lambda: by_energy(cantilever(PointLoad(P, L)), L),
    "energy-simply-supported-central-load": lambda: by_energy(simple(PointLoad(P, L / 2)), L / 2),
    "energy-simply-supported-udl": lambda: by_energy(simple(Distributed(w, 0, L)), L / 2),
    "energy-stepped-cantilever": lambda: by_energy(
        cantilever(PointLoad(W, L), segments=[Segment(0, L / 2, 16 * E * I)]), L
    ),
    "energy-bracket-axial-and-bending": lambda: by_members(P, Member(P, A * E, L), Member(P * s, E * I, h, s)),
    "energy-stepped-shaft-twist": lambda: by_members(T, Member(T, G * J, L / 2), Member(T, 16 * G * J, L / 2)),
    "energy-l-frame-deflection": lambda: by_members(P, Member(P * s, E * I, L, s), Member(P * L, E * I, L)),
}


@pytest.mark.parametrize("name", DERIVATIONS)
def test_derivations_give_the_worked_examples(name):
    for derived, answer in zip(DERIVATIONS[name](), EXAMPLES[name]["answers"].values(), strict=True):
        expected = sympy.sympify(answer.split()[0], {str(symbol): symbol for symbol in SYMBOLS}, rational=True)
        assert sympy.cancel(derived - expected) == 0


def test_castigliano_takes_curved_members():
    quarter_ring = Member(P * a * sympy.sin(s / a), E * I, sympy.pi * a / 2, s)
    assert castigliano([quarter_ring], P) == sympy.pi * P * a**3 / (4 * E * I)


def test_energy_and_integration_agree_on_an_indeterminate_beam():
    beam = SymbolicBeam(L, E * I, [Fixed(0), Roller(L)], [Distributed(0, 0, L, w)], typical=TYPICAL)
    assert beam.reactions == (9 * w * L / 40, 11 * w * L / 40)
    assert sympy.cancel(beam.deflection_by_castigliano(a) - beam.deflection(a)) == 0
    assert beam.slope_by_castigliano(L) == beam.slope(L) == -w * L**3 / (80 * E * I)


def test_a_formula_holds_away_from_its_typical_values():
    def parts(L, a, w):
        return L, 3, [Fixed(0), Pin(L / 2), Fixed(L)], [Distributed(w, a, L), Couple(w * L**2, L / 2)], [a]

    formula = SymbolicBeam(*parts(L, a, w), typical=TYPICAL).deflection(a)
    assert float(formula.subs({L: 7, a: 1.1, w: 5})) == approx(Beam(*parts(7, 1.1, 5)).solve().deflection(1.1))


@settings(max_examples=settings().max_examples // 8)
@given(beams)
def test_the_numeric_core_agrees(beam):
    numeric, symbolic = beam.solve(), SymbolicBeam(**vars(beam))
    tolerance = tolerances(numeric)
    assert [float(R) for R in symbolic.reactions] == approx(numeric.reactions, abs=tolerance["shear"])
    assert [float(M) for M in symbolic.fixing_moments] == approx(numeric.fixing_moments, abs=tolerance["moment"])
    assert float(symbolic.strain_energy) == approx(numeric.strain_energy, rel=1e-9)
    for name in tolerance:
        for x in probes(numeric):
            assert float(getattr(symbolic, name)(x)) == approx(getattr(numeric, name)(x), abs=tolerance[name])


@pytest.mark.parametrize(
    ("beam", "cause"),
    [
        (simple(PointLoad(W, a), hinges=[L / 2]), "mechanism"),
        (simple(hinges=[L / 2]), "mechanism"),
        (simple(PointLoad(W, 2 * L)), "off the beam"),
        (simple(PointLoad(W, h)), "cannot tell whether h is left or right of L"),
        (simple(Distributed(w, L, a)), "must end to the right"),
        (simple(Couple(M, a), hinges=[a]), "ambiguous"),
        (simple(segments=[Segment(0, x2, E * J), Segment(x1, L, E * J)]), "overlap"),
    ],
)
def test_refusals_name_the_cause(beam, cause):
    with pytest.raises(ModelError, match=cause):
        beam.deflection(0)


def test_the_numeric_solver_loads_neither_sympy_nor_numpy():
    check = "import sys, bank.mechanics.beams; sys.exit('sympy' in sys.modules or 'numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check]).returncode == 0
