"""Marks a diagram item by item, following through from the student's reactions and from their shear diagram."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from bank.marking.answers import Answer, Rules
from bank.marking.follow_through import FollowThrough, Marked
from bank.records import Layout, Part
from bank.working import Working
from grader import Code, Verdict
from grader.diagrams import Stretch, compare, read_diagram
from grader.units import read_unit

_Diagram = Sequence[Stretch]


def true_diagram(part: Part) -> list[Stretch]:
    assert part.layout
    return read_diagram(part.key, len(part.layout.middles), read_unit(part.unit), read_unit(part.layout.length_unit))


def judge_diagram(
    part: Part, shear_part: Part | None, answer: Answer, earlier: Sequence[Marked], working: Working, rules: Rules
) -> Verdict:
    assert part.layout
    true, tolerance, length = true_diagram(part), rules.tolerance_of(part), part.layout.positions[-1]
    right = compare(answer.stretches, true, tolerance, length)
    best = {item: Code.RIGHT if agrees else Code.WRONG for item, agrees in right.items()}
    plain = best
    for code, expected in () if all(right.values()) else _routes(part, shear_part, true, earlier, working):
        agrees = compare(answer.stretches, expected, tolerance, length)
        # Where their own route has no peak, leaving it out is consistent.
        items = {item: code if own is Code.WRONG and agrees.get(item, True) else own for item, own in plain.items()}
        if _count(items, Code.WRONG) < _count(best, Code.WRONG):
            best = items
    wrong, follows = _count(best, Code.WRONG), _count(best, Code.FOLLOWS)
    credit = (_count(best, Code.RIGHT) + rules.follow_credit * follows) / len(best)
    code = Code.WRONG if wrong else Code.FOLLOWS if follows else Code.RIGHT
    message = f"{len(best) - wrong} of {len(best)} values and shapes earn credit." if wrong else ""
    return Verdict(code, True, answer.reading, Verdict.of(code, "", message).message, credit, best)


def _count(items: dict[str, Code], code: Code) -> int:
    return sum(marked is code for marked in items.values())


def _routes(
    part: Part, shear_part: Part | None, true: _Diagram, earlier: Sequence[Marked], working: Working
) -> Iterator[tuple[Code, _Diagram]]:
    layout = part.layout
    assert layout
    steps = [*layout.reactions, *filter(None, [layout.start_moment])]
    errors = [(Code.RIGHT, dict.fromkeys(steps, 0.0))]
    for code, (values,) in FollowThrough(working, [working.values], steps, earlier).routes():
        error = {step: values[step] - working.values[step] for step in steps}
        if all(map(math.isfinite, error.values())):
            errors.append((code, error))
    shear = next((marked for marked in earlier if marked.part.name == layout.shear_part), None)
    size, length_size = read_unit(part.unit).si, read_unit(layout.length_unit).si
    for code, error in errors:
        offset = error.get(layout.start_moment, 0) / size
        for from_left in (True, False):
            extra = _extra_shear(layout, error, from_left)
            if layout.quantity == "shear":
                yield code, [_raised(stretch, by / size) for stretch, by in zip(true, extra, strict=True)]
            elif shear_part and shear_part.layout:
                force, true_shear = read_unit(shear_part.unit).si, true_diagram(shear_part)
                moments = _Integrator(layout, true, shear_part.layout, true_shear, force * length_size / size)
                if shear and _is_complete(shear.answer.stretches):
                    carried = code if shear.code is Code.RIGHT else Code.FOLLOWS
                    yield carried, moments.of(shear.answer.stretches, offset, from_left)
                raised = [_raised(stretch, by / force) for stretch, by in zip(true_shear, extra, strict=True)]
                yield code, moments.of(raised, offset, from_left)


def _extra_shear(layout: Layout, error: dict[str, float], from_left: bool) -> list[float]:
    """What errors in the reactions add to each stretch's shear, for one who works from the left or from the right."""
    middles = [(a + b) / 2 for a, b in pairwise(layout.positions)]
    sign = 1 if from_left else -1
    return [sign * sum(error[step] for step, at in layout.reactions.items() if (at < x) == from_left) for x in middles]


def _raised(stretch: Stretch, by: float) -> Stretch:
    start, end, peak = (None if value is None else value + by for value in (stretch.start, stretch.end, stretch.peak))
    return stretch._replace(start=start, end=end, peak=peak)


def _is_complete(shear: _Diagram) -> bool:
    """A diagram with gaps, or zero throughout, carries nothing."""
    return all(None not in stretch[:3] for stretch in shear) and any(s.start or s.end for s in shear)


class _Integrator:
    """The moment diagram that belongs to a shear diagram: its running area, with the true jumps at couples."""

    def __init__(self, layout: Layout, true: _Diagram, shear_layout: Layout, true_shear: _Diagram, scale: float):
        self.positions, self.scale = layout.positions, scale
        ends = [0.0, *(value or 0.0 for stretch in true for value in stretch[:2])]
        self.jumps, self.last = [b - a for a, b in zip(ends[::2], ends[1::2], strict=False)], ends[-1]
        self.bulges = [
            middle - ((stretch.start or 0) + (stretch.end or 0)) / 2
            for middle, stretch in zip(shear_layout.middles, true_shear, strict=True)
        ]

    def of(self, shear: _Diagram, offset: float, from_left: bool) -> list[Stretch]:
        stretches, moment = [], offset
        for (x0, x1), stretch, jump, bulge in zip(
            pairwise(self.positions), shear, self.jumps, self.bulges, strict=True
        ):
            stretches.append(self._stretch(moment + jump, stretch, x0, x1, bulge if (stretch.degree or 0) > 1 else 0))
            moment = stretches[-1].end or 0
        return stretches if from_left else [_raised(stretch, self.last - moment) for stretch in stretches]

    def _stretch(self, start: float, shear: Stretch, x0: float, x1: float, bulge: float) -> Stretch:
        first, last = shear.start or 0, shear.end or 0
        b, c = last - first + 4 * bulge, -4 * bulge

        def moment(t: float) -> float:
            return start + self.scale * (x1 - x0) * t * (first + b * t / 2 + c * t * t / 3)

        degree = (2 if first != last else 1 if first else 0) if (shear.degree or 0) < 2 else 3
        if first * last >= 0:
            return Stretch(start, moment(1), degree)
        t = 2 * abs(first) / (math.sqrt(max(0, b * b - 4 * c * first)) - math.copysign(1, first) * b)
        return Stretch(start, moment(1), degree, moment(t), x0 + t * (x1 - x0))
