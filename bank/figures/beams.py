"""A beam on its supports, or as a free body."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from bank.figures.beam_loads import add_loads, describe_load
from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, DOWN_LEFT, DOWN_RIGHT, LEFT, RIGHT, UP, Point
from bank.figures.labels import Label, Measure, listed, magnitude, number
from bank.figures.marks import HINGE_RADIUS
from bank.figures.pens import REACTION
from bank.figures.spans import SPAN, span_drawing
from bank.mechanics.beams import Beam, Fixed, Load, Pin, Roller, Solution

Names = Mapping[str, float]

_HALF_DEPTH = 5.0
_SAME_PLACE = 1e-9
_SUPPORT_WORDS = {Pin: "a pin", Roller: "a roller", Fixed: "a built-in support"}


class Stretch(NamedTuple):
    """A length of one stiffness, which is a multiple of the beam's least EI."""

    start: float
    end: float
    stiffness: float

    @property
    def half_depth(self) -> float:
        return min(11.0, _HALF_DEPTH + 3 * (self.stiffness - 1) ** 0.5)


def _distinct(places: Sequence[float], length: float) -> list[float]:
    ordered = sorted(places)
    return ordered[:1] + [x for before, x in pairwise(ordered) if x - before > _SAME_PLACE * length]


def stretches(beam: Beam) -> list[Stretch]:
    steps = _distinct([0.0, beam.length, *[x for part in beam.segments for x in (part.start, part.end)]], beam.length)
    rigidities = [
        next((part.EI for part in beam.segments if part.start < (start + end) / 2 < part.end), beam.EI)
        for start, end in pairwise(steps)
    ]
    return [Stretch(*ends, EI / min(rigidities)) for ends, EI in zip(pairwise(steps), rigidities, strict=True)]


def stations(beam: Beam) -> list[float]:
    """The ends, and every place where something starts, stops or acts."""
    places = [beam.length, 0.0, *beam.hinges]
    for part in (*beam.supports, *beam.loads, *beam.segments):
        places += [part.at] if hasattr(part, "at") else [part.start, part.end]
    return _distinct(places, beam.length)


class _Elevation:
    """The beam's body, names and loads, which both kinds of figure have."""

    def __init__(self, beam: Beam, names: Names | None, alt: Label) -> None:
        self.beam, self.names, self.stretches = beam, names or {}, stretches(beam)
        self.drawing = span_drawing(beam.length, alt)

    def same(self, a: float, b: float) -> bool:
        return abs(a - b) <= _SAME_PLACE * self.beam.length

    def half_depth(self, start: float, end: float) -> float:
        slack = _SAME_PLACE * self.beam.length
        return max([s.half_depth for s in self.stretches if s.start <= end + slack and s.end >= start - slack])

    def underside(self, x: float) -> Point:
        return x, 0, 0, -self.half_depth(x, x)

    def end_side(self, x: float) -> float | None:
        return LEFT if self.same(x, 0) else RIGHT if self.same(x, self.beam.length) else None

    def add_body(self) -> None:
        hinges = self.beam.hinges
        for start, end in pairwise(_distinct([0.0, self.beam.length, *hinges], self.beam.length)):
            edge = [
                (x, 0.0, stretch.half_depth)
                for stretch in self.stretches
                if stretch.start < end and stretch.end > start
                for x in (max(start, stretch.start), min(end, stretch.end))
            ]
            for index, sign in ((0, 1), (-1, -1)):
                x, _, half = edge[index]
                edge[index] = (x, sign * (HINGE_RADIUS + 0.5) * any(self.same(x, at) for at in hinges), half)
            top: list[Point] = [(x, 0, dx, half) for x, dx, half in edge]
            self.drawing.polygon(top + [(x, 0, dx, -half) for x, dx, half in reversed(edge)])
        for at in hinges:
            self.drawing.hinge((at, 0))

    def add_supports(self) -> None:
        for support in self.beam.supports:
            if not isinstance(support, Fixed):
                (self.drawing.pin if isinstance(support, Pin) else self.drawing.roller)(self.underside(support.at))
            elif (side := self.end_side(support.at)) is not None:
                self.drawing.wall((support.at, 0), side)
            else:
                self.drawing.wall(self.underside(support.at), DOWN, length=24)
                self.drawing.wall((support.at, 0, 0, self.half_depth(support.at, support.at)), UP, length=24)

    def add_names(self, supported: bool) -> None:
        marked = stations(self.beam)
        for name, x in self.names.items():
            if not -_SAME_PLACE <= x / self.beam.length <= 1 + _SAME_PLACE:
                raise ValueError(f"The point {name} at x = {x:g} is off the beam.")
            text, side, half = f"${name}$", self.end_side(x), self.half_depth(x, x)
            support = next((support for support in self.beam.supports if self.same(support.at, x)), None)
            if isinstance(support, Fixed) and side is not None:
                self.drawing.label(self.underside(x), text, DOWN_RIGHT if side == LEFT else DOWN_LEFT, gap=7)
            elif side is not None:
                self.drawing.label((x, 0), text, side, gap=6)
            elif support:
                reach = 14 if supported else 7
                self.drawing.label((x, 0, reach, -half - 9), text, RIGHT, gap=1)
            else:
                self.drawing.label(self.underside(x), text, DOWN, gap=4)
            if not any(self.same(x, station) for station in marked):
                self.drawing.point((x, 0))

    def add_rigidities(self, labels: Sequence[Label] | None) -> None:
        if labels is None:
            multiples = ["" if stretch.stiffness == 1 else number(stretch.stiffness, 3) for stretch in self.stretches]
            labels = [f"{multiple}$E I$" for multiple in multiples] if any(multiples) else []
        for stretch, label in zip(self.stretches, labels, strict=False):
            marks = [x for x in (*stations(self.beam), *self.names.values()) if stretch.start <= x <= stretch.end]
            start, end = max(pairwise(sorted([stretch.start, stretch.end, *marks])), key=lambda gap: gap[1] - gap[0])
            self.drawing.label(self.underside((start + end) / 2), label, DOWN, gap=4)

    def add_dimensions(self, dimensions: bool | Sequence[float], overall: bool) -> None:
        if isinstance(dimensions, bool):
            dimensions = [*stations(self.beam), *self.names.values()] if dimensions else []
        links = list(pairwise(_distinct(dimensions, self.beam.length)))
        if overall and links != [(0, self.beam.length)]:
            links.append((0.0, self.beam.length))
        for start, end in links:
            self.drawing.dimension(
                self.underside(start), self.underside(end), Measure(end - start if start else end, "m")
            )

    def add_loads(self, labels: Mapping[Load, Label] | None) -> None:
        add_loads(self.drawing, self.beam, self.half_depth, labels or {})


