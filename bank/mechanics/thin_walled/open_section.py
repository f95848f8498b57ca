"""Shear flow from dq/ds = -t ∂σ/∂z, starting at zero on every free edge."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from bank.mechanics.errors import ModelError, require_finite
from bank.mechanics.sections import Point, Section
from bank.mechanics.sections.geometry import Line, meeting_points
from bank.mechanics.sections.parts import Moments
from bank.mechanics.thin_walled.tree import Branch, branches_inward
from bank.mechanics.thin_walled.walls import Wall


class PeakStress(NamedTuple):
    value: float
    wall: int
    s: float


@dataclass(frozen=True)
class OpenSection:
    """Walls join wherever their centre lines meet. A lone arc of a full turn is a tube slit at its start.

    The shear force (Vx, Vy) is the resultant of the flow, and acts through the shear centre. Walls are numbered from
    0, and flow is positive along a wall's own direction.

    With `full_section`, that section's second moments replace those of the centre lines. The flow then falls a little
    short of the force, and the remainder is taken to pass through the origin: put that on the web's centre line.
    """

    walls: Sequence[Wall]
    full_section: Section | None = None
    shape: str | None = None
    dimensions: Mapping[str, float] = field(default_factory=dict, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "walls", tuple(self.walls))
        if not self.walls:
            raise ModelError("a thin-walled section needs at least one wall")
        _ = self._branches  # joining the walls is what checks them
        line = self.centre_line
        if not line.Ixx * line.Iyy - line.Ixy**2 > 1e-12 * (line.Ixx + line.Iyy) ** 2:
            raise ModelError("the walls lie in one straight line, which has no thin-wall stiffness across it")

    @cached_property
    def _centroid(self) -> Point:
        weighted = [(wall.thickness * wall.length, wall.mean_point(0, wall.length)) for wall in self.walls]
        area = sum(a for a, _ in weighted)
        return sum(a * x for a, (x, _) in weighted) / area, sum(a * y for a, (_, y) in weighted) / area

    @cached_property
    def _centred(self) -> list[Wall]:
        return [wall.measured_from(*self._centroid) for wall in self.walls]

    @cached_property
    def _branches(self) -> list[Branch]:
        return branches_inward(self._centred)

    @cached_property
    def centre_line(self) -> Moments:
        """Area, centroid and second moments, neglecting each wall's second moment about its own centre line."""

        def product(wall: Wall, i: int, j: int) -> float:
            return wall.thickness * wall.integrate(lambda s: (p := wall.point(s))[i] * p[j], 0, wall.length)

        Ixx, Iyy, Ixy = (sum(product(wall, *axes) for wall in self._centred) for axes in ((1, 1), (0, 0), (0, 1)))
        return Moments(sum(wall.thickness * wall.length for wall in self.walls), *self._centroid, Ixx, Iyy, Ixy)

    @property
    def Ixx(self) -> float:
        """The one in use: the full section's if there is one."""
        return (self.full_section or self.centre_line).Ixx

    def _gradient(self, Vx: float, Vy: float) -> Point:
        require_finite(Vx=Vx, Vy=Vy)
        return (self.full_section or self.centre_line).gradient(Vx, Vy)

    @cached_property
    def _behind(self) -> dict[Branch, Point]:
        """(∫x dA, ∫y dA) of everything that lies outward of each branch."""
        gathered: dict[int, Point] = defaultdict(lambda: (0.0, 0.0))
        behind = {}
        for branch in self._branches:
            behind[branch] = gathered[branch.outer_joint]
            Sx, Sy = self._cut_off(branch, behind[branch], branch.inner)
            x, y = gathered[branch.inner_joint]
            gathered[branch.inner_joint] = x + Sx, y + Sy
        return behind

    def _cut_off(self, branch: Branch, behind: Point, s: float) -> Point:
        wall = self._centred[branch.wall]
        area, (x, y) = wall.thickness * abs(s - branch.outer), wall.mean_point(branch.outer, s)
        return behind[0] + area * x, behind[1] + area * y

    def _flow(self, branch: Branch, s: float, gradient: Point) -> float:
        Sx, Sy = self._cut_off(branch, self._behind[branch], s)
        return math.copysign(1, branch.outer - branch.inner) * (gradient[0] * Sx + gradient[1] * Sy)

    def _branches_of(self, wall: int) -> list[Branch]:
        if wall not in range(len(self.walls)):
            raise ModelError(f"there is no wall {wall}: they are numbered from 0 to {len(self.walls) - 1}")
        return [branch for branch in self._branches if branch.wall == wall]

    def shear_flow(self, wall: int, s: float, *, Vx: float = 0.0, Vy: float = 0.0) -> float:
        """Where another wall joins partway along, the greater of the flows on either side."""
        gradient, branches = self._gradient(Vx, Vy), self._branches_of(wall)
        slack = 1e-9 * self.walls[wall].length
        here = [b for b in branches if min(b.outer, b.inner) - slack <= s <= max(b.outer, b.inner) + slack]
        if not here:
            raise ModelError(f"s = {s:g} m lies off wall {wall}")
        return max((self._flow(branch, s, gradient) for branch in here), key=abs)

    def shear_stress(self, wall: int, s: float, *, Vx: float = 0.0, Vy: float = 0.0) -> float:
        return self.shear_flow(wall, s, Vx=Vx, Vy=Vy) / self.walls[wall].thickness

    def peak_stress(self, *, Vx: float = 0.0, Vy: float = 0.0) -> PeakStress:
        """The greatest magnitude, which lies at a joint or where a wall crosses the neutral axis."""
        gradient = a, b = self._gradient(Vx, Vy)
        peaks = []
        for branch in self._branches:
            wall, ends = self._centred[branch.wall], sorted((branch.outer, branch.inner))
            crossings = meeting_points(wall.carrier, Line(0, 0, -b, a)) if a or b else []
            for s in (*ends, *(s for s in map(wall.station, crossings) if ends[0] < s < ends[1])):
                peaks.append(PeakStress(abs(self._flow(branch, s, gradient)) / wall.thickness, branch.wall, s))
        return max(peaks)

    def _resultant(self, branch: Branch, gradient: Point, *, about: Point | None = None, axis: int = 0) -> float:
        """The anticlockwise moment of a branch's flow about a point, or else its force along an axis."""
        wall = self._centred[branch.wall]

        def integrand(s: float) -> float:
            (x, y), tangent = wall.point(s), wall.tangent(s)
            arm = tangent[axis] if about is None else (x - about[0]) * tangent[1] - (y - about[1]) * tangent[0]
            return arm * self._flow(branch, s, gradient)

        return wall.integrate(integrand, *sorted((branch.outer, branch.inner)))

    def wall_force(self, wall: int, *, Vx: float = 0.0, Vy: float = 0.0) -> Point:
        """The x and y components of the force that one wall carries."""
        gradient, branches = self._gradient(Vx, Vy), self._branches_of(wall)
        x, y = (sum(self._resultant(branch, gradient, axis=axis) for branch in branches) for axis in (0, 1))
        return x, y

    @cached_property
    def shear_centre(self) -> Point:
        """In the walls' coordinates."""
        cx, cy = self._centroid
        x, y = (0.0, 0.0) if self.full_section else (cx, cy)
        from_Vx, from_Vy = (
            sum(self._resultant(branch, self._gradient(*V), about=(x - cx, y - cy)) for branch in self._branches)
            for V in ((1, 0), (0, 1))
        )
        return x + from_Vy, y - from_Vx
