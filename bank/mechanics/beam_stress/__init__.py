"""Stress in straight elastic beams. Tension and sagging are positive, and y is height above the centroid."""

from bank.mechanics.beam_stress.flexure import (
    allowable_moment,
    bending_stress,
    max_bending_stress,
    radius_of_curvature,
    size_for_modulus,
    strongest_from_log,
)
from bank.mechanics.beam_stress.kern import kern, kern_radius
from bank.mechanics.beam_stress.shear import PeakShear, mean_shear, peak_shear, shear_flow, shear_stress
from bank.mechanics.beam_stress.uniform_strength import UniformStrength
from bank.mechanics.beam_stress.unsymmetric import Bending, PointStress

__all__ = [
    "Bending",
    "PeakShear",
    "PointStress",
    "UniformStrength",
    "allowable_moment",
    "bending_stress",
    "kern",
    "kern_radius",
    "max_bending_stress",
    "mean_shear",
    "peak_shear",
    "radius_of_curvature",
    "shear_flow",
    "shear_stress",
    "size_for_modulus",
    "strongest_from_log",
]
