"""Levels in a section at which a stress is asked for."""

from collections.abc import Sequence

from bank.figures.drawing import LEFT, RIGHT, Drawing
from bank.figures.labels import Label, Measure, listed
from bank.figures.pens import CENTRE, HIDDEN
from bank.kit import Draft
from bank.mechanics.sections import Section


def given_rectangle(p: Draft) -> tuple[float, float]:
    """The width and depth of a timber beam."""
    b = p.given("b", "100..240 mm", step=20, us="4..10 in by 1")
    return b, p.given("d", "200..500 mm", step=20, us="8..20 in by 1", above=1.5 * b, below=3 * b)


def given_levels(p: Draft, d: float, farthest: float = 0.42) -> tuple[float, float]:
    """An outer and an inner distance from the neutral axis. `farthest` is a fraction of the depth."""
    y_1 = p.given("y_1", "50..200 mm", step=10, us="2..8 in by 0.5", above=0.24 * d, below=farthest * d)
    return y_1, p.given("y_2", "20..120 mm", step=10, us="1..5 in by 0.5", above=0.09 * d, below=0.7 * y_1)


def with_levels(drawing: Drawing, section: Section, heights: Sequence[float], below: bool = False) -> Drawing:
    """Adds the neutral axis to a symmetric section, and a dimensioned line at each distance above or below it."""
    axis, middle, right = section.centroid_y, section.centroid_x, section.bounds.right
    drawing.centre_line((right, axis), (section.bounds.left, axis), pen=CENTRE)
    drawing.label((section.bounds.left, axis, -10, 0), "N.A.", LEFT, gap=3)
    labels: list[Label] = [Measure(height, "mm") for height in heights]
    for height, label in zip(heights, labels, strict=True):
        level = axis - height if below else axis + height
        half = section.width_at(level) / 2
        drawing.line((middle - half, level), (middle + half, level), pen=HIDDEN)
        drawing.dimension((right, axis), (middle + half, level), label, RIGHT)
    drawing.alt = (drawing.alt, " It is marked ", listed(labels), f" {'below' if below else 'above'} the neutral axis.")
    return drawing
