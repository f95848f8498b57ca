"""Helical, leaf and combined springs. A helix is drawn with a few turns, however many it has."""

import math
from collections.abc import Iterator, Sequence

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, UP_RIGHT, arc_points, polar
from bank.figures.labels import Label, Measure, listed, magnitude
from bank.figures.pens import HEAVY, MEDIUM, REACTION, THIN
from bank.mechanics.springs import Concentric, Group, Helical, Leaf, Series, Spring

Place = tuple[float, float]

_MOST_PLATES = 12
_CAMBER, _PLATE = 34.0, 5.0
_COLUMN, _ROW = 120.0, 76.0


def _force(load: float) -> Measure:
    return magnitude(load, "kN" if abs(load) >= 1e3 else "N")


def _carrying(load: float, how: str) -> Label:
    return (f" It carries {how} of ", _force(load), ".") if load else ""


def _strand(start: Place, end: Place, wire: float) -> list[Place]:
    """The outline of a straight length of wire with round ends."""
    way = math.atan2(end[1] - start[1], end[0] - start[0])
    turns = [way + math.pi * (step / 5 - 0.5) for step in range(6)]
    return [polar(centre, reach, turn) for centre, reach in ((end, wire / 2), (start, -wire / 2)) for turn in turns]


def _coil(drawing: Drawing, spring: Helical, stems: bool) -> tuple[float, float]:
    """Draws the helix upward from y = 0, in units of its diameter. Returns its height and its pitch."""
    wire = 1 / spring.index
    pitch = max(2 * math.tan(spring.helix_angle), 2.1 * wire, 0.24)
    turns, slope = min(6, max(2, round(1.7 / pitch))), pitch / 2
    half = wire / 2 * math.hypot(1, slope)
    hidden = min(half / slope, 0.5)
    for turn in range(turns + 1):
        y = turn * pitch
        left = (0.0, y + slope / 2) if stems and turn == 0 else (-0.5, y)
        right = (0.0, y + slope / 2) if stems and turn == turns else (0.5, y + slope)
        drawing.polygon(_strand(left, right, wire), pen=MEDIUM)
        if turn < turns:
            upper = [(0.5, y + slope + half), (hidden - 0.5, y + pitch - slope * hidden + half)]
            lower = [(-0.5, y + pitch - half), (0.5 - hidden, y + slope + slope * hidden - half)]
            drawing.polygon([*upper, *lower], fill="shade", pen=THIN)
    return turns * pitch + slope, pitch


def _helix(spring: Helical, stems: bool, size: tuple[float, float] = (96, 210)) -> tuple[Drawing, float, float]:
    """The coil and its sizes, with the levels of its foot and head."""
    drawing, wire = Drawing("", size=size), 1 / spring.index
    height, pitch = _coil(drawing, spring, stems)
    foot, head = (pitch / 4 - 0.3, height - pitch / 4 + 0.3) if stems else (-wire / 2, height + wire / 2)
    if stems:
        drawing.line((0, foot), (0, pitch / 4), pen=HEAVY).line((0, height - pitch / 4), (0, head), pen=HEAVY)
        drawing.wall((0, head), UP, length=70)
    else:
        drawing.wall((0, foot), DOWN, length=130).rectangle((-0.62, head), (0.62, head, 0, 5), fill="shade")
    thick, wide, turns = Measure(spring.wire_diameter, "mm"), Measure(spring.coil_diameter, "mm"), spring.turns
    drawing.note((0.5 + wire / 2, 1.5 * pitch), ("wire Ø", thick), UP_RIGHT)
    drawing.label((-0.5 - wire / 2, height / 2), (Measure(turns, ""), " turns"), LEFT, gap=10)
    ends = ((-0.5, height - pitch / 2), (0.5, height - pitch)) if stems else ((-0.5, 0.0), (0.5, pitch / 2))
    drawing.dimension(*ends, wide, UP if stems else DOWN)
    drawing.alt = (
        "A helical spring of ",
        Measure(turns, ""),
        " turns of ",
        thick,
        " wire, on a mean diameter of ",
        wide,
    )
    if spring.helix_angle:
        angle, corner = Measure(spring.helix_angle, "deg"), (0.5, pitch / 2)
        drawing.line(corner, (*corner, 62, 0), pen=THIN).line(corner, (*corner, 62, 31 * pitch), pen=THIN)
        drawing.angle(corner, 0, math.atan(pitch / 2), angle, radius=52)
        drawing.alt = (drawing.alt, ", with a helix angle of ", angle)
    return drawing, foot, head


