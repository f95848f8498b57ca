"""Plane geometry. Model points are tuples; on the page a point is a complex number of pixels. Both have y up."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

Point = tuple[float, float] | tuple[float, float, float, float]
"""(x, y) in the model, or (x, y, right, up): that point moved by so many pixels on the page."""

Box = tuple[float, float, float, float]
"""Left, bottom, right, top."""

RIGHT, UP, LEFT, DOWN = 0.0, math.pi / 2, math.pi, -math.pi / 2
UP_RIGHT, UP_LEFT, DOWN_LEFT, DOWN_RIGHT = math.pi / 4, 3 * math.pi / 4, -3 * math.pi / 4, -math.pi / 4


@lru_cache(maxsize=256)
def heading(angle: float) -> complex:
    """The unit vector at an angle anticlockwise from +x; exact along the axes."""
    return complex(round(math.cos(angle) * 1e9) / 1e9, round(math.sin(angle) * 1e9) / 1e9)


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1 + 0j


def polar(centre: Point, radius: float, angle: float) -> tuple[float, float]:
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def arc_points(
    centre: Point, radius: float, start: float = 0.0, end: float = math.tau, *, squash: float = 1.0
) -> list[tuple[float, float]]:
    """Points along an arc, for a line or part of a polygon. `squash` scales its width, making an ellipse."""
    count = max(4, math.ceil(abs(end - start) * 11.4))
    angles = (start + (end - start) * index / count for index in range(count + 1))
    return [(centre[0] + squash * radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def bounds(points: Sequence[complex]) -> Box:
    left = right = points[0].real
    bottom = top = points[0].imag
    for point in points:
        x, y = point.real, point.imag
        if x < left:
            left = x
        elif x > right:
            right = x
        if y < bottom:
            bottom = y
        elif y > top:
            top = y
    return left, bottom, right, top


def union(boxes: Sequence[Box]) -> Box:
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def inside(a: complex, b: complex, box: Box) -> tuple[float, float] | None:
    """The fractions of the way from a to b between which the segment is in the box, if it ever is."""
    enter, leave = 0.0, 1.0
    for start, run, low, high in ((a.real, b.real - a.real, box[0], box[2]), (a.imag, b.imag - a.imag, box[1], box[3])):
        if run:
            first, second = (low - start) / run, (high - start) / run
            if first > second:
                first, second = second, first
            enter, leave = max(enter, first), min(leave, second)
        elif not low < start < high:
            return None
    return (enter, leave) if enter < leave else None


def crosses(points: Sequence[complex], box: Box) -> bool:
    left, bottom, right, top = box
    for a, b in pairwise(points):
        if (a.real <= left and b.real <= left) or (a.real >= right and b.real >= right):
            continue
        if (a.imag <= bottom and b.imag <= bottom) or (a.imag >= top and b.imag >= top):
            continue
        if inside(a, b, box):
            return True
    return False


def hatching(rings: Sequence[Sequence[complex]], along: complex, pitch: float) -> Iterator[tuple[complex, complex]]:
    """Parallel strokes that fill the first ring, less the others."""
    cuts: dict[int, list[float]] = {}
    for ring in rings:
        for a, b in pairwise(point / along for point in (*ring, ring[0])):
            low, high = (a, b) if a.imag < b.imag else (b, a)
            for row in range(math.ceil(low.imag / pitch), math.ceil(high.imag / pitch)):
                share = (row * pitch - low.imag) / (high.imag - low.imag)
                cuts.setdefault(row, []).append(low.real + share * (high.real - low.real))
    for row, crossings in cuts.items():
        crossings.sort()
        for start, end in zip(crossings[::2], crossings[1::2], strict=True):
            yield complex(start, row * pitch) * along, complex(end, row * pitch) * along