def _name_at(x: float, names: Names | None, length: float) -> str:
    return next((name for name, at in (names or {}).items() if abs(at - x) <= _SAME_PLACE * length), "")


def _describe(beam: Beam, names: Names | None, labels: Mapping[Load, Label] | None) -> Label:
    def place(x: float) -> Label:
        name = _name_at(x, names, beam.length)
        where: Label = "the left end" if x <= 0 else "the right end" if x >= beam.length else ("x = ", Measure(x, "m"))
        return (f"{name} (", where, ")") if name else where

    parts: list[Label] = [(_SUPPORT_WORDS[type(support)], " at ", place(support.at)) for support in beam.supports]
    parts += [("a hinge at ", place(at)) for at in beam.hinges]
    parts += [("a different section from ", place(part.start), " to ", place(part.end)) for part in beam.segments]
    loads = [describe_load(load, (labels or {}).get(load), place) for load in beam.loads]
    return (
        ("A beam of length ", Measure(beam.length, "m")),
        (", with ", listed(parts)) if parts else "",
        (". It carries ", listed(loads)) if loads else "",
        ".",
    )


def draw_beam(
    beam: Beam,
    names: Names | None = None,
    *,
    labels: Mapping[Load, Label] | None = None,
    dimensions: bool | Sequence[float] = True,
    overall: bool = False,
    rigidities: Sequence[Label] | None = None,
) -> Drawing:
    """A beam along y = 0, with its supports, loads and a chain of dimensions. Add to it at (x, 0, 0, pixels up).

    `names` letters points, as {"A": 0, "B": L}. `labels` replaces the text of loads, as {load: "$W$"}.
    `dimensions` may list the places that the chain joins, and `overall` adds the whole length.
    `rigidities` labels the stretches of a stepped beam from the left; by default they are multiples of the least EI.
    """
    elevation = _Elevation(beam, names, _describe(beam, names, labels))
    elevation.add_body()
    elevation.add_supports()
    elevation.add_names(supported=True)
    elevation.add_loads(labels)
    elevation.add_rigidities(rigidities)
    elevation.add_dimensions(dimensions, overall)
    return elevation.drawing


def draw_free_body(
    solution: Solution,
    names: Names | None = None,
    *,
    values: bool = True,
    labels: Mapping[Load, Label] | None = None,
    dimensions: bool | Sequence[float] = True,
) -> Drawing:
    """The beam with reactions in place of its supports, each drawn the way that it acts.

    Bars mark a size whose signed value may be negative in the working, as a hogging moment is.
    Without `values` they are only named, and drawn as one would assume them: forces upward, end moments hogging.
    """
    beam = solution.beam
    elevation = _Elevation(beam, names, "")
    elevation.add_body()
    elevation.add_names(supported=False)
    elevation.add_loads(labels)
    told: list[Label] = []
    length, last = 0.0, -beam.length
    reactions = sorted(
        zip(beam.supports, solution.reactions, solution.fixing_moments, strict=True), key=lambda r: r[0].at
    )
    for count, (support, force, moment) in enumerate(reactions, start=1):
        name = _name_at(support.at, names, beam.length) or count
        down = values and force < 0
        symbol = f"|$R_{name}$|" if down else f"$R_{name}$"
        label: Label = (f"{symbol} = ", magnitude(force, "kN")) if values else symbol
        crowded = values and (support.at - last) * SPAN / beam.length < 105
        length, last = 54 if crowded and length == 34 else 34, support.at
        elevation.drawing.arrow(
            elevation.underside(last), DOWN if down else UP, label, pull=down, length=length, pen=REACTION
        )
        told.append((label, " downward" if down else " upward"))
        if isinstance(support, Fixed):
            side = LEFT if last < beam.length / 2 else RIGHT
            clockwise = moment > 0 if values else side == RIGHT
            label = (f"|$M_{name}$| = ", magnitude(moment, "kN*m")) if values else f"$M_{name}$"
            elevation.drawing.couple(
                (last, 0), label, clockwise=clockwise, side=side, radius=24, sweep=2.4, pen=REACTION
            )
            told.append((label, " clockwise" if clockwise else " anticlockwise"))
    elevation.add_dimensions(dimensions, overall=False)
    elevation.drawing.alt = (
        _describe(beam, names, labels),
        " It is drawn free, with the reactions ",
        listed(told),
        ".",
    )
    return elevation.drawing
