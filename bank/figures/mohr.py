"""Stress at a point: the element, and Mohr's circle."""

import math

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, DOWN_LEFT, DOWN_RIGHT, RIGHT, UP, UP_LEFT, UP_RIGHT, polar
from bank.figures.labels import Label, Measure, listed, magnitude
from bank.figures.pens import HIDDEN, LOAD, MEDIUM, RESULT, THIN, Pen
from bank.mechanics.stress import PlaneStress

_HALF_SIDE = 38
_DIAMETER = 190
_FARTHEST_ORIGIN = 0.7
_NOISE = 1e-9
_SHEAR = Pen(1.4, LOAD.role)


def _pixels(x: float, y: float, angle: float) -> tuple[float, float, float, float]:
    return 0, 0, x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle)


def draw_element(stress: PlaneStress, angle: float = 0.0, *, plane: float | None = None) -> Drawing:
    """A square element, turned anticlockwise by `angle`. Arrows show the sense of each stress, and labels its size.

    `plane` marks the cut whose normal is at that angle from x. Add to the figure at (0, 0, pixels right, pixels up).
    """
    shown, h = stress.rotated(angle) if angle else stress, _HALF_SIDE
    noise = _NOISE * (abs(stress.centre) + stress.radius)
    drawing = Drawing("").polygon([_pixels(x, y, angle) for x, y in ((h, h), (-h, h), (-h, -h), (h, -h))])
    told: list[Label] = []
    for value, normal, name in ((shown.sx, angle, "x"), (shown.sy, angle + UP, "y")):
        if abs(value) > noise:
            size = magnitude(value, "MPa")
            for face, label in ((normal, size), (normal + math.pi, "")):
                way = face if value > 0 else face + math.pi
                drawing.arrow(
                    _pixels(h + 13 * (abs(shown.txy) > noise), 0, face), way, label, pull=value > 0, length=34
                )
            told.append((size, " in tension" if value > 0 else " in compression", f" along {name}", "′" * bool(angle)))
    if abs(shown.txy) > noise:
        sign, size = math.copysign(1, shown.txy), magnitude(shown.txy, "MPa")
        for quarter in range(4):
            run, face = 28 * sign * (-1) ** quarter, angle + quarter * UP
            drawing.vector(_pixels(h + 7, -run, face), _pixels(h + 7, run, face), pen=_SHEAR)
        drawing.label(_pixels(h + 6, h + 2, angle), size, angle + UP_RIGHT, gap=3, pen=LOAD)
        told.append(("a shear stress ", size, " acting ", "up" if sign > 0 else "down", " the right face"))
    if plane is not None:
        reach = h / max(abs(math.cos(plane - angle)), abs(math.sin(plane - angle)))
        drawing.line(_pixels(0, -reach, plane), _pixels(0, reach, plane), pen=MEDIUM).axis(
            (0, 0), plane, "$n$", length=28
        )
        told.append(("a plane whose normal is at ", Measure(plane, "deg"), " from x"))
    corner = (0.0, 0.0, -h - 112.0, -h - 40.0)
    drawing.axis(corner, RIGHT, "$x$", length=44).axis(corner, UP, "$y$", length=44)
    if turn := angle if plane is None else plane:
        drawing.axis(corner, turn, "$x'$" if plane is None else "$n$", length=60)
        drawing.angle(corner, 0, turn, magnitude(turn, "deg"), radius=30)
    turned = (" turned anticlockwise by ", Measure(angle, "deg")) if angle else ""
    drawing.alt = ("A square element", turned, " with ", listed(told or ["no stress"]), ".")
    return drawing


def draw_mohr(stress: PlaneStress, angle: float | None = None) -> Drawing:
    """Mohr's circle, with shear plotted downward so that it turns the same way as the element. Points are (σ, −τ).

    X and Y are the x and y faces. `angle` adds P, the plane whose normal is at that angle from x.
    """
    centre, radius = stress.centre, stress.radius
    size = radius or abs(centre) or 1.0
    drawing = Drawing("", size=(_DIAMETER * 1.4, _DIAMETER)).circle((centre, 0), radius, pen=RESULT)
    gap = max(stress.s2, -stress.s1)
    origin = 0.0 if gap <= _FARTHEST_ORIGIN * size else centre - math.copysign(size * (1 + _FARTHEST_ORIGIN), centre)
    low, high = min(origin, centre - size), max(origin, centre + size)
    drawing.vector((low, 0, -16, 0), (high, 0, 24, 0), "$sigma$", pen=THIN)
    drawing.vector((origin, size, 0, 8), (origin, -size, 0, -26), "$tau$", pen=THIN)
    if origin:
        inward = math.copysign(1, centre)
        for shift in (20, 25):
            drawing.line((origin, 0, inward * shift - 3, -6), (origin, 0, inward * shift + 3, 6), pen=MEDIUM)
    faces = [("X", stress.sx, stress.txy), ("Y", stress.sy, -stress.txy)]
    if angle is not None:
        faces.append(("P", stress.rotated(angle).sx, stress.rotated(angle).txy))
    start = math.atan2(-stress.txy, stress.sx - centre)
    drawing.line((stress.sx, -stress.txy), (stress.sy, stress.txy), pen=MEDIUM)
    noise = _NOISE * (abs(centre) + radius)

    def value(amount: float) -> Measure:
        return Measure(amount if abs(amount) > noise else 0.0, "MPa")

    for name, principal, side in (("$sigma_1$ = ", stress.s1, UP_RIGHT), ("$sigma_2$ = ", stress.s2, UP_LEFT)):
        drawing.point((principal, 0), pen=RESULT).label(
            (principal, 0), (name, value(principal)), side, gap=8, pen=RESULT
        )
    drawing.point((centre, radius), ("$tau_max$ = ", value(radius)), UP, pen=RESULT)
    told: list[Label] = []
    for name, direct, shear in faces:
        outward = (
            math.atan2(-shear, direct - centre) if abs(shear) > noise else DOWN_RIGHT if direct > centre else DOWN_LEFT
        )
        text = (f"${name}$ (", value(direct), ", ", value(shear), ")")
        drawing.point((direct, -shear), text, outward)
        told.append(text)
    drawing.point((centre, 0), "$C$", DOWN if -1 < math.cos(start) < 0.5 else DOWN_LEFT)
    if angle is not None:
        drawing.line((centre, 0), polar((centre, 0), radius, start + 2 * angle), pen=HIDDEN)
    turn = stress.principal_angle if angle is None else angle
    if abs(turn) > _NOISE and radius:
        drawing.angle((centre, 0), start, start + 2 * turn, "$2 theta_p$" if angle is None else "$2 theta$", radius=28)
    drawing.alt = (
        ("Mohr's circle with centre ", value(centre), " and radius ", value(radius), ", through ", listed(told)),
        (". The principal stresses are ", value(stress.s1), " and ", value(stress.s2), "."),
    )
    return drawing.title("Mohr's circle", unit_of=Measure(size, "MPa"))
