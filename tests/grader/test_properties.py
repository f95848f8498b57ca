import math

import pint
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import grader
from grader.choices import read_choice
from grader.diagrams import read_diagram
from grader.printing import print_number
from grader.unit_table import ATOMS
from grader.units import read_unit
from grader.verdict import Refusal

SYMBOLS = {"P": "N", "L": "m", "a": "m", "E": "Pa", "I": "m^4", "nu": "", "n": ""}
PINT_NAMES = {
    "lb": "lbf", "Msi": "Mpsi", "psf": "lbf/ft**2", "ksf": "kip/ft**2", "plf": "lbf/ft", "klf": "kip/ft", "mil": "thou",
    "pcf": "lbf/ft**3", "°F": "delta_degF", "°C": "delta_degC", "°": "deg", "rev": "turn", "Hz": "turn/s",
    "kHz": "kiloturn/s", "με": "um/m", "": "m/m", "tf": "force_metric_ton",
}  # fmt: skip


def test_every_factor_agrees_with_pint():
    registry = pint.UnitRegistry()
    for atom in ATOMS:
        force, length, time, temperature, _ = atom.dimension
        base = registry.N**force * registry.m**length * registry.s**time * registry.delta_degC**temperature
        theirs = registry.Quantity(1, PINT_NAMES.get(atom.symbol, atom.symbol)).to(base).magnitude
        assert atom.factor == pytest.approx(theirs, rel=1e-12), atom.symbol


def test_every_spelling_of_every_unit_reads_as_that_unit():
    for atom in ATOMS:
        for spelling in (atom.symbol, *atom.spellings.split()):
            verdict = grader.check(f"2.5 {spelling}", f"2.5 {atom.symbol}", tolerance="1e-9%")
            assert verdict.code == "right", (spelling, verdict)


def with_power_of_ten(template):
    def spell(value):
        digits, power = f"{value:.7e}".split("e")
        return template.format(
            digits, int(power), str(int(power)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
        )

    return spell


SPELLINGS = [
    repr,
    "{:.8E}".format,
    "{:,.14f}".format,
    lambda value: f"{value:,.14f}".replace(",", " "),
    lambda value: f"{value:,.14f}".translate(str.maketrans(",.", ".,")),
    lambda value: f"{value:.14f}".replace(".", ",").replace("-", "−"),
    lambda value: print_number(value, 8),
    *map(with_power_of_ten, ["{0} x 10^{1}", "{0}×10{2}", "{0}*10**({1})", "{0}(10^{1})", "{0}·10^{{{1}}}"]),
]
FORCES = [atom for atom in ATOMS if atom.symbol in ("N", "kN", "MN", "lb", "kip", "kgf")]
LENGTHS = [atom for atom in ATOMS if atom.symbol in ("mm", "cm", "m", "in", "ft")]
JOINS = {"*{}": 1, "·{}": 1, "-{}": 1, ".{}": 1, " {}": 1, "/{}": -1, " per {}": -1, "/{}2": -2, " / {}²": -2,
         "/{}^3": -3, " {}^-2": -2, "·{}⁻²": -2, "/sq {}": -2, "*{}**2": 2}  # fmt: skip


@given(
    st.floats(1e-6, 1e12),
    st.sampled_from([1, -1]),
    st.sampled_from(SPELLINGS),
    st.sampled_from(FORCES),
    st.sampled_from(LENGTHS),
    st.sampled_from(list(JOINS)),
    st.sampled_from(["", " ", "\u00a0"]),
)
def test_any_value_in_any_spelling_and_unit_reads_back(size, sign, spell, force, length, join, gap):
    value, power = sign * size, JOINS[join]
    key = f"{value * force.factor * length.factor**power!r} N*m^{power}"
    verdict = grader.check(spell(value) + gap + force.symbol + join.format(length.symbol), key, tolerance="1e-4%")
    assert verdict.code == "right", verdict


NEAR_MISSES = st.text("0123456789.,eE+-*/^()| xπ²⁻½√'\"°%PLaEIνnkNm_=\\{};?", max_size=30)


@given(st.one_of(st.text(max_size=600), NEAR_MISSES))
@example("\ud800")
@example("²")
@example("1e" + "9" * 400)
@example("(-8)^(1/3)")
@example("L^(1e308*10)")
@example("1 " + "GPa^12 " * 6)
def test_no_text_raises(typed):
    for verdict in (grader.check(typed, "5 kN", sense="upward"), grader.check_formula(typed, "P*L", SYMBOLS)):
        assert verdict.message
        assert verdict.costs_attempt != verdict.code.is_free
    with pytest.raises(Refusal):
        read_diagram(typed, 999, read_unit("kN"), read_unit("m"))
    with pytest.raises(Refusal):
        read_choice(typed + " nonsense", ["xx", "yy"])


@given(NEAR_MISSES, st.floats(-1e6, 1e6), st.floats(-1e6, 1e6))
def test_readings_and_free_verdicts_do_not_depend_on_the_key(typed, one, other):
    first, second = (grader.check(typed, f"{key!r} kN*m") for key in (one, other))
    assert first.reading == second.reading
    assert first == second or (first.costs_attempt and second.costs_attempt)


@given(st.floats(1e-9, 1e9), st.floats(-0.05, 0.05))
def test_the_tolerance_is_relative_at_every_scale(key, error):
    if not math.isclose(abs(error), 0.01, rel_tol=1e-4):
        assert (grader.check(repr(key * (1 + error)), f"{key!r} mm").code == "right") == (abs(error) < 0.01)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("1" * 501, "500 characters"), ("(" * 31 + "1" + ")" * 31, "30 levels"), ("1^" * 40 + "1", "30 levels")],
)
def test_limits_are_refused_with_the_reason(typed, cause):
    for verdict in (grader.check(typed, "1"), grader.check_formula(typed, "n", SYMBOLS)):
        assert verdict.code == "unreadable"
        assert cause in verdict.message


def test_thirty_levels_are_allowed():
    assert grader.check("(" * 30 + "1" + ")" * 30, "1").code == "right"
