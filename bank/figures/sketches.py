"""The axes on which a student draws a diagram: empty, with their diagram, or with theirs over the true one."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, LEFT, RIGHT
from bank.figures.labels import Label, listed, number
from bank.figures.pens import GRID, MEDIUM, RESULT, STUDENT, STUDENT_DASHED
from bank.figures.spans import Ordinate, Trace, add_traces, key_ordinates, samples, span_drawing

_HALF_HEIGHT = 80
_REACH = 58
_RULING = 20
_SAME = 0.01


class Curve(NamedTuple):
    """One stretch: the ordinates at its two ends, its degree, any peak as (x, ordinate), and the ordinate midway."""

    start: float
    end: float
    degree: int
    peak: tuple[float, float] | None = None
    middle: float | None = None


def _usable(curve: Curve | None, left: float, right: float) -> Curve | None:
    """Less whatever cannot be drawn: numbers that are not finite, and a peak that is off the stretch."""
    if curve is None or not (math.isfinite(curve.start) and math.isfinite(curve.end)):
        return None
    peak, middle = curve.peak, curve.middle
    return Curve(
        curve.start,
        curve.end,
        curve.degree,
        peak if peak and left < peak[0] < right and math.isfinite(peak[1]) else None,
        middle if middle is not None and math.isfinite(middle) else None,
    )


def _bow(curve: Curve, truth: Curve | None, size: float) -> float:
    """How far the middle stands above the chord. A curve that does not say bows as the truth does, or else upward."""
    for known in (curve, truth):
        if known and known.degree > 1 and known.middle is not None:
            return known.middle / size - known.start / size / 2 - known.end / size / 2
    return max(0.08, abs(curve.end / size - curve.start / size) / 5)


def _trace(curve: Curve, truth: Curve | None, places: Sequence[float], size: float) -> Trace:
    """Ordinates are in units of `size`, so that no sum of them can overflow."""
    left, right, start, end = places[0], places[-1], curve.start / size, curve.end / size
    if curve.peak:
        at, top = curve.peak[0], curve.peak[1] / size
        power = 2 if curve.degree > 1 else 1
        rising = [(x, top + (start - top) * ((at - x) / (at - left)) ** power) for x in places if x < at]
        falling = [(x, top + (end - top) * ((x - at) / (right - at)) ** power) for x in places if x > at]
        return Trace([(left, start), *rising[1:], (at, top), *falling[:-1], (right, end)], [(at, top)])
    if curve.degree < 2:
        return Trace([(left, start), (right, end)])
    bow = _bow(curve, truth, size)
    shares = [(x, (x - left) / (right - left)) for x in places]
    return Trace([(x, start * (1 - t) + end * t + 4 * bow * t * (1 - t)) for x, t in shares])


def _rule(drawing: Drawing, length: float, stations: Sequence[tuple[str, float]], ruled: bool) -> None:
    drawing.line((0, 0), (length, 0), pen=MEDIUM)
    for level, sign in ((_REACH, "+"), (0, "0"), (-_REACH, "−")):
        drawing.label((0, 0, -30, level), sign, LEFT, gap=0)
    for level in range(-_HALF_HEIGHT, _HALF_HEIGHT + 1, _RULING):
        if level and (ruled or abs(level) == _HALF_HEIGHT):
            drawing.guide((0, 0, 0, level), (length, 0, 0, level), GRID)
    for name, x in stations:
        drawing.guide((x, 0, 0, -_HALF_HEIGHT), (x, 0, 0, _HALF_HEIGHT))
        drawing.label((x, 0, 0, -_HALF_HEIGHT), f"${name}$" if name else "", DOWN, gap=4)


def _add_key(drawing: Drawing, length: float) -> None:
    level = -_HALF_HEIGHT - 36
    for x, pen, text in (
        (0.08 * length, RESULT, "Correct"),
        (0.42 * length, STUDENT_DASHED, "Yours (values in brackets)"),
    ):
        drawing.line((x, 0, 0, level), (x, 0, 29, level), pen=pen).label((x, 0, 29, level), text, RIGHT, pen=pen)


def _is_among(ordinate: Ordinate, others: Sequence[Ordinate], length: float) -> bool:
    return any(
        abs(other.x - ordinate.x) <= _SAME * length and abs(other.value - ordinate.value) <= _SAME * abs(other.value)
        for other in others
    )


def draw_sketch(
    length: float,
    stations: Sequence[tuple[str, float]],
    unit: str,
    title: str,
    student: Sequence[Curve | None] | None = None,
    truth: Sequence[Curve] | None = None,
) -> Drawing:
    """Axes that line up under `draw_beam`, with a curve for each stretch between (name, x) stations.

    Ordinates are in the unit whose text is `unit`; places, a peak's too, are in the unit of `length`.
    """
    spans = list(pairwise(x for _, x in stations))
    if any(curves is not None and len(curves) != len(spans) for curves in (student, truth)):
        raise ValueError(f"A sketch with {len(stations)} stations needs {len(spans)} curves.")
    true, theirs = (
        [_usable(c, *span) for c, span in zip(each or (), spans, strict=False)] for each in (truth, student)
    )
    given = [(c.start, c.end, c.middle or 0, c.peak[1] if c.peak else 0) for c in (*true, *theirs) if c]
    size = max((abs(value) for values in given for value in values), default=0.0) or 1.0
    true_traces, their_traces = (
        [
            _trace(curve, model, samples(*span, length), size) if curve else None
            for curve, model, span in zip(curves, true or theirs, spans, strict=False)
        ]
        for curves in (true, theirs)
    )
    heights = [abs(value) for trace in (*true_traces, *their_traces) if trace for _, value in trace.points]
    scale = _REACH / max([1.0, *heights])

    heading = f"{title} ({unit})" if unit else title
    drawing = span_drawing(length, "").title(heading)
    _rule(drawing, length, stations, ruled=not given)
    if true and any(theirs):
        _add_key(drawing, length)
    told: list[Label] = []
    shown: list[Ordinate] = []
    for whose, traces, pen in (("The correct", true_traces, RESULT), ("Your", their_traces, STUDENT)):
        overlaid = bool(true) and pen is STUDENT
        add_traces(
            drawing, traces, lambda v: v * scale, STUDENT_DASHED if overlaid else pen, "none" if overlaid else "tint"
        )
        ordinates = sorted(key_ordinates(traces, 1e-12), key=lambda ordinate: ordinate.x)
        for ordinate in ordinates:
            if not _is_among(ordinate, shown, length):
                text, at = number(ordinate.value * size), (ordinate.x, 0, 0, ordinate.value * scale)
                drawing.label(at, f"({text})" if overlaid else text, ordinate.side, pen=pen)
        if any(traces):
            values = listed([number(ordinate.value * size) for ordinate in ordinates] or ["zero"])
            told.append((f" {whose} ordinates, from the left: ", values, "."))
        shown = ordinates
    drawing.alt = (f"{heading}, on axes through ", listed([name for name, _ in stations]), ".", *told)
    return drawing
