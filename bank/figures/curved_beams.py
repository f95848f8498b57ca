"""Hooks, C-frames and curved bars. Each has its critical section marked from A, the inner fibre, to B."""

import math

from bank.figures.drawing import Drawing, beside
from bank.figures.geometry import DOWN, DOWN_LEFT, LEFT, RIGHT, UP, UP_LEFT, UP_RIGHT, arc_points, polar
from bank.figures.labels import Label, Measure, magnitude
from bank.figures.pens import CENTRE, DEFLECTED, HIDDEN, MEDIUM, RESULT, THIN
from bank.figures.plots import curve
from bank.figures.sections import draw_section
from bank.mechanics.curved_beams import CurvedBeam

_ORIGIN = (0.0, 0.0)
_NECK, _TIP = math.radians(120), math.radians(385)
_SHANK = 0.32


def _with_section(drawing: Drawing, beam: CurvedBeam, cut: float, radius_toward: float) -> Drawing:
    """Marks the section that lies in the direction `cut` from the centre of curvature, and draws it alongside."""
    inner, outer = (polar(_ORIGIN, radius, cut) for radius in (beam.inner_radius, beam.outer_radius))
    drawing.line(inner, outer, pen=MEDIUM).label(inner, "$A$", cut + math.pi, gap=3).label(outer, "$B$", cut, gap=3)
    drawing.point(_ORIGIN, "$O$", radius_toward + math.pi / 2)
    drawing.radial(_ORIGIN, beam.inner_radius, Measure(beam.inner_radius, "mm"), radius_toward)
    bounds, faces = beam.section.bounds, "AB" if beam.inner_face == "bottom" else "BA"
    points = {name: (beam.section.centroid_x, y) for name, y in zip(faces, (bounds.bottom, bounds.top), strict=True)}
    radius = Measure(beam.inner_radius, "mm")
    drawing.alt = (drawing.alt, " Section AB runs outward from A, at a radius of ", radius, " from the centre O.")
    return beside(drawing, draw_section(beam.section, points=points, size=(80, 90)).caption("Section $A B$"))


def draw_hook(beam: CurvedBeam, load: float) -> Drawing:
    """A hook whose load hangs on a line through the centre of curvature."""
    r, depth = beam.inner_radius, beam.section.depth
    middle, weight = r + depth / 2, magnitude(load, "kN")
    bend = polar(_ORIGIN, 2 * middle, _NECK)
    shares = [n / 12 for n in range(13)]
    near, far = (
        [polar(bend, middle + side * depth * (0.5 - (0.5 - _SHANK) * s), (_NECK - math.pi) * (1 - s)) for s in shares]
        for side in (1, -1)
    )
    tail = [
        polar(_ORIGIN, r + depth * (1 - 0.85 * (n / 30) ** 2), math.pi + (_TIP - math.pi) * n / 30) for n in range(31)
    ]
    back, top = arc_points(_ORIGIN, r + depth, _NECK, math.pi), bend[1] + 0.3 * depth
    shank = [(_SHANK * depth, top), (-_SHANK * depth, top)]
    drawing = Drawing(("A hook carries ", weight, " on a vertical line through O."), size=(200, 220))
    drawing.polygon([*arc_points(_ORIGIN, r, _TIP, _NECK), *near, *shank, *reversed(far), *back, *tail])
    drawing.wall((0, top), UP, length=60).guide((0, -r), (0, top), CENTRE).vector(
        (0, -r), (0, -r - depth, 0, -24), weight
    )
    return _with_section(drawing, beam, LEFT, math.radians(-25))


