"""Shear flow and the shear centre of open thin-walled sections, modelled by their centre lines."""

from bank.mechanics.thin_walled.open_section import OpenSection, PeakStress
from bank.mechanics.thin_walled.shapes import channel, circular_arc, slit_tube, unequal_i
from bank.mechanics.thin_walled.walls import ArcWall, StraightWall, Wall

__all__ = [
    "ArcWall",
    "OpenSection",
    "PeakStress",
    "StraightWall",
    "Wall",
    "channel",
    "circular_arc",
    "slit_tube",
    "unequal_i",
]
