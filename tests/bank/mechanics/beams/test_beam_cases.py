from math import inf, nan, sqrt

import pytest
from pytest import approx

from bank.mechanics.beams import Beam, Couple, Distributed, Fixed, Pin, PointLoad, Roller, Segment
from bank.mechanics.errors import ModelError
from tests.bank.mechanics.beams.published import EXAMPLES, HARD, si


def simple(length, *loads, EI=1.0, **more):
    return Beam(length, EI, [Pin(0), Roller(length)], loads, **more)


def cantilever(length, *loads, EI=1.0):
    return Beam(length, EI, [Fixed(0)], loads)


def read_load(load):
    n = {key: si(value) for key, value in load.items() if key != "type"}
    if "at" in n:
        return {"point": PointLoad, "couple": Couple}[load["type"]](n["value"], n["at"])
    return Distributed(n.get("value", n.get("w_from")), n["from"], n["to"], n.get("w_to"))


def read_beam(table):
    E, kinds = si(table["E"]), {"pin": Pin, "roller": Roller, "fixed": Fixed}
    return Beam(
        si(table["length"]),
        E * si(table["I"]),
        [kinds[s["type"]](si(s["at"])) if s["type"] in kinds else s["type"] for s in table["supports"]],
        [read_load(load) for load in table["loads"]],
        [si(at) for at in table.get("hinges", [])],
        [Segment(si(s["from"]), si(s["to"]), E * si(s["I"])) for s in table.get("segments", [])],
    )


def beam_cases(group):
    return [pytest.param(case, id=case["id"]) for case in HARD[group] if case["kind"] == "beam"]


@pytest.mark.parametrize("case", beam_cases("case"))
def test_hard_structures(case):
    s, expected = read_beam(case["input"]).solve(), case["expected"]
    assert s.reactions == approx([si(R) for R in expected["reactions"]], rel=case["rtol"], abs=0)
    for name in ("max_moment", "min_moment", "max_deflection"):
        assert getattr(s, name).value == approx(si(expected[name]), rel=case["rtol"], abs=0)


@pytest.mark.parametrize("case", beam_cases("refused"))
def test_hard_refusals(case):
    cause = {
        "hinge-in-a-simple-span": "mechanism",
        "one-pin": "mechanism",
        "two-supports-at-one-point": "cannot be divided",
        "misspelt-support": "a Pin, a Roller or Fixed",
        "load-off-the-beam": "load at x = 5 is off the beam",
    }[case["id"]]
    with pytest.raises(ModelError, match=cause):
        read_beam(case["input"]).solve()


def overhang_answers(s):
    return [*s.reactions, s.max_moment.value, s.max_moment.at, s.moment(4), *s.contraflexure]


