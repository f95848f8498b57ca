"""Bars under axial load: stepped, composite, between walls, under a rigid beam, and struck by a falling collar."""

import math
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, DOWN_LEFT, DOWN_RIGHT, LEFT, RIGHT, UP, UP_LEFT, UP_RIGHT
from bank.figures.labels import Label, Measure, listed, magnitude
from bank.figures.pens import HEAVY, LOAD, MEDIUM, RESULT
from bank.figures.spans import Trace, add_traces, key_ordinates, span_drawing
from bank.mechanics.bars import Bar, BarSolution, Composite, Held, SteppedBar, TaperedBar
from bank.mechanics.rigid_beams import RigidBeam

Names = Mapping[str, float]
Part = Bar | TaperedBar | Composite

_HALF_DEPTH, _LEAST_HALF_DEPTH, _GAP = 20.0, 7.0, 12.0
_DIAGRAM_HEIGHT, _LONGEST_ROD, _BEAM_DEPTH = 70, 110, 12
_NOISE = 1e-7


def _widths(part: Part) -> tuple[float, float]:
    """At each end, the side of a square of the same area."""
    if isinstance(part, TaperedBar):
        return math.sqrt(part.area_at(0)), math.sqrt(part.area_at(part.length))
    width = math.sqrt(part.area if isinstance(part, Bar) else sum(bar.area for bar in part.bars))
    return width, width


def _stations(places: Sequence[float]) -> list[float]:
    ordered = sorted(places)
    return [ordered[0], *(b for a, b in pairwise(ordered) if b - a > _NOISE * (ordered[-1] - ordered[0]))]


def _place(x: float, names: Names) -> Label:
    name = next((name for name, at in names.items() if math.isclose(at, x)), "")
    return name or ((Measure(x, "m"), " from the left") if x else "the left end")


def draw_bar(bar: SteppedBar, names: Names | None = None, *, notes: Sequence[Label] = (), unit: str = "m") -> Drawing:
    """Lengths are to scale, and shown in `unit`; widths and a gap are not. `notes` has a label for each part.

    A composite part is cut open, with its first bar as the core.
    """
    names, drawing = names or {}, span_drawing(bar.length, "")
    joints = [0.0, *accumulate(part.length for part in bar.parts)]
    widest = max(width for part in bar.parts for width in _widths(part))
    parts: list[Label] = []
    for index, (part, (start, end)) in enumerate(zip(bar.parts, pairwise(joints), strict=True)):
        left, right = (max(_LEAST_HALF_DEPTH, _HALF_DEPTH * width / widest) for width in _widths(part))
        drawing.polygon([(start, 0, 0, left), (end, 0, 0, right), (end, 0, 0, -right), (start, 0, 0, -left)])
        if isinstance(part, Composite):
            core = left * min(0.7, math.sqrt(part.bars[0].area) / _widths(part)[0])
            for side in (1, -1):
                drawing.rectangle((start, 0, 0, side * core), (end, 0, 0, side * left), fill="hatch", pen=MEDIUM)
            for x in (start, end):
                drawing.line((x, 0, 0, left + 5), (x, 0, 0, -left - 5), pen=HEAVY)
        note = notes[index] if index < len(notes) else ""
        drawing.label(((start + end) / 2, 0, 0, -max(left, right)), note, DOWN)
        kind = {Bar: "uniform", TaperedBar: "tapered", Composite: "composite"}[type(part)]
        parts.append((f"a {kind} part of length ", Measure(part.length, unit), (" (", note, ")") if note else ""))
    holds = _add_walls(drawing, bar)
    loads = [_add_force(drawing, bar, load.value, load.at, names) for load in bar.loads if load.value]
    for name, x in names.items():
        drawing.label((x, 0, 0, -_HALF_DEPTH - 4), f"${name}$", DOWN_RIGHT if x == 0 else DOWN_LEFT, gap=4)
    for a, b in pairwise(_stations([*joints, *(load.at for load in bar.loads)])):
        drawing.dimension((a, 0, 0, -_HALF_DEPTH), (b, 0, 0, -_HALF_DEPTH), Measure(b - a, unit))
    drawing.alt = (
        ("A straight bar, ", holds, ". From the left it has ", listed(parts)),
        (". It carries ", listed(loads)) if loads else "",
        ".",
    )
    return drawing


def _add_walls(drawing: Drawing, bar: SteppedBar) -> Label:
    height = 2 * _HALF_DEPTH + 26
    if bar.held in (Held.LEFT, Held.BOTH):
        drawing.wall((0, 0), LEFT, length=height)
    if bar.held in (Held.RIGHT, Held.BOTH):
        drawing.wall((bar.length, 0, _GAP if bar.gap else 0, 0), RIGHT, length=height)
    if bar.gap:
        drawing.note((bar.length, 0, _GAP / 2, _HALF_DEPTH), ("gap ", Measure(bar.gap, "mm")), UP_LEFT)
        return "fixed at its left end and ", Measure(bar.gap, "mm"), " short of a wall at its right"
    ends = {Held.LEFT: "its left end", Held.RIGHT: "its right end", Held.BOTH: "both ends", Held.NEITHER: "neither end"}
    return f"fixed at {ends[bar.held]}"


