"""Marks a formula by its dimension, then by its value at sample points."""

import math
import random
from collections.abc import Mapping, Sequence
from statistics import median
from typing import NamedTuple

from grader.dimensions import NUMBER, Dimension
from grader.maths.dimension import dimension_of
from grader.maths.evaluate import FAILURES, Compiled, Values, compile_formula, compiled
from grader.maths.parse import parse
from grader.maths.source import plain_text
from grader.maths.tree import Negative, Node, is_zero
from grader.typed.grammar import parse_typed
from grader.typed.numerals import check_decimal
from grader.typed.quantity import read_quantity
from grader.typed.senses import signed, split_sense
from grader.typed.text import final_answer
from grader.units import read_unit
from grader.verdict import Code, Refusal, Verdict

AGREEMENT = 0.002
SAMPLES = 12
_ANY_EXPONENT = 1.37
Range = str | Sequence[float | str]


class FormulaReading(NamedTuple):
    tree: Node
    text: str


def check_formula(
    typed: str,
    key: str,
    symbols: Mapping[str, str],
    *,
    ranges: Mapping[str, Range] | None = None,
    relations: Mapping[str, str] | None = None,
    decimal: str = "auto",
) -> Verdict:
    """`symbols` gives each name's unit, `ranges` where to sample it, as (2, 6) in that unit or as "2..6 m", and
    `relations` ties a symbol to others, as {"sigma": "P/A"}."""
    check_decimal(decimal)
    dimensions = dimensions_of(symbols)
    expected = dimension_of(parse(key), dimensions, dict.fromkeys(symbols, _ANY_EXPONENT))
    spans = {name: read_range(span, symbols[name]) for name, span in (ranges or {}).items()}
    points = sample_points(dimensions, spans, relations or {}, compile_formula(key))
    try:
        readings = read_formula(typed, dimensions, None if is_zero(parse(key)) else expected, decimal)
    except Refusal as refusal:
        return refusal.verdict
    keys = values_at(compile_formula(key), points)
    for reading in readings:
        if agree(values_at(compiled(reading.tree), points), keys):
            return Verdict.of(Code.RIGHT, reading.text)
    return diagnose_formula(readings[0].text, values_at(compiled(readings[0].tree), points), keys)


def dimensions_of(symbols: Mapping[str, str]) -> dict[str, Dimension]:
    return {name: read_unit(unit).dimension.without_angle() for name, unit in symbols.items()}


def read_formula(
    typed: str, dimensions: Mapping[str, Dimension], expected: Dimension | None, decimal: str = "auto", sense: str = ""
) -> list[FormulaReading]:
    """Each fair reading, the likeliest first.

    Raises Refusal for text that is not a formula of the expected dimension in these symbols.
    """
    text, word = split_sense(final_answer(typed), initials=False)
    dimension, trees = parse_typed(text, dimensions, dict.fromkeys(dimensions, _ANY_EXPONENT), decimal, expected)
    if expected is not None and expected != dimension and not is_zero(trees[0]):
        advice = f"This formula gives {dimension.describe()}, but the part needs {expected.describe()}."
        raise Refusal(advice, Code.WRONG_DIMENSION, plain_text(trees[0]))
    if word:
        trees = [_with_sense(tree, word, sense) for tree in trees]
    return [FormulaReading(tree, plain_text(tree) + (f" ({word})" if word else "")) for tree in trees]


def _with_sense(tree: Node, word: str, sense: str) -> Node:
    size = tree.operand if isinstance(tree, Negative) else tree
    return Negative(size) if signed(1 if size is tree else -1, word, sense) < 0 else size


def read_range(span: Range, unit_text: str) -> tuple[float, float]:
    """The two ends, in SI."""
    unit = read_unit(unit_text)
    if isinstance(span, str):
        first, _, last = span.partition("..")
        span = (f"{first} {last.strip().partition(' ')[2]}" if " " not in first.strip() else first, last)
    low, high = (unit.si * (read_quantity(end, unit).value if isinstance(end, str) else end) for end in span)
    return low, high


def sample_points(
    dimensions: Mapping[str, Dimension],
    spans: Mapping[str, Sequence[float]],
    relations: Mapping[str, str],
    key: Compiled,
) -> list[Values]:
    """The same points every time, each one where the key has a value. A symbol with no span is of order one."""
    rng = random.Random(0)
    points: list[Values] = []
    for attempt in range(40 * SAMPLES):
        point: Values = {}
        for name in sorted(dimensions):
            small = dimensions[name] == NUMBER and attempt < 4 * SAMPLES
            low, high = spans.get(name) or ((0.1, 0.45) if small else (0.5, 3.0))
            point[name] = low + (high - low) * rng.random()
        for _ in relations:  # A tied symbol may rest on another, in any order.
            point |= {name: values_at(compile_formula(formula), [point])[0] for name, formula in relations.items()}
        if math.isfinite(values_at(key, [point])[0]):
            points.append(point)
        if len(points) == SAMPLES:
            return points
    raise ValueError("The key has no value in most of the symbols' ranges.")


def values_at(formula: Compiled, points: Sequence[Values]) -> list[float]:
    """NaN stands for a point at which the formula has no value."""
    values = []
    for point in points:
        try:
            values.append(formula(point))
        except FAILURES:
            values.append(math.nan)
    return values


def agree(values: Sequence[float], keys: Sequence[float], within: float = AGREEMENT) -> bool:
    """Where the key passes through zero, agreement is judged against its usual size."""
    floor = 0.05 * median(map(abs, keys))
    return all(abs(value - key) <= within * max(abs(key), floor) for value, key in zip(values, keys, strict=True))


def diagnose_formula(reading: str, values: Sequence[float], keys: Sequence[float]) -> Verdict:
    return Verdict.of(Code.WRONG_SIGN if agree([-value for value in values], keys) else Code.WRONG, reading)
