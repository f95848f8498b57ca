"""Gives a loaded beam a stiffness that a designer might have chosen for it."""

from dataclasses import replace

from bank.kit import STEEL, Draft
from bank.mechanics.beams import Beam, Solution


def suitable_rigidity(p: Draft, beam: Beam, stiffer: float = 1) -> float:
    """The EI at which the beam deflects by 1/300 to 1/800 of its length, or `stiffer` times less."""
    return beam.EI * abs(beam.solve().max_deflection.value) / beam.length * p.between(300, 800) * stiffer


def with_rigidity(p: Draft, beam: Beam, stiffer: float = 1) -> Solution:
    """Makes `EI` a given."""
    return replace(beam, EI=p.rounded("EI", suitable_rigidity(p, beam, stiffer), "kN*m^2")).solve()


def with_section(p: Draft, beam: Beam) -> Solution:
    """Makes `E` and `I` givens, and `EI` a step."""
    E = p.given("E", STEEL.E)
    I = p.rounded("I", suitable_rigidity(p, beam) / E, "mm^4")
    p.step("EI", "E I", "The flexural rigidity, in the units of the loads and lengths", unit="kN*m^2")
    return replace(beam, EI=E * I).solve()
