"""The integral and the root that a formula can ask for."""

import math
from collections.abc import Callable
from functools import cache

_POINTS = 20


def integrate(f: Callable[[float], float], low: float, high: float) -> float:
    """Exact for polynomials to degree 12. The integrand must be smooth: split the range at each kink."""
    return (high - low) * sum(weight * f(low + (high - low) * at) for at, weight in _rule())


@cache
def _rule() -> list[tuple[float, float]]:
    """Gauss-Legendre on 0..1 after x = 3t² − 2t³, which tames a square root at either end."""
    rule = []
    for index in range(_POINTS):
        x, slope = math.cos(math.pi * (index + 0.75) / (_POINTS + 0.5)), 1.0
        for _ in range(6):
            before, legendre = 1.0, x
            for n in range(2, _POINTS + 1):
                before, legendre = legendre, ((2 * n - 1) * x * legendre - (n - 1) * before) / n
            slope = _POINTS * (x * legendre - before) / (x * x - 1)
            x -= legendre / slope
        t = (x + 1) / 2
        rule.append((t * t * (3 - 2 * t), 6 * t * (1 - t) / ((1 - x * x) * slope**2)))
    return rule


def find_root(f: Callable[[float], float], low: float, high: float) -> float:
    """False position with the Illinois rule, and a bisection every fourth step. f must change sign."""
    f_low, f_high = f(low), f(high)
    if f_low == 0:
        return low
    if f_low * f_high > 0:
        raise ValueError("the equation has no root between its bounds")
    for step in range(1, 300):
        if f_high == 0 or abs(high - low) <= 1e-12 * abs(high):
            break
        x = high - f_high * (high - low) / (f_high - f_low) if step % 4 else (low + high) / 2
        f_x = f(x)
        low, f_low = (high, f_high) if f_x * f_high < 0 else (low, f_low / 2)
        high, f_high = x, f_x
    return high
