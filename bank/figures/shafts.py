"""Shafts in elevation and in section, and their torque and twist diagrams."""

import math
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from typing import Literal

from bank.figures.drawing import Drawing, stacked
from bank.figures.geometry import DOWN, DOWN_LEFT, DOWN_RIGHT, LEFT, RIGHT, UP, UP_RIGHT, Point
from bank.figures.labels import Label, Measure, listed, magnitude
from bank.figures.pens import HIDDEN, LOAD, MEDIUM, REACTION, RESULT, RESULT_THIN, Fill, Pen
from bank.figures.spans import Trace, add_traces, key_ordinates, samples, span_drawing
from bank.mechanics.shafts import Held, Parallel, Round, Segment, Shaft, ShaftSolution, Taper

Names = Mapping[str, float]
Part = Segment | Taper | Parallel

_RADIUS, _LEAST_RADIUS = 21.0, 4.0
_HEIGHT = 70
_NOISE = 1e-7
_HOLDS = {
    Held.LEFT: "built in at its left end",
    Held.RIGHT: "built in at its right end",
    Held.BOTH: "built in at both ends",
    Held.NEITHER: "free to turn",
}


def _ends(part: Part) -> tuple[float, float]:
    """The outside diameter at each end."""
    if isinstance(part, Taper):
        return part.start_diameter, part.end_diameter
    widest = max(each.diameter for each in _layers(part))
    return widest, widest


def _layers(part: Part) -> Sequence[Segment]:
    return part.segments if isinstance(part, Parallel) else [part] if isinstance(part, Segment) else []


def _inner_diameters(part: Part) -> list[float]:
    sizes = {size for layer in _layers(part) for size in (layer.diameter, layer.bore)}
    return sorted(sizes - {0, *_ends(part)}, reverse=True)


def _sizes(part: Part) -> list[Label]:
    first, last = (("Ø", Measure(size, "mm")) for size in _ends(part))
    inner = "inner Ø" if isinstance(part, Parallel) else "bore Ø"
    outer: Label = (first, " to ", last) if isinstance(part, Taper) else first
    return [outer, *((inner, Measure(size, "mm")) for size in _inner_diameters(part))]


def _torque_unit(shaft: Shaft) -> str:
    """One unit for all of a shaft's figures."""
    return "kN*m" if any(abs(torque.value) >= 1e3 for torque in shaft.torques) else "N*m"


class _Elevation:
    """Lengths are to scale. Diameters are to a scale of their own, in pixels."""

    def __init__(self, shaft: Shaft, names: Names | None) -> None:
        self.shaft, self.names, self.length = shaft, names or {}, shaft.length
        self.joints = [0.0, *accumulate(part.length for part in shaft.segments)]
        self.spans = list(zip(shaft.segments, pairwise(self.joints), strict=True))
        self.widest = max(size for part in shaft.segments for size in _ends(part))
        self.drawing = span_drawing(self.length, "")
        for part, (start, end) in self.spans:
            left, right = map(self.radius, _ends(part))
            self.drawing.polygon([(start, 0, 0, left), (end, 0, 0, right), (end, 0, 0, -right), (start, 0, 0, -left)])
            for size in _inner_diameters(part):
                for level in (left * size / _ends(part)[0], -left * size / _ends(part)[0]):
                    self.drawing.line((start, 0, 0, level), (end, 0, 0, level), pen=HIDDEN)

    def radius(self, diameter: float) -> float:
        return max(_LEAST_RADIUS, _RADIUS * diameter / self.widest)

    def same(self, a: float, b: float) -> bool:
        return abs(a - b) <= _NOISE * self.length

    def radius_at(self, x: float) -> float:
        near = [(p, a) for p, (a, b) in self.spans if a < x < b or self.same(a, x) or self.same(b, x)]
        return self.radius(max(p.diameter_at(x - a) if isinstance(p, Taper) else _ends(p)[0] for p, a in near))

    def place(self, x: float) -> Label:
        name = next((name for name, at in self.names.items() if self.same(at, x)), "")
        end = "the left end" if self.same(x, 0) else "the right end" if self.same(x, self.length) else ""
        return name or end or ("x = ", Measure(x, "m"))

    def torque(self, value: float, x: float, pen: Pen) -> Label:
        """An arrow round the near side, under its vector by the right-hand rule. Returns it in words."""
        text = magnitude(value, _torque_unit(self.shaft))
        sign, reach = math.copysign(1, value), self.radius_at(x) + 11
        self.drawing.couple((x, 0), clockwise=value > 0, side=RIGHT, radius=reach, sweep=math.pi, squash=0.36, pen=pen)
        tail = (x, 0, -17 * sign, _RADIUS + 22)
        self.drawing.arrow(tail, RIGHT if value > 0 else LEFT, pull=True, length=34, heads=2, pen=pen)
        self.drawing.label((x, 0, 0, _RADIUS + 26), text, UP, gap=3, pen=pen)
        return text, " at ", self.place(x), f", whose vector points {'right' if value > 0 else 'left'}"

    def loaded(self) -> list[Label]:
        """Draws the applied torques and the names."""
        told = [self.torque(t.value, t.at, LOAD) for t in self.shaft.torques if t.value]
        for name, x in self.names.items():
            at: Point = (x, 0, 0, -self.radius_at(x))
            side = DOWN_LEFT
            if self.same(x, 0) or self.same(x, self.length):
                at, side = ((x, 0, -8, 0), LEFT) if self.same(x, 0) else ((x, 0, 12, 0), RIGHT)
            self.drawing.label(at, f"${name}$", side, gap=7)
        return told


