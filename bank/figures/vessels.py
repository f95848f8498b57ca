"""Thin shells in lengthwise section, thick walls in cross-section, and Lamé's stresses through a wall."""

import math
from collections.abc import Mapping, Sequence

from bank.figures.drawing import Drawing, beside
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, UP_LEFT, UP_RIGHT, Point, arc_points, polar
from bank.figures.labels import Label, Measure, listed
from bank.figures.pens import DEFLECTED, HIDDEN, LOAD, RESULT, SPREAD, THIN, Fill, Pen
from bank.figures.plots import curve
from bank.mechanics.thick_cylinders import Compound, ThickCylinder, ThickSphere
from bank.mechanics.thin_shells import Cylinder, Drum, Sphere

Thin = Cylinder | Sphere | Drum
Thick = ThickCylinder | ThickSphere | Compound

_THINNEST = 1 / 26
_PROPORTIONS = (1.3, 3.6)
_NOISE = 1e-9


def _wall(shell: Cylinder | Sphere) -> float:
    """As drawn: a wall to scale would be lost in its own outline."""
    return max(shell.thickness, _THINNEST * shell.diameter)


def _length(cylinder: Cylinder) -> float:
    """As drawn: a long pipe is shortened, to leave room inside it."""
    least, most = _PROPORTIONS
    return cylinder.diameter * min(max((cylinder.length or 2.2 * cylinder.diameter) / cylinder.diameter, least), most)


def _add_pressure(drawing: Drawing, places: Sequence[tuple[Point, float]], pressure: float, length: float = 14) -> None:
    """Each place is a point on a surface, and the direction in which a positive pressure pushes it."""
    for at, direction in places if pressure else ():
        drawing.arrow(at, direction + math.pi * (pressure < 0), pull=pressure < 0, length=length, pen=SPREAD)


def _round(centre: Point, radius: float, degrees: Sequence[float], turn: float = 0) -> list[tuple[Point, float]]:
    return [(polar(centre, radius, angle), angle + turn) for angle in map(math.radians, degrees)]


def _add_barrel(drawing: Drawing, cylinder: Cylinder, pressure: float, sizes: Mapping[str, Label]) -> None:
    r, t, length = cylinder.diameter / 2, _wall(cylinder), _length(cylinder)
    for side in (1, -1):
        drawing.rectangle((0, side * r), (length, side * (r + t)), fill="shade")
        _add_pressure(drawing, [((length * n / 8, side * r), side * UP) for n in (1, 3, 4, 5, 6, 7)], pressure)
    drawing.aligned((length / 4, r), (length / 4, -r), sizes["diameter"])
    drawing.note((0.6 * length, r + t), sizes["thickness"])
    drawing.dimension((0, -r - t), (length, -r - t), sizes.get("length", ""))


def _add_flat_ends(drawing: Drawing, cylinder: Cylinder, pressure: float) -> None:
    r, t = cylinder.diameter / 2, _wall(cylinder)
    for x, outward, way in ((0, -t, LEFT), (_length(cylinder), t, RIGHT)):
        if cylinder.closed:
            drawing.rectangle((x, -r - t), (x + outward, r + t), fill="shade")
            _add_pressure(drawing, [((x, r * share), way) for share in (-0.45, 0, 0.45)], pressure)
        else:
            drawing.line((x, -r), (x, r), pen=THIN)


def _add_domes(drawing: Drawing, drum: Drum, pressure: float, label: Label) -> None:
    r, length = drum.ends.diameter / 2, _length(drum.cylinder)
    t = _wall(drum.cylinder) * max(drum.ends.thickness / drum.cylinder.thickness, 0.55)
    for x, start, middle in ((0, UP, 180), (length, DOWN, 0)):
        outer, inner = (arc_points((x, 0), radius, start, start + math.pi) for radius in (r + t, r))
        drawing.polygon([*outer, *reversed(inner)], fill="shade")
        _add_pressure(drawing, _round((x, 0), r, [middle + turn for turn in (-70, -35, 0, 35, 70)]), pressure)
    drawing.note(polar((length, 0), r + t, UP_RIGHT), label)