def draw_helical(spring: Helical, load: float = 0.0, couple: float = 0.0, *, compressed: bool = False) -> Drawing:
    """Hanging, with a pull and a couple about its axis at its foot; or `compressed`, standing under a plate."""
    drawing, foot, head = _helix(spring, stems=not compressed)
    end, away = ((0, head, 0, 5), UP) if compressed else ((0, foot, 0, 0), DOWN)
    if load:
        drawing.arrow(end, DOWN, _force(load), pull=not compressed, length=34)
    twist = magnitude(couple, "N*m")
    if couple:
        at = (0, end[1], 0, end[3] + math.copysign(38 * bool(load), away))
        drawing.arrow(at, away if couple > 0 else -away, twist, pull=couple > 0, heads=2, length=36, side=RIGHT)
    drawing.alt = (
        (drawing.alt, ".", _carrying(load, "an axial push" if compressed else "an axial pull")),
        (" A couple of ", twist, " acts about its axis.") if couple else "",
    )
    return drawing


def draw_drop(spring: Helical, weight: float, height: float) -> Drawing:
    """A weight about to fall on to a standing spring. The height is not to scale."""
    drawing, _, head = _helix(spring, stems=False, size=(96, 130))
    drawing.rectangle((0, head, -32, 55), (0, head, 32, 85)).label((0, head, 0, 70), _force(weight), None)
    drawing.dimension((0.62, head, 0, 5), (0, head, 32, 55), Measure(height, "mm"), RIGHT)
    drawing.alt = (drawing.alt, ". A weight of ", _force(weight), " is held ", Measure(height, "mm"), " above it.")
    return drawing


def draw_concentric(springs: Sequence[Helical], load: float = 0.0, clearances: Sequence[float] = ()) -> Drawing:
    """Springs within one another, cut through their axis. A spring's clearance is its gap below the plate."""
    widest = max(spring.coil_diameter + spring.wire_diameter for spring in springs)
    drawing, told, inside = Drawing("", size=(190, 190)), list[Label](), 0.0
    height = max(0.9 * widest, 7 * max(spring.wire_diameter for spring in springs))
    gaps = clearances or [0.0] * len(springs)
    for spring, gap in sorted(zip(springs, gaps, strict=True), key=lambda pair: pair[0].coil_diameter):
        R, r, top = spring.coil_diameter / 2, spring.wire_diameter / 2, height * (0.86 if gap else 1)
        turns = min(7, int(top / (3.4 * r)))
        pitch = (top - 2 * r) / (turns - 0.5)
        for y in (r + turn * pitch for turn in range(turns)):
            for side, level in ((-1, y), (1, y + pitch / 2)):
                drawing.polygon(arc_points((side * R, level), r)[:-1:4], fill="shade", pen=MEDIUM)
                for edge in (-r, r):
                    within = (side * inside, y + pitch / 4 * (1 + side * inside / R) + edge)
                    drawing.line((side * R, level + edge), within, pen=THIN)
        inside, wide = R + r, Measure(spring.coil_diameter, "mm")
        drawing.dimension((-R, r), (R, r + pitch / 2), wide)
        if gap:
            drawing.dimension((R, top), (R, height), Measure(gap, "mm"), RIGHT)
        short: Label = (", which stops ", Measure(gap, "mm"), " short of the plate") if gap else ""
        told.append(("one of mean diameter ", wide, short))
    edge = 0.56 * widest
    drawing.ground((-edge, 0), (edge, 0)).rectangle((-edge, height), (edge, height, 0, 6), fill="shade")
    if load:
        drawing.arrow((0, height, 0, 6), DOWN, _force(load), length=34)
    drawing.alt = ("Concentric springs under one plate: ", listed(told), ".", _carrying(load, "a push"))
    return drawing


