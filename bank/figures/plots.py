"""A small x-y graph in a textbook's manner: arrowed axes, named curves, and values marked where they matter."""

from collections.abc import Callable, Mapping, Sequence
from itertools import cycle
from typing import NamedTuple

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, DOWN_LEFT, LEFT, RIGHT, UP_RIGHT
from bank.figures.labels import Label, Measure, listed
from bank.figures.pens import DEFLECTED, RESULT, THIN, Pen

Line = Sequence[tuple[float, float]]

_PENS = (RESULT, DEFLECTED, Pen(1.6, RESULT.role, "2 3"))


class Scale(NamedTuple):
    """An axis: its name, the unit of its values, and SI values to mark on it."""

    name: Label
    unit: str = ""
    ticks: Sequence[float] = ()


def curve(function: Callable[[float], float], start: float, end: float) -> list[tuple[float, float]]:
    """Points of a function, for `draw_plot` or a line."""
    return [(x, function(x)) for x in (start + (end - start) * index / 40 for index in range(41))]


def _clearest(line: Line, others: Sequence[Line]) -> tuple[tuple[float, float], float]:
    """Where a curve is farthest from the others, and the side of it that faces away from them."""
    if not others:
        return line[-1], RIGHT if line[-1][1] else UP_RIGHT

    def lead(point: tuple[float, float]) -> float:
        return min((point[1] - min(other, key=lambda near: abs(near[0] - point[0]))[1] for other in others), key=abs)

    at = max(line[len(line) // 8 :: 1 + len(line) // 8], key=lambda point: abs(lead(point)))
    return at, UP_RIGHT if lead(at) > 0 else DOWN_LEFT


def draw_plot(
    x: Scale,
    y: Scale,
    curves: Mapping[Label, Line],
    marks: Sequence[tuple[float, float]] = (),
    *,
    shaded: bool = False,
    size: tuple[float, float] = (280, 160),
) -> Drawing:
    """Named curves of SI values, on axes through the origin. Each of `marks` is a dot that is read off on both axes."""
    points = [(0.0, 0.0), *marks, *(point for each in curves.values() for point in each)]
    xs, ys = [*x.ticks, *(point[0] for point in points)], [*y.ticks, *(point[1] for point in points)]
    drawing = Drawing("", size=size, stretch=True)
    drawing.vector((min(xs), 0), (max(xs), 0, 36, 0), x.name, pen=THIN)
    drawing.vector((0, min(ys)), (0, max(ys), 0, 22), y.name, pen=THIN)
    for value in dict.fromkeys([*x.ticks, *(mark[0] for mark in marks)]):
        drawing.line((value, 0), (value, 0, 0, -4), pen=THIN).label(
            (value, 0, 0, -4), Measure(value, x.unit), DOWN, gap=3
        )
    for value in dict.fromkeys([*y.ticks, *(mark[1] for mark in marks)]):
        drawing.line((0, value), (0, value, -4, 0), pen=THIN).label(
            (0, value, -4, 0), Measure(value, y.unit), LEFT, gap=3
        )
    told: list[Label] = []
    for (name, line), pen in zip(curves.items(), cycle(_PENS)):
        if shaded:
            drawing.polygon([(line[0][0], 0), *line, (line[-1][0], 0)], pen=Pen(0, pen.role))
        at, side = _clearest(line, [other for other in curves.values() if other is not line])
        drawing.line(*line, pen=pen).label(at, name, side, pen=pen)
        first, last = ((Measure(end[1], y.unit), " at ", Measure(end[0], x.unit)) for end in (line[0], line[-1]))
        told.append((name or "the curve", " runs from ", first, " to ", last))
    for across, up in marks:
        drawing.point((across, up), pen=RESULT).guide((across, 0), (across, up)).guide((0, up), (across, up))
        told.append((Measure(up, y.unit), " is marked at ", Measure(across, x.unit)))
    drawing.alt = ("A graph of ", y.name, " against ", x.name, ": ", listed(told), ".")
    return drawing