def _draw_thin(vessel: Thin, pressure: float, labels: Mapping[str, Label]) -> Drawing:
    shell = vessel.cylinder if isinstance(vessel, Drum) else vessel
    values = {"diameter": Measure(shell.diameter, "mm"), "thickness": Measure(shell.thickness, "mm")}
    if isinstance(shell, Cylinder) and shell.length:
        values["length"] = Measure(shell.length, "m")
    if isinstance(vessel, Drum):
        values["end_thickness"] = Measure(vessel.ends.thickness, "mm")
    if pressure:
        values["pressure"] = Measure(pressure, "MPa")
    sizes, r = {**values, **labels}, shell.diameter / 2
    drawing = Drawing("", size=(340, 150))
    if isinstance(shell, Sphere):
        kind, middle = "A thin sphere", (0.0, 0.45 * r)
        drawing.circle((0, 0), r + _wall(shell), bore=r, fill="shade").aligned((r, 0), (-r, 0), sizes["diameter"])
        drawing.note(polar((0, 0), r + _wall(shell), UP_RIGHT), sizes["thickness"])
        _add_pressure(drawing, _round((0, 0), r, [angle for angle in range(0, 360, 30) if angle % 180]), pressure)
    else:
        kind, middle = f"A thin {'closed' if shell.closed else 'open-ended'} cylinder", (0.75 * _length(shell), 0.0)
        _add_barrel(drawing, shell, pressure, sizes)
        if isinstance(vessel, Drum):
            kind = "A thin cylinder with hemispherical ends"
            _add_domes(drawing, vessel, pressure, sizes["end_thickness"])
        else:
            _add_flat_ends(drawing, shell, pressure)
    drawing.label(middle, sizes.get("pressure", ""), None, pen=LOAD)
    drawing.alt = (kind, ", cut through its middle and not to scale", _told(sizes), ".")
    return drawing


def _told(sizes: Mapping[str, Label]) -> Label:
    told: list[Label] = [(name.replace("_", " "), " ", label) for name, label in sizes.items() if label]
    return (": ", listed(told)) if told else ""


def _layers(vessel: Thick) -> Sequence[ThickCylinder | ThickSphere]:
    return (vessel.inner, vessel.outer) if isinstance(vessel, Compound) else (vessel,)


def _draw_thick(vessel: Thick, labels: Mapping[str, Label]) -> Drawing:
    radii = {"inner_radius": vessel.inner_radius, "outer_radius": vessel.outer_radius}
    if isinstance(vessel, Compound):
        radii["junction_radius"] = vessel.junction_radius
    pressures = {"inner_pressure": vessel.inner_pressure, "outer_pressure": vessel.outer_pressure}
    sizes: dict[str, Label] = {name: Measure(radius, "mm") for name, radius in radii.items() if radius}
    sizes |= {name: Measure(pressure, "MPa") for name, pressure in pressures.items() if pressure} | dict(labels)
    inner, outer, drawing = vessel.inner_radius, vessel.outer_radius, Drawing("", size=(170, 170))
    fills: tuple[Fill, Fill] = ("tint", "shade")
    for layer, fill in zip(reversed(_layers(vessel)), fills, strict=False):
        drawing.circle((0, 0), layer.outer_radius, bore=layer.inner_radius, fill=fill)
    arrow = min(14.0, 45 * inner / outer)
    _add_pressure(drawing, _round((0, 0), inner, range(0, 360, 45)), vessel.inner_pressure, arrow)
    _add_pressure(drawing, _round((0, 0), outer, range(0, 360, 30), math.pi), vessel.outer_pressure)
    if vessel.inner_pressure:
        drawing.note((*polar((0, 0), inner, UP_LEFT), 0, 0), sizes["inner_pressure"], UP_LEFT, pen=SPREAD)
    if vessel.outer_pressure:
        drawing.label((-outer, 0, -14, 0), sizes["outer_pressure"], LEFT, pen=LOAD)
    for name, radius in radii.items():
        if diameter := sizes.get(name.replace("radius", "diameter")):
            drawing.dimension((-radius, 0), (radius, 0), diameter)
            sizes.pop(name, "")
        elif radius:
            way = {"inner_radius": 22.5, "junction_radius": -15, "outer_radius": -67.5}[name]
            drawing.radial((0, 0), radius, sizes[name], math.radians(way))
    kinds = {ThickCylinder: "thick cylinder", ThickSphere: "thick sphere", Compound: "cylinder shrunk on another"}
    drawing.alt = (f"The cross-section of a {kinds[type(vessel)]}", _told(sizes), ".")
    return drawing


