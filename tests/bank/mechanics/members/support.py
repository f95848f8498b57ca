"""Strategies and comparisons that the tests of bars, shafts, springs, columns, vessels and frameworks share."""

import math

import pytest
from hypothesis import strategies as st

from bank.mechanics.elasticity import Elastic

mm, kN, MPa, GPa = 1e-3, 1e3, 1e6, 1e9
STEEL = Elastic(200 * GPa, 0.3)


def between(low, high):
    return st.floats(low, high)


def signed(size):
    """Zero, or from a thousandth of the size up to it, of either sign."""
    return st.integers(-1000, 1000).map(lambda n: n * size / 1000)


def close(expected, scale=0.0, rel=1e-9):
    """Equal to a relative tolerance, of the value or of the scale of the problem."""
    return pytest.approx(expected, rel=rel, abs=rel * scale)


def integral(f, start, end, panels=40):
    """By Gauss's three-point rule, which never samples the ends."""
    h, offset = (end - start) / panels, math.sqrt(0.15)
    rule = ((0.5 - offset, 5), (0.5, 8), (0.5 + offset, 5))
    return sum(weight * f(start + (i + t) * h) for i in range(panels) for t, weight in rule) * h / 18


materials = st.builds(Elastic, between(10 * GPa, 400 * GPa), between(-0.5, 0.49))
angles = between(-math.tau, math.tau)