def draw_shaft(
    shaft: Shaft, names: Names | None = None, *, notes: Sequence[Label] = (), lengths: bool = True
) -> Drawing:
    """The shaft with its walls, torques and sizes. `notes` has a word for each segment, such as its material."""
    view = _Elevation(shaft, names)
    drawing = view.drawing
    for x, side, held in ((0.0, LEFT, Held.LEFT), (view.length, RIGHT, Held.RIGHT)):
        if shaft.held in (held, Held.BOTH):
            drawing.wall((x, 0), side, length=2 * _RADIUS + 26)
    torques = view.loaded()
    stations = list(view.joints)
    for torque in shaft.torques:
        stations += [] if any(view.same(torque.at, x) for x in stations) else [torque.at]
    stations.sort()
    parts: list[Label] = []
    for index, (part, (start, end)) in enumerate(view.spans):
        note = notes[index] if index < len(notes) else ""
        a, b = max((span for span in pairwise(stations) if start <= span[0] < end), key=lambda s: s[1] - s[0])
        depth = view.radius(max(_ends(part)))
        for row, text in enumerate(_sizes(part)):
            drawing.label(((a + b) / 2, 0, 0, -depth - 18 * row), text, DOWN)
        drawing.label(((a + b) / 2, 0, 0, depth), note, UP)
        long: Label = (Measure(part.length, "m"), " long, ") if lengths else ""
        parts.append(("a part ", long, listed(_sizes(part)), (" (", note, ")") if note else ""))
    for a, b in pairwise(stations) if lengths else ():
        whole = (part.length for part, (start, end) in view.spans if view.same(a, start) and view.same(b, end))
        first, last = ((x, 0, 0, -view.radius_at(x)) for x in (a, b))
        drawing.dimension(first, last, Measure(next(whole, b - a), "m"))
    drawing.alt = (
        (f"A round shaft, {_HOLDS[shaft.held]}. From the left it has ", listed(parts)),
        (". It carries a torque of ", listed(torques)) if torques else "",
        ".",
    )
    return drawing


def draw_shaft_free_body(solution: ShaftSolution, names: Names | None = None) -> Drawing:
    view = _Elevation(solution.shaft, names)
    ends = zip(solution.reactions, (0.0, view.length), strict=True)
    reactions = [view.torque(value, x, REACTION) for value, x in ends if value]
    view.drawing.alt = ("The shaft as a free body, with these torques: ", listed([*view.loaded(), *reactions]), ".")
    return view.drawing


