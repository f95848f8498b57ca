"""Straight elastic beams on any supports, solved exactly (Euler-Bernoulli theory).

x runs from the left end. Loads and deflection are positive downward, couples and slope clockwise, reactions upward
and moment sagging. Shear is positive when the forces left of the cut sum upward.
"""

from bank.mechanics.beams.beam import Beam
from bank.mechanics.beams.parts import Couple, Distributed, Fixed, Load, Pin, PointLoad, Roller, Segment, Support
from bank.mechanics.beams.piecewise import Extreme, Piece, Piecewise
from bank.mechanics.beams.solution import Solution

__all__ = [
    "Beam",
    "Couple",
    "Distributed",
    "Extreme",
    "Fixed",
    "Load",
    "Piece",
    "Piecewise",
    "Pin",
    "PointLoad",
    "Roller",
    "Segment",
    "Solution",
    "Support",
]
