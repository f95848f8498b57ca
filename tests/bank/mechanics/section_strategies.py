"""Random sections for the invariants."""

import math
from dataclasses import replace

from hypothesis import strategies as st

from bank.mechanics.sections import Circle, Polygon, Rectangle, Section, Sector

angles = st.floats(-math.pi, math.pi)
sizes = st.floats(0.2, 2)
loads = st.integers(-1000, 1000).filter(bool).map(float)


def turned(point, angle):
    x, y = point
    return x * math.cos(angle) - y * math.sin(angle), x * math.sin(angle) + y * math.cos(angle)


def corners(part):
    if isinstance(part, Polygon):
        return part.points
    return [(part.x + i * part.width, part.y + j * part.depth) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))]


def moved(section, angle=0.0, scale=1.0, shift=(0.0, 0.0)):
    def place(point):
        x, y = turned(point, angle)
        return scale * x + shift[0], scale * y + shift[1]

    def move(part):
        x, y = place((part.x, part.y))
        if isinstance(part, Circle):
            return replace(part, diameter=scale * part.diameter, x=x, y=y)
        if isinstance(part, Sector):
            return replace(part, radius=scale * part.radius, x=x, y=y, start=part.start + angle)
        return Polygon([place(point) for point in corners(part)], part.hole)

    return Section([move(part) for part in section.parts])


@st.composite
def stars(draw):
    """A polygon, often concave, that contains the circle of radius 0.3 about the origin."""
    radii = draw(st.lists(st.floats(0.6, 2), min_size=5, max_size=9))
    points = [turned((r, 0), math.tau * (n + draw(st.floats(0, 0.4))) / len(radii)) for n, r in enumerate(radii)]
    return Polygon(points[:: draw(st.sampled_from([1, -1]))])


@st.composite
def stacks(draw):
    """Touching rectangles, with a round hole across the first joint."""
    parts, level = [], 0.0
    for width, depth in draw(st.lists(st.tuples(sizes, sizes), min_size=2, max_size=4)):
        parts.append(Rectangle(width, depth, -width * draw(st.floats(0.3, 0.7)), level))
        level += depth
    return Section([*parts, Circle(0.1, 0, parts[1].y + draw(st.floats(-0.1, 0.1)), hole=True)])


offsets = st.floats(-0.08, 0.08)
holes = st.one_of(
    st.builds(Circle, st.floats(0.05, 0.35), offsets, offsets, st.just(True)),
    st.builds(Rectangle, st.floats(0.02, 0.12), st.floats(0.02, 0.12), offsets, offsets, st.just(True)),
)
bodies = st.one_of(stars(), st.builds(Circle, st.floats(0.62, 2)))
sections = st.one_of(
    st.builds(lambda star: Section([star]), stars()),
    st.builds(lambda body, hole: Section([body, hole]), bodies, holes),
    st.builds(lambda r, start, sweep: Section([Sector(r, 0, 0, start, sweep)]), sizes, angles, st.floats(0.3, 5.5)),
    stacks(),
)
