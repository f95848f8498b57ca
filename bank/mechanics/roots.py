"""The root of a continuous function between two bounds, for sizing and inverse problems."""

from collections.abc import Callable

from bank.mechanics.errors import ModelError


def bracketed_root(f: Callable[[float], float], low: float, high: float) -> float:
    """Solves f(x) = 0 to full precision by Ridders' method. f must change sign between low and high."""
    f_low, f_high = f(low), f(high)
    if f_low == 0 or f_high == 0:
        return low if f_low == 0 else high
    if not (f_low < 0 < f_high or f_high < 0 < f_low):
        raise ModelError(f"there is no solution between {low:g} and {high:g}")
    for _ in range(200):
        middle = (low + high) / 2
        f_middle = f(middle)
        if f_middle == 0 or abs(high - low) <= 4e-16 * abs(middle):
            return middle
        ratio = f_middle / f_low
        x: float = middle + (middle - low) * ratio / (ratio * ratio - f_high / f_low) ** 0.5
        f_x = f(x)
        if f_x == 0:
            return x
        if (f_x < 0) != (f_middle < 0):
            low, f_low, high, f_high = middle, f_middle, x, f_x
        elif (f_x < 0) != (f_low < 0):
            high, f_high = x, f_x
        else:
            low, f_low = x, f_x
    return (low + high) / 2
