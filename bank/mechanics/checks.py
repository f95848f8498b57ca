"""Checks that the models of bars, shafts, springs, columns and vessels share."""

import math
from typing import TypeVar

from bank.mechanics.errors import ModelError

T = TypeVar("T")


def require_not_negative(**values: float) -> None:
    for name, value in values.items():
        if not 0 <= value < math.inf:
            raise ModelError(f"{name.replace('_', ' ')} must be zero or more, and finite, not {value:g}")


def require_within(name: str, value: float, low: float, high: float) -> None:
    """Refuses a position outside low to high, forgiving round-off at either end."""
    slack = 1e-9 * (high - low)
    if not low - slack <= value <= high + slack:
        raise ModelError(f"{name} must lie between {low:g} and {high:g}, not at {value:g}")


def needed(value: T | None, name: str) -> T:
    """An optional property of a model, when a result depends on it."""
    if value is None:
        raise ModelError(f"this result needs {name}, which was not given")
    return value


def freeze(model: object, *fields: str) -> None:
    """Stores the sequences given to a frozen model as tuples of the same objects."""
    for field in fields:
        object.__setattr__(model, field, tuple(getattr(model, field)))
