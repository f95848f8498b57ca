"""Open thin-walled sections: their sizes, and the shear flow that locates the shear centre."""

import math
from collections.abc import Mapping
from itertools import pairwise

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, UP_RIGHT, Point, arc_points, polar
from bank.figures.labels import Label, Measure, listed, magnitude
from bank.figures.pens import CENTRE, OUTLINE, RESULT, RESULT_THIN
from bank.mechanics.thin_walled import ArcWall, OpenSection, Wall

_SLIT = 0.05
_REACH = 30
_NOMINAL_OFFSET = 38
_NOISE = 1e-6


def _add_flanged(drawing: Drawing, section: OpenSection, labels: Mapping[str, Label]) -> dict[str, Label]:
    sizes = section.dimensions
    t, h = sizes["thickness"], sizes["height"] / 2
    web = sizes.get("web_thickness", t) / 2
    left, right = max(sizes.get("left", 0.0), web), sizes.get("right") or sizes["flange"]
    outer, inner = h + t / 2, h - t / 2
    upper = [(web, inner), (right, inner), (right, outer), (-left, outer), (-left, inner), (-web, inner)]
    drawing.polygon([*upper, *((x, -y) for x, y in reversed(upper))], fill="shade")
    drawing.guide((0, -outer), (0, outer), CENTRE)
    spans: dict[str, tuple[Point, Point, float]] = {
        "flange": ((0, outer), (right, outer), UP),
        "right": ((0, outer), (right, outer), UP),
        "left": ((-left, outer), (0, outer), UP),
        "width": ((-left, outer), (right, outer), UP),
        "height": ((right, -h), (right, h), RIGHT),
        "depth": ((right, -outer), (right, outer), RIGHT),
    }
    shown: dict[str, Label] = {**{name: Measure(size, "mm") for name, size in sizes.items()}, **labels}
    for name, (start, end, side) in spans.items():
        drawing.dimension(start, end, shown.get(name, ""), side)
    drawing.aligned((0.6 * right, -inner), (0.6 * right, -outer), shown["thickness"])
    drawing.aligned((-web, h / 2), (web, h / 2), shown.get("web_thickness", shown["thickness"]))
    drawing.guide((-left, 0), (right, 0), CENTRE)
    return shown


def _add_arc(drawing: Drawing, wall: ArcWall, labels: Mapping[str, Label]) -> dict[str, Label]:
    r, t, gap = wall.radius, wall.thickness, max(_SLIT, math.pi - wall.sweep / 2)
    outer, inner = (arc_points((0, 0), radius, gap, math.tau - gap) for radius in (r + t / 2, r - t / 2))
    shown: dict[str, Label] = {"radius": Measure(r, "mm"), "thickness": Measure(t, "mm"), **labels}
    drawing.polygon([*outer, *reversed(inner)], fill="shade").point((0, 0), "$O$", UP_RIGHT)
    drawing.radial((0, 0), r, shown["radius"], math.radians(115)).guide((-r, 0), (r * math.cos(gap), 0), CENTRE)
    drawing.aligned(polar((0, 0), r - t / 2, DOWN - 0.5), polar((0, 0), r + t / 2, DOWN - 0.5), shown["thickness"])
    return shown