def draw_c_frame(beam: CurvedBeam, load: float, arm: float) -> Drawing:
    """A frame with a semicircular back. A positive load opens its jaws, on a line `arm` from the back's centroid."""
    inner, outer, line = beam.inner_radius, beam.outer_radius, arm - beam.centroid_radius
    tip, force = max(line, 0) + 0.4 * beam.section.depth, magnitude(load, "kN")
    action = "pushed apart" if load > 0 else "pressed together"
    alt: Label = (
        f"The jaws of a C-frame are {action} by ",
        force,
        ", ",
        Measure(arm, "mm"),
        " from the back's centroid.",
    )
    drawing = Drawing(alt, size=(220, 180))
    outside, inside = (
        [(tip, radius), *arc_points(_ORIGIN, radius, UP, UP + math.pi), (tip, -radius)] for radius in (outer, inner)
    )
    drawing.polygon([*outside, *reversed(inside)]).guide((line, -outer), (line, outer), CENTRE)
    for side in (1, -1):
        at, direction = ((line, side * inner), side * UP) if load > 0 else ((line, side * outer), side * DOWN)
        drawing.arrow(at, direction, force if side > 0 else "", length=26, side=RIGHT)
    drawing.point((-beam.centroid_radius, 0), "$G$", UP)
    drawing.dimension((-beam.centroid_radius, 0), (line, -outer), Measure(arm, "mm"))
    return _with_section(drawing, beam, LEFT, math.radians(115))


def draw_curved_bar(beam: CurvedBeam, moment: float) -> Drawing:
    """A bar between end couples, which straighten it if `moment` is positive."""
    couple, action = magnitude(moment, "kN*m"), "straighten it" if moment > 0 else "curve it further"
    drawing = Drawing(("End couples ", couple, f" on a curved bar tend to {action}."), size=(200, 150))
    outer, inner = (arc_points(_ORIGIN, r, UP_RIGHT, UP_LEFT) for r in (beam.outer_radius, beam.inner_radius))
    drawing.polygon([*outer, *reversed(inner)])
    for end, outward in ((UP_LEFT, DOWN_LEFT), (UP_RIGHT, -UP_RIGHT)):
        at = polar(_ORIGIN, beam.centroid_radius, end)
        drawing.couple(at, couple, clockwise=(moment > 0) == (end == UP_LEFT), side=outward, sweep=2.4, radius=24)
    drawing.radial(_ORIGIN, beam.outer_radius, Measure(beam.outer_radius, "mm"), math.radians(115))
    return _with_section(drawing, beam, UP, math.radians(62))


def draw_curved_stress(beam: CurvedBeam, M: float, N: float = 0.0) -> Drawing:
    """The hyperbola of stress from A to B, tension upward. A dashed line shows what a straight beam would carry."""
    inner, outer, section = beam.inner_radius, beam.outer_radius, beam.section
    hyperbola = curve(lambda r: beam.stress(r, M, N), inner, outer)
    straight = [(r, N / section.area + M * (beam.centroid_radius - r) / section.Ixx) for r in (inner, outer)]
    stresses = [0.0, *(stress for _, stress in (hyperbola[0], hyperbola[-1], *straight))]
    low, high = min(stresses), max(stresses)
    at_inner, at_outer = Measure(hyperbola[0][1], "MPa"), Measure(hyperbola[-1][1], "MPa")
    alt = (
        "The stress follows a hyperbola from ",
        at_inner,
        " at the inner fibre A to ",
        at_outer,
        " at the outer fibre B.",
    )
    drawing = Drawing(alt, size=(220, 150), stretch=True)
    drawing.polygon([(inner, 0), *hyperbola, (outer, 0)], pen=RESULT).line(*straight, pen=DEFLECTED)
    drawing.line((inner, 0), (outer, 0), pen=THIN)
    for r, name, pen in ((inner, "$A$", HIDDEN), (beam.centroid_radius, "$G$", CENTRE), (outer, "$B$", HIDDEN)):
        drawing.guide((r, low, 0, -10), (r, high), pen).label((r, low, 0, -10), name, DOWN)
    drawing.point(hyperbola[0], at_inner, LEFT, pen=RESULT).point(hyperbola[-1], at_outer, RIGHT, pen=RESULT)
    return drawing.title("Stress, tension positive").caption("Dashed: the straight-beam formula")
