"""Transverse shear, τ = VQ/(Ib), taken as uniform across the width, with bending about a level neutral axis."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from bank.mechanics.errors import ModelError, require_finite
from bank.mechanics.roots import bracketed_root
from bank.mechanics.sections import Section, Side
from bank.mechanics.sections.profile import Profile

# Fractions of a curved slab's depth, crowded towards its ends, where an arc turns fastest.
_BRACKETS = [(1 - math.cos(math.pi * n / 12)) / 2 for n in range(1, 12)]
_GREATEST_OVER_MEAN = 1e4


class PeakShear(NamedTuple):
    value: float
    y: float


def shear_flow(section: Section, V: float, y: float) -> float:
    """VQ/I: the lengthwise force per unit length that a joint at this height must carry."""
    require_finite(shear_force=V)
    return V * section.Q(section.centroid_y + y) / section.Ixx


def shear_stress(section: Section, V: float, y: float, side: Side = "narrower") -> float:
    require_finite(shear_force=V)
    profile = section.profile
    level = profile.axis + y
    return V * _Q_over_width(section, profile.Q(level), profile.width(level, side)) / section.Ixx


def mean_shear(section: Section, V: float) -> float:
    require_finite(shear_force=V)
    return V / section.area


def peak_shear(section: Section, V: float) -> PeakShear:
    """The stress of greatest size, with the sign of V, and its height. Of equal peaks, the highest."""
    require_finite(shear_force=V)
    profile = section.profile
    peaks = [
        (_Q_over_width(section, profile.Q_within(index, level), slab.width(level)), level)
        for index, slab in enumerate(profile.slabs)
        for level in _possible_peaks(profile, index)
    ]
    greatest = max(peaks)[0]
    level = max(level for value, level in peaks if value >= greatest * (1 - 1e-13))
    y = level - profile.axis
    return PeakShear(V * greatest / section.Ixx, y if abs(y) > profile.tolerance else 0.0)


def _Q_over_width(section: Section, Q: float, width: float) -> float:
    """Zero at a pointed extreme fibre. At a pointed neck round-off leaves a trace of width, hence the bound."""
    tolerance = section.profile.tolerance
    if Q * section.area / section.Ixx > _GREATEST_OVER_MEAN * max(width, tolerance):
        raise ModelError("the section has no width at a level between its extreme fibres, so it cannot carry shear")
    return Q / width if width > tolerance else 0.0


def _possible_peaks(profile: Profile, index: int) -> Iterator[float]:
    """The ends of a slab, and the roots of d(Q/b)/dy = -g/b² inside it, where g = y b² + Q b'.

    Between straight edges g' = b(b + y b') changes sign at most once, so that level alone separates the roots.
    Between arcs they are bracketed on a fixed mesh.
    """
    slab, axis = profile.slabs[index], profile.axis
    low, high = slab.low, slab.high

    def g(level: float) -> float:
        return (level - axis) * slab.width(level) ** 2 + profile.Q_within(index, level) * slab.widening(level)

    yield from (low, high)
    if slab.is_curved:
        inner = [low + (high - low) * fraction for fraction in _BRACKETS]
    elif taper := slab.widening(low):
        inner = [min(high, max(low, (low + axis - slab.width(low) / taper) / 2))]
    else:
        yield min(high, max(low, axis))
        return
    for (a, g_a), (b, g_b) in pairwise((level, g(level)) for level in (low, *inner, high)):
        if g_a <= 0 <= g_b:
            yield bracketed_root(g, a, b)