def draw_leaf(spring: Leaf, load: float = 0.0, *, plates: int = 0) -> Drawing:
    """The unloaded, cambered spring. `plates` is how many to draw, where the true number must not be shown."""
    count, quarter = plates or min(spring.whole_plates, _MOST_PLATES), spring.quarter_elliptic
    arm = spring.span if quarter else spring.span / 2
    drawing, depth = Drawing("", size=(260 if quarter else 340, 200)), count * _PLATE
    for plate in range(count):
        reach = 1 - plate / count
        shares = [reach * step / 8 for step in range(0 if quarter else -8, 9)]
        upper, lower = ([(s * arm, 0, 0, _CAMBER * s * s - _PLATE * (plate + k)) for s in shares] for k in (0, 1))
        drawing.polygon([*upper, *reversed(lower)], pen=THIN)
    tips = [arm] if quarter else [-arm, arm]
    for x in tips:
        drawing.hinge((x, 0, 0, _CAMBER + 3.5))
    if quarter:
        drawing.wall((0, 0, 0, -depth / 2), LEFT, length=depth + 30)
    else:
        drawing.rectangle((0, 0, -6, 3), (0, 0, 6, -depth - 3), fill="solid")
    if load and quarter:
        drawing.arrow((arm, 0, 0, _CAMBER + 7), DOWN, _force(load), length=30)
    elif load:
        drawing.arrow((0, 0, 0, -depth - 3), UP, _force(load), length=30)
        for x in tips:
            drawing.arrow((x, 0, 0, _CAMBER + 7), DOWN, length=30, pen=REACTION)
    span, width, thickness = (Measure(size, "mm") for size in (spring.span, spring.width, spring.thickness))
    start = (0, 0, 0, 15) if quarter else (-arm, 0, 0, _CAMBER + 7)
    drawing.dimension(start, (arm, 0, 0, _CAMBER + 7), span, UP).caption(("Plates ", width, " × ", thickness))
    drawing.alt = (
        (f"A {'quarter' if quarter else 'semi'}-elliptic leaf spring of span ", span),
        (", made of graduated plates ", width, " wide and ", thickness, " thick."),
        _carrying(load, "a load at its tip" if quarter else "a central load"),
    )
    return drawing


def _extent(spring: Spring) -> tuple[int, int]:
    """The columns and rows that a spring or a group takes up."""
    if not isinstance(spring, Group):
        return 1, 1
    columns, rows = zip(*map(_extent, spring.springs), strict=True)
    return (max(columns), sum(rows)) if isinstance(spring, Series) else (sum(columns), max(rows))


def _hang(drawing: Drawing, spring: Spring, x: float, top: float, bottom: float, names: Iterator[str]) -> Label:
    """Draws a spring or a group between two levels, and returns it in words."""
    if not isinstance(spring, Group):
        name, rate = next(names, ""), Measure(spring.stiffness, "N/mm")
        middle, text = (top + bottom) / 2, ((f"${name}$ = ", rate) if name else rate)
        reach = min(_ROW, top - bottom) / 2
        drawing.line((x, top), (x, middle + reach)).line((x, middle - reach), (x, bottom))
        drawing.spring((x, middle + reach), (x, middle - reach), coils=5).label((x + 8, middle), text, RIGHT)
        return text
    (columns, rows), told = _extent(spring), []
    if isinstance(spring, Series):
        row = (top - bottom) / rows
        for member in spring.springs:
            level = top - row * _extent(member)[1]
            told.append(_hang(drawing, member, x, top, level, names))
            drawing.point((x, top := level))
        return "(", listed(told), " in series)"
    left, places = x - columns * _COLUMN / 2, []
    for member in spring.springs:
        width = _extent(member)[0] * _COLUMN
        places.append(left + width / 2)
        told.append(_hang(drawing, member, places[-1], top - 6, bottom + 6, names))
        left += width
    for end, bar in ((top, top - 6), (bottom, bottom + 6)):
        drawing.line((places[0] - 8, bar), (places[-1] + 8, bar), pen=HEAVY).line((x, end), (x, bar))
    return "(", listed(told), " in parallel)"


def draw_network(spring: Spring, load: float = 0.0, names: Sequence[str] = ()) -> Drawing:
    """Springs in series and parallel, hanging, each marked with its stiffness. `names` follows their order."""
    columns, rows = _extent(spring)
    drawing = Drawing("", size=(columns * _COLUMN, rows * _ROW)).wall((0, 0), UP, length=70)
    told = _hang(drawing, spring, 0, 0, -rows * _ROW, iter(names))
    if load:
        drawing.arrow((0, -rows * _ROW), DOWN, _force(load), pull=True, length=34)
    drawing.alt = ("A hanging arrangement of springs, from the top: ", told, ".", _carrying(load, "a pull"))
    return drawing


def draw_spring(spring: Spring | Concentric, load: float = 0.0) -> Drawing:
    """Whichever figure suits the model."""
    if isinstance(spring, Concentric):
        coils = [each for each in spring.springs if isinstance(each, Helical)]
        if len(coils) < len(spring.springs):
            raise ValueError("Concentric springs can be drawn only if each is helical.")
        return draw_concentric(coils, load, spring.clearances)
    if isinstance(spring, Helical):
        return draw_helical(spring, load, compressed=load < 0)
    return draw_leaf(spring, load) if isinstance(spring, Leaf) else draw_network(spring, load)
