"""A bay is the stretch between two neighbouring joints: supports, hinges or free ends.

Each is first solved alone, simply supported. The beam's true moment differs from that by a straight line.
"""

from typing import NamedTuple

from bank.mechanics.beams.layout import Layout


class Bay(NamedTuple):
    """End rotations are from the chord, positive with sagging: those due to the loads, and those per unit moment."""

    length: float
    couple: float  # the sum of the couples strictly inside
    left_rotation: float
    right_rotation: float
    left_flexibility: float
    right_flexibility: float
    cross_flexibility: float

    def rotation_at_left(self, left_moment: float, right_moment: float) -> float:
        return self.left_rotation + self.left_flexibility * left_moment + self.cross_flexibility * right_moment

    def mirrored(self) -> "Bay":
        length, couple, left_rotation, right_rotation, left_flexibility, right_flexibility, cross = self
        return Bay(length, -couple, right_rotation, left_rotation, right_flexibility, left_flexibility, cross)


class FreeDiagram(NamedTuple):
    """A simply supported bay under its forces. Each couple adds a step to the moment, and nothing to the shear."""

    left_reaction: float
    right_reaction: float
    starts: list[tuple[float, float]]  # moment and shear at the start of each piece


def free_diagram(layout: Layout, first: int, last: int) -> FreeDiagram:
    """M = (A b + B a)/L and V = (B - A)/L at a cut a from the left end and b from the right.

    A is the moment about the left end of the loads behind the cut, and B that about the right end of the loads ahead.
    Unlike a march from one end, this does not cancel when a load is next to a support.
    """
    x, forces, couples, intensities = layout.x, layout.forces, layout.couples, layout.intensities
    left, right = x[first], x[last]
    length = right - left
    ahead, B = [], 0.0
    for i in range(last - 1, first - 1, -1):
        (w, k), h, b = intensities[i], x[i + 1] - x[i], right - x[i + 1]
        B += (forces[i + 1] + h * (w + k * h / 2)) * b + h * h * (w / 2 + k * h / 6)
        ahead.append(B)
    left_reaction = B / length
    starts, A, step = [], 0.0, 0.0
    for i in range(first, last):
        (w, k), h, a, B = intensities[i], x[i + 1] - x[i], x[i] - left, ahead.pop()
        if i > first:
            A += forces[i] * a
            step += couples[i]
        starts.append(((A * (right - x[i]) + B * a) / length + step, (B - A) / length))
        A += h * (w + k * h / 2) * a + h * h * (w / 2 + k * h / 3)
    return FreeDiagram(left_reaction, A / length, starts)


def measure_bay(layout: Layout, first: int, last: int, free: FreeDiagram) -> Bay:
    """Unit-load integrals ∫M m/EI dx, where m falls in a straight line from 1 at one end to 0 at the other."""
    x, intensities, EI = layout.x, layout.intensities, layout.EI
    left, right = x[first], x[last]
    length = right - left
    left_rotation = right_rotation = left_flexibility = right_flexibility = cross = 0.0
    for i, (M, V) in enumerate(free.starts, first):
        (w, k), h = intensities[i], x[i + 1] - x[i]
        a, b, share, flexibility = (x[i] - left) / length, (right - x[i + 1]) / length, h / length, h / EI[i]
        mean = M + h * (V / 2 - h * (w / 6 + h * k / 24))
        weighted = M / 2 + h * (V / 3 - h * (w / 8 + h * k / 30))
        left_rotation += flexibility * (b * mean + share * (mean - weighted))
        right_rotation += flexibility * (a * mean + share * weighted)
        left_flexibility += flexibility * (b * b + share * (b + share / 3))
        right_flexibility += flexibility * (a * a + share * (a + share / 3))
        cross += flexibility * (a * b + share * ((a + b) / 2 + share / 6))
    couple = sum(layout.couples[first + 1 : last])
    left_rotation -= couple * cross
    right_rotation -= couple * right_flexibility
    return Bay(length, couple, left_rotation, right_rotation, left_flexibility, right_flexibility, cross)