def draw_open_section(section: OpenSection, force: Label = "$V$", labels: Mapping[str, Label] | None = None) -> Drawing:
    """A channel, an unequal I or an arc, with a downward force at S. The offset e is nominal, so it gives nothing away.

    `labels` replaces the text of the section's sizes. "width" and "depth" add the overall sizes of a flanged one.
    """
    kinds = {
        "channel": "A channel, web on the left",
        "unequal_i": "An I-section whose flanges project unequally from the web",
        "slit_tube": "A circular tube, slit on the right",
        "circular_arc": "A circular arc, open to the right",
    }
    if section.shape not in kinds:
        raise ValueError("Only a channel, an unequal I, a slit tube or a circular arc can be drawn with its sizes.")
    drawing, wall = Drawing("", size=(210, 180)), section.walls[0]
    if isinstance(wall, ArcWall):
        shown, edge, datum = _add_arc(drawing, wall, labels or {}), -wall.radius, "the centre O"
    else:
        shown, edge, datum = _add_flanged(drawing, section, labels or {}), 0.0, "the web's centre line"
    side = math.copysign(_NOMINAL_OFFSET, section.shear_centre[0])
    centre = (edge, 0, side, 0)
    drawing.point(centre, "$S$", LEFT if side < 0 else RIGHT).arrow(centre, DOWN, force, length=36)
    drawing.guide(centre, (edge, 0), CENTRE).dimension(centre, (0, 0), "$e$")
    told: list[Label] = [(name.replace("_", " "), " ", label) for name, label in shown.items() if label]
    where = f" acts at S, a distance e to the {'left' if side < 0 else 'right'} of {datum} (not to scale)."
    drawing.alt = (kinds[section.shape], ": ", listed(told), ". A downward force ", force, where)
    return drawing.caption("$e$ is not to scale")


def _runs(section: OpenSection, wall: Wall) -> list[tuple[float, float]]:
    """The stretches of a wall between the places where others join it, each stopping just short of its ends."""
    ends = [other.point(s) for other in section.walls if other is not wall for s in (0, other.length)]
    slack = _NOISE * wall.length
    joints = {s for end in ends if math.dist(wall.point(s := wall.station(end)), end) < slack}
    cuts = [0, *sorted(s for s in joints if slack < s < wall.length - slack), wall.length]
    return [(low + slack / 100, high - slack / 100) for low, high in pairwise(cuts)]


def _plotted_side(section: OpenSection, wall: Wall, s: float) -> complex:
    """The normal that points into an arc, or else away from the shear centre."""
    here, normal = complex(*wall.point(s)), complex(*wall.tangent(s)) * 1j
    way = complex(*wall.centre) - here if isinstance(wall, ArcWall) else here - complex(*section.shear_centre)
    return normal if (way / normal).real >= 0 else -normal


def draw_shear_flow(section: OpenSection, V: float = 1.0, force: Label = "$V$") -> Drawing:
    """The flow under a downward force V, plotted across each wall's centre line, and the shear centre to scale."""
    drawing, lines = Drawing("", size=(230, 150)), []
    for index, wall in enumerate(section.walls):
        count = 36 if isinstance(wall, ArcWall) else 12
        for low, high in _runs(section, wall):
            stations = [low + (high - low) * n / count for n in range(count + 1)]
            lines.append((wall, [(s, section.shear_flow(index, s, Vy=-V)) for s in stations]))
    scale = _REACH / (max(abs(q) for _, flows in lines for _, q in flows) or 1.0)
    for wall, flows in lines:
        base = [wall.point(s) for s, _ in flows]
        rises = [_plotted_side(section, wall, s) * abs(q) * scale for s, q in flows]
        tops = [(x, y, rise.real, rise.imag) for (x, y), rise in zip(base, rises, strict=True)]
        drawing.polygon([*base, *reversed(tops)], pen=RESULT_THIN).line(*base, pen=OUTLINE)
        for s, q in flows[6:-1:12]:
            way, aside = complex(*wall.tangent(s)) * math.copysign(10, q), -8 * _plotted_side(section, wall, s)
            tail, tip = ((*wall.point(s), end.real, end.imag) for end in (aside - way, aside + way))
            drawing.vector(tail, tip, pen=RESULT)
    x, y = section.shear_centre
    drawing.point((x, y), "$S$", LEFT).arrow((x, y), DOWN, force, length=36)
    drawing.dimension((x, y), (0, 0), ("$e$ = ", magnitude(x, "mm")))
    drawing.alt = (
        "The shear flow, plotted across each wall, grows from zero at the free edges. Its resultant ",
        force,
        f" passes through the shear centre S, to the {'left' if x < 0 else 'right'} of the datum.",
    )
    return drawing
