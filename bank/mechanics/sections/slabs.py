"""Cuts a section into level slabs within which no two edges cross, and refuses parts that do not fit together.

Inside such a slab the edges keep their order from left to right, so one pass along its middle finds exactly which parts
cover each cell. Slivers no thicker than round-off are passed over, which is what lets parts touch.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from bank.mechanics.errors import ModelError
from bank.mechanics.sections.edges import Arc, Edge
from bank.mechanics.sections.geometry import meeting_points
from bank.mechanics.sections.parts import Part


class Slab(NamedTuple):
    """The material between two levels, as the left and right edge of each cell."""

    low: float
    high: float
    cells: list[tuple[Edge, Edge]]

    @property
    def is_curved(self) -> bool:
        return any(isinstance(edge, Arc) for cell in self.cells for edge in cell)

    def width(self, y: float) -> float:
        return max(0.0, sum([right.x(y) - left.x(y) for left, right in self.cells]))

    def widening(self, y: float) -> float:
        """d(width)/dy."""
        return sum([right.slope(y) - left.slope(y) for left, right in self.cells])

    def first_moment(self, start: float, end: float, axis: float) -> float:
        return sum([r.first_moment(start, end, axis) - l.first_moment(start, end, axis) for l, r in self.cells])


def cut_into_slabs(parts: Sequence[Part], outlines: Sequence[list[Edge]], tolerance: float) -> list[Slab]:
    """From the lowest material to the highest. A gap between separate pieces is a slab with no cells."""
    edges = sorted(((edge, n) for n, outline in enumerate(outlines) for edge in outline), key=lambda e: e[0].low)
    slabs = []
    for low, high in pairwise(_levels([edge for edge, _ in edges])):
        if high - low > tolerance:
            middle = (low + high) / 2
            crossed = [(edge.x(middle), n, edge) for edge, n in edges if edge.low < middle < edge.high]
            crossed.sort(key=lambda crossing: crossing[0])
            slabs.append(Slab(low, high, _cells(parts, crossed, low, high, tolerance)))
    filled = [n for n, slab in enumerate(slabs) if slab.cells]
    if not filled:
        raise ModelError("the section has no net area")
    return slabs[filled[0] : filled[-1] + 1]


def _levels(edges: list[Edge]) -> list[float]:
    """Every level at which an edge ends or meets another. The edges come lowest first."""
    levels = {y for edge in edges for y in (edge.low, edge.high)}
    for n, a in enumerate(edges):
        for b in edges[n + 1 :]:
            if b.low >= a.high:
                break
            levels.update(y for _, y in meeting_points(a.carrier, b.carrier) if b.low < y < min(a.high, b.high))
    return sorted(levels)


def _cells(
    parts: Sequence[Part], crossed: list[tuple[float, int, Edge]], low: float, high: float, tolerance: float
) -> list[tuple[Edge, Edge]]:
    cells = []
    windings: dict[int, int] = {}
    for (x_left, n, left), (x_right, _, right) in pairwise(crossed):
        if winding := windings.pop(n, 0) + left.winding:
            windings[n] = winding
        if windings:
            run = min(abs(left.x(high) - left.x(low)), abs(right.x(high) - right.x(low)))
            thickness = (x_right - x_left) * (high - low) / math.hypot(run, high - low)
            if thickness > tolerance and _is_material(parts, windings):
                cells.append((left, right))
    return cells


def _is_material(parts: Sequence[Part], windings: dict[int, int]) -> bool:
    """Judges a cell by how many times each part's outline winds round it. Messages count the parts from 1."""
    solids: list[int] = []
    holes: list[int] = []
    for n, winding in sorted(windings.items()):
        if winding != 1:
            raise ModelError(f"the polygon that is part {n + 1} crosses itself")
        (holes if parts[n].hole else solids).append(n + 1)
    if len(solids) > 1:
        raise ModelError(f"parts {solids[0]} and {solids[1]} overlap, so the shared area would count twice")
    if len(holes) > 1:
        raise ModelError(f"the holes that are parts {holes[0]} and {holes[1]} overlap")
    if not solids:
        raise ModelError(f"the hole that is part {holes[0]} is not wholly inside the material")
    return not holes
