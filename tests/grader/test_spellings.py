"""More of each kind in the table of typed answers."""

import pytest

import grader
from grader.choices import read_choice
from grader.verdict import Refusal

RIGHT = {
    "125 MPa": [
        "125 (MPa)", "125 [MPa]", "(125 MPa)", "125 Nmm^-2", "125 N mm-2", "125 N per sq mm", "125 mega pascal",
        "125 newtons per square millimetre", "125 M Pa", "1.25 E 2", "1.25 10^2", "σ=P/A=125", "≈125", "1274.6 kg/cm2",
        "125 N/mm/mm", "√15625", r"125\,\text{MPa}", "١٢٥", "\u200b125\ufeff",
    ],
    "12.5 kN*m": ["12.5 KNM", "12.5 kN x m", "12.5 m kN", "12500 J", "12.5 kilonewton-meters", "9219.5 foot-pounds"],
    "1.5 in": ['1½"', "0' 1.5\"", "38.1 MM", "1.5 IN."],
    "14.4 deg": ["14°24'", "14.4º", "0.08π rad", "251.3 mrad"],
    "12e-6 /degC": ["12e-6 1/K", "12e-6 per deg C", "6.667e-6 /°F"],
    "2.55 Hz": ["2.55 s^-1", "153 rev/min"],
    "0.0005": ["500 microstrain", "0.05 %", "1/2000", "500 µm/m"],
    "2.5 MPa": ["2.5 MPa gauge", "2.5 MPa (gage)", "25 barg", "362.6 psig"],
    "1.5": ["3:2", "1.5 : 1"],
    "6": ["6 plates", "6 turns", "6 approx"],
    "0.418 mm": ["0.418 mm approx", "0.418 mm (approx.)", "0.418, approximately"],
    "1500 N": ["1,5e3", "1'500", "1,500.0"],
    "110 kip": ["110 k"],
}  # fmt: skip


@pytest.mark.parametrize(("key", "typed"), [(key, typed) for key, rows in RIGHT.items() for typed in rows])
def test_right(key, typed):
    assert grader.check(typed, key).code == "right"


@pytest.mark.parametrize(
    ("key", "typed", "code"),
    [
        ("12.5 kN", "12·5", "ambiguous"),
        ("1.5 in", "1-1/2 in", "ambiguous"),
        ("1.57", "1/2 pi", "ambiguous"),
        ("0.5", "sin(30)", "ambiguous"),
        ("110 kN", "110 k", "unreadable"),
        ("125 MPa", ">125", "unreadable"),
        ("125 MPa", "a = 120, b = 125", "unreadable"),
        ("3 mm", "3 Nm", "wrong-dimension"),
        ("12 N*m", "12 MN", "wrong-dimension"),
        ("144 kip*in", "12", "wrong-scale"),
        ("125 MPa", "130", "too-coarse"),
        ("125 MPa", "100", "wrong"),
    ],
)
def test_not_right(key, typed, code):
    assert grader.check(typed, key).code == code


@pytest.mark.parametrize(
    ("key", "sense", "typed", "code", "reading"),
    [
        ("-50 MPa", "tension", "50 MPa (C)", "right", "−50 MPa (compression)"),
        ("-50 MPa", "tension", "-50 compressive", "right", "−50 MPa (compression)"),
        ("-50 MPa", "tension", "50C", "right", "−50 MPa (compression)"),
        ("-50 MPa", "tension", "50 MPa in tension", "wrong-sign", "50 MPa (tension)"),
        ("50 MPa", "compression", "compression 50", "right", "50 MPa (compression)"),
        ("-12 kN*m", "sagging", "12 kNm hogging", "right", "−12 kN·m (hogging)"),
        ("5 mm", "downward", "5 mm ↓", "right", "5 mm (downward)"),
        ("-2 deg", "clockwise", "2° counter-clockwise", "right", "−2° (anticlockwise)"),
        ("5 mm", "magnitude", "-5 mm upward", "right", "5 mm (upward)"),
        ("5 mm", "downward", "-5 mm downward", "ambiguous", ""),
        ("5 mm", "downward", "5 mm hogging", "unreadable", ""),
        ("5 mm", "", "5 mm down", "unreadable", ""),
    ],
)
def test_sense_words(key, sense, typed, code, reading):
    verdict = grader.check(typed, key, sense=sense)
    assert (verdict.code, verdict.reading) == (code, reading)


