"""Plane sections: x right, y up, Ixy = ∫xy dA about the centroid, I1 ≥ I2."""

from bank.mechanics.sections.geometry import Point
from bank.mechanics.sections.parts import Circle, Part, Polygon, Rectangle, Sector
from bank.mechanics.sections.profile import Side
from bank.mechanics.sections.section import Bounds, Section
from bank.mechanics.sections.shapes import (
    angle,
    box,
    channel,
    circle,
    diamond,
    i_section,
    layered,
    rectangle,
    semicircle,
    tee,
    trapezoid,
    triangle,
    tube,
    zed,
)
from bank.mechanics.sections.spandrel import Spandrel

__all__ = [
    "Bounds",
    "Circle",
    "Part",
    "Point",
    "Polygon",
    "Rectangle",
    "Section",
    "Sector",
    "Side",
    "Spandrel",
    "angle",
    "box",
    "channel",
    "circle",
    "diamond",
    "i_section",
    "layered",
    "rectangle",
    "semicircle",
    "tee",
    "trapezoid",
    "triangle",
    "tube",
    "zed",
]
