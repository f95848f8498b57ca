"""Draws a student's diagram from the boxes of a diagram part."""

from collections.abc import Sequence

from markupsafe import Markup

from bank.figures.sketches import Curve, draw_sketch
from bank.marking.diagrams import true_diagram
from bank.records import Part
from grader.diagrams import Stretch
from server.pages.boxes import stretches_in

_TITLES = {"shear": "Shear force", "moment": "Bending moment"}


def sketch(part: Part, cells: Sequence[str], *, with_truth: bool) -> Markup:
    """Without the truth, nothing in the drawing depends on the key."""
    layout = part.layout
    assert layout
    theirs = [_curve(stretch) for stretch in stretches_in(part, cells)]
    true = list(filter(None, map(_curve, true_diagram(part), layout.middles))) if with_truth else None
    stations = list(zip(layout.stations, layout.positions, strict=True))
    drawing = draw_sketch(layout.positions[-1], stations, part.printed_unit, _TITLES[layout.quantity], theirs, true)
    return Markup(drawing.render().svg)


def _curve(stretch: Stretch | None, middle: float | None = None) -> Curve | None:
    if stretch is None or stretch.start is None or stretch.end is None:
        return None
    peak = None if stretch.peak is None or stretch.peak_at is None else (stretch.peak_at, stretch.peak)
    return Curve(stretch.start, stretch.end, stretch.degree or 0, peak, middle)
