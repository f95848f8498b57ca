"""The error that every model raises for a structure it cannot solve, and the commonest checks."""

import math


class ModelError(ValueError):
    """The structure is impossible, or outside the theory. The message names the cause."""


def require_finite(**values: float) -> None:
    for name, value in values.items():
        if not math.isfinite(value):
            raise ModelError(f"{name.replace('_', ' ')} must be a finite number, not {value}")


def require_positive(**values: float) -> None:
    for name, value in values.items():
        if not 0 < value < math.inf:
            raise ModelError(f"{name.replace('_', ' ')} must be greater than zero and finite, not {value:g}")
