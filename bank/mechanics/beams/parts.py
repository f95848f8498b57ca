"""What a beam rests on and carries. Each part keeps the very numbers that it is given."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Pin:
    at: float


@dataclass(frozen=True)
class Roller:
    at: float


@dataclass(frozen=True)
class Fixed:
    at: float


@dataclass(frozen=True)
class PointLoad:
    """A force, positive downward."""

    value: float
    at: float


@dataclass(frozen=True)
class Couple:
    """An applied moment, positive clockwise."""

    value: float
    at: float


@dataclass(frozen=True)
class Distributed:
    """A load per length, positive downward: uniform, or linear from `value` at `start` to `end_value` at `end`."""

    value: float
    start: float
    end: float
    end_value: float | None = None

    @property
    def value_at_end(self) -> float:
        return self.value if self.end_value is None else self.end_value


@dataclass(frozen=True)
class Segment:
    """A stretch whose flexural rigidity is not that of the rest of the beam."""

    start: float
    end: float
    EI: float


Support = Pin | Roller | Fixed
Load = PointLoad | Couple | Distributed
