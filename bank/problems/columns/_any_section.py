"""A real column for the solver core, in problems that know a section only by A, k and its extreme fibre."""

import math

from bank.mechanics.columns import Axis, Column, Ends
from bank.mechanics.sections import Rectangle, Section

_AREA, _MODULUS = 5e-3, 200e9


def column_with(A: float, k: float, yc: float, length: float, E: float, ends: Ends = Ends.PINNED_PINNED) -> Column:
    """Two equal flanges, bent about xx. They exist for yc/√3 < k < yc."""
    inner = (math.sqrt(12 * k**2 - 3 * yc**2) - yc) / 2
    thickness = yc - inner
    flanges = [Rectangle(A / (2 * thickness), thickness, 0, bottom) for bottom in (-yc, inner)]
    return Column(Section(flanges), length, ends, E, Axis.XX)


def column_with_euler_stress(k: float, yc: float, euler_stress: float) -> Column:
    """Pin-ended. Its stresses under a given mean stress do not depend on the area or the modulus chosen."""
    return column_with(_AREA, k, yc, math.pi * k * math.sqrt(_MODULUS / euler_stress), _MODULUS)
