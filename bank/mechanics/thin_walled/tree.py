"""Finds how walls join, wherever their centre lines meet, and checks that they form one open section."""

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from bank.mechanics.errors import ModelError
from bank.mechanics.sections import Point
from bank.mechanics.sections.geometry import meeting_points
from bank.mechanics.thin_walled.walls import Wall


class Branch(NamedTuple):
    """The stretch of a wall between two joints, from the station nearer the free edges to the other."""

    wall: int
    outer: float
    inner: float
    outer_joint: int
    inner_joint: int


def branches_inward(walls: Sequence[Wall]) -> list[Branch]:
    """Each branch comes after all those that feed its outer joint."""
    meeting_at: dict[int, list[Branch]] = defaultdict(list)
    branches = _branches(walls)
    for b in branches:
        meeting_at[b.outer_joint].append(b)
        meeting_at[b.inner_joint].append(Branch(b.wall, b.inner, b.outer, b.inner_joint, b.outer_joint))
    ordered = []
    free = [joint for joint, here in meeting_at.items() if len(here) == 1]
    for joint in free:
        if meeting_at[joint]:
            ordered.append(branch := meeting_at[joint].pop())
            onward = meeting_at[branch.inner_joint]
            onward[:] = [other for other in onward if other.inner_joint != joint]
            if len(onward) == 1:
                free.append(branch.inner_joint)
    if len(ordered) < len(branches):
        raise ModelError("the walls overlap or form a closed cell, and this theory is for open sections")
    if len(meeting_at) > len(branches) + 1:
        raise ModelError("the walls do not all join: their centre lines must meet")
    return ordered


def _branches(walls: Sequence[Wall]) -> list[Branch]:
    if len(walls) == 1:  # even a full turn, which is slit where its ends meet
        return [Branch(0, 0.0, walls[0].length, 0, 1)]
    tolerance = 1e-7 * sum(wall.length for wall in walls)
    joints: list[Point] = []

    def joint(point: Point) -> int:
        for n, known in enumerate(joints):
            if math.dist(point, known) <= tolerance:
                return n
        joints.append(point)
        return len(joints) - 1

    def lies_along(wall: Wall, point: Point) -> bool:
        s = wall.station(point)
        return 0 < s < wall.length and math.dist(point, wall.point(s)) <= tolerance

    ends = [(joint(wall.point(0)), joint(wall.point(wall.length))) for wall in walls]
    for a, b in combinations(walls, 2):
        if not any(
            math.dist(a.point(s), b.point(t)) <= tolerance and _are_tangent(a.tangent(s), b.tangent(t))
            for s in (0, a.length)
            for t in (0, b.length)
        ):
            for point in meeting_points(a.carrier, b.carrier):
                if lies_along(a, point) and lies_along(b, point):
                    joint(point)
    branches = []
    for n, (wall, (first, last)) in enumerate(zip(walls, ends, strict=True)):
        inside = [(wall.station(p), j) for j, p in enumerate(joints) if j not in (first, last) and lies_along(wall, p)]
        stations = [(0.0, first), *sorted(inside), (wall.length, last)]
        branches += [Branch(n, s, t, j, k) for (s, j), (t, k) in pairwise(stations)]
    return branches


def _are_tangent(a: Point, b: Point) -> bool:
    """Walls that leave a joint along one tangent cannot cross, though round-off can make them seem to."""
    return abs(a[0] * b[1] - a[1] * b[0]) < 1e-6
