"""A block under stress in three dimensions, in oblique view: x to the right, y up and z towards the reader."""

import cmath
import math

from bank.figures.drawing import Drawing
from bank.figures.geometry import Point
from bank.figures.labels import Label, Measure, listed, magnitude
from bank.figures.pens import LOAD, SPREAD, THIN
from bank.mechanics.stress import Stress

_AXES = {"x": 1 + 0j, "y": 1j, "z": cmath.rect(0.62, math.radians(-142))}
_HALF_SIDE, _SHEAR = 68, 34


def _at(place: complex) -> Point:
    return 0, 0, place.real, place.imag


def draw_block(stress: Stress, sizes: tuple[float, float, float] | None = None) -> Drawing:
    """Arrows show the sense of each stress on the three faces in view. `sizes` are the edges along x, y and z."""
    edges = sizes or (1.0, 1.0, 1.0)
    reach = {axis: _AXES[axis] * _HALF_SIDE * edge / max(edges) for axis, edge in zip("xyz", edges, strict=True)}
    drawing, told = Drawing(""), list[Label]()
    for axis, value in zip("xyz", (stress.sx, stress.sy, stress.sz), strict=True):
        face, (a, b) = reach[axis], (reach[other] for other in "xyz" if other != axis)
        drawing.polygon([_at(face + corner) for corner in (a + b, a - b, -a - b, b - a)])
        if value:
            size, way = magnitude(value, "MPa"), cmath.phase(face if value > 0 else -face)
            length = 1.25 * abs(b if axis == "z" else reach["z"]) + (34 if axis == "z" else 10)
            drawing.arrow(_at(face), way, size, pull=value > 0, length=length, pen=LOAD)
            told.append((size, " in tension" if value > 0 else " in compression", f" along {axis}"))
    for first, second, value in (("x", "y", stress.txy), ("z", "y", stress.tyz), ("z", "x", stress.txz)):
        if value:
            name = f"$tau_{''.join(sorted(first + second))}$"
            for normal, along, label in ((first, second, name), (second, first, "")):
                tip = reach[normal] + _AXES[along] * math.copysign(_SHEAR, value)
                drawing.vector(_at(reach[normal]), _at(tip), label, pen=SPREAD)
            told.append((f"a shear stress {name} of ", Measure(value, "MPa")))
    x, y, z = reach.values()
    if sizes:
        for start, end, edge in zip((z - y - x, x - y - z, x - y + z), (z - y + x, x + y - z, x - y - z),
                                    sizes, strict=True):
            drawing.note(_at(start + (end - start) * 0.75), Measure(edge, "mm"), math.radians(-40))
    for axis, run in _AXES.items():
        drawing.arrow(_at(z - x + y - 80), cmath.phase(run), f"${axis}$", pull=True, length=36 * abs(run), pen=THIN)
    measures = (", ", listed([Measure(edge, "mm") for edge in sizes]), " along x, y and z,") if sizes else ""
    drawing.alt = ("A rectangular block", measures, " under ", listed(told), ".")
    return drawing
