"""Marking a typed quantity, against Pint parsing and converting the same text."""

import itertools
import time
import timeit

import pint

import grader
from tests.benchmarks.measure import Figure, best_times

UNITS = [("kN*m", "N*m"), ("N/mm^2", "MPa"), ("ksi", "MPa"), ("mm^4", "cm^4"), ("kip*ft", "kN*m"), ("mm", "in")]
SYMBOLS = {"P": "N", "w": "N/m", "L": "m", "a": "m", "E": "Pa", "I": "m^4"}
AWKWARD = [
    "P/aL" * 125, "1+" * 249 + "1", "P" * 500, "(P/aL)" * 83, "(P/aLw+P/aLw)" * 38, "9" * 500, "1" + ",11" * 166,
    "=" * 500, "+".join(["P L/a a a/L L L"] * 6), "1 " + "c" * 498, "1" + " kg" * 6, "ﷺ" * 500, "1 111" * 100,
    "(" * 30 + "P/aLwEI" * 60 + ")" * 30,
    "\\frac{" * 80, "1" + "(" * 30 + " " * 400 + "m", "P/a" * 10 + "/a*L*w*E*I*P*a*L*w" * 25,
]  # fmt: skip


def run():
    registry, count = pint.UnitRegistry(), itertools.count()

    def fresh():
        """Every answer and every key is new, so that neither side can remember its result."""
        return [(f"{next(count) * 0.37:.4f} {typed}", unit) for typed, unit in UNITS]

    ours, theirs = best_times(
        lambda: [grader.check(typed, f"{typed.split()[0]} {unit}") for typed, unit in fresh()],
        lambda: [registry.Quantity(typed).to(unit) for typed, unit in fresh()],
    )
    yield Figure("marking a typed quantity", ours / len(UNITS) * 1e6, "µs")
    yield Figure("against Pint", theirs / ours, "×", at_least=5)
    (formula,) = best_times(lambda: grader.check_formula("PL^3/3EI", "P*L**3/(3*E*I)", SYMBOLS))
    yield Figure("marking a formula", formula * 1e6, "µs")
    yield Figure("the slowest awkward text", max(_milliseconds(typed) for typed in AWKWARD), "ms", at_most=50)


def _milliseconds(typed):
    """First calls, with nothing remembered. timeit keeps the collector, and so Pint's heap, out of the figure."""
    marks = (lambda: grader.check(typed, "1 m"), lambda: grader.check_formula(typed, "P*L", SYMBOLS))
    return max(timeit.timeit(mark, timer=time.process_time, number=1) for mark in marks) * 1e3
