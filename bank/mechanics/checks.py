"""Checks that the models of bars, shafts, springs, columns and vessels share."""

from enum import StrEnum
from typing import TypeVar

from bank.mechanics.errors import ModelError, require_finite, require_positive

T = TypeVar("T")

LARGEST = 1e30
"""No real quantity in SI is beyond this or its reciprocal, and within them no formula overflows."""


def require_number(**values: float) -> None:
    """Of either sign, or zero."""
    for name, value in values.items():
        if not -LARGEST < value < LARGEST:
            require_finite(**{name: value})
            raise ModelError(f"{name.replace('_', ' ')} is too large to solve: {value:g}")


def require_size(**values: float) -> None:
    """Greater than zero."""
    for name, value in values.items():
        if not 1 / LARGEST < value < LARGEST:
            require_positive(**{name: value})
            raise ModelError(f"{name.replace('_', ' ')} is too small or too large to solve: {value:g}")


def require_not_negative(**values: float) -> None:
    for name, value in values.items():
        if not 0 <= value < LARGEST:
            require_number(**{name: value})
            raise ModelError(f"{name.replace('_', ' ')} must be zero or more, not {value:g}")


def require_choice(kind: type[StrEnum], **values: StrEnum) -> None:
    for name, value in values.items():
        if not isinstance(value, kind):
            choices = ", ".join(f"{kind.__name__}.{choice.name}" for choice in kind)
            raise ModelError(f"{name.replace('_', ' ')} must be one of {choices}, not {value!r}")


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