# Each example's beam, and its answers in the example's order and signs.
WORKED = {
    "sfbm-cantilever-three-point-loads": (
        cantilever(2, PointLoad(300, 0.5), PointLoad(500, 1.2), PointLoad(800, 2)),
        lambda s: [diagram(x) for diagram in (s.shear, s.moment) for x in (0, 0.5, 1.2)],
    ),
    "sfbm-cantilever-udl-and-tip-load": (
        cantilever(2, Distributed(2e3, 0, 2), PointLoad(3e3, 2)),
        lambda s: [s.max_shear.value, *s.fixing_moments],
    ),
    "sfbm-cantilever-udl-and-inner-load": (
        cantilever(2, Distributed(1.5e3, 0, 2), PointLoad(2e3, 1.5)),
        lambda s: [s.shear(0), s.shear.left(1.5), s.shear(1.5), s.moment(1.5), s.moment(0)],
    ),
    "sfbm-simply-supported-udl-from-end": (
        simple(9, Distributed(10e3, 0, 6)),
        lambda s: [*s.reactions, *s.zero_shear, s.max_moment.value, s.moment(6)],
    ),
    "sfbm-simply-supported-inner-udl": (
        simple(8, Distributed(10e3, 1, 5)),
        lambda s: [*s.reactions, *s.zero_shear, s.max_moment.value, s.moment(5)],
    ),
    "sfbm-overhang-udl": (Beam(6, 1, [Pin(0), Roller(4)], [Distributed(2e3, 0, 6)]), overhang_answers),
    "sfbm-overhang-udl-and-tip-load": (
        Beam(6, 1, [Pin(0), Roller(4)], [Distributed(2e3, 0, 6), PointLoad(2e3, 6)]),
        overhang_answers,
    ),
    "sfbm-double-overhang-end-loads": (
        Beam(12, 1, [Roller(2), Roller(10)], [PointLoad(1e3, 0), PointLoad(1e3, 12)]),
        lambda s: [s.reactions[1], s.shear(0), s.shear(12), s.moment(6)],
    ),
    "deflection-macaulay-two-point-loads": (
        simple(8, PointLoad(80e3, 3), PointLoad(60e3, 6), EI=6e7),
        lambda s: [-s.slope(0), -s.slope(8), s.deflection(3), s.deflection(6)],
    ),
    "deflection-macaulay-cantilever-couples": (
        cantilever(9, Couple(-300e3, 3), Couple(200e3, 6), Couple(-80e3, 9), EI=9e7),
        lambda s: [-diagram(x) for x in (3, 6) for diagram in (s.slope, s.deflection)],
    ),
    "deflection-moment-area-tip-load": (
        cantilever(3, PointLoad(25e3, 3), EI=7.2e7),
        lambda s: [s.slope(3), s.deflection(3)],
    ),
    "deflection-moment-area-two-loads": (
        cantilever(2, PointLoad(20e3, 1), PointLoad(20e3, 2), EI=1e7),
        lambda s: [s.slope(2), s.deflection(2)],
    ),
    "deflection-moment-area-symmetric-loads": (
        simple(9, PointLoad(100e3, 3), PointLoad(100e3, 6), EI=4.1e8),
        lambda s: [s.slope(0), s.deflection(3), s.max_deflection.value],
    ),
    "deflection-conjugate-off-centre-load": (
        simple(6, PointLoad(40e3, 4), EI=1.6e7),
        lambda s: [s.slope(0), -s.slope(6), s.deflection(4), s.max_deflection.value, s.max_deflection.at],
    ),
    "deflection-conjugate-stepped-beam": (
        simple(8, PointLoad(60e3, 4), EI=2e7, segments=[Segment(4, 8, 4e7)]),
        lambda s: [s.slope(0), -s.slope(8), s.deflection(4)],
    ),
    "deflection-fixed-beam-point-load": (
        Beam(6, 1e7, [Fixed(0), Fixed(6)], [PointLoad(45e3, 2)]),
        lambda s: [s.moment(0), s.moment(6), s.moment(2), s.reactions[0], s.deflection(2)],
    ),
    "deflection-fixed-beam-udl": (
        Beam(5, 9e6, [Fixed(0), Fixed(5)], [Distributed(18e3, 0, 5)]),
        lambda s: [s.min_moment.value, s.max_moment.value, s.max_deflection.value, s.contraflexure[0]],
    ),
}


@pytest.mark.parametrize("name", WORKED)
def test_worked_examples(name):
    beam, answers = WORKED[name]
    assert answers(beam.solve()) == approx([si(answer) for answer in EXAMPLES[name]["answers"].values()], rel=5e-5)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"length": 0}, "length must be greater than zero"),
        ({"EI": nan}, "EI must be greater than zero"),
        ({"EI": 1e-320}, "too large or too small"),
        ({"loads": [Distributed(1e308, 0, 4)]}, "too large or too small"),
        ({"supports": []}, "mechanism: it has no supports"),
        ({"supports": [Fixed(0)], "hinges": [3], "loads": []}, "mechanism.*hinge at x = 3"),
        ({"supports": [Pin(0), Pin(2)], "hinges": [2]}, "mechanism"),
        ({"hinges": [1, 2, 3]}, "mechanism"),
        ({"supports": [Pin(0.1 + 0.2), Pin(0.3), Pin(4)]}, "two supports"),
        ({"supports": [Fixed(-1)]}, "support at x = -1 is off the beam"),
        ({"loads": [PointLoad(1, nan)]}, "off the beam"),
        ({"loads": [PointLoad(1, 4.000001)]}, "load at x = 4.000001 is off the beam"),
        ({"loads": [PointLoad(inf, 1)]}, "point load must be a finite number"),
        ({"loads": [Couple(nan, 1)]}, "couple must be a finite number"),
        ({"loads": [Distributed(1, 0, 1, nan)]}, "end value of a load must be a finite number"),
        ({"loads": [Distributed(1, 3, 5)]}, "end of the distributed load at x = 5 is off the beam"),
        ({"loads": [Distributed(1, 3, 2)]}, "must end to the right"),
        ({"loads": [Distributed(1, 0.3, 0.1 + 0.2)]}, "must end to the right"),
        ({"loads": [Pin(1)]}, "a load is a PointLoad"),
        ({"loads": [Couple(1, 0.1 + 0.2)], "hinges": [0.3]}, "couple .* is on a hinge"),
        ({"supports": [Pin(0), Fixed(2), Pin(4)], "hinges": [2]}, "hinge .* is on a fixed support"),
        ({"hinges": [4]}, "hinge .* is at an end"),
        ({"hinges": [5]}, "hinge at x = 5 is off the beam"),
        ({"segments": [Segment(0, 3, 2), Segment(2, 4, 3)]}, "segments overlap from x = 2 to 3"),
        ({"segments": [Segment(0, 3, -2)]}, "EI of a segment"),
    ],
)
def test_refusals_name_the_cause(changes, cause):
    with pytest.raises(ModelError, match=cause):
        Beam(**{"length": 4, "EI": 1, "supports": [Fixed(0), Fixed(4)], "loads": [PointLoad(1, 1)], **changes}).solve()