def _add_force(drawing: Drawing, bar: SteppedBar, value: float, x: float, names: Names) -> Label:
    """An arrow on the axis: outside the bar at its ends, and from a dot within it."""
    size, way = magnitude(value, "kN"), RIGHT if value > 0 else LEFT
    outward = -1 if x == 0 else 1 if math.isclose(x, bar.length) else 0
    drawing.arrow((x, 0), way, pull=outward * value >= 0, length=36)
    if not outward:
        drawing.point((x, 0), pen=LOAD)
    middle = 26 * outward or math.copysign(18, value)
    drawing.label((x, 0, middle, 4 if outward else _HALF_DEPTH), size, UP, pen=LOAD)
    return size, f" to the {'right' if value > 0 else 'left'} at ", _place(x, names)


def draw_axial_force(solution: BarSolution) -> Drawing:
    """The axial force diagram, on the bar's own x scale."""
    length, stretches = solution.bar.length, solution.chain.stretches
    traces = [Trace([(s.start, s.action), (s.end, s.action)]) for s in stretches]
    forces = [0.0, *(s.action for s in stretches)]
    spread = max(forces) - min(forces)
    scale = _DIAGRAM_HEIGHT / spread if spread else 0.0
    drawing, told = span_drawing(length, "").line((0, 0), (length, 0), pen=MEDIUM), list[Label]()
    add_traces(drawing, traces, lambda force: force * scale, RESULT, "tint")
    for x, force, side, _ in key_ordinates(traces, _NOISE * spread):
        told.append(Measure(force, "kN"))
        drawing.label((x, 0, 0, force * scale), told[-1], side, pen=RESULT)
    drawing.alt = ("The axial force, tension positive, from the left: ", listed(told or ["zero throughout"]), ".")
    return drawing.title("Axial force, tension positive", Measure(max(map(abs, forces)), "kN"))


def draw_rigid_beam(beam: RigidBeam, names: Names | None = None, *, notes: Sequence[Label] = ()) -> Drawing:
    """The beam with its rods, pivot and loads. `notes` has a label for each rod, which is shown over its length."""
    names, half = names or {}, _BEAM_DEPTH / 2
    pivots = [] if beam.pivot is None else [beam.pivot]
    stations = _stations([*pivots, *(rod.at for rod in beam.rods), *(load.at for load in beam.loads)])
    drawing = Drawing("", size=(340, 200)).rectangle((stations[0], 0, -8, -half), (stations[-1], 0, 8, half))
    longest, told = max(rod.bar.length for rod in beam.rods), list[Label]()
    for x in pivots:
        drawing.pin((x, 0, 0, -half))
        told.append(("a pivot at ", _place(x, names)))
    for index, rod in enumerate(beam.rods):
        reach = rod.sense * (half + _LONGEST_ROD * max(0.5, rod.bar.length / longest))
        note, length = notes[index] if index < len(notes) else "", Measure(rod.bar.length, "m")
        drawing.link((rod.at, 0), (rod.at, 0, 0, reach + 4 * rod.sense)).hinge((rod.at, 0))
        drawing.wall((rod.at, 0, 0, reach), DOWN if rod.below else UP, length=34)
        drawing.label((rod.at, 0, 0, reach / 2), ((note, "\n") if note else "", length), LEFT, gap=7)
        way = "below" if rod.below else "above"
        told.append(("a rod ", length, f" long {way} ", _place(rod.at, names), (" (", note, ")") if note else ""))
    for load in beam.loads:
        size, down = magnitude(load.value, "kN"), load.value > 0
        drawing.arrow((load.at, 0, 0, -half), DOWN if down else UP, size, pull=down, length=34)
        told.append((size, " downward at " if down else " upward at ", _place(load.at, names)))
    for name, x in names.items():
        drawing.label((x, 0, 0, half), f"${name}$", UP_RIGHT)
    spacings: list[Label] = [Measure(b - a, "m") for a, b in pairwise(stations)]
    for (a, b), spacing in zip(pairwise(stations), spacings, strict=True):
        drawing.dimension((a, 0, 0, -half), (b, 0, 0, -half), spacing)
    drawing.alt = ("A rigid level beam with ", listed(told), ". From the left these are ", listed(spacings), " apart.")
    return drawing


def draw_collar(bar: Bar, weight: float, height: float = 0.0, *, note: Label = "") -> Drawing:
    """A hanging rod with a flange at its foot, and a collar about to be let go `height` above it. Not to scale."""
    drawing = Drawing("", size=(100, 190)).wall((0, 0), UP, length=70)
    drawing.rectangle((0, 0, -5, 0), (0, -1, 5, 0)).rectangle((0, -1, -30, 0), (0, -1, 30, -7), fill="shade")
    drop, size = 50 if height else 2, Measure(weight, "kN")
    for side in (1, -1):
        drawing.rectangle((0, -1, 8 * side, drop), (0, -1, 28 * side, drop + 24), fill="hatch")
    drawing.label((0, -1, 28, drop + 15), size, RIGHT, pen=LOAD).label((0, -0.25, 5, 0), note, RIGHT)
    drawing.dimension((0, -1, -30, 0), (0, 0, -35, 0), Measure(bar.length, "m"), LEFT)
    if height:
        drawing.aligned((0, -1, 28, 0), (0, -1, 28, drop), Measure(height, "mm"), offset=-14)
    drawing.alt = (
        ("A rod ", Measure(bar.length, "m"), " long", (" (", note, ")") if note else "", " hangs from a ceiling. "),
        ("A collar that weighs ", size, " is held ", (Measure(height, "mm"), " above") if height else "just touching"),
        " the flange at its foot.",
    )
    return drawing
