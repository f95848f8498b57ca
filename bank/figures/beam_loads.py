"""The loads on a beam, set out so that they clear one another, and told in words."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, UP_LEFT, UP_RIGHT
from bank.figures.labels import Label, magnitude
from bank.figures.pens import LOAD, SPREAD
from bank.figures.spans import SPAN
from bank.mechanics.beams import Beam, Couple, Distributed, Fixed, Load, PointLoad

_LINE_OF_TEXT = 21
_LABEL_WIDTH = 58

HalfDepth = Callable[[float, float], float]
"""The beam's greatest half-depth between two places, in pixels."""


class _Band(NamedTuple):
    """The room that a distributed load takes, in pixels."""

    left: float
    right: float
    base: float
    top: float
    load: Distributed


def describe_load(load: Load, label: Label | None, place: Callable[[float], Label]) -> Label:
    if isinstance(load, Couple):
        sense = "a clockwise" if load.value >= 0 else "an anticlockwise"
        return f"{sense} couple ", magnitude(load.value, "kN*m") if label is None else label, " at ", place(load.at)
    if isinstance(load, PointLoad):
        sense = "a downward" if load.value >= 0 else "an upward"
        return f"{sense} force ", magnitude(load.value, "kN") if label is None else label, " at ", place(load.at)
    extent = (" from ", place(load.start), " to ", place(load.end))
    if load.value == load.value_at_end:
        sense = "downward" if load.value >= 0 else "upward"
        return f"a uniform {sense} load ", magnitude(load.value, "kN/m") if label is None else label, extent
    ends = [
        (magnitude(value, "kN/m"), " downward" if value > 0 else " upward") if value else "zero"
        for value in (load.value, load.value_at_end)
    ]
    return (
        "a load",
        extent,
        " that varies linearly",
        (" from ", ends[0], " to ", ends[1]) if label is None else (", ", label),
    )


def _add_distributed(drawing: Drawing, load: Distributed, base: float, scale: float, label: Label | None) -> None:
    first, last = load.value, load.value_at_end
    runs = [(load.start, load.end, first, last)]
    if first * last < 0:
        zero = load.start + (load.end - load.start) * first / (first - last)
        runs = [(load.start, zero, first, 0.0), (zero, load.end, 0.0, last)]
    text = magnitude(first, "kN/m") if label is None else label
    for start, end, a, b in runs:
        drawing.spread(
            (start, 0, 0, base),
            (end, 0, 0, base),
            text if first == last else "",
            direction=UP if a + b < 0 else DOWN,
            lengths=(abs(a) * scale, abs(b) * scale),
            pull=a + b < 0,
        )
    if first != last:
        ends = [(x, value) for x, value in ((load.start, first), (load.end, last)) if value]
        for x, value in ends if label is None else [max(ends, key=lambda end: abs(end[1]))]:
            text = magnitude(value, "kN/m") if label is None else label
            drawing.label((x, 0, 0, base + abs(value) * scale), text, UP, gap=4, pen=SPREAD)


def _peak(load: Distributed) -> float:
    return max(abs(load.value), abs(load.value_at_end))


def _has_room(load: Distributed, beam: Beam) -> bool:
    """Whether a uniform load has a long stretch with nothing else over it, where its label can go."""
    others = sorted(
        (other.start, other.end) if isinstance(other, Distributed) else (other.at, other.at)
        for other in beam.loads
        if other is not load
    )
    widest, reached = 0.0, load.start
    for start, end in (*others, (load.end, load.end)):
        widest, reached = max(widest, min(start, load.end) - reached), max(reached, end)
    return load.value == load.value_at_end and widest * SPAN / beam.length > 2 * _LABEL_WIDTH


def _bands(beam: Beam, half_depth: HalfDepth) -> list[_Band]:
    """Longer loads lie lowest. One that is laid over another leaves room for the lower one's label."""
    loads = [load for load in beam.loads if isinstance(load, Distributed) and _peak(load)]
    greatest, pixels = max(map(_peak, loads), default=0.0), SPAN / beam.length
    bands: list[_Band] = []
    for load in sorted(loads, key=lambda load: load.start - load.end):
        left, right, base = load.start * pixels, load.end * pixels, half_depth(load.start, load.end)
        for band in bands:
            if band.left < right - 0.01 and band.right > left + 0.01:
                base = max(base, band.top + (0 if _has_room(band.load, beam) else _LINE_OF_TEXT))
        height = (12 + 13 * _peak(load) / greatest) * (1 if load.value == load.value_at_end else 1.4)
        bands.append(_Band(left, right, base, base + height, load))
    return bands


def _add_forces(
    drawing: Drawing, beam: Beam, half_depth: HalfDepth, labels: Mapping[Load, Label], bands: list[_Band]
) -> None:
    """Arrows rise clear of the distributed loads. Close ones lean their labels apart, or step up in turn."""
    pixels = SPAN / beam.length
    forces = sorted((load for load in beam.loads if isinstance(load, PointLoad) and load.value), key=lambda f: f.at)
    places = [-math.inf, *(force.at * pixels for force in forces), math.inf]
    top = 0.0
    for force, before, x, after in zip(forces, places, places[1:], places[2:], strict=False):
        label, half = labels.get(force, magnitude(force.value, "kN")), half_depth(force.at, force.at)
        if force.value < 0 and all(abs(support.at * pixels - x) > 34 for support in beam.supports):
            drawing.arrow((force.at, 0, 0, -half), UP, label, length=34)
            continue
        clear = max([half + 40, *(band.top + 24 for band in bands if band.left - 25 < x < band.right + 25)])
        foot = top + _LINE_OF_TEXT if x - before < 1 and top else half
        hemmed = x - before < _LABEL_WIDTH and after - x < _LABEL_WIDTH
        top = max(clear, foot + 30, top + _LINE_OF_TEXT * hemmed if x - before < _LABEL_WIDTH else 0)
        side = UP if hemmed else UP_LEFT if after - x < _LABEL_WIDTH else UP_RIGHT if x - before < _LABEL_WIDTH else UP
        pull = force.value < 0
        drawing.arrow((force.at, 0, 0, foot), UP if pull else DOWN, label, pull=pull, length=top - foot, side=side)


def _add_couple(drawing: Drawing, beam: Beam, couple: Couple, label: Label) -> None:
    """The arc opens toward mid-span, or arches over the beam where a support is in its way."""
    near = [support for support in beam.supports if abs(support.at - couple.at) * SPAN / beam.length < 26]
    outward = LEFT if couple.at < beam.length / 2 else RIGHT
    side, sweep = (UP, 2.5) if near and not isinstance(near[0], Fixed) else (outward, 3.9)
    drawing.couple((couple.at, 0), label, clockwise=couple.value > 0, side=side, sweep=sweep)
    drawing.point((couple.at, 0), pen=LOAD)


def add_loads(drawing: Drawing, beam: Beam, half_depth: HalfDepth, labels: Mapping[Load, Label]) -> None:
    bands = _bands(beam, half_depth)
    _add_forces(drawing, beam, half_depth, labels, bands)
    for _, _, base, top, spread in bands:
        if base > half_depth(spread.start, spread.end):
            drawing.line((spread.start, 0, 0, base), (spread.end, 0, 0, base), pen=SPREAD)
        _add_distributed(drawing, spread, base, (top - base) / _peak(spread), labels.get(spread))
    for load in beam.loads:
        if isinstance(load, Couple) and load.value:
            _add_couple(drawing, beam, load, labels.get(load, magnitude(load.value, "kN*m")))
