"""Reads and compares shear-force and bending-moment diagrams.

A diagram is one text, a stretch at a time: `25 to 25 constant; 25 to -15 linear; 45 to 0 parabolic peak 56 at 3.5`.
A `?` stands for a value or a shape that is not given.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from grader.numbers import Tolerance
from grader.printing import print_number
from grader.typed.quantity import read_quantity
from grader.typed.text import check_length
from grader.units import Unit
from grader.verdict import Code, Refusal

SHAPES = ("constant", "linear", "parabolic", "cubic")
_DEGREES = {shape: degree for degree, shape in enumerate(SHAPES)} | {
    "flat": 0, "horizontal": 0, "line": 1, "straight": 1, "parabola": 2, "quadratic": 2,
}  # fmt: skip
_ENDS = re.compile(r" to ", re.IGNORECASE)
_PEAK = re.compile(r",? peak ", re.IGNORECASE)
_AT = re.compile(r" at ", re.IGNORECASE)
# As copied from the paper's table: the row's name, as in "A to B", and then its columns.
_ROW_NAME = re.compile(r"^[A-Z] ?(?:to|[-–]) ?[A-Z][:,]? (?=[-−+?.\d])|^[A-Z]{2},? (?=[-−+?.\d])")
_CELL = r"([-−+]?\d*[.,]?\d+(?:[eE][-+]?\d+)?|\?)"
_TWO_CELLS = re.compile(rf"{_CELL},? {_CELL}")
_GROUPED = re.compile(r"[-−+]?[1-9]\d{0,2} \d{3}(?:[.,]\d+)?")
_FORM = "Write each stretch as “25 to -15 linear”, with “peak 56 at 3.5” after it if it has one, and ? for a gap."


class Stretch(NamedTuple):
    """The ordinates just inside the two ends, the degree of the curve, and any turning point between them."""

    start: float | None
    end: float | None
    degree: int | None
    peak: float | None = None
    peak_at: float | None = None


def read_diagram(
    typed: str, count: int, unit: Unit, length_unit: Unit, *, decimal: str = "auto", sense: str = ""
) -> list[Stretch]:
    def value(text: str, expected: Unit) -> float | None:
        if text.strip() in ("", "?"):
            return None
        return read_quantity(text, expected, decimal=decimal, sense=sense if expected is unit else "").value

    check_length(typed)
    texts = [" ".join(text.split()) for text in re.split(r"[;\n]", typed) if text.strip()]
    stretches = []
    for number, text in enumerate(texts, 1):
        try:
            start, end, degree, peak, peak_at = _fields(text)
            values = value(start, unit), value(end, unit), degree, value(peak, unit), value(peak_at, length_unit)
        except Refusal as refusal:
            raise Refusal(f"Stretch {number}: {refusal}", refusal.verdict.code) from None
        stretches.append(Stretch(*values))
    if all(item is None for stretch in stretches for item in stretch):
        raise Refusal("No answer was given.", Code.BLANK)
    if len(stretches) != count:
        raise Refusal(
            f"This diagram has {count} stretches, not {len(stretches)}. Put a ; between them, and ? for a gap."
        )
    return stretches


def _fields(text: str) -> tuple[str, str, int | None, str, str]:
    if text == "?":
        return "", "", None, "", ""
    line, peak = [*_PEAK.split(_ROW_NAME.sub("", text), 1), ""][:2]
    ends, _, shape = line.rpartition(" ")
    if shape.lower() not in _DEGREES and shape != "?":
        raise Refusal(f"it needs a shape: {', '.join(SHAPES)}. {_FORM}")
    degree = _DEGREES.get(shape.lower())
    values = _ends(ends.rstrip(","))
    if len(values) > 2 or (len(values) == 1 and degree != 0):
        raise Refusal(f"it needs its two end values, with “to” between them. {_FORM}")
    height, place = [*_AT.split(peak, 1), ""][:2]
    return values[0], values[-1], degree, height, place


def _ends(text: str) -> list[str]:
    """`1 500` is one value, but `250 250` is two."""
    if (cells := _TWO_CELLS.fullmatch(text)) and (cells[1] == cells[2] or not _GROUPED.fullmatch(text)):
        return list(cells.groups())
    return _ENDS.split(text)


def join_stretches(rows: Sequence[Sequence[str]]) -> str:
    """The one text for a table of typed cells, each row being start, end, shape, peak and its position."""
    texts = []
    for row in rows:
        start, end, shape, peak, peak_at = (cell.replace(";", " ").strip() or "?" for cell in row)
        texts.append(f"{start} to {end} {shape}" + (f" peak {peak} at {peak_at}" if {peak, peak_at} != {"?"} else ""))
    return "; ".join(texts)


def write_diagram(stretches: Sequence[Stretch], figures: int = 7) -> str:
    def cell(value: float | None) -> str:
        text = "" if value is None else print_number(value, figures).replace("−", "-")
        # 3.125 would be thousands to those who write a decimal comma.
        return f"{value:.4f}" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text

    return join_stretches(
        [
            (cell(s.start), cell(s.end), "" if s.degree is None else SHAPES[s.degree], cell(s.peak), cell(s.peak_at))
            for s in stretches
        ]
    )


def ordinate_tolerance(tolerance: Tolerance, greatest: float) -> Tolerance:
    """An ordinate under a tenth of the greatest has the margin of one that size, being a difference of larger ones."""
    return tolerance._replace(absolute=tolerance.margin(greatest / 10))


def compare(
    drawn: Sequence[Stretch], expected: Sequence[Stretch], tolerance: Tolerance, length: float
) -> dict[str, bool]:
    """Which items agree, named as `2.start`, `2.end`, `2.shape`, `2.peak` and `2.peak_at`."""
    greatest = max(abs(value or 0) for stretch in expected for value in (stretch.start, stretch.end, stretch.peak))

    def same(value: float | None, key: float | None, size: float = greatest) -> bool:
        return value is not None and key is not None and ordinate_tolerance(tolerance, size).accepts(value, key)

    items = {}
    for number, (mine, true) in enumerate(zip(drawn, expected, strict=True), 1):
        level_line = true.degree == 0 and mine.degree == 1 and mine.start == mine.end
        false_peak = true.peak is None and mine.peak is not None and not any(same(mine.peak, v) for v in true[:2])
        items[f"{number}.start"] = same(mine.start, true.start)
        items[f"{number}.end"] = same(mine.end, true.end)
        items[f"{number}.shape"] = (mine.degree == true.degree or level_line) and not false_peak
        if true.peak is not None:
            items[f"{number}.peak"] = same(mine.peak, true.peak)
            items[f"{number}.peak_at"] = same(mine.peak_at, true.peak_at, length)
    return items
