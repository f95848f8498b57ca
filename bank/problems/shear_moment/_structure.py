"""A determinate beam whose loads and positions are named givens, so that its working can be written out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from bank.kit.notation import Shown
from bank.mechanics.beams import Beam, Couple, Distributed, Fixed, Load, Pin, PointLoad, Roller, Support

ORIGIN = Shown(0.0)


class Turn(NamedTuple):
    """A couple. `sign` is 1 if it is clockwise, and -1 if not."""

    size: Shown
    sign: int


class Spread(NamedTuple):
    """A uniform downward load between two stations."""

    size: Shown
    start: str
    end: str


@dataclass(frozen=True)
class Structure:
    """Stations run from A, at the left end. One support is a wall, and two are a pin and a roller."""

    stations: Mapping[str, Shown]
    supports: str
    forces: Mapping[str, Shown] = field(default_factory=dict)
    couples: Mapping[str, Turn] = field(default_factory=dict)
    spread: Spread | None = None

    @property
    def is_cantilever(self) -> bool:
        return len(self.supports) == 1

    @property
    def right_end(self) -> str:
        return list(self.stations)[-1]

    @property
    def beam(self) -> Beam:
        """With unit rigidity."""
        x = self.stations
        first, last = x[self.supports[0]], x[self.supports[-1]]
        supports: list[Support] = [Fixed(first)] if self.is_cantilever else [Pin(first), Roller(last)]
        loads: list[Load] = [PointLoad(force, x[at]) for at, force in self.forces.items()]
        loads += [Couple(turn.sign * turn.size, x[at]) for at, turn in self.couples.items()]
        if self.spread:
            loads.append(Distributed(self.spread.size, x[self.spread.start], x[self.spread.end]))
        return Beam(x[self.right_end], 1.0, supports, loads)

    def distance(self, first: str, second: str) -> str:
        return distance(self.stations[first], self.stations[second])


def distance(first: Shown, second: Shown) -> str:
    """The formula for the length between two positions, which is never negative."""
    near, far = sorted((first, second))
    return f"({far.name} - {near.name})" if near else far.name


def signed(sign: float, term: str) -> str:
    return f"{'+' if sign > 0 else '-'} {term}"
