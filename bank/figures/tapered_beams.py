"""A beam of uniform strength: its elevation, and its plan too if it is the width that varies."""

import math
from collections.abc import Callable, Mapping

from bank.figures.drawing import DOWN, LEFT, Drawing, Point, stacked
from bank.figures.labels import Label, Measure, listed
from bank.figures.spans import span_drawing
from bank.mechanics.beam_stress import UniformStrength

_TAPERED_HALF = 30.0
_UNIFORM_HALF = 7.0
_CHORDS = 48


def _add_body(drawing: Drawing, length: float, half: Callable[[float], float], sizes: Mapping[str, float]) -> None:
    """`half` is in pixels. The chords crowd towards the ends, where a profile turns fastest."""
    places = [length * (1 - math.cos(math.pi * n / _CHORDS)) / 2 for n in range(_CHORDS + 1)]
    edge = [(x, half(x)) for x in places]
    outline: list[Point] = [(x, 0, 0, up) for x, up in edge]
    drawing.polygon(outline + [(x, 0, 0, -up) for x, up in reversed(edge)])
    for name, x in sizes.items():
        inset = 8 * (x == 0)
        drawing.aligned((x, 0, inset, half(x)), (x, 0, inset, -half(x)), name)


def _add_loads(drawing: Drawing, beam: UniformStrength, half: Callable[[float], float]) -> Label:
    told: list[Label] = []
    for force, at in beam.loads:
        drawing.arrow((at, 0, 0, half(at)), DOWN, Measure(force, "kN"))
        told.append(("a load ", Measure(force, "kN"), " at ", Measure(at, "m"), " from the left"))
    if beam.udl:
        top = half(beam.critical_position)
        drawing.spread((0, 0, 0, top), (beam.length, 0, 0, top), Measure(beam.udl, "kN/m"))
        told.append(("a uniform load ", Measure(beam.udl, "kN/m")))
    return listed(told)


def draw_tapered_beam(beam: UniformStrength, sizes: Mapping[str, float]) -> Drawing:
    """`sizes` labels the varying size at some places, as {"$d$": x}. Only lengths along the beam are to scale."""
    length, in_plan = beam.length, beam.depth is not None
    size = beam.width_at if in_plan else beam.depth_at
    scale = _TAPERED_HALF / size(beam.critical_position)

    def tapered(x: float) -> float:
        return scale * size(x)

    def half_depth(x: float) -> float:
        return _UNIFORM_HALF if in_plan else tapered(x)

    elevation = span_drawing(length, "")
    _add_body(elevation, length, half_depth, {} if in_plan else sizes)
    if beam.support == "cantilever":
        elevation.wall((0, 0), LEFT, length=2 * half_depth(0) + 30)
    else:
        elevation.pin((0, 0, 0, -half_depth(0))).roller((length, 0, 0, -half_depth(length)))
    kind = "cantilever, built in on the left," if beam.support == "cantilever" else "simply supported beam"
    loads = _add_loads(elevation, beam, half_depth)
    elevation.alt = (f"A {kind} of length ", Measure(length, "m"), " carries ", loads, ".")
    elevation.dimension((0, 0), (length, 0), Measure(length, "m"), DOWN)
    if not in_plan:
        elevation.alt = (elevation.alt, " Its depth grows with the bending moment.")
        return elevation
    plan = span_drawing(length, "In plan, its width grows with the bending moment.")
    _add_body(plan, length, tapered, sizes)
    if beam.support == "cantilever":
        plan.wall((0, 0), LEFT, length=2 * _TAPERED_HALF + 30)
    return stacked(elevation.title("Elevation"), plan.title("Plan"))
