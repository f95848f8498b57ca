"""The model of a beam, and the checks on its numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bank.mechanics.beams.parts import Couple, Distributed, Load, PointLoad, Segment, Support
from bank.mechanics.beams.rounding import ROUND_OFF
from bank.mechanics.beams.solution import Solution, solve
from bank.mechanics.errors import ModelError, require_finite, require_positive


@dataclass(frozen=True)
class Beam:
    """`EI` holds wherever no segment gives another. A hinge passes shear and no moment."""

    length: float
    EI: float
    supports: Sequence[Support]
    loads: Sequence[Load] = ()
    hinges: Sequence[float] = ()
    segments: Sequence[Segment] = ()

    def __post_init__(self) -> None:
        for name in ("supports", "loads", "hinges", "segments"):
            object.__setattr__(self, name, tuple(getattr(self, name)))
        require_positive(length=self.length, EI=self.EI)
        for support in self.supports:
            if not isinstance(support, Support):
                raise ModelError(f"a support is a Pin, a Roller or Fixed, not {support!r}")
            self._require_on_beam("support", support.at)
        for load in self.loads:
            self._check_load(load)
        for hinge in self.hinges:
            self._require_on_beam("hinge", hinge)
        for segment in self.segments:
            require_positive(EI_of_a_segment=segment.EI)
            self._require_stretch("segment", segment.start, segment.end)

    def solve(self) -> Solution:
        return solve(self)

    def influence_coefficients(self, points: Sequence[float]) -> tuple[tuple[float, ...], ...]:
        """a[i][j], the deflection at points[i] under a unit load at points[j] and no other load."""
        curves = [replace(self, loads=[PointLoad(1.0, at)]).solve().deflection for at in points]
        return tuple(tuple(curve(at) for curve in curves) for at in points)

    def _check_load(self, load: Load) -> None:
        if isinstance(load, Distributed):
            require_finite(a_distributed_load=load.value, the_end_value_of_a_load=load.value_at_end)
            self._require_stretch("distributed load", load.start, load.end)
        elif isinstance(load, PointLoad):
            require_finite(a_point_load=load.value)
            self._require_on_beam("load", load.at)
        elif isinstance(load, Couple):
            require_finite(a_couple=load.value)
            self._require_on_beam("couple", load.at)
        else:
            raise ModelError(f"a load is a PointLoad, a Couple or Distributed, not {load!r}")

    def _require_on_beam(self, what: str, at: float) -> None:
        slack = ROUND_OFF * self.length
        if not -slack <= at <= self.length + slack:
            raise ModelError(f"the {what} at x = {at:.12g} is off the beam, which runs from 0 to {self.length:.12g}")

    def _require_stretch(self, what: str, start: float, end: float) -> None:
        self._require_on_beam(f"start of the {what}", start)
        self._require_on_beam(f"end of the {what}", end)
        if end - start <= 2 * ROUND_OFF * self.length:
            raise ModelError(f"the {what} from x = {start:.12g} to {end:.12g} must end to the right of its start")
