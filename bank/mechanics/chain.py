"""Parts joined end to end and loaded along or about their axis: the statics that bars and shafts share.

x runs from the left end. An action is a force or a torque, and a movement a displacement or a twist, all positive
along +x. The internal action is the sum of those applied to the right of the cut, so tension is positive.
"""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import accumulate, pairwise
from typing import Protocol

from bank.mechanics.checks import require_choice, require_within
from bank.mechanics.errors import ModelError

SAME_PLACE = 1e-9


class Held(StrEnum):
    """Which ends are built in."""

    LEFT = "left"
    RIGHT = "right"
    BOTH = "both"
    NEITHER = "neither"


class Link(Protocol):
    @property
    def length(self) -> float: ...

    def flexibility_to(self, x: float) -> float:
        """Movement per unit action, between the part's own left end and x along it."""


@dataclass(frozen=True)
class Stretch:
    """A length of one part with no load along it. `offset` is where that part begins."""

    part: int
    offset: float
    start: float
    end: float
    action: float
    flexibility: float
    start_movement: float
    end_movement: float


@dataclass(frozen=True)
class Chain:
    """The solved chain. The reactions are those at the left and right ends: zero at one that is free."""

    parts: Sequence[Link]
    free_strains: Sequence[float]
    stretches: tuple[Stretch, ...]
    reactions: tuple[float, float]

    @property
    def energy(self) -> float:
        return sum(s.action**2 * s.flexibility for s in self.stretches) / 2

    def stretch_at(self, x: float) -> Stretch:
        """At a load or a step, the stretch just to the right; at the right end, the last."""
        length = self.stretches[-1].end
        require_within("the point", x, 0, length)
        return self.stretches[bisect_right(self.stretches, x + SAME_PLACE * length, lo=1, key=lambda s: s.start) - 1]

    def stretches_of(self, part: int) -> list[Stretch]:
        if part not in range(len(self.parts)):
            raise ModelError(f"there is no part {part}: they are numbered from 0 to {len(self.parts) - 1}")
        return [s for s in self.stretches if s.part == part]

    def movement_at(self, x: float) -> float:
        s = self.stretch_at(x)
        if x >= s.end - SAME_PLACE * self.stretches[-1].end:
            return s.end_movement
        flexibility = _flexibility(self.parts[s.part], s.start - s.offset, x - s.offset)
        return s.start_movement + s.action * flexibility + self.free_strains[s.part] * (x - s.start)


def check_chain(body: str, load: str, parts: Sequence[Link], places: Sequence[float], held: Held) -> None:
    if not parts:
        raise ModelError(f"a {body} needs at least one part")
    require_choice(Held, held=held)
    length = sum(part.length for part in parts)
    if min(part.length for part in parts) < 10 * SAME_PLACE * length:
        raise ModelError(f"one part is too short to tell its ends apart, in a {body} {length:g} m long")
    for at in places:
        if not -SAME_PLACE <= at / length <= 1 + SAME_PLACE:
            raise ModelError(f"the {load} at {at:g} m is off the {body}, which runs from 0 to {length:g} m")


def check_balance(body: str, unit: str, actions: Sequence[float]) -> None:
    total = math.fsum(actions)
    if abs(total) > 1e-9 * sum(map(abs, actions)):
        raise ModelError(f"the {body} is free at both ends and its loads are unbalanced by {total:g} {unit}")


def solve_chain(
    parts: Sequence[Link],
    loads: Sequence[tuple[float, float]],
    held: Held,
    free_strains: Sequence[float],
    misfit: float = 0.0,
) -> Chain:
    """Solves for loads given as (place, action). Movements are from the left end, unless the right alone is held.

    With both ends held, the right reaction is the one for which the right end moves by `misfit`.
    """
    offsets = [0.0, *accumulate(part.length for part in parts)]
    stations, applied = _stations(offsets, loads)
    owners = [bisect_right(offsets, start) - 1 for start in stations[:-1]]
    spans = list(zip(owners, pairwise(stations), strict=True))
    flexibilities = [_flexibility(parts[i], a - offsets[i], b - offsets[i]) for i, (a, b) in spans]
    growths = [free_strains[i] * (b - a) for i, (a, b) in spans]
    total, *beyond = reversed(list(accumulate(reversed(applied))))

    right = -total if held == Held.RIGHT else 0.0
    if held == Held.BOTH:
        released = sum(n * f for n, f in zip(beyond, flexibilities, strict=True)) + sum(growths)
        right = (misfit - released) / sum(flexibilities)
    left = -total - right if held in (Held.LEFT, Held.BOTH) else 0.0
    left, right, *actions = _without_dust([left, right, *(n + right for n in beyond)], [*applied, right])

    steps = [n * f + growth for n, f, growth in zip(actions, flexibilities, growths, strict=True)]
    movements = [0.0, *accumulate(steps)]
    if held == Held.RIGHT:
        movements = [u - movements[-1] for u in movements]
    if held == Held.BOTH:
        movements[-1] = misfit
    movements = _without_dust(movements, steps + growths)
    stretches = tuple(
        Stretch(i, offsets[i], a, b, actions[k], flexibilities[k], movements[k], movements[k + 1])
        for k, (i, (a, b)) in enumerate(spans)
    )
    return Chain(parts, free_strains, stretches, (left, right))


def _stations(offsets: list[float], loads: Sequence[tuple[float, float]]) -> tuple[list[float], list[float]]:
    """Every joint and loaded point in order, with the load at each. Places that differ by round-off are one."""
    stations, applied = list(offsets), [0.0] * len(offsets)
    slack = SAME_PLACE * offsets[-1]
    for place, action in loads:
        at = min(max(place, 0.0), offsets[-1])
        k = bisect_right(stations, at + slack) - 1
        if at - stations[k] <= slack:
            applied[k] += action
        else:
            stations.insert(k + 1, at)
            applied.insert(k + 1, action)
    return stations, applied


def _flexibility(part: Link, start: float, end: float) -> float:
    return part.flexibility_to(end) - part.flexibility_to(start)


def _without_dust(values: list[float], terms: list[float]) -> list[float]:
    """Makes exactly zero the sums that are only the round-off of their terms."""
    dust = 1e-14 * sum(map(abs, terms))
    return [value if abs(value) > dust else 0.0 for value in values]
