"""Figures that several column problems share."""

import math

from bank.figures.beams import draw_beam
from bank.figures.columns import draw_strut
from bank.figures.drawing import DOWN, Drawing
from bank.figures.labels import Measure
from bank.figures.pens import DEFLECTED, RESULT_THIN
from bank.figures.plots import curve
from bank.figures.sections import draw_section
from bank.mechanics.beams import Beam, Load, Pin, Roller
from bank.mechanics.columns import Ends
from bank.mechanics.sections import Section

_SAG_PIXELS = 22


def draw_bending_test(span: float, load: Load, sag: float) -> Drawing:
    """A simple beam under its test load, with the sag exaggerated."""
    drawing = draw_beam(Beam(span, 1.0, [Pin(0), Roller(span)], [load]))
    shape = curve(lambda x: -_SAG_PIXELS * math.sin(math.pi * x / span), 0, span)
    drawing.line(*[(x, 0, 0, drop) for x, drop in shape], pen=DEFLECTED)
    drawing.label((span / 2, 0, 0, -_SAG_PIXELS), ("sag ", Measure(sag, "mm")), DOWN, pen=RESULT_THIN)
    drawing.alt = (drawing.alt, " It sags by ", Measure(sag, "mm"), " at midspan.")
    return drawing


def draw_tube(section: Section, wall: float) -> Drawing:
    return draw_section(section, labels={"wall": Measure(wall, "mm")}, size=(120, 130))


def draw_mode(length: float, ends: Ends) -> Drawing:
    return draw_strut(length, ends, "$P_e$", buckled=True)
