import math
import re
from collections import Counter

import pytest

from bank.figures.beams import draw_beam
from bank.kit import STEEL
from bank.kit.errors import TemplateError
from bank.kit.ranges import Range, choices
from bank.mechanics.beams import Beam, Fixed, PointLoad
from tests.bank.samples import drawn


def asking(formula, unit="m", key=1.0, **options):
    def build(p):
        p.given("a", "1 m"), p.given("b", "2 m"), p.given("P", "3 kN")
        p.say("Given {a=}.")
        p.step("y", formula, "Why", **options)
        p.ask("y", "Find y", unit, key=key)

    return build


@pytest.mark.parametrize(
    ("spec", "step", "system", "unit", "numbers"),
    [
        ("0.1..0.4 m", 0.1, "si", "m", ["0.1", "0.2", "0.3", "0.4"]),
        ("3..6", None, "si", "", ["3", "4", "5", "6"]),
        ("-2..2 kN by 2", None, "si", "kN", ["-2", "0", "2"]),
        ("10..20 mm", 3, "us", "in", ["0.375", "0.5", "0.625", "0.75"]),
        ("3..4 m", 0.5, "us", "ft", ["10", "12"]),
        ("200 GPa", None, "us", "ksi", ["29000"]),
        ("1..2 MPa", 0.5, "us", "psi", ["200", "300"]),
        ("1/1600, 1/7500", None, "us", "", ["1/1600", "1/7500"]),
    ],
)
def test_givens_are_round_in_both_systems(spec, step, system, unit, numbers):
    found = choices(Range(spec), step, system)
    assert (found.unit, list(found.numbers)) == (unit, numbers)


def test_us_versions_are_in_us_units_throughout():
    def build(p):
        P, A, E = p.given("P", "10..50 kN"), p.given("A", "200..900 mm^2"), p.given("E", STEEL.E)
        p.say("{P} on {A}, with {E=}.")
        p.step("sigma", "P/A", "Stress")
        p.ask("stress", "Stress", "MPa", key=P / A)
        p.step("epsilon", "sigma/E", "Strain")
        p.ask("strain", "Strain", "", key=P / A / E)

    instance = drawn(build, units="us")
    assert re.fullmatch(r"[\d.]+ kip on [\d.]+ in², with E = (29|30)000 ksi\.", instance.statement)
    P, A = (float(instance.givens[name].split()[0]) for name in "PA")
    assert instance.mark({"stress": str(P / A)})["stress"].code == "right"


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("min(a, b) + max(a, b) + abs(a - b)", 4),
        ("if(a < b, a, b) + if(a >= b, a, b)", 3),
        ("<a - b>^1 + <b - a>^2/a + a <b - a>^0", 2),
        ("root(x^3 = a b^2, x, 0, b)", 4 ** (1 / 3)),
        ("integral(sqrt(a^2 - x^2), x, -a, a)/a", math.pi / 2),
        ("pi/4 (b^2 - a^2)/a", 0.75 * math.pi),
        ("a ceil(b/a) + a floor(2.5)", 4),
        ("-b^2/a + 5 a", 1),
    ],
)
def test_what_a_step_can_do(formula, value):
    assert drawn(asking(formula, key=value)).working.values["y"] == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (asking("a + P"), "mixes a force and a length"),
        (asking("ab"), "ab is not a given"),
        (asking("a(b)/c"), "c is not a given"),
        (asking("(a"), r"its end where '\)' should be"),
        (asking("a b"), "an area, which cannot be shown in m"),
        (asking("a = P"), "a length but P is a force"),
        (asking("a sin(b)"), "must be a pure number"),
        (asking("a/(b - 2 a) a"), "found no fair numbers.*has no value"),
        (lambda p: p.say("{Q}"), "{Q} is not a given"),
        (lambda p: (p.given("a", "1 m"), p.given("a", "2 m")), "defined twice"),
        (lambda p: p.given("a", "6..2 m"), "from low to high"),
        (lambda p: p.given("a", "2..6 m", us="2..6 kip") and p.say("x"), "needs p.say and p.ask"),
    ],
)
def test_an_authors_mistake_is_named(build, cause):
    with pytest.raises(ValueError, match=cause):
        drawn(build)


def test_a_small_difference_of_large_numbers_is_never_asked():
    with pytest.raises(TemplateError, match="too sensitive to rounding"):

        @drawn
        def _(p):
            p.given("a", "1 m")
            p.say("{a}")
            p.step("b", "pi a", "Large")
            p.step("c", "b - 3.13 a", "Small")
            p.ask("c", "c", "m", key=math.pi - 3.13)


def test_a_key_of_zero_has_a_margin_scaled_to_the_problem():
    instance = drawn(asking("b - 2 a", key=3e-17))
    assert [instance.mark({"y": typed})["y"].code for typed in ("0", "0.004", "0.1")] == ["right", "right", "wrong"]


def test_a_slip_of_the_wrong_dimension_has_the_value_that_the_student_would_get():
    instance = drawn(asking("sqrt(a b)", "mm", key=math.sqrt(2), slips={"a b": "Take the root."}))
    assert instance.mark({"y": "2e6"})["y"].message == "Take the root."


def test_a_variant_with_tight_requirements_is_no_rarer():
    def build(p):
        kind, a = p.pick("kind", ["easy", "tight"]), p.given("a", "1..10 m", step=1)
        p.require(kind == "easy" or a < 2.5)
        p.say("{kind}")
        p.step("b", "a", "Same")
        p.ask("b", "b", "m", key=a)

    assert 80 < Counter(drawn(build, seed).statement for seed in range(200))["tight"] < 120


def test_a_figure_writes_symbols_and_hides_unknowns():
    def in_symbols(p):
        L, a, W = p.symbol("L", "3..4 m"), p.symbol("a", "1..2 m"), p.symbol("W", "1..2 kN")
        p.say("A beam.")
        p.show(draw_beam(Beam(L, 1.0, [Fixed(0)], [PointLoad(W, a), PointLoad(2 * W, L)])))
        p.step("R", "3 W", "Resolve")
        p.ask_formula("R", "R", key=3 * W)

    def with_unknown(p):
        W = p.unknown("W", p.given("M", "10 kN*m") / p.given("L", "3 m"), "kN")
        p.say("A beam.")
        p.show(draw_beam(Beam(3, 1.0, [Fixed(0)], [PointLoad(W, 3)])))
        p.step("W", "M/L", "Moments")
        p.ask("W", "W", "kN", key=W)

    labels = [re.sub(r"<[^>]*>|\s", "", text) for text in re.findall("<text.*?</text>", drawn(in_symbols).figure.svg)]
    assert sorted(labels) == ["2W", "L−a", "W", "a"]
    assert "3.33" not in drawn(with_unknown).figure.svg
