"""The joints, supports and loads of plane trusses and frames.

x runs right and y up. Couples, rotations and angles are anticlockwise, in radians.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bank.mechanics.checks import LARGEST, require_number
from bank.mechanics.errors import ModelError

Joints = Mapping[str, tuple[float, float]]


class Reaction(NamedTuple):
    fx: float
    fy: float
    moment: float = 0.0


class Movement(NamedTuple):
    x: float
    y: float


@dataclass(frozen=True)
class Load:
    joint: str
    fx: float = 0.0
    fy: float = 0.0
    moment: float = 0.0

    def __post_init__(self) -> None:
        require_number(fx=self.fx, fy=self.fy, moment=self.moment)


@dataclass(frozen=True)
class Pin:
    """Holds a joint in place, or moves it by a settlement (dx, dy)."""

    joint: str
    settlement: tuple[float, float] = (0.0, 0.0)

    @property
    def directions(self) -> tuple[Reaction, ...]:
        return Reaction(1.0, 0.0), Reaction(0.0, 1.0)


@dataclass(frozen=True)
class Fixed:
    """Also keeps the joint from turning."""

    joint: str
    settlement: tuple[float, float] = (0.0, 0.0)

    @property
    def directions(self) -> tuple[Reaction, ...]:
        return Reaction(1.0, 0.0), Reaction(0.0, 1.0), Reaction(0.0, 0.0, 1.0)


@dataclass(frozen=True)
class Roller:
    """Runs on a surface at `angle` to x, and can push or pull across it: π/2 is a wall."""

    joint: str
    angle: float = 0.0
    settlement: tuple[float, float] = (0.0, 0.0)

    def __post_init__(self) -> None:
        require_number(roller_angle=self.angle)

    @property
    def directions(self) -> tuple[Reaction, ...]:
        return (Reaction(-math.sin(self.angle), math.cos(self.angle)),)


Support = Pin | Roller | Fixed


def require_joint(joints: Joints, name: str) -> None:
    if name not in joints:
        raise ModelError(f"there is no joint {name!r}; the joints are {', '.join(joints)}")


def span(joints: Joints, start: str, end: str) -> tuple[float, float, float]:
    """The length from one joint to another, and the cosine and sine of its direction."""
    (x0, y0), (x1, y1) = joints[start], joints[end]
    length = math.hypot(x1 - x0, y1 - y0)
    return length, (x1 - x0) / length, (y1 - y0) / length


def check_layout(
    joints: Joints, members: Sequence[tuple[str, str]], supports: Sequence[Support], loads: Sequence[Load]
) -> None:
    if not members:
        raise ModelError("the structure needs at least one member")
    for name, place in joints.items():
        if len(place) != 2 or not all(abs(coordinate) < LARGEST for coordinate in place):
            raise ModelError(f"joint {name} needs two finite coordinates")
    supported = [support.joint for support in supports]
    joined = [name for ends in members for name in ends]
    for name in joined + supported + [load.joint for load in loads]:
        require_joint(joints, name)
    if loose := joints.keys() - joined:
        raise ModelError(f"no member meets joint {min(loose)}")
    lengths = [math.dist(joints[start], joints[end]) for start, end in members]
    shortest = max(1e-6 * max(lengths), 1 / LARGEST)
    seen = set()
    for (start, end), length in zip(members, lengths, strict=True):
        if length <= shortest:
            raise ModelError(f"the member from {start} to {end} has no length")
        if frozenset((start, end)) in seen:
            raise ModelError(f"two members join {start} and {end}")
        seen.add(frozenset((start, end)))
    for support in supports:
        require_number(settlement=math.hypot(*support.settlement))
        if supported.count(support.joint) > 1:
            raise ModelError(f"joint {support.joint} has two supports: the reaction cannot be divided between them")
