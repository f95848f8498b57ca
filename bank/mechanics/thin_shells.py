"""Thin cylinders and spheres under a gauge pressure p, by membrane theory with no radial stress.

The theory holds for a diameter of 20 thicknesses or more, away from ends and openings. Every formula uses the diameter
as given: pass the bore, or the mean diameter if that is the convention wanted. Joint efficiencies raise the stress at
the seams, and leave the plate's stress and strain alone.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

from bank.mechanics.checks import needed, require_number, require_size
from bank.mechanics.elasticity import Elastic, Strain
from bank.mechanics.errors import ModelError
from bank.mechanics.stress import PlaneStress, require_poisson

THIN = 20


class Vessel(ABC):
    @property
    @abstractmethod
    def volume(self) -> float: ...

    @abstractmethod
    def volume_change(self, pressure: float) -> float: ...

    def compression(self, pressure: float, bulk_modulus: float) -> float:
        """pV/K: the volume that the contents lose, on the vessel's original volume."""
        require_number(pressure=pressure)
        require_size(bulk_modulus=bulk_modulus)
        return pressure * self.volume / bulk_modulus

    def volume_added(self, pressure: float, bulk_modulus: float | None = None) -> float:
        """What must be pumped into the full vessel. With no bulk modulus the liquid is incompressible."""
        squeezed = 0.0 if bulk_modulus is None else self.compression(pressure, bulk_modulus)
        return self.volume_change(pressure) + squeezed

    def pressure_for_volume(self, added: float, bulk_modulus: float | None = None) -> float:
        require_number(added_volume=added)
        per_pascal = self.volume_added(1.0, bulk_modulus)
        if per_pascal <= 0:
            raise ModelError("neither this vessel nor its contents change in volume under pressure")
        return added / per_pascal


class Shell(Vessel):
    """A vessel with one wall thickness. In its `stress` and `strain`, x is along the axis and y round the hoop."""

    diameter: float
    thickness: float
    material: Elastic | None

    @abstractmethod
    def stress(self, pressure: float) -> PlaneStress: ...

    @property
    def is_thin(self) -> bool:
        return self.diameter >= THIN * self.thickness * (1 - 1e-9)

    def hoop_stress(self, pressure: float) -> float:
        return self.stress(pressure).sy

    def strain(self, pressure: float) -> Strain:
        return needed(self.material, "the material").strain(self.stress(pressure))

    def hoop_strain(self, pressure: float) -> float:
        return self.strain(pressure).ey

    def diameter_change(self, pressure: float) -> float:
        return self.diameter * self.hoop_strain(pressure)

    def volumetric_strain(self, pressure: float) -> float:
        """Of the space enclosed: twice the hoop strain plus the longitudinal strain."""
        strain = self.strain(pressure)
        return 2 * strain.ey + strain.ex

    def volume_change(self, pressure: float) -> float:
        return self.volume * self.volumetric_strain(pressure)

    def _check_wall(self) -> None:
        require_size(diameter=self.diameter, thickness=self.thickness)
        if self.thickness >= self.diameter / 2:
            raise ModelError(f"a wall of {self.thickness:g} m on a diameter of {self.diameter:g} m is not a thin shell")


@dataclass(frozen=True)
class Cylinder(Shell):
    """Hoop stress pd/2t, and longitudinal stress pd/4t if it is closed. The end plates do not bulge.

    The lengthwise seam carries the hoop stress, and the circumferential seam the longitudinal stress.
    """

    diameter: float
    thickness: float
    length: float | None = None
    material: Elastic | None = None
    lengthwise_efficiency: float = 1.0
    circumferential_efficiency: float = 1.0
    closed: bool = True

    def __post_init__(self) -> None:
        self._check_wall()
        _check_efficiency(self.lengthwise_efficiency)
        _check_efficiency(self.circumferential_efficiency)
        if self.length is not None:
            require_size(length=self.length)

    @property
    def volume(self) -> float:
        return math.pi * self.diameter**2 / 4 * needed(self.length, "the length")

    def stress(self, pressure: float) -> PlaneStress:
        """Its `radius` is the greatest shear in the wall's plane, and its `tensor.max_shear` that on any plane."""
        require_number(pressure=pressure)
        hoop = pressure * self.diameter / (2 * self.thickness)
        return PlaneStress(hoop / 2 if self.closed else 0.0, hoop)

    def longitudinal_stress(self, pressure: float) -> float:
        return self.stress(pressure).sx

    def seam_hoop_stress(self, pressure: float) -> float:
        return self.hoop_stress(pressure) / self.lengthwise_efficiency

    def seam_longitudinal_stress(self, pressure: float) -> float:
        return self.longitudinal_stress(pressure) / self.circumferential_efficiency

    def longitudinal_strain(self, pressure: float) -> float:
        return self.strain(pressure).ex

    def length_change(self, pressure: float) -> float:
        return needed(self.length, "the length") * self.longitudinal_strain(pressure)

    def allowable_pressure(self, stress: float, longitudinal: float | None = None) -> float:
        """The pressure at which either seam reaches its limit. The longitudinal limit is `stress` unless given."""
        longitudinal = stress if longitudinal is None else longitudinal
        require_size(stress=stress, longitudinal_stress=longitudinal)
        return 1 / max(self.seam_hoop_stress(1.0) / stress, self.seam_longitudinal_stress(1.0) / longitudinal)


