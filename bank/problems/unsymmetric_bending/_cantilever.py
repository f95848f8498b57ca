"""A cantilever whose loads lean: its figures, and the working that the rectangular ones share."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from bank.figures.beams import draw_beam
from bank.figures.drawing import DOWN, LEFT, RIGHT, Drawing
from bank.figures.labels import Measure
from bank.figures.sections import SectionLoad, draw_section
from bank.kit import Draft
from bank.mechanics.beam_stress import Bending
from bank.mechanics.beams import Beam, Fixed, PointLoad
from bank.mechanics.sections import Point

SIDES = {"right": 1, "left": -1}
END_VIEW = "Seen from the free end"


class Lean(NamedTuple):
    """A downward load's direction: `theta` from the vertical or the horizontal, toward the right (1) or left (-1)."""

    theta: float
    side: int = 1
    datum: str = "vertical"

    @property
    def angle(self) -> float:
        """To the right of straight down."""
        return self.side * (self.theta if self.datum == "vertical" else math.pi / 2 - self.theta)

    @property
    def shares(self) -> tuple[str, str]:
        """The formulas for the vertical and the horizontal share of the load."""
        return ("cos(theta)", "sin(theta)") if self.datum == "vertical" else ("sin(theta)", "cos(theta)")

    def arrow(self, name: str, at: Point | None = None) -> SectionLoad:
        datum = DOWN if self.datum == "vertical" else RIGHT if self.side > 0 else LEFT
        return SectionLoad(DOWN + self.angle, f"${name}$", Measure(self.theta, "deg"), datum, at)


def given_lean(p: Draft) -> Lean:
    datum = p.pick("datum", ("vertical", "horizontal"))
    theta = p.given("theta", "20..40 deg" if datum == "vertical" else "50..70 deg", step=5)
    return Lean(theta, p.pick("side", SIDES), datum)


def draw_side_view(length: float, places: Mapping[str, float]) -> Drawing:
    """Where each named load acts along the cantilever."""
    labels = {PointLoad(1.0, at=at): f"${name}$" for name, at in places.items()}
    return draw_beam(Beam(length, 1.0, [Fixed(0)], list(labels)), labels=dict(labels.items())).caption("Side view")


def illustrate_neutral_axis(p: Draft, bending: Bending, *loads: SectionLoad) -> None:
    extremes = {"sigma_t": bending.max_stress[1:], "sigma_c": bending.min_stress[1:]}
    p.illustrate(draw_section(bending.section, dimensions=False, neutral=bending.neutral_axis_angle, points=extremes,
                              loads=[load._replace(angle="") for load in loads]),
                 "The greatest tension $sigma_t$ and compression $sigma_c$ are farthest from the neutral axis.")


def step_moduli(p: Draft) -> None:
    p.step("Z_x", "b d^2/6", "The section modulus about the horizontal axis, $x$",
           slips={"d b^2/6": "About the horizontal axis, it is the depth that is squared."})
    p.step("Z_y", "d b^2/6", "And about the vertical axis, $y$",
           slips={"b d^2/6": "About the vertical axis, it is the width that is squared."})


def ask_neutral_axis(p: Draft, bending: Bending, lean: Lean) -> None:
    """For a rectangle. It is measured from the axis that the load's angle is not."""
    tilt = abs(bending.neutral_axis_angle)
    datum, ratio, inverse, key = (("horizontal", "d/b", "b/d", tilt) if lean.datum == "vertical"
                                  else ("vertical", "b/d", "d/b", math.pi / 2 - tilt))
    p.step("beta", f"atan(({ratio})^2 tan(theta))",
           "On the neutral axis the two stresses cancel, so $M_x y/I_x = M_y x/I_y$, where $I_x/I_y = (d/b)^2$",
           unit="deg",
           slips={"theta": "The neutral axis is square to the load only if the two second moments are equal.",
                  f"atan(({inverse})^2 tan(theta))": "The ratio of the second moments is upside down.",
                  f"pi/2 - atan(({ratio})^2 tan(theta))": f"That is measured from the {lean.datum}."})
    p.ask(f"neutral_axis_from_{datum}", f"Acute angle between the neutral axis and the {datum}", "deg", key=key)
    illustrate_neutral_axis(p, bending, lean.arrow("P"))