def test_a_diagram_cannot_be_read_off_the_beam():
    with pytest.raises(ModelError, match="off the beam"):
        simple(4).solve().moment(4.1)


def test_models_keep_their_numbers_and_answers_are_plain_floats():
    class Labelled(float):
        pass

    L, W = Labelled(4), Labelled(3)
    beam = Beam(L, W, [Fixed(L)], [PointLoad(W, 0), Distributed(W, 0, L)])
    assert beam.length is L and beam.supports[0].at is L and beam.loads[0].value is W
    assert beam in {beam}
    s = beam.solve()
    assert {type(v) for v in (*s.reactions, *s.fixing_moments, s.min_moment.at, s.shear(L), s.strain_energy)} == {float}


def test_positions_that_differ_by_round_off_are_one_point():
    feet, inches = 3 * 0.3048, 36 * 0.0254
    assert feet != inches
    for length, end in ((feet, inches), (inches, feet)):
        s = Beam(length, 1, [Pin(0), Roller(end)], [PointLoad(5, length), PointLoad(1, 0.1 + 0.2)]).solve()
        assert len(s.shear.pieces) == 2
        assert s.shear(0.3) == s.shear(end) == approx(-0.3 / feet)
        assert s.shear.left(0.3) == s.shear.left(0) == approx(1 - 0.3 / feet)


def test_degrees_and_zeros_ignore_round_off():
    s = simple(0.9, PointLoad(0.7, 0.3), PointLoad(0.7, 0.6)).solve()
    assert [piece.degree for piece in s.moment.pieces] == [1, 0, 1]
    assert (s.shear(0.45), s.slope(0.45), s.moment(0.9), s.min_moment.value) == (0, 0, 0, 0)
    assert (s.zero_shear, s.max_moment.at, s.contraflexure) == ((0.3,), 0.3, ())
    ramps = simple(0.7, Distributed(0.1 + 0.2, 0, 0.7, 0), Distributed(0, 0, 0.7, 0.3)).solve()
    assert [piece.degree for piece in ramps.moment.pieces] == [2]
    nothing = simple(1, *(load for v in (0.1, 0.2, -0.3) for load in (Distributed(v, 0, 1), Couple(v, 1)))).solve()
    assert (nothing.reactions, nothing.deflection.pieces[0].coefficients) == ((0, 0), (0,))


def test_touching_zero_is_not_a_change_of_sign():
    s = simple(0.6, Distributed(8, 0, 0.6), Couple(-0.36, 0), Couple(0.36, 0.6)).solve()
    assert (s.contraflexure, s.max_moment.value, s.max_moment.at) == ((), 0, approx(0.3))
    tip = cantilever(0.7, Distributed(0.3, 0, 0.7, 0)).solve()
    assert (tip.zero_shear, tip.max_moment.at) == ((), 0.7)


def test_a_hinge_on_a_support_makes_two_simple_spans():
    s = Beam(10, 1, [Roller(0), Roller(4), Roller(10)], [Distributed(1, 0, 10)], hinges=[4]).solve()
    assert s.reactions == approx([2, 5, 3])
    assert (s.slope.left(4), s.slope.right(4)) == approx((-(4**3) / 24, 6**3 / 24))


def test_an_interior_wall_takes_the_difference_of_two_cantilevers():
    s = Beam(5, 1, [Fixed(2)], [PointLoad(1, 0), PointLoad(2, 5)]).solve()
    assert (s.moment.left(2), s.moment(2), *s.fixing_moments, *s.reactions) == approx((-2, -6, -4, 3))


def test_two_thousand_spans_match_the_endless_beam():
    s = Beam(600, 1, [Roller(0.3 * n) for n in range(2001)], [Distributed(1, 0, 600)]).solve()
    assert s.moment(0.3) == approx(-(3 - sqrt(3)) / 12 * 0.3**2, rel=1e-9)
    assert (s.reactions[1000], s.deflection(300.15)) == approx((0.3, 0.3**4 / 384), rel=1e-9, abs=0)


def test_many_loads_lose_nothing():
    n = 5000
    s = simple(1, *(Distributed(i / n, i / n, (i + 1) / n, (i + 1) / n) for i in range(n))).solve()
    assert (s.max_moment.value, s.max_moment.at) == approx((1 / (9 * sqrt(3)), 1 / sqrt(3)), rel=1e-9)


def test_influence_coefficients_ignore_the_beams_own_loads():
    a = cantilever(2, PointLoad(9, 1), EI=5).influence_coefficients([1, 2])
    assert [*a[0], *a[1]] == approx([1 / 15, 1 / 6, 1 / 6, 8 / 15])