@dataclass(frozen=True)
class Sphere(Shell):
    """A stress of pd/4t in every direction."""

    diameter: float
    thickness: float
    material: Elastic | None = None
    efficiency: float = 1.0

    def __post_init__(self) -> None:
        self._check_wall()
        _check_efficiency(self.efficiency)

    @property
    def volume(self) -> float:
        return math.pi * self.diameter**3 / 6

    def stress(self, pressure: float) -> PlaneStress:
        require_number(pressure=pressure)
        membrane = pressure * self.diameter / (4 * self.thickness)
        return PlaneStress(membrane, membrane)

    def seam_stress(self, pressure: float) -> float:
        return self.hoop_stress(pressure) / self.efficiency

    def allowable_pressure(self, stress: float) -> float:
        require_size(stress=stress)
        return stress / self.seam_stress(1.0)


@dataclass(frozen=True)
class Drum(Vessel):
    """A cylinder with hemispherical ends, which together make one sphere. Bending at the junctions is ignored."""

    cylinder: Cylinder
    ends: Sphere

    def __post_init__(self) -> None:
        if not self.cylinder.closed or not math.isclose(self.cylinder.diameter, self.ends.diameter):
            raise ModelError("a drum needs a closed cylinder, and ends of the same diameter")

    @classmethod
    def matched(cls, cylinder: Cylinder) -> "Drum":
        """With ends of the same material, whose hoop strain is the cylinder's."""
        ratio = matching_ratio(needed(cylinder.material, "the material").nu)
        return cls(cylinder, Sphere(cylinder.diameter, cylinder.thickness / ratio, cylinder.material))

    @property
    def volume(self) -> float:
        return self.cylinder.volume + self.ends.volume

    def volume_change(self, pressure: float) -> float:
        return self.cylinder.volume_change(pressure) + self.ends.volume_change(pressure)


def matching_ratio(nu: float) -> float:
    """(2 − ν)/(1 − ν): the cylinder's thickness over its ends' when their hoop strains are equal."""
    require_poisson(nu)
    return (2 - nu) / (1 - nu)


def thickness_for_hoop(pressure: float, diameter: float, stress: float, efficiency: float = 1.0) -> float:
    """pd/2ση for a cylinder, with the efficiency of its lengthwise seam."""
    require_size(pressure=pressure, diameter=diameter, stress=stress)
    _check_efficiency(efficiency)
    return pressure * diameter / (2 * stress * efficiency)


def thickness_for_longitudinal(pressure: float, diameter: float, stress: float, efficiency: float = 1.0) -> float:
    """pd/4ση for a cylinder, with the efficiency of its circumferential seam. A sphere needs the same."""
    return thickness_for_hoop(pressure, diameter, stress, efficiency) / 2


def matched_thicknesses(pressure: float, diameter: float, stress: float, nu: float) -> tuple[float, float]:
    """The least walls of a drum's cylinder and ends that keep within the stress and have equal hoop strains."""
    ratio = matching_ratio(nu)
    cylinder = thickness_for_hoop(pressure, diameter, stress) * max(1.0, ratio / 2)
    return cylinder, cylinder / ratio


def _check_efficiency(efficiency: float) -> None:
    if not 0 < efficiency <= 1:
        raise ModelError(f"a joint efficiency must be above 0 and at most 1, not {efficiency:g}")
