"""One written number: its grouping, its decimal mark and its exponent."""

import math
import re
from typing import NamedTuple

from grader.verdict import Code, Refusal

DECIMAL_MARKS = ("auto", "point", "comma")

_WHOLE = r"\d{1,3}(?:\d{0,2}(?:\ \d\d)*(?:[\ ']\d{3})+)(?![\d^])|\d+"
_FRACTION = r"[.,](?:(?:\d{3}\ )+\d{1,3}(?![\d^.,/])|\d+)"
DIGITS = re.compile(rf"(?:{_WHOLE})(?:{_FRACTION})*\.?|{_FRACTION}")
EXPONENT = re.compile(r"\ ?[eE]\ ?([-+]?)\ ?(\d+)")
MIXED = re.compile(r"(\d{1,9})([ -])(\d{1,2})/(\d{1,3})(?![\d.,^])")
_GROUPED = {
    mark: re.compile(rf"[1-9]\d{{0,2}}(?:(?:[{mark}]\d\d)*|(?:[{mark}]\d{{3}})*)[{mark}]\d{{3}}") for mark in ".,"
}


class Numeral(NamedTuple):
    """`last_place` is the value of one unit in the last digit written."""

    value: float
    last_place: float


def check_decimal(decimal: str) -> None:
    if decimal not in DECIMAL_MARKS:
        raise ValueError(f"decimal must be one of {', '.join(DECIMAL_MARKS)}, not {decimal!r}")


def read_numeral(written: str, exponent: int, decimal: str) -> Numeral:
    whole, fraction = _split(written.replace(" ", "").replace("'", "").removesuffix("."), decimal)
    value = float(f"{whole or 0}.{fraction}e{exponent}")
    if not math.isfinite(value):
        raise Refusal("That number is too large.")
    # The zeros that end a whole number may only hold places, but its first two digits count.
    place = -len(fraction) if fraction else max(0, min(len(whole) - len(whole.rstrip("0")), len(whole) - 2))
    return Numeral(value, float(f"1e{place + exponent}"))


def read_mixed(match: re.Match[str]) -> float | None:
    whole, above, below = int(match[1]), int(match[3]), int(match[4])
    if not 0 < above < below:
        return None
    if match[2] == "-":
        advice = f"Write {whole} {above}/{below} for the mixed number, or {whole} - {above}/{below} to subtract."
        raise Refusal(advice, Code.AMBIGUOUS)
    return whole + above / below


def _split(digits: str, decimal: str) -> tuple[str, str]:
    if "," not in digits and decimal != "comma" and digits.count(".") < 2:
        whole, _, fraction = digits.partition(".")
        return whole, fraction
    last = max(digits.rfind("."), digits.rfind(","))
    if last < 0:
        return digits, ""
    mark, whole, fraction = digits[last], digits[:last], digits[last + 1 :]
    if _GROUPED[mark].fullmatch(digits):
        if mark in whole or decimal == ("point" if mark == "," else "comma"):
            return digits.replace(mark, ""), ""
        if mark == "," and decimal == "auto":
            advice = f"{digits} can mean {whole}{fraction} or {whole}.{fraction}. Type the one that you mean."
            raise Refusal(advice, Code.AMBIGUOUS)
    other = "." if mark == "," else ","
    if whole.isdecimal() or not whole or _GROUPED[other].fullmatch(whole):
        return whole.replace(other, ""), fraction
    raise Refusal(f"{digits} is not a number: check its points and commas.")
