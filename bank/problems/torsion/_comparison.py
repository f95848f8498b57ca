"""The figure for problems that set a hollow shaft against a solid one."""

from bank.figures.drawing import Drawing, beside
from bank.figures.shafts import draw_shaft_section
from bank.kit import Draft
from bank.mechanics.shafts import Round


def draw_pair(p: Draft, solid: Round, hollow: Round, solid_name: str = "D_s") -> Drawing:
    """Both sections to one scale, with their diameters given by name alone."""
    D, d = p.unknown("D", hollow.diameter, "mm"), p.unknown("d", hollow.bore, "mm")
    return beside(draw_shaft_section(Round(p.unknown(solid_name, solid.diameter, "mm")), caption="Solid", widest=D),
                  draw_shaft_section(Round(D, d), caption="Hollow"))
