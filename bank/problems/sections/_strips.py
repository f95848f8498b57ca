"""The element of area with which a second moment is integrated."""

from bank.figures.drawing import Drawing
from bank.figures.geometry import RIGHT, UP_LEFT
from bank.figures.pens import RESULT_THIN
from bank.figures.sections import draw_section
from bank.mechanics.sections import Section


def draw_strip(section: Section, datum: float, level: float) -> Drawing:
    """A thin level strip of a section that is symmetric about a vertical axis, at a height y above the datum."""
    left, right = (section.centroid_x + side * section.width_at(level) / 2 for side in (-1, 1))
    drawing = draw_section(section, dimensions=False, centroid=True)
    drawing.rectangle((left, level, 0, -3), (right, level, 0, 3), fill="shade", pen=RESULT_THIN)
    drawing.note((left, level), "d$A$", UP_LEFT).guide((0, datum), (section.width, datum))
    drawing.alt = (drawing.alt, " A thin level strip is shaded, at a height y.")
    return drawing.dimension((section.width, datum), (right, level), "$y$", RIGHT)
