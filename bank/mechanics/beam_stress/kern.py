"""The kern: where an axial thrust may act without putting any of the section in tension."""

import math
from collections.abc import Iterator

from bank.mechanics.errors import require_finite
from bank.mechanics.sections import Point, Section


def kern_radius(section: Section, angle: float) -> float:
    """The greatest eccentricity in a direction, anticlockwise from x."""
    require_finite(angle=angle)
    dx, dy = section.gradient(-math.cos(angle), -math.sin(angle))
    x, y = section.farthest(dx, dy)
    return 1 / (section.area * (x * dx + y * dy))


def kern(section: Section) -> list[Point]:
    """Its corners, anticlockwise, measured from the centroid. Where it is curved, closely spaced points on it.

    Each is the load point whose neutral axis just touches the section along one side of its convex hull.
    """
    a, b = section.farthest(math.cos(1), math.sin(1)), section.farthest(-math.cos(1), -math.sin(1))
    corners = [*_corners(section, a, b), *_corners(section, b, a)]
    close = 1e-9 * max(section.width, section.depth)
    return [corner for n, corner in enumerate(corners) if math.dist(corner, corners[n - 1]) > close]


def _corners(section: Section, a: Point, b: Point) -> Iterator[Point]:
    """For the stretch of hull that runs anticlockwise from a to b."""
    nx, ny = b[1] - a[1], a[0] - b[0]
    x, y = apex = section.farthest(nx, ny)
    reach = x * nx + y * ny
    if (x - a[0]) * nx + (y - a[1]) * ny > 1e-4 * reach:
        yield from _corners(section, a, apex)
        yield from _corners(section, apex, b)
    else:
        scale = -1 / (section.area * reach)
        yield scale * (section.Iyy * nx + section.Ixy * ny), scale * (section.Ixy * nx + section.Ixx * ny)
