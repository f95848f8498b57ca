"""A reference that shares no method with the solver: Macaulay's brackets and a dense matrix, in exact fractions."""

from fractions import Fraction
from itertools import pairwise
from math import factorial

from bank.mechanics.beams import Couple, Distributed, Fixed, PointLoad


def brackets(load):
    """Each (c, a, n) adds c <x - a>^n / n! to the moment."""
    value = Fraction(load.value)
    if isinstance(load, Distributed):
        start, end, end_value = Fraction(load.start), Fraction(load.end), Fraction(load.value_at_end)
        gradient = (end_value - value) / (end - start)
        return [(-value, start, 2), (-gradient, start, 3), (end_value, end, 2), (gradient, end, 3)]
    return [(value, Fraction(load.at), 0) if isinstance(load, Couple) else (-value, Fraction(load.at), 1)]


def bracket_sum(terms, x, integrations):
    powers = ((c, a, n + integrations) for c, a, n in terms if a <= x and n + integrations >= 0)
    return sum((c * (x - a) ** n / factorial(n) for c, a, n in powers), Fraction(0))


def eliminate(rows):
    """Gauss-Jordan on an augmented matrix. None if it is singular."""
    for i in range(len(rows)):
        pivot = next((j for j in range(i, len(rows)) if rows[j][i]), None)
        if pivot is None:
            return None
        rows[i], rows[pivot] = rows[pivot], rows[i]
        rows[i] = [entry / rows[i][i] for entry in rows[i]]
        for j, row in enumerate(rows):
            if j != i and row[i]:
                rows[j] = [a - row[i] * b for a, b in zip(row, rows[i], strict=True)]
    return [row[-1] for row in rows]


class ExactBeam:
    """`unknowns` is None for a mechanism. A cause is a list of moment brackets and a list of deflection brackets."""

    def __init__(self, beam):
        steps = sorted({0, beam.length, *(at for s in beam.segments for at in (s.start, s.end))})
        self.stretches = [
            (Fraction(a), Fraction(b), Fraction(next((s.EI for s in beam.segments if s.start <= a < s.end), beam.EI)))
            for a, b in pairwise(steps)
        ]
        walls = [s for s in beam.supports if isinstance(s, Fixed)]
        causes = [(brackets(PointLoad(-1, s.at)), []) for s in beam.supports]
        causes += [(brackets(Couple(1, s.at)), []) for s in walls]
        causes += [([], [(1, 0, 0)]), *(([], [(1, Fraction(at), 1)]) for at in (0, *beam.hinges))]
        applied = [term for load in beam.loads for term in brackets(load)]
        zeros = [("shear", beam.length), ("moment", beam.length), *(("moment", at) for at in beam.hinges)]
        zeros += [("deflection", s.at) for s in beam.supports] + [("slope", s.at) for s in walls]
        self.unknowns = eliminate(
            [[*(self.effect(cause, *zero) for cause in causes), -self.effect((applied, []), *zero)] for zero in zeros]
        )
        if self.unknowns is not None:
            self.reactions = [float(R) for R in self.unknowns[: len(beam.supports)]]
            self.total = (applied, [])
            for amount, cause in zip(self.unknowns, causes, strict=True):
                for total, terms in zip(self.total, cause, strict=True):
                    total += [(amount * c, a, n) for c, a, n in terms]

    def __call__(self, diagram, x):
        return float(self.effect(self.total, diagram, x))

    def effect(self, cause, diagram, x):
        (moments, kinks), x = cause, Fraction(x)
        if diagram in ("shear", "moment"):
            return bracket_sum(moments, x, -1 if diagram == "shear" else 0)
        total = bracket_sum(kinks, x, -1 if diagram == "slope" else 0)
        for start, end, EI in self.stretches:
            for at, sign in ((start, 1), (min(end, x), -1)) if start < x else ():
                area = bracket_sum(moments, at, 1)
                total += sign * (area if diagram == "slope" else area * (x - at) + bracket_sum(moments, at, 2)) / EI
        return total
