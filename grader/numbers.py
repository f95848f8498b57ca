"""Marks a number against its key."""

import math
from functools import lru_cache
from typing import NamedTuple

from grader.dimensions import ANGLE
from grader.typed.quantity import Reading, read_quantity, split_quantity
from grader.units import Unit
from grader.verdict import Code, Refusal, Verdict

_ROUND_OFF = 1e-9
_FEET_FOR_INCHES = "Feet and inches seem to be mixed up. Put every length in one unit."


class Tolerance(NamedTuple):
    """Inclusive: a fraction of the key, or an amount in the key's unit."""

    relative: float = 0.0
    absolute: float = 0.0

    def margin(self, key: float) -> float:
        return max(self.relative * abs(key), self.absolute)

    def accepts(self, value: float, key: float) -> bool:
        return abs(value - key) <= self.margin(key) + _ROUND_OFF * abs(key)


@lru_cache(maxsize=1024)
def read_tolerance(text: str, unit: Unit) -> Tolerance:
    """`1%` is relative to the key; `0.2 kN`, or a bare number in the key's unit, is absolute."""
    try:
        if text.strip().endswith("%"):
            tolerance = Tolerance(relative=split_quantity(text)[0] / 100)
        else:
            tolerance = Tolerance(absolute=read_quantity(text, unit).value)
    except Refusal as refusal:
        raise ValueError(f"The tolerance {text!r} cannot be used. {refusal}") from None
    if min(tolerance) < 0:
        raise ValueError(f"The tolerance {text!r} cannot be negative.")
    return tolerance


@lru_cache(maxsize=4096)
def read_key(text: str) -> tuple[float, Unit]:
    try:
        return split_quantity(text)
    except Refusal as refusal:
        raise ValueError(f"The key {text!r} cannot be used. {refusal}") from None


def check(
    typed: str, key: str, *, tolerance: str = "1%", decimal: str = "auto", require_unit: bool = False, sense: str = ""
) -> Verdict:
    """Marks typed text against a key such as `12.5 kN*m`. `sense` names the positive sense, such as `sagging`."""
    value, unit = read_key(key)
    allowed = read_tolerance(tolerance, unit)
    try:
        reading = read_quantity(typed, unit, decimal=decimal, require_unit=require_unit, sense=sense)
    except Refusal as refusal:
        return refusal.verdict
    if allowed.accepts(reading.value, value):
        return Verdict.of(Code.RIGHT, reading.text)
    return diagnose(reading, value, unit, allowed)


def diagnose(reading: Reading, key: float, unit: Unit, tolerance: Tolerance) -> Verdict:
    """Names the general mistake, if any, behind a value that is outside the tolerance."""
    value, margin = reading.value, tolerance.margin(key) + _ROUND_OFF * abs(key)
    low, high = key - margin, key + margin

    def off_by(*factors: float) -> bool:
        return any(low <= value * factor <= high or low <= value / factor <= high for factor in factors)

    if not value or not key:
        return Verdict.of(Code.WRONG, reading.text)
    if off_by(-1):
        return Verdict.of(Code.WRONG_SIGN, reading.text)
    if unit.dimension == ANGLE and off_by(180 / math.pi):
        return Verdict.of(Code.WRONG_ANGLE_UNIT, reading.text)
    decades = abs(round(math.log10(abs(value)) - math.log10(abs(key))))
    if 0 < decades < 100 and off_by(10.0**decades):
        return Verdict.of(Code.WRONG_SCALE, reading.text)
    if unit.is_us and off_by(12, 12**2, 12**3):
        return Verdict.of(Code.WRONG_SCALE, reading.text, _FEET_FOR_INCHES)
    if abs(value - key) <= reading.last_place / 2 * (1 + _ROUND_OFF):
        return Verdict.of(Code.TOO_COARSE, reading.text)
    return Verdict.of(Code.WRONG, reading.text)
