"""How the width and the first moment Q of a section vary up its depth."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Literal

from bank.mechanics.errors import ModelError
from bank.mechanics.sections.slabs import Slab

Side = Literal["above", "below", "narrower"]


@dataclass(frozen=True)
class Profile:
    """Levels here are the slabs' own, in which the centroid lies at `axis`."""

    slabs: list[Slab]
    axis: float
    tolerance: float

    @cached_property
    def _slab_moments(self) -> list[float]:
        return [slab.first_moment(slab.low, slab.high, self.axis) for slab in self.slabs]

    @cached_property
    def _Q_at_bottoms(self) -> list[float]:
        return [-total for total in accumulate(self._slab_moments, initial=0.0)]

    @cached_property
    def _Q_at_tops(self) -> list[float]:
        return list(accumulate(reversed(self._slab_moments), initial=0.0))[-2::-1]

    def Q_within(self, index: int, y: float) -> float:
        """Summed from the extreme fibre on the same side of the axis, so that nothing cancels."""
        slab = self.slabs[index]
        if y >= self.axis:
            return self._Q_at_tops[index] + slab.first_moment(y, slab.high, self.axis)
        return self._Q_at_bottoms[index] - slab.first_moment(slab.low, y, self.axis)

    def Q(self, y: float) -> float:
        return max(0.0, self.Q_within(*self._locate(y, "above")))

    def width(self, y: float, side: Side) -> float:
        if side == "narrower":
            return min(self.width(y, "above"), self.width(y, "below"))
        if side not in ("above", "below"):
            raise ModelError(f"side must be above, below or narrower, not {side!r}")
        index, y = self._locate(y, side)
        return self.slabs[index].width(y)

    def _locate(self, y: float, side: Side) -> tuple[int, float]:
        """The slab on that side of y (at an extreme fibre, the one inside), and y moved into it past round-off."""
        slabs, tolerance = self.slabs, self.tolerance
        if not slabs[0].low - tolerance <= y <= slabs[-1].high + tolerance:
            raise ModelError("the level lies outside the section")
        if side == "above":
            index = min(len(slabs) - 1, bisect_right(slabs, y + tolerance, key=lambda slab: slab.high))
        else:
            index = max(0, bisect_left(slabs, y - tolerance, key=lambda slab: slab.low) - 1)
        return index, min(slabs[index].high, max(slabs[index].low, y))
