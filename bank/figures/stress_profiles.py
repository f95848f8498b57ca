"""How bending and shear stress vary over the depth of a section, drawn beside it."""

import math
from collections.abc import Sequence
from itertools import pairwise

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, DOWN_RIGHT, LEFT, RIGHT, UP, UP_RIGHT, Point
from bank.figures.labels import Label, Measure, listed
from bank.figures.outlines import add_outline
from bank.figures.pens import CENTRE, MEDIUM, RESULT, RESULT_THIN
from bank.figures.sections import describe
from bank.mechanics.beam_stress.shear import peak_shear, shear_stress
from bank.mechanics.sections import Section, Side

_DEPTH = 160
_REACH = 76
_NOISE = 1e-9


class _Profile:
    """A graph of stress against level, whose zero line is `offset` pixels right of the section."""

    def __init__(self, drawing: Drawing, section: Section, offset: float, scale: float) -> None:
        self.drawing, self.section, self.offset, self.scale = drawing, section, offset, scale
        self.told: list[Label] = []

    def at(self, level: float, stress: float, up: float = 0) -> Point:
        return self.section.bounds.right, level, self.offset + stress * self.scale, up

    def plot(self, curve: Sequence[tuple[float, float]], name: Label) -> None:
        _, bottom, _, top = self.section.bounds
        foot, head = self.at(bottom, 0), self.at(top, 0)
        self.drawing.polygon([foot, *(self.at(*point) for point in curve), head], pen=RESULT)
        self.drawing.line(self.at(bottom, 0, -26), self.at(top, 0, 3), pen=MEDIUM)
        self.drawing.label(self.at(bottom, 0, -26), name, DOWN, gap=3)

    def mark(self, level: float, stress: float, text: Label, side: float) -> None:
        self.drawing.line(self.at(level, 0), self.at(level, stress), pen=RESULT_THIN)
        self.drawing.label(self.at(level, stress), text, side, gap=4, pen=RESULT)
        self.told.append((text, " at ", Measure(level - self.section.bounds.bottom, "mm"), " above the bottom"))


def _add_direct(drawing: Drawing, section: Section, M: float, N: float, levels: Sequence[float], left: float) -> Label:
    """Tension is plotted to the right."""
    _, bottom, _, top = section.bounds
    stresses = {y: N / section.area - M * (y - section.centroid_y) / section.Ixx for y in (bottom, top, *levels)}
    low, high = min(0.0, *stresses.values()), max(0.0, *stresses.values())
    scale = _REACH / (high - low) if high > low else 0.0
    profile = _Profile(drawing, section, left - low * scale, scale)
    profile.plot([(y, stresses[y]) for y in (bottom, top)], "$sigma$")
    for y, stress in stresses.items():
        if abs(stress) > _NOISE * (high - low):
            lean = math.copysign(0.5, stress)
            side = DOWN + lean if y == bottom else UP - lean if y == top else RIGHT if stress > 0 else LEFT
            profile.mark(y, stress, (Measure(abs(stress), "MPa"), " (T)" if stress > 0 else " (C)"), side)
    return " The direct stress is linear: ", listed(profile.told or ["zero"]), "."


def _add_shear(drawing: Drawing, section: Section, V: float, levels: Sequence[float], left: float) -> Label:
    centre, peak = section.centroid_y, peak_shear(section, abs(V))
    base = centre - section.profile.axis

    def stress(level: float, side: Side = "narrower") -> float:
        return shear_stress(section, abs(V), level - centre, side)

    slabs = []
    for slab in section.profile.slabs:
        low, high = base + slab.low, base + slab.high
        count = 2 + round(20 * (high - low) / section.depth)
        inner = [low + (high - low) * index / count for index in range(1, count)]
        slabs.append([(low, stress(low, "above")), *((y, stress(y)) for y in inner), (high, stress(high, "below"))])
    profile = _Profile(drawing, section, left, _REACH / peak.value if peak.value else 0.0)
    profile.plot([point for slab in slabs for point in slab], "$tau$")
    marks = [(centre + peak.y, peak.value, RIGHT), *((y, stress(y), RIGHT) for y in (centre, *levels))]
    for below, above in pairwise(slabs):
        (level, under), (_, over) = below[-1], above[0]
        if abs(under - over) > 1e-6 * peak.value:
            marks += [
                (level, max(under, over), RIGHT),
                (level, min(under, over), UP_RIGHT if over < under else DOWN_RIGHT),
            ]
    for index, (level, value, side) in enumerate(marks):
        near = (
            abs(level - y) < 0.1 * section.depth and abs(value - tau) <= 1e-3 * value for y, tau, _ in marks[:index]
        )
        if value > _NOISE * peak.value and not any(near):
            profile.mark(level, value, Measure(value, "MPa"), side)
    return " The shear stress is ", listed(profile.told or ["zero"]), "."


def draw_stresses(
    section: Section,
    *,
    M: float | None = None,
    N: float | None = None,
    V: float | None = None,
    levels: Sequence[float] = (),
) -> Drawing:
    """A section beside its direct stress (M sagging, N tension), its shear stress (V), or both.

    Extremes and steps are labelled, and so are `levels`, which are heights above the centroid.
    """
    has_direct = M is not None or N is not None
    if not has_direct and V is None:
        raise ValueError("A stress distribution needs a moment M, an axial force N or a shear force V.")
    left, bottom, right, top = section.bounds
    drawing = Drawing("", size=(120 if has_direct and V is not None else 170, _DEPTH))
    add_outline(drawing, section)
    heights, offset = [section.centroid_y + y for y in levels], 40.0
    told: list[Label] = []
    typical = abs(M or 0) / section.Zxx + (abs(N or 0) + abs(V or 0)) / section.area
    if has_direct:
        offset += 30 * bool(levels)
        told.append(_add_direct(drawing, section, M or 0.0, N or 0.0, heights, offset))
        offset += _REACH + 64 if V is not None else _REACH
    if V is not None:
        told.append(_add_shear(drawing, section, V, heights, offset))
    for level in (bottom, top, *heights):
        drawing.guide((right, level, 3, 0), (right, level, offset, 0))
    drawing.guide((left, section.centroid_y, -10, 0), (right, section.centroid_y, offset, 0), CENTRE)
    drawing.label((left, section.centroid_y, -10, 0), "$G$" if N else "N.A.", LEFT, gap=3)
    drawing.alt = (describe(section, None), *told)
    return drawing.title("Stress", unit_of=Measure(typical, "MPa"))
