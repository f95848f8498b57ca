"""Arrows, supports and the other symbols that keep their size whatever the scale. Everything here is in pixels."""

import cmath
import math
from collections.abc import Sequence
from functools import lru_cache

from bank.figures.geometry import heading, unit
from bank.figures.labels import Label
from bank.figures.page import Page, Spot, ahead, path
from bank.figures.pens import MEDIUM, OUTLINE, THIN, Pen

HINGE_RADIUS = 3.5
_HATCH_DEPTH = 7


def _head_length(width: float) -> float:
    return 5.2 + 2.8 * width


def _barb(along: complex, width: float) -> complex:
    return along * complex(-_head_length(width), 0.9 + 1.5 * width)


@lru_cache(maxsize=256)
def _head_outline(along: complex, width: float) -> str:
    """Path data that carries on from the tip."""
    barb = _barb(along, width)
    across = -2 * (barb + along * _head_length(width))
    return f"l{barb.real:.1f} {-barb.imag:.1f} {across.real:.1f} {-across.imag:.1f}z"


def head(page: Page, tip: complex, along: complex, pen: Pen) -> complex:
    """An arrowhead in proportion to its pen. Returns the point where the shaft should stop."""
    page.ink(path((tip,)) + _head_outline(along, pen.width), pen.fills["solid"])
    base, corner = tip - along * _head_length(pen.width), tip + _barb(along, pen.width)
    page.reserve((corner, tip, 2 * base - corner))
    return base + along


def arrow(page: Page, tail: complex, tip: complex, pen: Pen, heads: int = 1) -> None:
    along = unit(tip - tail)
    for _ in range(heads):
        tip = head(page, tip, along, pen)
    page.stroke((tail, tip), pen)


def force(
    page: Page, near: complex, far: complex, label: Label, pen: Pen, pull: bool, heads: int, side: complex
) -> None:
    """An arrow that acts at `near` and is labelled at `far`."""
    arrow(page, *((near, far) if pull else (far, near)), pen, heads)
    outward = unit(far - near)
    if not outward.real * outward.imag:
        page.reserve_symbol((near, far))
    flanks = [Spot(far - outward * 8, outward * turn, 6) for turn in (-1j, 1j)]
    page.request(label, [*ahead(far, side or outward, 3), *flanks], pen, Spot(far, outward))


def curved_arrow(page: Page, points: Sequence[complex], pen: Pen) -> None:
    """An arrow along a curve, with its head at the last point."""
    tip, shaft = points[-1], list(points)
    while len(shaft) > 1 and abs(shaft[-1] - tip) < _head_length(pen.width) - 1:
        shaft.pop()
    page.stroke([*shaft, head(page, tip, unit(tip - shaft[-1]), pen)], pen)


def arc(centre: complex, radius: float, start: float, end: float, squash: float = 1.0) -> list[complex]:
    count = max(4, math.ceil(abs(end - start) * math.sqrt(radius) * 1.1))
    spokes = (cmath.rect(radius, start + (end - start) * index / count) for index in range(count + 1))
    return [centre + complex(spoke.real * squash, spoke.imag) for spoke in spokes]


def spread(page: Page, start: complex, end: complex, rises: tuple[complex, complex], pen: Pen, pull: bool) -> None:
    """A row of arrows between a surface and the line `rises` away from its two ends."""
    count = max(1, round(abs(end - start) / 19))
    outward = unit(max(rises, key=abs))
    along = outward if pull else -outward
    shafts = [left for left, _, right, top in page.symbols if left == right and not outward.real and top > start.imag]
    for index in range(count + 1):
        foot, rise = start + (end - start) * index / count, rises[0] + (rises[1] - rises[0]) * index / count
        if not rise or (0 < index < count and any(abs(foot.real - x) < 7 for x in shafts)):
            continue
        tail, tip = (foot, foot + rise) if pull else (foot + rise, foot)
        if abs(rise) >= 9:
            page.ink(path((tip,)) + _head_outline(along, pen.width), pen.fills["solid"])
            tip -= along * 4
        page.ink(path((tail, tip)), pen.stroke)
    band = (start, start + rises[0], end + rises[1], end)
    page.ink(path(band[1:3]), pen.stroke)
    page.fill([band], pen, "tint")
    page.reserve((*band, start, band[2], end, band[1]))


def _circle(centre: complex, radius: float) -> str:
    half = f"a{radius} {radius} 0 1 0"
    return f"{path((centre - radius,))}{half} {2 * radius} 0{half} {-2 * radius} 0Z"


def dot(page: Page, centre: complex, radius: float, pen: Pen, hollow: bool = False) -> None:
    page.ink(_circle(centre, radius), pen.stroke if hollow else pen.fills["solid"])
    page.reserve_symbol((centre - radius * (0.8 + 0.8j), centre + radius * (0.8 + 0.8j)))


def ground(page: Page, start: complex, end: complex) -> None:
    """A fixed surface, hatched on the right of the way from start to end."""
    along, length = unit(end - start), abs(end - start)
    slant, depth = along * (-1 - 1j) * _HATCH_DEPTH, along * -1j * _HATCH_DEPTH
    count = max(1, round((length - _HATCH_DEPTH) / 5.5))
    step = along * (length - _HATCH_DEPTH) / count
    stroke = f"l{slant.real:.1f} {-slant.imag:.1f}"
    onward = f"{stroke}m{(step - slant).real:.2f} {-(step - slant).imag:.2f}"
    page.ink(path((start + along * _HATCH_DEPTH,)) + onward * count + stroke, THIN.stroke)
    page.ink(path((start, end)), OUTLINE.stroke)
    reserve = page.reserve if along.real * along.imag else page.reserve_symbol
    reserve((start, end, end + depth, start + depth, start))


def wall(page: Page, centre: complex, toward: float, length: float) -> None:
    half = heading(toward) * 0.5j * length
    ground(page, centre - half, centre + half)


def support(page: Page, apex: complex, toward: float, rolls: bool) -> None:
    """A pin's triangle on the ground, or a roller's on wheels. Both are equally tall."""
    down = heading(toward)
    across, base = down * 1j, apex + down * (12 if rolls else 18)
    half = across * (9 if rolls else 10.5)
    triangle = (apex, base - half, base + half, apex)
    page.fill([triangle[:3]], MEDIUM, "tint")
    page.ink(path(triangle), MEDIUM.stroke)
    page.reserve(triangle)
    page.reserve_symbol((apex + down * 4, base - half / 2, base + half / 2))
    if rolls:
        for wheel in (-5, 5):
            dot(page, base + down * 3 + across * wheel, 2.6, MEDIUM, hollow=True)
    wall(page, apex + down * 18, toward, 32)


def spring(page: Page, start: complex, end: complex, coils: int, width: float, pen: Pen) -> None:
    along = unit(end - start)
    lead = along * min(10, abs(end - start) / 6)
    step = (end - start - 2 * lead) / (2 * coils)
    zigzag = [start + lead + step * (turn + 0.5) + along * 0.5j * width * (-1) ** turn for turn in range(2 * coils)]
    page.stroke([start, start + lead, *zigzag, end - lead, end], pen)
