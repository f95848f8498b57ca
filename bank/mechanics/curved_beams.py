"""Winkler-Bach theory for a bar of any section, bent in its plane of curvature."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from bank.mechanics.errors import ModelError, require_finite, require_positive
from bank.mechanics.sections import Section
from bank.mechanics.sections.quadrature import integrate
from bank.mechanics.sections.slabs import Slab


@dataclass(frozen=True)
class CurvedBeam:
    """The section's depth is radial, and its `inner_face` is the concave one.

    A positive moment straightens the bar. N acts at the centroid. It and the stresses are positive in tension.
    """

    section: Section
    inner_radius: float
    inner_face: Literal["bottom", "top"] = "bottom"

    def __post_init__(self) -> None:
        require_positive(inner_radius=self.inner_radius)
        if self.inner_face not in ("bottom", "top"):
            raise ModelError(f"the inner face must be bottom or top, not {self.inner_face!r}")
        if abs(self.section.Ixy) > 1e-6 * self.section.J:
            raise ModelError("the section is not symmetric about the plane of curvature, so it would bend out of it")

    @property
    def _c_inner(self) -> float:
        return self.section.c_bottom if self.inner_face == "bottom" else self.section.c_top

    @property
    def outer_radius(self) -> float:
        return self.inner_radius + self.section.depth

    @property
    def centroid_radius(self) -> float:
        return self.inner_radius + self._c_inner

    @cached_property
    def m(self) -> float:
        """Winkler's section factor, ∫ y²/r dA / (AR), so that ∫dA/r = (1 + m) A/R.

        Its integrand is never negative, so it keeps its accuracy however gentle the curve.
        """
        profile = self.section.profile
        face = profile.slabs[0].low if self.inner_face == "bottom" else profile.slabs[-1].high

        def over(slab: Slab) -> float:
            return integrate(
                lambda y: slab.width(y) * (y - profile.axis) ** 2 / (self.inner_radius + abs(y - face)),
                slab.low,
                slab.high,
            )

        return sum(map(over, profile.slabs)) / (self.section.area * self.centroid_radius)

    @property
    def neutral_radius(self) -> float:
        """A / ∫dA/r, in pure bending."""
        return self.centroid_radius / (1 + self.m)

    @property
    def neutral_axis_shift(self) -> float:
        """e, from the centroid towards the centre of curvature."""
        return self.neutral_radius * self.m

    def stress(self, r: float, M: float, N: float = 0.0) -> float:
        """σ = N/A + M (rn - r)/(A e r)."""
        if not self.inner_radius * (1 - 1e-12) <= r <= self.outer_radius * (1 + 1e-12):
            raise ModelError(f"a radius of {r:g} m lies outside the section")
        return self._stress(r - self.inner_radius, M, N)

    def inner_stress(self, M: float, N: float = 0.0) -> float:
        return self._stress(0.0, M, N)

    def outer_stress(self, M: float, N: float = 0.0) -> float:
        return self._stress(self.section.depth, M, N)

    def _stress(self, from_inner_face: float, M: float, N: float) -> float:
        require_finite(moment=M, axial_force=N)
        e, r = self.neutral_axis_shift, self.inner_radius + from_inner_face
        return (N + M * (self._c_inner - e - from_inner_face) / (e * r)) / self.section.area
