"""What the models refuse, and that they keep what they are given."""

import math
from dataclasses import fields, replace

import pytest

from bank.mechanics import columns, frames, springs, trusses
from bank.mechanics.bars import Bar, Composite, Force, Held, SteppedBar, TaperedBar
from bank.mechanics.columns import Column
from bank.mechanics.elasticity import Elastic, Strain, SurfaceStrain
from bank.mechanics.errors import ModelError
from bank.mechanics.frames import Fixed, Frame, Load, Pin, Roller, Uniform
from bank.mechanics.impact import Impact, drop_height
from bank.mechanics.rigid_beams import RigidBeam, Rod
from bank.mechanics.sections import circle
from bank.mechanics.shafts import Parallel, Round, Segment, Shaft, Taper, Torque
from bank.mechanics.sizing import size_for
from bank.mechanics.springs import Helical, Leaf
from bank.mechanics.stress import Criterion, PlaneStress, Stress
from bank.mechanics.thick_cylinders import Compound, ThickCylinder
from bank.mechanics.thin_shells import Cylinder, Drum, Sphere
from tests.bank.mechanics.members.support import STEEL

SEGMENT, BAR, STRUT = Segment(1.0, 0.05, 8e10, 0.01), Bar(1.0, 1e-3, 2e11), Column(circle(0.05), 2.0, E=2e11)
SQUARE = {"A": (0, 0), "B": (0, 1), "C": (1, 1), "D": (1, 0)}
IN_LINE = {"A": (0, 0), "B": (0.1, 0.3), "C": (0.3, 0.9)}


def truss(joints, members, supports, *loads):
    return trusses.Truss(
        joints, [trusses.Member(*ends, 1e-3, 2e11) for ends in members.split()], supports, loads
    ).solve()


def portal(supports, *loads, **beam):
    members = [frames.Member("A", "B", 1e6), frames.Member("B", "C", 1e6, **beam), frames.Member("C", "D", 1e6)]
    return Frame(SQUARE, members, supports, loads).solve()


REFUSED = [
    ("torque at 1.1 m is off the shaft", lambda: Shaft([SEGMENT], [Torque(1, 1.1)])),
    ("unbalanced by 1 N", lambda: Shaft([SEGMENT], [Torque(2, 0), Torque(-1, 1)], Held.NEITHER)),
    ("at least one part", lambda: Shaft([])),
    ("one of Held.LEFT", lambda: Shaft([SEGMENT], held="top")),
    ("one of Ends.", lambda: Column(circle(0.05), 2, "pinned")),
    ("one of RankineForm.", lambda: STRUT.rankine_load(3e8, form="sum")),
    ("one of Closure.", lambda: ThickCylinder(0.1, 0.2, closure="capped")),
    ("one of Criterion.", lambda: Stress(1).equivalent("Mises", 0.3)),
    ("too small", lambda: Round(1e-100)),
    ("too short", lambda: Shaft([SEGMENT, Segment(1e-12, 1, 1)])),
    ("bore", lambda: Segment(1, 0.05, 8e10, 0.05)),
    ("one length", lambda: Shaft([Parallel([SEGMENT, Segment(2, 1, 1)])])),
    ("must lie between 0 and 1", lambda: Shaft([SEGMENT]).solve().twist(2)),
    ("no part 1", lambda: Shaft([SEGMENT]).solve().stress_in(1)),
    ("no multiple", lambda: Shaft([SEGMENT]).solve().load_factor(1e6)),
    ("even a solid shaft", lambda: Round.bored_for_strength(0.01, 1e6, 1e6)),
    ("no size", lambda: Round.for_combined(0, 0, 1e8, Criterion.TRESCA)),
    ("no size", lambda: size_for(math.atan, 2)),
    ("force at -1 m is off the bar", lambda: SteppedBar([BAR], [Force(1, -1)])),
    ("unbalanced", lambda: SteppedBar([BAR], [Force(1, 1)], Held.NEITHER)),
    ("wall at both ends", lambda: SteppedBar([BAR], gap=1e-3)),
    ("one heating", lambda: SteppedBar([BAR], heating=[1, 2])),
    ("one allowable stress", lambda: Composite([BAR, BAR]).force_for_stresses(1e8)),
    ("mechanism", lambda: RigidBeam([Rod(BAR, 1)], pivot=1)),
    ("no fall at all", lambda: drop_height(100, 1e3, 0.15)),
    ("wider than its wire", lambda: Helical(0.01, 0.01, 5, 8e10)),
    ("needs E", lambda: Helical(0.01, 0.1, 5, 8e10, helix_angle=0.3)),
    ("needs E", lambda: Helical(0.01, 0.1, 5, 8e10).rotation(couple=1)),
    ("helix angle", lambda: Helical(0.01, 0.1, 5, 8e10, 2e11, 25)),
    ("no wire", lambda: springs.wire_for_coil(1e6, 1e6, 0.01)),
    ("clearance for each", lambda: springs.Concentric([springs.Linear(1)], [0.1])),
    ("buckles", lambda: STRUT.secant(STRUT.euler_load, 0.01)),
    ("buckles", lambda: STRUT.secant(16 * STRUT.euler_load, 0.01)),
    ("buckles", lambda: STRUT.secant(0.999999 * STRUT.euler_load, 0.01)),
    ("buckles", lambda: STRUT.perry(2 * STRUT.euler_load, bow=0.01)),
    ("needs E", lambda: Column(circle(0.05), 2).euler_load),
    ("beyond the straight-line", lambda: STRUT.straight_line_load(3e8, 0.01)),
    ("no eccentricity at all", lambda: STRUT.eccentricity_for_stress(1e4, 1e6)),
    ("even a solid bar", lambda: columns.bore_for_second_moment(0.01, 1)),
    ("no positive Rankine", lambda: columns.rankine_fit((50, 1e8), (100, 2e8))),
    ("not a thin shell", lambda: Cylinder(0.1, 0.06)),
    ("efficiency", lambda: Cylinder(1, 0.01, lengthwise_efficiency=80)),
    ("needs the length", lambda: Cylinder(1, 0.01, material=STEEL).volume_change(1e6)),
    ("same diameter", lambda: Drum(Cylinder(1, 0.01), Sphere(2, 0.01))),
    ("bore must be narrower", lambda: ThickCylinder(0.2, 0.1)),
    ("bore must be narrower", lambda: Compound(0.1, 0.3, 0.2)),
    ("radius must lie", lambda: ThickCylinder(0.1, 0.2).hoop(0.05)),
    ("no wall", lambda: ThickCylinder.for_hoop(0.1, 1e8, 1e8)),
    ("no wall", lambda: ThickCylinder.for_strength(0.1, 1e8, 1.9e8, Criterion.TRESCA)),
    ("part at the junction", lambda: Compound(0.1, 0.2, 0.3, inner_pressure=-1e6)),
    ("needs the material", lambda: Compound(0.1, 0.2, 0.3, 1e6).interference),
    ("Poisson's ratio", lambda: Elastic(2e11, 0.6)),
    ("Poisson's ratio", lambda: Elastic(2e11, -1)),
    ("Poisson's ratio", lambda: Elastic.of(E=2e11, G=5e10)),
    ("exactly two", lambda: Elastic.of(E=2e11, G=8e10, nu=0.25)),
    ("incompressible", lambda: Elastic(1e6, 0.5).stress(Strain(1e-3))),
    ("parallel", lambda: SurfaceStrain.from_rosette([1, 2, 3], [0, 1, math.pi])),
    ("never causes failure", lambda: Stress(5, 5, 5).safety_factor(100, Criterion.VON_MISES)),
    ("direction", lambda: Stress(5).on_plane((0, 0, 0))),
    ("mechanism: joint [BC]", lambda: truss(SQUARE, "AB BC CD", [Pin("A"), Pin("D")])),
    ("mechanism: joint B", lambda: truss(IN_LINE, "AB BC", [Pin("A"), Pin("C")])),
    ("mechanism", lambda: truss(SQUARE, "AB BC CD DA AC BD", [Roller("A"), Roller("C"), Roller("D")])),
    ("mechanism", lambda: truss(SQUARE, "AB BC CD DA AC", [Pin("A"), Roller("D", math.pi / 2)])),
    ("no joint 'Z'", lambda: truss(SQUARE, "AB BC CD DZ", [Pin("A")])),
    ("no member meets joint D", lambda: truss(SQUARE, "AB BC CA", [Pin("A")])),
    ("no length", lambda: truss(SQUARE | {"D": (0, 0)}, "AB BC CD DA", [Pin("A")])),
    ("two members", lambda: truss(IN_LINE, "AB BC BA", [Pin("A")])),
    ("cannot carry a couple", lambda: truss(SQUARE, "AB BC CD AC", [Pin("A"), Pin("D")], Load("B", moment=1))),
    ("mechanism", lambda: portal([Pin("A"), Pin("D")], hinges=["B", "C"])),
    ("mechanism", lambda: portal([])),
    ("two supports", lambda: portal([Fixed("A"), Pin("A")])),
    ("no member joins A and C", lambda: portal([Fixed("A")], Uniform("A", "C", 1))),
    ("hinged only", lambda: portal([Fixed("A")], hinges=["A"])),
    ("inextensible", lambda: portal([Pin("B"), Pin("C")], alpha=1e-5, heating=10)),
    ("no support at 'B'", lambda: portal([Fixed("A")]).reaction("B")),
]


