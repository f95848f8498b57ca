"""Polynomials of low degree as tuples of coefficients, the constant first."""

from math import copysign, sqrt

from bank.mechanics.beams.rounding import ROUND_OFF
from bank.mechanics.roots import bracketed_root

Polynomial = tuple[float, ...]


def evaluate(p: Polynomial, t: float) -> float:
    value = 0.0
    for coefficient in p[::-1]:
        value = value * t + coefficient
    return value


def derivative(p: Polynomial) -> Polynomial:
    return tuple([power * p[power] for power in range(1, len(p))])


def trimmed(p: Polynomial) -> Polynomial:
    while len(p) > 1 and not p[-1]:
        p = p[:-1]
    return p


def integral_of_square(p: Polynomial, h: float) -> float:
    """∫p² dt from 0 to h."""
    terms = [coefficient * h**power for power, coefficient in enumerate(p)]
    return h * sum(a * b / (i + j + 1) for i, a in enumerate(terms) for j, b in enumerate(terms))


def crossings(p: Polynomial, h: float) -> list[float]:
    """Where p changes sign strictly between 0 and h, in order. Its last coefficient must not be zero.

    p is monotonic between its turning points, so each such stretch holds at most one root. A value within round-off of
    zero has no sign: a double root is not split in two, and a root at an end does not stray inside.
    """
    reach = 0.0
    for coefficient in p[:0:-1]:
        reach = (reach + abs(coefficient)) * h
    if not reach or abs(p[0]) >= reach:
        return []
    noise = ROUND_OFF * reach
    roots = []
    low, at_low = 0.0, p[0]
    for high in (*crossings(derivative(p), h), h) if len(p) > 2 else (h,):
        at_high = evaluate(p, high)
        if abs(at_high) > noise:
            if abs(at_low) > noise and (at_low < 0) != (at_high < 0):
                roots.append(_root(p, low, high, rising=at_high > 0))
            low, at_low = high, at_high
    return roots


def _root(p: Polynomial, low: float, high: float, rising: bool) -> float:
    if len(p) == 2:
        return -p[0] / p[1]
    if len(p) == 3:
        c, b = p[0] / p[2], p[1] / p[2]
        q = -(b + copysign(sqrt(b * b - 4 * c), b)) / 2
        return max(q, c / q) if rising == (p[2] > 0) else min(q, c / q)
    return bracketed_root(lambda t: evaluate(p, t), low, high)
