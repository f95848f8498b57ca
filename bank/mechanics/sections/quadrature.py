"""Integrals to round-off by the tanh-sinh rule, which copes with a square root or a nearby pole at either end."""

import math
from collections.abc import Callable

_STEP = 1 / 16


def _node(t: float) -> tuple[float, float]:
    """Its distance from the nearer end, and its weight, on an interval of unit length."""
    u = math.pi / 2 * math.sinh(t)
    return 1 / (1 + math.exp(2 * u)), _STEP * math.pi / 4 * math.cosh(t) / math.cosh(u) ** 2


_NODES = [_node((n + 0.5) * _STEP) for n in range(52)]


def integrate(f: Callable[[float], float], low: float, high: float) -> float:
    """f must be smooth strictly between the limits, which is the only place it is evaluated."""
    span = high - low
    points = ((x, weight) for inset, weight in _NODES for x in (low + inset * span, high - inset * span))
    return span * sum(weight * f(x) for x, weight in points if low < x < high)
