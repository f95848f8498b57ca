"""The conjugate of a simple span that carries point loads: its figure, and its reactions."""

from collections.abc import Mapping
from dataclasses import replace

from bank.figures.beams import draw_beam, stretches
from bank.figures.drawing import Drawing
from bank.figures.geometry import UP, UP_LEFT, UP_RIGHT
from bank.figures.pens import SPREAD
from bank.kit import Draft
from bank.mechanics.beams import Solution

_TOP_OF_BEAM = 5
_HEIGHT = 64


def draw_conjugate(solved: Solution, stations: Mapping[str, float], peaks: tuple[str, str]) -> Drawing:
    """For one load, at C. `peaks` label the intensity just left and just right of it."""
    beam, at = solved.beam, stations["C"]
    stiffness = stretches(beam)
    left, right = _HEIGHT / stiffness[0].stiffness, _HEIGHT / stiffness[-1].stiffness
    drawing = draw_beam(replace(beam, loads=(), segments=()), stations)
    drawing.spread((0, 0, 0, _TOP_OF_BEAM), (at, 0, 0, _TOP_OF_BEAM), lengths=(0, left))
    drawing.spread((at, 0, 0, _TOP_OF_BEAM), (beam.length, 0, 0, _TOP_OF_BEAM), lengths=(right, 0))
    for label, height, other, side in ((peaks[0], left, right, UP_LEFT), (peaks[1], right, left, UP_RIGHT)):
        drawing.label((at, 0, 0, _TOP_OF_BEAM + height), label, side if height < other else UP, pen=SPREAD)
    drawing.alt = ("The conjugate beam, simply supported at A and B. Its load is two triangles, which rise from "
                   f"nothing at the ends to {' and '.join(filter(None, peaks))} at C.")
    return drawing.title("Conjugate beam")


def ask_end_slopes(p: Draft, solved: Solution, about_B: str, swapped: str) -> None:
    """`about_B` is the moment about B of the triangles `A_1` and `A_2`, and `swapped` that with wrong centroids."""
    p.step("theta_A", f"({about_B})/L", "An end slope is the conjugate beam's reaction there. Take moments about B",
           unit="rad", slips={f"({swapped})/L": "The centroid of a triangle is nearer to its tall end.",
                              "(A_1 + A_2)/2": "The conjugate load is not symmetrical, so its reactions differ."})
    p.ask("slope_A", "Slope at A", "rad", key=solved.slope(0), sense="magnitude")
    p.step("theta_B", "A_1 + A_2 - theta_A", "Resolve vertically on the conjugate beam", unit="rad")
    p.ask("slope_B", "Slope at B", "rad", key=-solved.slope(solved.beam.length), sense="magnitude")