def draw_lame(vessel: Thick) -> Drawing:
    """The hoop and radial stresses against radius, tension upward, with their values at each surface."""
    layers, drawing = _layers(vessel), Drawing("", size=(190, 170), stretch=True)
    hoops = [curve(layer.hoop, layer.inner_radius, layer.outer_radius) for layer in layers]
    radials = [curve(layer.radial, layer.inner_radius, layer.outer_radius) for layer in layers]
    stresses = [0.0, *(stress for line in (*hoops, *radials) for _, stress in line)]
    low, high, peak = min(stresses), max(stresses), max(map(abs, stresses))
    for radius, name in {vessel.inner_radius: "bore", vessel.outer_radius: "outside"}.items():
        drawing.guide((radius, low, 0, -16), (radius, high), HIDDEN)
        drawing.label((radius, low, 0, -16), name if radius else "centre", DOWN)
    drawing.line((vessel.inner_radius, 0), (vessel.outer_radius, 0), pen=THIN)
    told: list[Label] = []
    marked: list[tuple[float, float]] = []
    for lines, word, name, pen in ((hoops, "hoop", "$sigma_h$", RESULT), (radials, "radial", "$sigma_r$", DEFLECTED)):
        for line in lines:
            drawing.polygon([(line[0][0], 0), *line, (line[-1][0], 0)], pen=Pen(0, pen.role)).line(*line, pen=pen)
        ends = [(line[end], side) for line in lines for end, side in ((0, LEFT), (-1, RIGHT))]
        if len(lines) > 1 and lines is radials:
            ends[1:3] = [(ends[2][0], DOWN + 0.8)]
        elif len(lines) > 1:
            drawing.line(ends[1][0], ends[2][0], pen=pen)
            ends[1:3] = [(ends[1][0], RIGHT), (ends[2][0], UP)]
        for at, side in ends:
            radius, stress = at
            told.append((f"the {word} stress is ", Measure(stress, "MPa"), " at a radius of ", Measure(radius, "mm")))
            if all(
                abs(stress - other) > _NOISE * peak for r, other in ((radius, 0), *marked) if math.isclose(r, radius)
            ):
                drawing.point(at, Measure(stress, "MPa"), side, pen=pen)
                marked.append(at)
        middle = lines[-1][len(lines[-1]) * 2 // 3]
        above = (lines is hoops) == (hoops[-1][-1][1] >= radials[-1][-1][1])
        drawing.label(middle, name, UP if above else DOWN, pen=pen)
    drawing.alt = ("Stress through the wall, tension positive: ", listed(told), ".")
    return drawing.title("Stress, tension positive", unit_of=Measure(peak, "MPa"))


def draw_vessel(
    vessel: Thin | Thick, pressure: float = 0.0, *, labels: Mapping[str, Label] | None = None, stresses: bool = False
) -> Drawing:
    """A thin shell under `pressure`, or a thick wall under its own pressures, with `stresses` plotted beside it.

    `labels` replaces the text of a value, named as in the model, or of "pressure" or a drum's "end_thickness". A label
    for "inner_diameter", "junction_diameter" or "outer_diameter" is shown in place of that radius.
    """
    if isinstance(vessel, Thin):
        return _draw_thin(vessel, pressure, labels or {})
    if pressure:
        raise ValueError("A thick wall is drawn under its own inner and outer pressures, and takes no other.")
    section = _draw_thick(vessel, labels or {})
    return beside(section, draw_lame(vessel)) if stresses else section
