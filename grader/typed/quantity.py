"""Reads a typed quantity: a number or a sum to work out, then a unit, then perhaps a sense word."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from grader.dimensions import NUMBER
from grader.maths.evaluate import FAILURES, compiled
from grader.printing import print_number, with_unit
from grader.typed.grammar import parse_typed
from grader.typed.numerals import DIGITS, Numeral, check_decimal, read_numeral
from grader.typed.senses import signed, split_sense
from grader.typed.text import final_answer
from grader.typed.tokens import COMMON_WORDS
from grader.units import Unit, read_unit
from grader.verdict import Code, Refusal


class Reading(NamedTuple):
    """`value` is in the expected unit. `last_place` is one unit of the last digit typed, or 0 for a sum."""

    value: float
    last_place: float
    text: str
    is_us: bool = False


_ONE_NUMBER = re.compile(rf"([-+]?) ?({DIGITS.pattern})(?:[eE]([-+]?\d+)| ?[*xX] ?10\^(?:([-+]?\d+)|\(([-+]?\d+)\)))?")
_IN_MATHS = "|".join(sorted(COMMON_WORDS, key=len, reverse=True))
_MATHS = re.compile(
    rf"""(?: [^\w°%"'] | \d | '(?=\d{{3}})
           | e(?=\ ?[-+]?\ ?\d)
           | x(?=\ ?(?:[-\d(.√π]|pi|sqrt))
           | (?:pi|π)(?![a-wyz]) | (?:{_IN_MATHS})(?=\ ?(?:[\d(.√π]|pi)) )*""",
    re.IGNORECASE | re.VERBOSE,
)
_UNIT_LEAD = re.compile(r"(?: 1 ?/|[ (*/]|(?<=\d)-)*$")
_PLAIN_NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?")
_RATIO = re.compile(r"[\d.]+ ?: ?[\d.]+")
_BRACKETED = re.compile(r"\(([^()]*)\)")
_PART = r" ?-? ?(\d+(?:\.\d+)?(?: \d\d?/\d\d?)?) ?"
_FEET_AND_INCHES = re.compile(rf"""(-?) ?(\d+) ?(?:'|ft\.?|feet){_PART}(?:"|''|in|inch|inches)""", re.I)
_DEGREES_AND_MINUTES = re.compile(rf"""(-?) ?(\d+) ?(?:°|deg){_PART}(?:'|min)(?:{_PART}(?:"|''|sec))?""", re.I)
_COMPOUNDS = ((_FEET_AND_INCHES, 12, "ft"), (_DEGREES_AND_MINUTES, 60, "deg"))


def read_quantity(
    typed: str, expected: Unit, *, decimal: str = "auto", require_unit: bool = False, sense: str = ""
) -> Reading:
    """A bare number is in the expected unit. Raises Refusal for text that is not an answer yet."""
    check_decimal(decimal)
    text = final_answer(typed)
    text, word = (text, "") if expected.dimension.temperature else split_sense(text)
    (value, last_place), unit_text = _value_and_unit(text, decimal)
    if word:
        value = signed(value, word, sense)
    unit = read_unit(unit_text, expected) if unit_text else expected
    shown = with_unit(print_number(value, 7), unit.printed)
    if unit.dimension != expected.dimension:
        wanted = expected.dimension.describe() + (f", such as {expected.printed}" if expected.printed else "")
        advice = f"{unit.printed or unit_text} measures {unit.dimension.describe()}, but this part needs {wanted}."
        raise Refusal(advice, Code.WRONG_DIMENSION, shown)
    if require_unit and not unit_text and value and (expected.dimension != NUMBER):
        raise Refusal("Add the unit after the number.", Code.MISSING_UNIT, print_number(value, 7))
    scale = unit.factor / expected.factor
    if not math.isfinite(value * scale * 10):
        raise Refusal("That number is too large.")
    if unit.printed != expected.printed:
        shown += " = " + with_unit(print_number(value * scale, 6), expected.printed)
    return Reading(value * scale, last_place * scale, f"{shown} ({word})" if word else shown, unit.is_us)


def split_quantity(text: str) -> tuple[float, Unit]:
    """A quantity in a key or a file, as its number and the unit that it is written in."""
    number, unit_text = _value_and_unit(final_answer(text), "auto")
    return number.value, read_unit(unit_text)


def _value_and_unit(text: str, decimal: str) -> tuple[Numeral, str]:
    number, _, rest = text.partition(" ")
    if _PLAIN_NUMBER.fullmatch(number) and _is_only_a_unit(rest):
        return _value(number, decimal), rest
    if _RATIO.fullmatch(text):
        return _value(text.replace(":", "/"), decimal), ""
    if bracketed := _BRACKETED.fullmatch(text):
        text = bracketed[1].strip()
    for pattern, base, unit in _COMPOUNDS:
        if compound := pattern.fullmatch(text):
            sign, *places = compound.groups()
            value = sum(_value(place, "point").value / base**index for index, place in enumerate(places) if place)
            return Numeral(-value if sign else value, 0), unit
    maths = _MATHS.match(text)
    assert maths
    end = maths.end()
    if end < len(text):
        lead = _UNIT_LEAD.search(text, max(0, end - 8), end)
        end = lead.start() if lead else end
    if not any(char.isalnum() for char in text[:end]):
        raise Refusal("Start with a number, as in 12.5 or 1.25e3, and put the unit after it.")
    return _value(text[:end], decimal), text[end:].strip()


@lru_cache(maxsize=1024)
def _is_only_a_unit(rest: str) -> bool:
    """Most answers are a plain number, a space and a unit, and need none of the grammar."""
    maths = _MATHS.match(rest)
    is_compound = any(pattern.fullmatch(f"1 {rest}") for pattern, _, _ in _COMPOUNDS)
    return not rest or (rest[0].isalpha() and not (maths and maths.end()) and not is_compound)


def _value(maths: str, decimal: str) -> Numeral:
    if one := _ONE_NUMBER.fullmatch(maths):
        numeral = read_numeral(one[2], int(one[3] or one[4] or one[5] or 0), decimal)
        return numeral._replace(value=-numeral.value) if one[1] == "-" else numeral
    _, (tree,) = parse_typed(maths, {}, {}, decimal, NUMBER)
    try:
        value = compiled(tree)({})
    except ZeroDivisionError:
        raise Refusal("This divides by zero.") from None
    except FAILURES:
        value = math.nan
    if not math.isfinite(value):
        raise Refusal("This cannot be worked out: it is too large, or has the root of a negative number.")
    return Numeral(value, 0)
