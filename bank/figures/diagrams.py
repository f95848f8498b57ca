"""The diagrams of a solved beam, on the beam's own x scale."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from bank.figures.beams import Names, draw_free_body, stretches
from bank.figures.drawing import Drawing, stacked
from bank.figures.geometry import DOWN, DOWN_LEFT, DOWN_RIGHT, LEFT, RIGHT, UP
from bank.figures.labels import Label, Measure, listed, magnitude
from bank.figures.pens import HIDDEN, MEDIUM, RESULT, RESULT_THIN
from bank.figures.spans import Trace, add_traces, key_ordinates, samples, span_drawing
from bank.mechanics.beams import Fixed, Piece, Pin, Solution
from bank.mechanics.beams.polynomials import crossings, derivative

Diagram = Literal["V", "M", "M/EI", "slope", "deflection"]

_HEIGHT = 84
_SAG = 36
_NOISE = 1e-7
_KINDS = {
    "V": ("shear", "Shear force $V$", "kN"),
    "M": ("moment", "Bending moment $M$, sagging positive", "kN*m"),
    "M/EI": ("moment", "Curvature $M/E I$", "kN*m"),
    "slope": ("slope", "Slope, clockwise positive", "rad"),
    "deflection": ("deflection", "Deflected shape, exaggerated", "mm"),
}


def _trace(piece: Piece, length: float, factor: float) -> Trace:
    if piece.degree < 2:
        return Trace([(x, piece(x) * factor) for x in (piece.start, piece.end)])
    turns = [piece.start + t for t in crossings(derivative(piece.coefficients), piece.end - piece.start)]
    points = [(x, piece(x) * factor) for x in samples(piece.start, piece.end, length)]
    return Trace(points, [(x, piece(x) * factor) for x in turns])


def _traces(solution: Solution, which: Diagram) -> list[Trace]:
    """M/EI is in units of 1/EI, for the least EI."""
    steps = stretches(solution.beam) if which == "M/EI" else []
    traces = []
    for piece in getattr(solution, _KINDS[which][0]).pieces:
        stiffness = next((step.stiffness for step in steps if (piece.start + piece.end) / 2 < step.end), 1.0)
        traces.append(_trace(piece, solution.beam.length, 1 / stiffness))
    return traces


def _position(x: float) -> Label:
    return "$x$ = ", Measure(x, "m")


def _told(text: Label, x: float) -> Label:
    return text, " at x = ", Measure(x, "m")


def _graph(solution: Solution, which: Diagram, traces: Sequence[Trace]) -> Drawing:
    _, title, unit = _KINDS[which]
    length, values = solution.beam.length, [value for trace in traces for _, value in trace.points]
    low, high = min(0.0, *values), max(0.0, *values)
    scale = _HEIGHT / (high - low) if high > low else 0.0
    drawing = span_drawing(length, "").line((0, 0), (length, 0), pen=MEDIUM)
    add_traces(drawing, traces, lambda value: value * scale, RESULT, "tint")
    told: list[Label] = []
    for x, value, side, is_peak in sorted(
        key_ordinates(traces, _NOISE * (high - low)), key=lambda o: (not o.is_peak, o.x)
    ):
        text: Label = (Measure(value, unit), "/$E I$") if which == "M/EI" else Measure(value, unit)
        drawing.label((x, 0, 0, value * scale), text, side, gap=5, pen=RESULT)
        told.append(_told(("a peak of ", text) if is_peak else text, x))
        if is_peak:
            drawing.point((x, 0, 0, value * scale), pen=RESULT).guide((x, 0), (x, 0, 0, value * scale), RESULT_THIN)
    for before, after in pairwise(traces):
        x, ends = after.points[0][0], (before.points[-1][1], after.points[0][1])
        if ends[0] * ends[1] > 0:
            drawing.guide((x, 0), (x, 0, 0, min(ends, key=abs) * scale))
    if which in ("V", "M"):
        diagram = solution.shear if which == "V" else solution.moment
        for x in diagram.sign_changes:
            if min(abs(x - station) for station in diagram.breaks) > _NOISE * length:
                falls = diagram(min(length, x + 1e-4 * length)) < 0
                drawing.point((x, 0), _position(x), DOWN_LEFT if falls else DOWN_RIGHT)
                told.append(_told("zero", x))
    drawing.alt = (title, ": ", listed(told) if told else "zero throughout", ".")
    return drawing.title(title, None if which == "M/EI" else Measure(max(high, -low), unit))


def _deflected_shape(solution: Solution, traces: Sequence[Trace]) -> Drawing:
    beam, peak = solution.beam, solution.max_deflection
    scale = -_SAG / abs(peak.value) if peak.value else 0.0
    drawing = span_drawing(beam.length, "").line((0, 0), (beam.length, 0), pen=HIDDEN)
    drawing.line(*[(x, 0, 0, value * scale) for trace in traces for x, value in trace.points], pen=RESULT)
    for support in beam.supports:
        if isinstance(support, Fixed):
            drawing.wall((support.at, 0), LEFT if support.at < beam.length / 2 else RIGHT, length=36)
        else:
            (drawing.pin if isinstance(support, Pin) else drawing.roller)((support.at, 0))
    places = {0.0, beam.length, peak.at, *beam.hinges, *(x for trace in traces for x, _ in trace.peaks)}
    told: list[Label] = []
    marked: list[float] = []
    for value, x in sorted(((solution.deflection(x), x) for x in places), key=lambda place: -abs(place[0])):
        if abs(value * scale) > 2 and all(abs(x - other) > beam.length / 6 for other in marked):
            marked.append(x)
            text = magnitude(value, "mm")
            drawing.point((x, 0, 0, value * scale), text, DOWN if value > 0 else UP, pen=RESULT)
            drawing.guide((x, 0), (x, 0, 0, value * scale), RESULT_THIN)
            told.append(_told((text, " down" if value > 0 else " up"), x))
    title = _KINDS["deflection"][1]
    drawing.alt = (title, ": ", listed(told) if told else "straight", ".")
    return drawing.title(title)


def draw_diagram(solution: Solution, which: Diagram) -> Drawing:
    """One diagram, with its key ordinates and peaks. Add to it at (x, 0, 0, pixels up)."""
    if which not in _KINDS:
        raise ValueError(f"A beam has no diagram called {which!r}. Choose from {', '.join(_KINDS)}.")
    traces = _traces(solution, which)
    return _deflected_shape(solution, traces) if which == "deflection" else _graph(solution, which, traces)


def draw_diagrams(
    solution: Solution, which: Diagram | Sequence[Diagram] = ("V", "M"), names: Names | None = None
) -> Drawing:
    """The beam as a free body, over each of the diagrams named."""
    chosen = [which] if isinstance(which, str) else which
    return stacked(draw_free_body(solution, names), *(draw_diagram(solution, each) for each in chosen))