def draw_shaft_diagram(solution: ShaftSolution, which: Literal["T", "twist"]) -> Drawing:
    """The torque in the shaft or its twist, on the shaft's own x scale, signed by the right-hand rule about +x."""
    length, traces = solution.shaft.length, []
    for s in solution.chain.stretches:
        curved = which == "twist" and isinstance(solution.shaft.segments[s.part], Taper)
        places = samples(s.start, s.end, length) if curved else [s.start, s.end]
        traces.append(Trace([(x, s.action if which == "T" else solution.twist(min(x, length))) for x in places]))
    values = [0.0, *(value for trace in traces for _, value in trace.points)]
    spread, peak = max(values) - min(values), max(map(abs, values))
    title, unit = ("Torque in the shaft", _torque_unit(solution.shaft)) if which == "T" else ("Angle of twist", "rad")
    scale = _HEIGHT / spread if spread else 0.0
    drawing = span_drawing(length, "").line((0, 0), (length, 0), pen=MEDIUM)
    add_traces(drawing, traces, lambda value: value * scale, RESULT, "tint")
    told: list[Label] = []
    for x, value, side, _ in key_ordinates(traces, _NOISE * spread):
        drawing.label((x, 0, 0, value * scale), Measure(value, unit), side, pen=RESULT)
        told.append(Measure(value, unit))
    drawing.alt = (title, ", from the left: ", listed(told) if told else "zero throughout", ".")
    return drawing.title(title, Measure(peak, unit))


def draw_shaft_diagrams(solution: ShaftSolution, names: Names | None = None) -> Drawing:
    """The free body, over its torque and twist diagrams."""
    body = draw_shaft_free_body(solution, names)
    return stacked(body, draw_shaft_diagram(solution, "T"), draw_shaft_diagram(solution, "twist"))


def _rings(rings: Sequence[Round], widest: float) -> Drawing:
    drawing = Drawing("", size=(260, 110)).include((0, -widest / 2), (0, widest / 2))
    fills: tuple[Fill, Fill] = ("tint", "shade")
    for index, ring in enumerate(rings):
        drawing.circle((0, 0), ring.diameter / 2, bore=ring.bore / 2, fill=fills[index % 2])
    return drawing


def draw_shaft_section(*rings: Round, caption: Label = "", widest: float = 0.0) -> Drawing:
    """A circle or ring, or several within one another. Sections drawn with one `widest` diameter share a scale."""
    sizes = sorted({size for ring in rings for size in (ring.diameter, ring.bore)} - {0}, reverse=True)
    drawing = _rings(rings, widest or sizes[0])
    for size in sizes:
        drawing.dimension((-size / 2, 0), (size / 2, 0), Measure(size, "mm"))
    shape = "circles of diameter " if len(sizes) > 1 else "a circle of diameter "
    drawing.alt = ("A section bounded by ", shape, listed([Measure(size, "mm") for size in sizes]), ".")
    return drawing.caption(caption) if caption else drawing


def draw_shaft_stress(*loaded: tuple[Round, float]) -> Drawing:
    """The shear stress along a radius of each (ring, torque), drawn out to the right of the centre."""
    rings = [ring for ring, _ in loaded]
    widest, peak = max(ring.diameter for ring in rings), max(ring.stress(torque) for ring, torque in loaded)
    drawing, told = _rings(rings, widest).point((0, 0)), list[Label]()
    axis, scale = 0.75 * widest, 0.8 * widest / (peak or 1.0)
    drawing.line((axis, 0), (axis, widest / 2), pen=MEDIUM).guide((0, 0), (axis, 0))
    for ring, torque in loaded:
        inner, outer = ring.bore / 2, ring.diameter / 2
        low, high = ring.stress(torque, inner), ring.stress(torque)
        corners = [(axis, inner), (axis + low * scale, inner), (axis + high * scale, outer), (axis, outer)]
        drawing.polygon(corners, pen=RESULT_THIN).guide((0, outer), (axis, outer))
        drawing.label(corners[2], Measure(high, "MPa"), UP_RIGHT if outer == widest / 2 else RIGHT, pen=RESULT)
        if inner:
            drawing.guide((0, inner), (axis, inner))
        if inner and len(rings) == 1:
            drawing.label(corners[1], Measure(low, "MPa"), DOWN_RIGHT, pen=RESULT)
        told.append(("to ", Measure(high, "MPa"), " at a radius of ", Measure(outer, "mm")))
    drawing.alt = ("The shear stress rises in proportion to the radius, ", listed(told), ".")
    return drawing