@pytest.mark.parametrize(("cause", "attempt"), REFUSED, ids=[cause for cause, _ in REFUSED])
def test_refused_by_name(cause, attempt):
    with pytest.raises(ModelError, match=cause):
        attempt()


MODELS = [
    SEGMENT,
    BAR,
    STRUT,
    STEEL,
    Round(0.1),
    Taper(1.0, 0.1, 0.2, 8e10),
    Torque(1.0, 1.0),
    TaperedBar(1.0, 0.1, 0.2, 2e11, thickness=0.01),
    Force(1.0, 1.0),
    SteppedBar([BAR], held=Held.BOTH, gap=1e-3),
    RigidBeam([Rod(BAR, 1.0)], pivot=0.0),
    Rod(BAR, 1.0),
    Impact(1.0, 1.0),
    Helical(0.01, 0.1, 5.0, 8e10, 2e11),
    Leaf(1.0, 0.05, 0.01, 6.0, 2e11),
    Cylinder(1.0, 0.01, 2.0),
    Sphere(1.0, 0.01),
    ThickCylinder(0.1, 0.2),
    Compound(0.1, 0.2, 0.3),
    Stress(),
    PlaneStress(),
    Strain(),
    SurfaceStrain(),
    Load("A"),
    Roller("A"),
    Uniform("A", "B"),
    trusses.Member("A", "B", 1e-3, 2e11),
    frames.Member("A", "B", 1e6, 1e8, 1e8),
]


class Labelled(float):
    pass


@pytest.mark.parametrize("model", MODELS, ids=lambda model: type(model).__name__)
def test_every_number_is_checked_and_kept_as_given(model):
    numbers = [field.name for field in fields(model) if isinstance(getattr(model, field.name), float)]
    assert numbers
    for name in numbers:
        given = Labelled(getattr(model, name))
        assert getattr(replace(model, **{name: given}), name) is given
        for bad in (math.nan, math.inf, -math.inf, 1e200):
            with pytest.raises(ModelError):
                replace(model, **{name: bad})
