"""A beam cut at every point where something changes, so that each piece has one EI and one linear load."""

from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from bank.mechanics.beams.parts import Distributed, Fixed, PointLoad
from bank.mechanics.beams.rounding import ROUND_OFF, net
from bank.mechanics.errors import ModelError

if TYPE_CHECKING:
    from bank.mechanics.beams.beam import Beam

# The first node, the last node, the intensity at the first, and its gradient.
_Ramp = tuple[int, int, float, float]


class Layout(NamedTuple):
    """Piece i runs from node i to node i + 1. Supports and hinges are given by their nodes."""

    x: list[float]
    forces: list[float]
    couples: list[float]
    intensities: list[tuple[float, float]]  # at the start of each piece, with the gradient
    EI: list[float]
    supports: dict[int, bool]  # in the model's order; true where fixed
    hinges: set[int]


def lay_out(beam: "Beam") -> Layout:
    x, node = _nodes(beam)
    forces, couples = [0.0] * len(x), [0.0] * len(x)
    ramps: list[_Ramp] = []
    for load in beam.loads:
        if isinstance(load, Distributed):
            first, last, w = node[load.start], node[load.end], float(load.value)
            ramps.append((first, last, w, net(float(load.value_at_end), -w) / (x[last] - x[first])))
        else:
            totals, i = forces if isinstance(load, PointLoad) else couples, node[load.at]
            totals[i] = net(totals[i], float(load.value))
    supports: dict[int, bool] = {}
    for support in beam.supports:
        if node[support.at] in supports:
            raise ModelError(f"two supports stand at x = {support.at:g}: the reaction cannot be divided between them")
        supports[node[support.at]] = isinstance(support, Fixed)
    hinges = {node[hinge] for hinge in beam.hinges}
    for i in hinges:
        if i in (0, len(x) - 1):
            raise ModelError(f"the hinge at x = {x[i]:g} is at an end of the beam, where it joins nothing")
        if supports.get(i):
            raise ModelError(f"the hinge at x = {x[i]:g} is on a fixed support: it is ambiguous which side is held")
        if couples[i]:
            raise ModelError(f"the couple at x = {x[i]:g} is on a hinge: it is ambiguous which side it turns")
    intensities = _spread(ramps, x, 0, len(x) - 1, 0.0, 0.0)
    return Layout(x, forces, couples, intensities, _rigidities(beam, node, len(x) - 1), supports, hinges)


def _nodes(beam: "Beam") -> tuple[list[float], dict[float, int]]:
    """The distinct positions in order, and the node of each position that the model names."""
    named = {*beam.hinges}
    for part in (*beam.supports, *beam.loads):
        if isinstance(part, Distributed):
            named.update((part.start, part.end))
        else:
            named.add(part.at)
    for segment in beam.segments:
        named.update((segment.start, segment.end))
    length = float(beam.length)
    slack = ROUND_OFF * length
    x, node = [0.0], {}
    for at in sorted(named):
        if at - x[-1] > slack and x[-1] < length:
            x.append(float(at) if length - at > slack else length)
        node[at] = len(x) - 1
    if x[-1] < length:
        x.append(length)
    return x, node


def _spread(ramps: list[_Ramp], x: list[float], low: int, high: int, w: float, k: float) -> list[tuple[float, float]]:
    """Sums the loads on each piece from node `low` to node `high`, on top of w + k (x - x[low]).

    Halving the range means that no load is ever taken off a running total, where a steep one would leave its
    round-off behind.
    """
    partial = []
    for ramp in ramps:
        first, last, value, gradient = ramp
        if first <= low and high <= last:
            w = net(w, net(value, gradient * (x[low] - x[first])) if gradient else value)
            k = net(k, gradient) if gradient else k
        elif first < high and low < last:
            partial.append(ramp)
    if not partial:
        return [(net(w, k * (at - x[low])), k) for at in x[low:high]] if k else [(w, k)] * (high - low)
    middle = (low + high) // 2
    w_middle = net(w, k * (x[middle] - x[low])) if k else w
    return _spread(partial, x, low, middle, w, k) + _spread(partial, x, middle, high, w_middle, k)


def _rigidities(beam: "Beam", node: dict[float, int], pieces: int) -> list[float]:
    EI = [float(beam.EI)] * pieces
    if beam.segments:
        for before, after in pairwise(sorted(beam.segments, key=lambda segment: segment.start)):
            if node[after.start] < node[before.end]:
                raise ModelError(f"two segments overlap from x = {after.start:g} to {min(before.end, after.end):g}")
        for segment in beam.segments:
            first, last = node[segment.start], node[segment.end]
            EI[first:last] = [float(segment.EI)] * (last - first)
    return EI
