"""Build, solve, and read the reactions and the moment and deflection that are greatest in size."""

from functools import partial
from math import sqrt

import pycba
import sympy
from sympy.physics.continuum_mechanics.beam import Beam as SympyBeam

from bank.mechanics.beams import Beam, Distributed, Fixed, Pin, PointLoad, Roller
from tests.benchmarks.measure import Figure, best_times

L, EI, w, P = 8, 20_000_000, 10_000, 20_000
PROPPED_SAG = (39 + 55 * sqrt(33)) / 65536 * w * L**4 / EI

# Spans, whether the left end is fixed, the load at the middle of the first span; then the textbook's answers.
CASES = {
    "simple": (
        (1, False, P),
        [(w * L + P) / 2] * 2 + [w * L**2 / 8 + P * L / 4, (5 * w * L**4 / 384 + P * L**3 / 48) / EI],
    ),
    "propped": ((1, True, 0), [5 * w * L / 8, 3 * w * L / 8, w * L**2 / 8, PROPPED_SAG]),
    "two-span": ((2, False, 0), [3 * w * L / 8, 5 * w * L / 4, 3 * w * L / 8, w * L**2 / 8, PROPPED_SAG]),
}


def answers(beam):
    solution = beam.solve()
    return [*solution.reactions, abs(solution.moment.peak.value), solution.max_deflection.value]


def with_flexure(spans, fixed, central):
    supports = [Fixed(0) if fixed else Pin(0), *(Roller(L * (n + 1)) for n in range(spans))]
    loads = [Distributed(w, 0, L * spans), *([PointLoad(central, L / 2)] if central else [])]
    return answers(Beam(L * spans, EI, supports, loads))


def with_pycba(spans, fixed, central):
    loads = [[n + 1, 1, w] for n in range(spans)] + ([[1, 2, central, L / 2]] if central else [])
    beam = pycba.BeamAnalysis([L] * spans, EI, [-1, -1 if fixed else 0] + [-1, 0] * spans, loads)
    beam.analyze()
    reactions, curves = beam.beam_results.R, beam.beam_results.results
    return [*(reactions[::2] if fixed else reactions), abs(curves.M).max(), -curves.D.min()]


def with_sympy(spans, fixed, central, helped=False):
    beam = SympyBeam(L * spans, EI, 1)
    wall = beam.apply_support(0, "fixed") if fixed else (beam.apply_support(0, "pin"),)
    props = [beam.apply_support(L * (n + 1), "roller") for n in range(spans)]
    beam.apply_load(-w, 0, 0)
    if central:
        beam.apply_load(-central, L // 2, -1)
    beam.solve_for_reaction_loads(*wall, *props)
    reactions = [beam.reaction_loads[R] for R in (wall[0], *props)]
    if helped:
        peaks = [peak_by_roots(curve, beam.variable, spans) for curve in (beam.bending_moment(), beam.deflection())]
    else:
        peaks = [beam.max_bmoment()[1], beam.max_deflection()[1]]
    return [*map(float, reactions + peaks)]


def peak_by_roots(curve, x, spans):
    """Much quicker than the search for extremes that SymPy's Beam has."""
    values = []
    for start in range(0, L * spans, L // 2):
        brackets = {
            f: (x - f.args[1]) ** f.args[2] if f.args[1] <= start and f.args[2] >= 0 else 0
            for f in curve.atoms(sympy.SingularityFunction)
        }
        piece = sympy.Poly(curve.xreplace(brackets), x)
        turning = [float(root) for root in piece.diff().real_roots()]
        values += [piece(at) for at in (start, start + L // 2, *turning) if start <= at <= start + L // 2]
    return max(map(abs, values))


def error(found, exact):
    return max(abs(a / b - 1) for a, b in zip(found, exact, strict=True))


def point_loads(count):
    return answers(Beam(L, EI, [Fixed(0), Roller(L)], [PointLoad(P, L * (n + 0.5) / count) for n in range(count)]))


def overlapping_ramps(count):
    loads = [Distributed(w, L * n / (2 * count), L * (n + count) / (2 * count), 2 * w) for n in range(count)]
    return answers(Beam(L, EI, [Fixed(0), Roller(L)], loads))


def run():
    for name, (case, exact) in CASES.items():
        jobs = [partial(solver, *case) for solver in (with_flexure, with_pycba, with_sympy)]
        ours, pycba_time, sympy_time, helped_time = best_times(*jobs, partial(with_sympy, *case, helped=True), rounds=9)
        yield Figure(f"{name}: time", ours * 1e6, "µs")
        yield Figure(f"{name}: against PyCBA", pycba_time / ours, "×", at_least=2)
        yield Figure(f"{name}: against SymPy", sympy_time / ours, "×", at_least=500)
        yield Figure(f"{name}: against SymPy with a quicker search for extremes", helped_time / ours, "×")
        for solver, job, bound in zip(("Flexure", "PyCBA", "SymPy"), jobs, (1e-9, 1e-2, 1e-9), strict=True):
            yield Figure(f"{name}: error of {solver}", error(job(), exact), "relative", at_most=bound)
    for name, job in (("point loads", point_loads), ("overlapping linear loads", overlapping_ramps)):
        few, many = best_times(partial(job, 100), partial(job, 1000))
        yield Figure(f"1,000 {name}", many * 1e3, "ms")
        yield Figure(f"1,000 {name} against 100", many / few, "×", at_most=15)
