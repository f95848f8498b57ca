"""Strain at a point, the elastic constants, and Hooke's law for an isotropic material.

Extension is positive. gxy, gyz and gxz are engineering shear strains, twice the tensor ones.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from bank.mechanics.checks import require_number, require_size
from bank.mechanics.errors import ModelError
from bank.mechanics.stress import PlaneStress, Stress, Vector, require_poisson


@dataclass(frozen=True)
class Strain:
    ex: float = 0.0
    ey: float = 0.0
    ez: float = 0.0
    gxy: float = 0.0
    gyz: float = 0.0
    gxz: float = 0.0

    def __post_init__(self) -> None:
        require_number(ex=self.ex, ey=self.ey, ez=self.ez, gxy=self.gxy, gyz=self.gyz, gxz=self.gxz)

    @classmethod
    def from_tensor(
        cls, ex: float, ey: float, ez: float, exy: float = 0.0, eyz: float = 0.0, exz: float = 0.0
    ) -> "Strain":
        return cls(ex, ey, ez, 2 * exy, 2 * eyz, 2 * exz)

    @property
    def volumetric(self) -> float:
        return self.ex + self.ey + self.ez

    @property
    def principal(self) -> Vector:
        """ε1 ≥ ε2 ≥ ε3. Tensor strain transforms as stress does."""
        return Stress(self.ex, self.ey, self.ez, self.gxy / 2, self.gyz / 2, self.gxz / 2).principal


@dataclass(frozen=True)
class SurfaceStrain:
    """The strains in the plane of a free surface, as gauges measure them."""

    ex: float = 0.0
    ey: float = 0.0
    gxy: float = 0.0

    def __post_init__(self) -> None:
        require_number(ex=self.ex, ey=self.ey, gxy=self.gxy)

    @classmethod
    def from_rosette(cls, readings: Sequence[float], angles: Sequence[float]) -> "SurfaceStrain":
        """Solves ε(θ) = (εx + εy)/2 + (εx − εy)/2 cos 2θ + γxy/2 sin 2θ for three gauges at any angles."""
        if len(readings) != 3 or len(angles) != 3 or not all(map(math.isfinite, (*readings, *angles))):
            raise ModelError("a rosette needs three finite readings and three finite angles")
        cos, sin = [math.cos(2 * a) for a in angles], [math.sin(2 * a) for a in angles]
        (c1, c2), (s1, s2), (e1, e2) = ((row[1] - row[0], row[2] - row[0]) for row in (cos, sin, readings))
        determinant = c1 * s2 - c2 * s1
        if abs(determinant) < 1e-9:
            raise ModelError("two gauges of the rosette are parallel")
        half, shear = (e1 * s2 - e2 * s1) / determinant, (c1 * e2 - c2 * e1) / determinant
        centre = readings[0] - half * cos[0] - shear * sin[0]
        return cls(centre + half, centre - half, 2 * shear)

    @property
    def _circle(self) -> PlaneStress:
        return PlaneStress(self.ex, self.ey, self.gxy / 2)

    @property
    def e1(self) -> float:
        return self._circle.s1

    @property
    def e2(self) -> float:
        return self._circle.s2

    @property
    def max_shear(self) -> float:
        """The greatest engineering shear strain in the plane, ε1 − ε2."""
        return 2 * self._circle.radius

    @property
    def principal_angle(self) -> float:
        return self._circle.principal_angle

    def rotated(self, angle: float) -> "SurfaceStrain":
        turned = self._circle.rotated(angle)
        return SurfaceStrain(turned.sx, turned.sy, 2 * turned.txy)


@dataclass(frozen=True)
class Elastic:
    """A linear isotropic material: E = 2G(1 + ν) = 3K(1 − 2ν)."""

    E: float
    nu: float

    def __post_init__(self) -> None:
        require_size(E=self.E)
        require_poisson(self.nu)

    @classmethod
    def of(
        cls, *, E: float | None = None, G: float | None = None, K: float | None = None, nu: float | None = None
    ) -> "Elastic":
        """The material that has any two of the four constants."""
        require_size(**{name: value for name, value in {"E": E, "G": G, "K": K}.items() if value is not None})
        if nu is not None:
            require_poisson(nu)
        match E, G, K, nu:
            case float() | int() as e, None, None, float() | int() as v:
                return cls(e, v)
            case float() | int() as e, float() | int() as g, None, None:
                return cls(e, e / (2 * g) - 1)
            case float() | int() as e, None, float() | int() as k, None:
                return cls(e, 0.5 - e / (6 * k))
            case None, float() | int() as g, float() | int() as k, None:
                return cls(9 * k * g / (3 * k + g), (3 * k - 2 * g) / (6 * k + 2 * g))
            case None, float() | int() as g, None, float() | int() as v:
                return cls(2 * g * (1 + v), v)
            case None, None, float() | int() as k, float() | int() as v:
                return cls(3 * k * _compressibility(v), v)
        raise ModelError("give exactly two of the elastic constants E, G, K and nu")

    @property
    def G(self) -> float:
        return self.E / (2 * (1 + self.nu))

    @property
    def K(self) -> float:
        return self.E / (3 * _compressibility(self.nu))

    @property
    def lame(self) -> float:
        """Lamé's λ = K − 2G/3."""
        return 3 * self.K * self.nu / (1 + self.nu)

    def strain(self, stress: Stress | PlaneStress) -> Strain:
        """εx = (σx − ν(σy + σz))/E and γ = τ/G."""
        s = _tensor(stress)
        ex, ey, ez = (
            (own - self.nu * across) / self.E
            for own, across in ((s.sx, s.sy + s.sz), (s.sy, s.sx + s.sz), (s.sz, s.sx + s.sy))
        )
        return Strain(ex, ey, ez, s.txy / self.G, s.tyz / self.G, s.txz / self.G)

    def stress(self, strain: Strain) -> Stress:
        """σx = λ(εx + εy + εz) + 2G εx and τ = G γ."""
        sx, sy, sz = (self.lame * strain.volumetric + 2 * self.G * e for e in (strain.ex, strain.ey, strain.ez))
        return Stress(sx, sy, sz, self.G * strain.gxy, self.G * strain.gyz, self.G * strain.gxz)

    def plane_stress(self, strain: SurfaceStrain) -> PlaneStress:
        """σx = E(εx + ν εy)/(1 − ν²), at a free surface."""
        modulus = self.E / (1 - self.nu**2)
        return PlaneStress(
            modulus * (strain.ex + self.nu * strain.ey),
            modulus * (strain.ey + self.nu * strain.ex),
            self.G * strain.gxy,
        )

    def energy_density(self, stress: Stress | PlaneStress) -> float:
        """½ σ:ε, the strain energy per unit volume."""
        return self.distortion_energy_density(stress) + self.volumetric_energy_density(stress)

    def distortion_energy_density(self, stress: Stress | PlaneStress) -> float:
        """σvm²/6G."""
        return _tensor(stress).von_mises ** 2 / (6 * self.G)

    def volumetric_energy_density(self, stress: Stress | PlaneStress) -> float:
        """σmean²/2K."""
        return 3 * (1 - 2 * self.nu) * _tensor(stress).mean ** 2 / (2 * self.E)


def _compressibility(nu: float) -> float:
    if 1 - 2 * nu < 1e-12:
        raise ModelError("with a Poisson's ratio of 0.5 the material is incompressible, and has no bulk modulus")
    return 1 - 2 * nu


def _tensor(stress: Stress | PlaneStress) -> Stress:
    return stress.tensor if isinstance(stress, PlaneStress) else stress
