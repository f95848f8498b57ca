"""The x scale that a beam and its diagrams share, and the graphs that are drawn on it."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, UP, UP_RIGHT, Point
from bank.figures.labels import Label
from bank.figures.pens import Fill, Pen

SPAN = 370
MARGIN = 51


class Trace(NamedTuple):
    """One stretch of a diagram: (x, ordinate) from its start to its end, and its turning points."""

    points: Sequence[tuple[float, float]]
    peaks: Sequence[tuple[float, float]] = ()


class Ordinate(NamedTuple):
    x: float
    value: float
    side: float
    is_peak: bool = False


def span_drawing(length: float, alt: Label) -> Drawing:
    """Only x is to scale: heights are in pixels, as (x, 0, 0, height)."""
    return Drawing(alt, size=(SPAN, SPAN), margin=MARGIN).include((0, 0), (length, 0))


def samples(start: float, end: float, length: float) -> list[float]:
    """Enough places along a stretch for a curve through them to look smooth."""
    count = 6 + round(30 * (end - start) / length)
    return [start + (end - start) * index / count for index in range(count + 1)]


def add_traces(
    drawing: Drawing, traces: Sequence[Trace | None], height: Callable[[float], float], pen: Pen, fill: Fill
) -> None:
    """Neighbouring stretches are joined by their jumps, and the ends of the whole diagram drop to the axis."""
    for drawn, group in groupby(enumerate(traces), key=lambda item: item[1] is not None):
        if drawn:
            run = list(group)
            curve: list[Point] = [(x, 0, 0, height(value)) for _, trace in run if trace for x, value in trace.points]
            first, last = (curve[0][0], 0.0), (curve[-1][0], 0.0)
            drawing.polygon([first, *curve, last], fill=fill, pen=Pen(0, pen.role))
            drawing.line(*[first] * (run[0][0] == 0), *curve, *[last] * (run[-1][0] == len(traces) - 1), pen=pen)


def _side(value: float, other: float, lean: float) -> float:
    """Away from the axis; but toward its own stretch if a jump to the `other` ordinate is in the way."""
    outward = UP if value > 0 else DOWN
    return outward + lean * outward / UP if (other - value) * value > 0 else outward


def key_ordinates(traces: Sequence[Trace | None], noise: float) -> Iterator[Ordinate]:
    """The peaks, each level stretch, and each side of every station, without repeats or zeros."""

    def is_level(trace: Trace | None) -> bool:
        return trace is not None and all(abs(value - trace.points[0][1]) <= noise for _, value in trace.points)

    for trace in filter(None, traces):
        yield from (Ordinate(x, value, _side(value, 0, 0), True) for x, value in trace.peaks if abs(value) > noise)
    for before, after in zip([None, *traces], [*traces, None], strict=True):
        left, right = before.points[-1][1] if before else 0.0, after.points[0][1] if after else 0.0
        continuous = abs(left - right) <= noise
        if before and abs(left) > noise and not is_level(before) and not (continuous and is_level(after)):
            yield Ordinate(before.points[-1][0], left, _side(left, left if continuous else right, UP_RIGHT))
        if after and abs(right) > noise:
            if is_level(after) and not (continuous and is_level(before)):
                yield Ordinate((after.points[0][0] + after.points[-1][0]) / 2, right, _side(right, 0, 0))
            elif not continuous:
                yield Ordinate(after.points[0][0], right, _side(right, left, -UP_RIGHT))
