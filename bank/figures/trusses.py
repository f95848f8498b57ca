"""Plane trusses and frames, to scale, with their supports, loads and dimensions."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from bank.figures.drawing import Drawing
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, heading
from bank.figures.labels import Label, Measure, listed, magnitude
from bank.figures.pens import HEAVY, Pen
from bank.mechanics.frames import Frame, Uniform
from bank.mechanics.joints import Fixed, Load, Pin, Roller, Support
from bank.mechanics.trusses import Truss, TrussSolution

MemberLabels = Mapping[tuple[str, str], Label]

_BAR, _TIE, _STRUT = Pen(2), Pen(1.6, "result"), Pen(3.4, "result")
_LONGEST_CHAIN = 8
_NOISE = 1e-9
_WAYS = {RIGHT: "to the right", LEFT: "to the left", UP: "upward", DOWN: "downward"}


def _name(joint: str) -> str:
    """A dollar sign would start mathematics, so its full-width twin stands in."""
    return f"${joint}$" if re.fullmatch("[A-Z]", joint) else joint.replace("$", "\N{FULLWIDTH DOLLAR SIGN}")


class _Structure:
    """Keeps the directions that are taken round each joint, so that each new mark goes where there is room."""

    def __init__(self, model: Truss | Frame, size: tuple[float, float]) -> None:
        self.joints, self.drawing = model.joints, Drawing("", size=size)
        self.ends = [(member.start, member.end) for member in model.members]
        self.taken: dict[str, list[float]] = {joint: [] for joint in self.joints}
        for start, end in self.ends:
            (x0, y0), (x1, y1) = self.joints[start], self.joints[end]
            self.taken[start].append(math.atan2(y1 - y0, x1 - x0))
            self.taken[end].append(math.atan2(y0 - y1, x0 - x1))

    def clearest(self, joint: str, ways: Iterable[float], enough: float = math.pi) -> float:
        """The first way with `enough` of an angle clear on both sides, or else the one with the most."""

        def room(way: float) -> float:
            return round(min(enough, *(abs(math.remainder(way - used, math.tau)) for used in self.taken[joint])), 6)

        return max(ways, key=room)

    def support(self, support: Support) -> Label:
        joint, at = support.joint, self.joints[support.joint]
        ways = (support.angle + DOWN, support.angle + UP) if isinstance(support, Roller) else (DOWN, UP, LEFT, RIGHT)
        way = self.clearest(joint, ways, math.pi if isinstance(support, Fixed) else math.pi / 2)
        spread = math.pi / 2 if isinstance(support, Fixed) else math.pi / 5
        self.taken[joint] += [way - spread, way, way + spread]
        if isinstance(support, Fixed):
            self.drawing.wall(at, way)
            return f"built in at {_name(joint)}"
        if isinstance(support, Pin):
            self.drawing.pin(at, way)
            return f"pinned at {_name(joint)}"
        self.drawing.roller(at, way)
        track = (", whose track is at ", Measure(support.angle, "deg"), " to the level") if support.angle else ""
        return f"on a roller at {_name(joint)}", track

    def load(self, load: Load) -> list[Label]:
        joint, told = load.joint, list[Label]()
        for value, way in ((load.fx, RIGHT if load.fx > 0 else LEFT), (load.fy, UP if load.fy > 0 else DOWN)):
            if value:
                side = self.clearest(joint, (way, way + math.pi), math.pi / 3)
                self.taken[joint].append(side)
                clear, size = heading(side) * 4, magnitude(value, "kN")
                self.drawing.arrow((*self.joints[joint], clear.real, clear.imag), way, size, pull=side == way)
                told.append((size, f" {_WAYS[way]} at {_name(joint)}"))
        if load.moment:
            side, size = self.clearest(joint, (UP, RIGHT, LEFT, DOWN)), magnitude(load.moment, "kN*m")
            self.taken[joint].append(side)
            self.drawing.couple(self.joints[joint], size, clockwise=load.moment < 0, side=side)
            told.append((size, f" {'anti' * (load.moment > 0)}clockwise at {_name(joint)}"))
        return told

    def uniform(self, load: Uniform) -> list[Label]:
        start, end, told = self.joints[load.start], self.joints[load.end], list[Label]()
        for value, way in ((load.wx, RIGHT if load.wx > 0 else LEFT), (load.wy, UP if load.wy > 0 else DOWN)):
            if value:
                self.drawing.spread(start, end, magnitude(value, "kN/m"), direction=way)
                self.taken[load.start].append(way + math.pi)
                self.taken[load.end].append(way + math.pi)
                told.append((magnitude(value, "kN/m"), f" {_WAYS[way]} from {_name(load.start)} to {_name(load.end)}"))
        return told

    def name_joints(self, hinges: Iterable[str]) -> None:
        for joint in hinges:
            self.drawing.hinge(self.joints[joint])
        for joint, at in self.joints.items():
            side = self.clearest(joint, (eighth * math.pi / 4 for eighth in (3, 1, 5, 7, 2, 4, 0, 6)))
            self.drawing.label(at, _name(joint), side, gap=8)

    def dimension(self) -> None:
        """A chain along each axis, or the overall size alone where a chain would be crowded."""
        for axis, side in ((0, DOWN), (1, LEFT)):
            places = sorted(self.joints.values(), key=lambda at: (at[axis], at[1 - axis]))
            extent, chain = places[-1][axis] - places[0][axis], places[:1]
            for at in places:
                chain += [at] if at[axis] - chain[-1][axis] > 1e-6 * extent else []
            for a, b in pairwise(chain if len(chain) <= _LONGEST_CHAIN + 1 else (chain[0], chain[-1])):
                self.drawing.dimension(a, b, Measure(b[axis] - a[axis], "m"), side)

    def layout(self, dimensions: bool, labels: MemberLabels) -> Label:
        """The members in words, each with the way that it runs."""
        told: list[Label] = []
        for start, end in self.ends:
            dx, dy = (b - a for a, b in zip(self.joints[start], self.joints[end], strict=True))
            runs: list[Label] = [
                ((magnitude(run, "m"), " ") if dimensions else "", words[run > 0])
                for run, words in ((dx, ("left", "right")), (dy, ("down", "up")))
                if abs(run) > _NOISE * math.hypot(dx, dy)
            ]
            label = labels.get((start, end), "")
            told.append((f"{_name(start)} to {_name(end)} (", listed(runs), ("; ", label) if label else "", ")"))
        return listed(told)

    def finish(
        self, kind: str, model: Truss | Frame, hinges: Iterable[str], dimensions: bool, labels: MemberLabels
    ) -> Drawing:
        held = [self.support(support) for support in model.supports]
        carried = [told for w in model.loads for told in (self.load(w) if isinstance(w, Load) else self.uniform(w))]
        self.name_joints(hinges)
        if dimensions:
            self.dimension()
        self.drawing.alt = (
            (f"A {kind}, with members from ", self.layout(dimensions, labels), "."),
            (" It is ", listed(held), ".") if held else "",
            (" It carries ", listed(carried), ".") if carried else "",
        )
        return self.drawing


def draw_truss(
    truss: Truss,
    solved: TrussSolution | None = None,
    *,
    labels: MemberLabels | None = None,
    dimensions: bool = True,
    size: tuple[float, float] = (340, 200),
) -> Drawing:
    """`labels` marks members, named as (start, end). Once solved, each shows its force, and struts are bold."""
    structure, marks = _Structure(truss, size), dict(labels or {})
    pens: Sequence[Pen] = [_BAR] * len(truss.members)
    if solved:
        peak = max(map(abs, solved.forces))
        forces = [force if abs(force) > _NOISE * peak else 0.0 for force in solved.forces]
        marks = {ends: Measure(force, "kN") for ends, force in zip(structure.ends, forces, strict=True)}
        pens = [_STRUT if force < 0 else _TIE for force in forces]
        structure.drawing.title("Member forces, tension positive", Measure(peak, "kN") if peak else None)
    for (start, end), pen in zip(structure.ends, pens, strict=True):
        structure.drawing.link(truss.joints[start], truss.joints[end], marks.get((start, end), ""), pen=pen)
    return structure.finish("pin-jointed truss", truss, truss.joints, dimensions and not solved, marks)


def draw_frame(frame: Frame, *, labels: MemberLabels | None = None, size: tuple[float, float] = (260, 170)) -> Drawing:
    """`labels` marks members, named as (start, end). A hinge in one member alone is drawn just short of its joint."""
    structure, marks = _Structure(frame, size), labels or {}
    rigid = {joint for m in frame.members for joint in (m.start, m.end) if joint not in m.hinges}
    for member in frame.members:
        start, end = frame.joints[member.start], frame.joints[member.end]
        structure.drawing.link(start, end, marks.get((member.start, member.end), ""), pen=HEAVY)
        for joint, inward in ((member.start, 1), (member.end, -1)):
            along = inward * complex(end[0] - start[0], end[1] - start[1]) / math.dist(start, end)
            if joint not in member.hinges:
                stub: list[Point] = [(*frame.joints[joint], (along * k).real, (along * k).imag) for k in (-1.5, 6)]
                structure.drawing.line(*stub, pen=HEAVY)
            elif joint in rigid:
                structure.drawing.hinge((*frame.joints[joint], 5 * along.real, 5 * along.imag))
    return structure.finish("frame", frame, [joint for joint in frame.joints if joint not in rigid], True, marks)
