"""Stress at a point: transformation, principal stresses, Mohr's circle and the criteria of failure.

Tension is positive. txy is positive when it acts along +y on the face whose normal is +x. Angles are in radians,
anticlockwise from x to the normal of the plane.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from bank.mechanics.checks import needed, require_choice, require_number, require_size
from bank.mechanics.errors import ModelError

Vector = tuple[float, float, float]


class Criterion(StrEnum):
    RANKINE = "greatest principal stress"
    TRESCA = "greatest shear stress"
    VON_MISES = "distortion energy"
    SAINT_VENANT = "greatest principal strain"
    HAIGH = "total strain energy"


def require_poisson(nu: float) -> None:
    if not -1 < nu <= 0.5:
        raise ModelError(f"Poisson's ratio must be above -1 and at most 0.5, not {nu:g}")


@dataclass(frozen=True)
class Stress:
    """The stress tensor in three dimensions."""

    sx: float = 0.0
    sy: float = 0.0
    sz: float = 0.0
    txy: float = 0.0
    tyz: float = 0.0
    txz: float = 0.0

    def __post_init__(self) -> None:
        require_number(sx=self.sx, sy=self.sy, sz=self.sz, txy=self.txy, tyz=self.tyz, txz=self.txz)

    @property
    def matrix(self) -> tuple[Vector, Vector, Vector]:
        return (self.sx, self.txy, self.txz), (self.txy, self.sy, self.tyz), (self.txz, self.tyz, self.sz)

    @property
    def mean(self) -> float:
        return (self.sx + self.sy + self.sz) / 3

    @property
    def invariants(self) -> Vector:
        """I1, I2 and I3, where the principal stresses solve σ³ − I1 σ² + I2 σ − I3 = 0."""
        x, y, z, xy, yz, xz = self.sx, self.sy, self.sz, self.txy, self.tyz, self.txz
        return (
            x + y + z,
            x * y + y * z + z * x - xy**2 - yz**2 - xz**2,
            x * y * z + 2 * xy * yz * xz - x * yz**2 - y * xz**2 - z * xy**2,
        )

    @cached_property
    def principal(self) -> Vector:
        """σ1 ≥ σ2 ≥ σ3."""
        if self.tyz == self.txz == 0:
            plane = PlaneStress(self.sx, self.sy, self.txy)
            values = [plane.s1, plane.s2, self.sz]
        else:
            import numpy as np  # late, because plane problems never need it and it is slow to load

            values = np.linalg.eigvalsh(self.matrix).tolist()
        s3, s2, s1 = sorted(values)
        return s1, s2, s3

    @property
    def principal_directions(self) -> tuple[Vector, ...]:
        """Direction cosines in the order of `principal`, each with its greatest component positive."""
        import numpy as np

        columns = np.linalg.eigh(self.matrix).eigenvectors.T[::-1].tolist()
        return tuple(_unit([c * max(column, key=abs) for c in column]) for column in columns)

    @property
    def max_shear(self) -> float:
        """(σ1 − σ3)/2, on any plane."""
        return (self.principal[0] - self.principal[2]) / 2

    @property
    def tresca(self) -> float:
        return 2 * self.max_shear

    @property
    def von_mises(self) -> float:
        """√(½ Σ(σx − σy)² + 3 Στ²)."""
        normal = (self.sx - self.sy) ** 2 + (self.sy - self.sz) ** 2 + (self.sz - self.sx) ** 2
        return math.sqrt(normal / 2 + 3 * (self.txy**2 + self.tyz**2 + self.txz**2))

    @property
    def octahedral_shear(self) -> float:
        return math.sqrt(2) / 3 * self.von_mises

    def on_plane(self, normal: Sequence[float]) -> tuple[float, float]:
        """The normal stress and the size of the shear stress on a plane, by Cauchy's t = σ n."""
        n = _unit(normal)
        traction = [sum(s * c for s, c in zip(row, n, strict=True)) for row in self.matrix]
        direct = sum(t * c for t, c in zip(traction, n, strict=True))
        return direct, math.dist(traction, [direct * c for c in n])

    def equivalent(self, criterion: Criterion, nu: float | None = None) -> float:
        """The simple tension that is as near failure, in a material equally strong in tension and compression.

        Only the criteria of Saint-Venant and Haigh need Poisson's ratio.
        """
        require_choice(Criterion, criterion=criterion)
        if criterion == Criterion.TRESCA:
            return self.tresca
        if criterion == Criterion.VON_MISES:
            return self.von_mises
        if criterion == Criterion.RANKINE:
            return max(map(abs, self.principal))
        nu = needed(nu, "Poisson's ratio")
        require_poisson(nu)
        if criterion == Criterion.SAINT_VENANT:
            return max(abs((1 + nu) * s - 3 * nu * self.mean) for s in self.principal)
        return math.sqrt(2 * (1 + nu) / 3 * self.von_mises**2 + 3 * (1 - 2 * nu) * self.mean**2)

    def safety_factor(self, strength: float, criterion: Criterion, nu: float | None = None) -> float:
        require_size(strength=strength)
        equivalent = self.equivalent(criterion, nu)
        if equivalent <= 1e-12 * strength:
            raise ModelError(f"this stress never causes failure by the criterion of {criterion}")
        return strength / equivalent