SYMBOLS = {"P": "N", "p": "Pa", "L": "m", "E": "Pa", "I": "m^4", "e": "m", "sigma_c": "Pa", "A": "m^2", "r_i": "m",
           "ro": "m", "G1": "Pa", "a": "rad", "n": ""}  # fmt: skip


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        ("P*L**3/(3*E*I)", "PL^3/3*E*I"),
        ("P*L**3/(3*E*I)", "1/3 PL^3/EI"),
        ("P*L**3/(3*E*I)", r"\delta = \frac{PL^3}{3EI}"),
        ("P*L**3/(3*E*I)", "P.L^3/3.E.I"),
        ("L**2*2/n", "L^2 × 2/n"),
        ("P*L", "P (L - 0) + 0^2/2"),
        ("P*L*(1-n)/(A*E)", "PL/AE (1 - n)"),
        ("E/(2*(1+n))", "E/2 (1 + n)"),
        ("E/(2*(1+n))", "E/2(1 + n)"),
        ("p*sin(a)/n+p*cos(a)/n", "p/n sin a + p/n cos a"),
        ("e/cos(L/2*sqrt(P/(E*A*ro**2)))", "e sec(L/2 sqrt(P/EAro^2))"),
        ("P*L/2", "1/2PL"),
        ("pi*L**2/2", "1/2 pi L^2"),
        ("p*A", "pA"),
        ("sigma_c*A", "σcA"),
        ("sigma_c*A", "A sigma_{c}"),
        ("2*e+3*L", "2e+3L"),
        ("G1*A", "G₁a^0A"),
        ("log(ro/r_i)", "ln r_o - ln ri"),
        ("e/cos(L/2*sqrt(P/(E*I)))", "e sec(L/2 √(P/EI))"),
        ("P*sin(2*a)", "2P sin a cos a"),
        ("P*sin(2*a)*cos(a)**2", "P sin 2a cos^2 a"),
        ("(e/L)**n*L", "e^n/L^(n-1)"),
        ("(P/E)**(1/3)", "(P/E)^0.3333"),
    ],
)
def test_formulas(key, typed):
    verdict = grader.check_formula(typed, key, SYMBOLS)
    assert verdict.code == "right"
    assert grader.check_formula(verdict.reading, key, SYMBOLS).code == "right"


def test_with_no_space_to_end_it_a_denominator_takes_all_that_it_can():
    verdict = grader.check_formula("E/2(1 + n)", "E*(1+n)/2", SYMBOLS)
    assert (verdict.code, verdict.reading) == ("wrong", "E/(2·(1 + n))")
    assert grader.check_formula("E/2 (1 + n)", "E", SYMBOLS).reading == "E/(2·(1 + n))"


def test_case_is_not_folded_for_one_who_uses_both_cases():
    verdict = grader.check_formula("D^4 - d^4", "D**4-(D-2*t)**4", {"D": "m", "t": "m"})
    assert (verdict.code, verdict.message) == ("unreadable", "“d” is not a symbol of this problem. Use D, t.")


def test_poissons_ratio_by_its_other_names():
    assert {grader.check_formula(f"1 - {name}", "1-nu", {"nu": ""}).code for name in ("v", "μ", "mu")} == {"right"}


def test_ranges_and_ties():
    symbols = {"P": "N", "A": "mm^2", "sigma": "MPa", "L": "m", "a": "m"}
    assert grader.check_formula("σ", "P/A", symbols).code == "wrong"
    assert grader.check_formula("σ", "P/A", symbols, relations={"sigma": "P/A"}).code == "right"
    assert grader.check_formula("|a - L|", "L-a", symbols).code == "wrong"
    for ranges in ({"L": (3, 4), "a": (1, 2)}, {"L": "3..4 m", "a": ("1000 mm", "2 m")}):
        assert grader.check_formula("|a - L|", "L-a", symbols, ranges=ranges).code == "right"


def test_choices():
    options = ["the stress limit", "the twist limit", "both"]
    assert [read_choice(typed, options) for typed in ("Twist limit", "twist", "B", "(b)")] == [options[1]] * 4
    assert read_choice("C", ["tension", "compression"]) == "compression"
    assert [read_choice(typed, ["AB", "BC"]) for typed in ("BA", "cb")] == ["AB", "BC"]
    assert read_choice("BA", ["AB", "BA"]) == "BA"
    for typed, choices in (("limit", options), ("b", ["at B", "at C"]), ("neither", options), ("on", ["no"])):
        with pytest.raises(Refusal, match="Choose one of"):
            read_choice(typed, choices)


@pytest.mark.parametrize(
    ("options", "cause"),
    [({"tolerance": "2 kN"}, "tolerance"), ({"tolerance": "-1%"}, "negative"), ({"decimal": "dot"}, "decimal")],
)
def test_a_callers_mistake_is_an_error_and_not_a_verdict(options, cause):
    with pytest.raises(ValueError, match=cause):
        grader.check("1", "1 m", **options)
