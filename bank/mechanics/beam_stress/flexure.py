"""Simple bending, M/I = σ/y = E/R, about a level neutral axis.

It holds when Ixy = 0 or the beam is held against moving sideways. `Bending` covers the rest.
"""

import math
from collections.abc import Callable

from bank.mechanics.errors import ModelError, require_finite, require_positive
from bank.mechanics.roots import bracketed_root
from bank.mechanics.sections import Section, rectangle
from bank.mechanics.sizing import size_for


def bending_stress(section: Section, M: float, y: float) -> float:
    """σ = -My/I."""
    require_finite(moment=M)
    if not -section.c_bottom * (1 + 1e-9) <= y <= section.c_top * (1 + 1e-9):
        raise ModelError(f"a fibre {y:g} m above the centroid lies outside the section")
    return -M * y / section.Ixx


def max_bending_stress(section: Section, M: float) -> float:
    """|M|/Z, in tension or compression."""
    require_finite(moment=M)
    return abs(M) / section.Zxx


def allowable_moment(section: Section, tension: float, compression: float | None = None) -> float:
    """The greatest sagging moment within both limits, which are magnitudes. One limit alone serves for both."""
    compression = tension if compression is None else compression
    require_positive(allowable_tension=tension, allowable_compression=compression)
    return min(tension * section.Z_bottom, compression * section.Z_top)


def radius_of_curvature(E: float, I: float, M: float) -> float:
    """R = EI/|M|."""
    require_positive(E=E, I=I, size_of_the_moment=abs(M))
    return E * I / abs(M)


def size_for_modulus(shape: Callable[[float], Section], Z: float, between: tuple[float, float] | None = None) -> float:
    """The size at which shape(size) has the modulus Z. Give bounds if some sizes make an impossible shape."""
    require_positive(section_modulus=Z)
    if between:
        return bracketed_root(lambda size: shape(size).Zxx - Z, *between)
    return size_for(lambda size: shape(size).Zxx, Z)


def strongest_from_log(diameter: float) -> Section:
    """The rectangle of greatest modulus within a circle: b(D² - b²) peaks at b = D/√3."""
    require_positive(diameter=diameter)
    return rectangle(diameter / math.sqrt(3), diameter * math.sqrt(2 / 3))