@dataclass(frozen=True)
class PlaneStress:
    """Stress with nothing on the z faces. Mohr's circle has this `centre` and `radius`."""

    sx: float = 0.0
    sy: float = 0.0
    txy: float = 0.0

    def __post_init__(self) -> None:
        require_number(sx=self.sx, sy=self.sy, txy=self.txy)

    def __add__(self, other: "PlaneStress") -> "PlaneStress":
        return PlaneStress(self.sx + other.sx, self.sy + other.sy, self.txy + other.txy)

    @property
    def centre(self) -> float:
        return (self.sx + self.sy) / 2

    @property
    def radius(self) -> float:
        """√(((σx − σy)/2)² + τxy²): the greatest shear stress in the plane."""
        return math.hypot((self.sx - self.sy) / 2, self.txy)

    @property
    def s1(self) -> float:
        """The greater principal stress in the plane."""
        return self.centre + self.radius

    @property
    def s2(self) -> float:
        return self.centre - self.radius

    @property
    def principal_angle(self) -> float:
        """From x to the direction of s1, in (−π/2, π/2]: tan 2θ = 2τxy/(σx − σy)."""
        angle = math.atan2(2 * self.txy, self.sx - self.sy) / 2
        return angle + math.pi if angle <= -math.pi / 2 else angle

    @property
    def shear_angle(self) -> float:
        """From x to the normal of the plane of greatest positive shear, in (−π/2, π/2]."""
        angle = self.principal_angle - math.pi / 4
        return angle + math.pi if angle <= -math.pi / 2 else angle

    @property
    def tensor(self) -> Stress:
        """The same state in three dimensions, for the absolute greatest shear and the criteria of failure."""
        return Stress(self.sx, self.sy, txy=self.txy)

    def rotated(self, angle: float) -> "PlaneStress":
        """On axes turned anticlockwise by θ. Its sx and txy are the normal and shear stresses on the plane at θ.

        σx′ = (σx + σy)/2 + (σx − σy)/2 cos 2θ + τxy sin 2θ and τx′y′ = −(σx − σy)/2 sin 2θ + τxy cos 2θ.
        """
        require_number(angle=angle)
        half, cos, sin = (self.sx - self.sy) / 2, math.cos(2 * angle), math.sin(2 * angle)
        swing = half * cos + self.txy * sin
        return PlaneStress(self.centre + swing, self.centre - swing, self.txy * cos - half * sin)

    def resultant(self, angle: float) -> float:
        """The size of the whole stress on the plane at this angle."""
        turned = self.rotated(angle)
        return math.hypot(turned.sx, turned.txy)

    def obliquity(self, angle: float) -> float:
        """The angle, 0 to π/2, between that resultant's line and the plane's normal."""
        turned = self.rotated(angle)
        return math.atan2(abs(turned.txy), abs(turned.sx))


def _unit(vector: Sequence[float]) -> Vector:
    size = math.hypot(*vector)
    if len(vector) != 3 or not 0 < size < math.inf:
        raise ModelError("a direction needs three finite components, not all zero")
    return vector[0] / size, vector[1] / size, vector[2] / size
