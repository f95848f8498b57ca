"""An upright column with its end conditions, load, eccentricity, initial bow and buckled shape."""

import math
from collections.abc import Callable

from bank.figures.drawing import Drawing, beside
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Point
from bank.figures.labels import Label, Measure, listed
from bank.figures.pens import CENTRE, DEFLECTED, RESULT
from bank.figures.sections import draw_section
from bank.mechanics.columns import FIXED_PINNED_ROOT, Column, Ends

_HEIGHT = 200
_HALF_WIDTH = 5
_ARM, _ARM_DEPTH = 34, 7
_BOW, _SWAY = 20, 28
_SHARES = [index / 24 for index in range(25)]


def _fixed_pinned(t: float) -> float:
    u = FIXED_PINNED_ROOT
    return (math.sin(u * t) - u * math.cos(u * t) + u * (1 - t)) / math.tau


# The buckled shape, which peaks at 1, against the share of the height from the foot.
_MODES: dict[Ends, Callable[[float], float]] = {
    Ends.PINNED_PINNED: lambda t: math.sin(math.pi * t),
    Ends.FIXED_FREE: lambda t: 1 - math.cos(math.pi * t / 2),
    Ends.FIXED_FIXED: lambda t: math.sin(math.pi * t) ** 2,
    Ends.FIXED_PINNED: _fixed_pinned,
}
_INFLECTIONS = {Ends.FIXED_FIXED: (0.25, 0.75), Ends.FIXED_PINNED: (1 - math.pi / FIXED_PINNED_ROOT, 1.0)}


def _label(given: float | Label, unit: str) -> Label:
    return Measure(given, unit) if isinstance(given, int | float) else given


def _add_supports(drawing: Drawing, length: float, ends: Ends) -> None:
    """A held top is free to slide along the column: on a roller, or in a sleeve."""
    if ends is Ends.PINNED_PINNED:
        drawing.pin((0, 0))
    else:
        drawing.wall((0, 0), DOWN)
    if ends is Ends.FIXED_FIXED:
        for side, sign in ((LEFT, -1), (RIGHT, 1)):
            drawing.wall((0, length, sign * (_HALF_WIDTH + 2.5), -1), side, length=22)
    elif ends is not Ends.FIXED_FREE:
        drawing.roller((0, length, -_HALF_WIDTH, 0), LEFT).point((0, length))


def draw_strut(
    length: float,
    ends: Ends,
    load: float | Label = "$P$",
    *,
    eccentricity: float | Label = "",
    bow: float | Label = "",
    buckled: bool = False,
) -> Drawing:
    """A column from (0, 0) up to (0, length). Its width, eccentricity and bow are not to scale.

    The load, eccentricity and bow are SI values or labels. `buckled` adds the mode, and marks the effective length.
    """
    load, arm, sag = _label(load, "kN"), _label(eccentricity or "", "mm"), _label(bow or "", "mm")
    mode, stub = _MODES[ends], {Ends.FIXED_FIXED: 16, Ends.FIXED_FREE: 0}.get(ends, 7)
    sway = 1 if ends is Ends.FIXED_FREE else -1
    axis = [(t * length, sway * _BOW * mode(t) * bool(sag)) for t in (_SHARES if sag else (0.0, 1.0))]
    tip, drawing = axis[-1][1], Drawing("", size=(_HEIGHT, _HEIGHT))
    left: list[Point] = [(0, y, dx - _HALF_WIDTH, 0) for y, dx in axis]
    right: list[Point] = [(0, y, dx + _HALF_WIDTH, 0) for y, dx in reversed(axis)]
    top = stub + _ARM_DEPTH * bool(arm)
    corners = [(-_HALF_WIDTH, top), (_HALF_WIDTH, top)]
    if arm:
        corners[1:] = [(_ARM + 5, top), (_ARM + 5, stub), (_HALF_WIDTH, stub)]
    outline = [*left, *((0, length, tip + dx, dy) for dx, dy in corners), *right]
    if arm and ends is Ends.PINNED_PINNED:
        foot = [(_HALF_WIDTH, _ARM_DEPTH), (_ARM + 5, _ARM_DEPTH), (_ARM + 5, 0)]
        outline[-1:] = [(0, 0, dx, dy) for dx, dy in foot]
        drawing.arrow((0, 0, _ARM, 0), UP, load, length=34)
    drawing.polygon(outline)
    _add_supports(drawing, length, ends)
    drawing.arrow((0, length, tip + _ARM * bool(arm), top), DOWN, load)
    drawing.dimension((0, 0, -_HALF_WIDTH, 0), (0, length, tip - _HALF_WIDTH, 0), Measure(length, "m"), LEFT)
    told: list[Label] = [("an axial load ", load)]
    if arm:
        drawing.line((0, length, tip, top), (0, length, tip, top + 30), pen=CENTRE)
        drawing.aligned((0, length, tip + _ARM, top + 22), (0, length, tip, top + 22), arm)
        told = [("a load ", load, " at an eccentricity ", arm)]
    if sag:
        level, offset = max(axis, key=lambda station: abs(station[1]))
        drawing.line((0, 0), (0, length), pen=CENTRE).aligned((0, level, offset, 0), (0, level), sag)
        told.append(("an initial bow ", sag))
    if buckled:
        reach = sway * (_SWAY + _BOW * bool(sag))
        drawing.line(*[(0, t * length, reach * mode(t), 0) for t in _SHARES], pen=DEFLECTED)
        if ends in _INFLECTIONS:
            low, high = ((0.0, t * length, reach * mode(t), 0.0) for t in _INFLECTIONS[ends])
            drawing.point(low, pen=RESULT).point(high, pen=RESULT).dimension(low, high, "$L_e$", RIGHT)
        told.append("its buckled shape dashed")
    drawing.alt = ("An upright column of length ", Measure(length, "m"), f", {ends}, with ", listed(told), ".")
    return drawing


def draw_column(
    column: Column,
    load: float | Label = "$P$",
    *,
    eccentricity: float | Label = "",
    bow: float | Label = "",
    buckled: bool = False,
    section: bool | Drawing = True,
) -> Drawing:
    """`draw_strut` for a column, beside its section. Pass a drawing as the `section` to label that differently."""
    strut = draw_strut(column.length, column.ends, load, eccentricity=eccentricity, bow=bow, buckled=buckled)
    if section is True:
        section = draw_section(column.section, size=(120, 130))
    return beside(strut, section) if section else strut
