"""Rectangular beams tapered so that the extreme fibres carry the same stress all along: b d² = 6M/σ."""

import math
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from itertools import pairwise
from typing import Literal

from bank.mechanics.errors import ModelError, require_positive
from bank.mechanics.sections.quadrature import integrate


@dataclass(frozen=True)
class UniformStrength:
    """Give the `width` and the depth varies, or the `depth` and the width varies. Shear is ignored.

    A cantilever is fixed at x = 0. The loads act downward: `loads` are (force, position) and `udl` covers the length.
    """

    support: Literal["simple", "cantilever"]
    length: float
    stress: float
    _: KW_ONLY
    loads: Sequence[tuple[float, float]] = ()
    udl: float = 0.0
    width: float | None = None
    depth: float | None = None

    def __post_init__(self) -> None:
        if self.support not in ("simple", "cantilever"):
            raise ModelError(f"the support must be simple or cantilever, not {self.support!r}")
        held = {name: size for name, size in (("width", self.width), ("depth", self.depth)) if size is not None}
        if len(held) != 1:
            raise ModelError("give either the width or the depth: the other one varies")
        require_positive(length=self.length, stress=self.stress, **held)
        object.__setattr__(self, "loads", tuple(self.loads))
        if self.udl:
            require_positive(udl=self.udl)
        for force, at in self.loads:
            require_positive(load=force)
            self._require_on_beam(at)
        if any(self.moment((a + b) / 2) == 0 for a, b in self._stretches()):
            raise ModelError("part of the beam carries no moment, so it would have no section")

    def _require_on_beam(self, x: float) -> None:
        if not 0 <= x <= self.length:
            raise ModelError(f"x = {x:g} m lies off the beam, which is {self.length:g} m long")

    def _stretches(self, *cuts: float) -> list[tuple[float, float]]:
        return list(pairwise(sorted({0.0, self.length, *cuts, *(at for _, at in self.loads)})))

    def _integrate(self, f: Callable[[float], float], *cuts: float) -> float:
        return sum(integrate(f, a, b) for a, b in self._stretches(*cuts))

    def _unit_moment(self, x: float, at: float) -> float:
        if self.support == "cantilever":
            return max(0.0, at - x)
        return min(x, at) * (self.length - max(x, at)) / self.length

    def moment(self, x: float) -> float:
        """Its magnitude."""
        self._require_on_beam(x)
        rest = self.length - x
        spread = self.udl * rest * (rest if self.support == "cantilever" else x) / 2
        return spread + sum(force * self._unit_moment(x, at) for force, at in self.loads)

    def _sizes(self, x: float) -> tuple[float, float]:
        bd2 = 6 * self.moment(x) / self.stress
        if self.depth is not None:
            return bd2 / self.depth**2, self.depth
        assert self.width is not None
        return self.width, math.sqrt(bd2 / self.width)

    def width_at(self, x: float) -> float:
        return self._sizes(x)[0]

    def depth_at(self, x: float) -> float:
        return self._sizes(x)[1]

    @property
    def critical_position(self) -> float:
        """Where the moment, and so the section, is greatest."""
        places = []
        for a, b in self._stretches():
            places += [a, b]
            if self.udl:
                vertex = (a + b) / 2 + (self.moment(b) - self.moment(a)) / (b - a) / self.udl
                places.append(min(b, max(a, vertex)))
        return max(places, key=self.moment)

    @property
    def volume(self) -> float:
        return self._integrate(lambda x: math.prod(self._sizes(x)))

    @property
    def volume_ratio(self) -> float:
        """As a fraction of the prismatic beam that has the greatest section."""
        return self.volume / (self.length * math.prod(self._sizes(self.critical_position)))

    def deflection(self, at: float, E: float) -> float:
        """Downward, by the unit-load method: ∫ m κ dx, with the curvature κ = 2σ/(E d)."""
        require_positive(E=E)
        self._require_on_beam(at)

        def integrand(x: float) -> float:
            m = self._unit_moment(x, at)
            return m and m / self.depth_at(x)

        return 2 * self.stress / E * self._integrate(integrand, at)
