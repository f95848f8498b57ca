"""Polynomials of degree five at most, as tuples of coefficients, the constant first."""

from functools import partial
from math import copysign, sqrt
from operator import mul

from bank.mechanics.beams.rounding import ROUND_OFF
from bank.mechanics.roots import bracketed_root

Polynomial = tuple[float, ...]


def evaluate(p: Polynomial, t: float) -> float:
    value = 0.0
    for coefficient in p[::-1]:
        value = value * t + coefficient
    return value


def derivative(p: Polynomial) -> Polynomial:
    return tuple(map(mul, p[1:], (1.0, 2.0, 3.0, 4.0, 5.0)))


def trimmed(p: Polynomial) -> Polynomial:
    while len(p) > 1 and not p[-1]:
        p = p[:-1]
    return p


def integral_of_square(p: Polynomial, h: float) -> float:
    """∫p² dt from 0 to h."""
    terms = [coefficient * h**power for power, coefficient in enumerate(p)]
    return h * sum(a * b / (i + j + 1) for i, a in enumerate(terms) for j, b in enumerate(terms))


def turning_points(p: Polynomial, h: float) -> list[float]:
    return crossings(derivative(p), h) if len(p) > 2 else []


def crossings(p: Polynomial, h: float) -> list[float]:
    """Where p changes sign strictly between 0 and h, in order. Its last coefficient must not be zero.

    p is monotonic between its turning points, so each such stretch holds at most one root. A value within round-off of
    zero has no sign: a double root is not split in two, and a root at an end does not stray inside.
    """
    if len(p) == 2:
        root = -p[0] / p[1]
        return [root] if ROUND_OFF < root / h < 1 - ROUND_OFF else []
    if len(p) == 3:
        return _quadratic_crossings(p[0] / p[2] / h / h, p[1] / p[2] / h, h)
    reach = 0.0
    for coefficient in p[:0:-1]:
        reach = (reach + abs(coefficient)) * h
    if abs(p[0]) >= reach:
        return []
    noise = ROUND_OFF * reach
    roots = []
    low, at_low = 0.0, p[0]
    for high in (*turning_points(p, h), h):
        at_high = evaluate(p, high)
        if abs(at_high) > noise:
            if abs(at_low) > noise and (at_low < 0) != (at_high < 0):
                roots.append(_root(p, low, high))
            low, at_low = high, at_high
    return roots


def _quadratic_crossings(c: float, b: float, h: float) -> list[float]:
    """Those of u² + b u + c, where u = t/h."""
    discriminant = b * b - 4 * c
    if discriminant <= ROUND_OFF * (1 + abs(b)):
        return []
    q = -(b + copysign(sqrt(discriminant), b)) / 2
    return [u * h for u in sorted((q, c / q)) if ROUND_OFF < u < 1 - ROUND_OFF]


def _root(p: Polynomial, low: float, high: float) -> float:
    """Newton's method is quickest; the bracketing method is there for when it strays or stalls."""
    t, falling_powers = (low + high) / 2, p[::-1]
    for _ in range(8):
        value = gradient = 0.0
        for coefficient in falling_powers:
            gradient = gradient * t + value
            value = value * t + coefficient
        if not gradient or not low < (t := t - value / gradient) < high:
            break
        if abs(value) <= ROUND_OFF * abs(gradient * t):
            return t
    return bracketed_root(partial(evaluate, p), low, high)
