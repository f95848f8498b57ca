import math

import pytest

from bank.figures.labels import SI, Measure, listed, write
from bank.figures.lettering import plain, typeset
from tests.bank.figures.reading import Symbols


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (0.25, "mm", "250 mm"),
        (-12500, "kN*m", "−12.5 kN·m"),
        (2000 / 3, "kN/m", "0.6667 kN/m"),
        (4e6, "N/mm^2", "4 N/mm²"),
        (6.0867e-6, "mm^4", "6.087×$10^6$ mm⁴"),
        (math.pi / 6, "deg", "30°"),
        (-0.0, "MPa", "0 MPa"),
        (80, "", "80"),
    ],
)
def test_plain_si(value, unit, text):
    assert SI.label(value, unit) == text


def test_an_unknown_unit_is_named():
    with pytest.raises(ValueError, match="furlong"):
        SI.label(1, "furlong/s")


@pytest.mark.parametrize(
    ("label", "text"),
    [
        (("Ø", Measure(1, "m")), "Ø$d$"),
        (("Ø", Measure(2, "m")), ""),
        (("$d$ = ", Measure(1, "m")), "$d$"),
        (("$e$ = ", Measure(2, "m")), "$e$"),
        (("$e$ = ", Measure(1, "m")), "$e$ = $d$"),
        (listed(["a"]), "a"),
        (listed(["a", "b", "c"]), "a, b and c"),
    ],
)
def test_writing_with_symbols_and_hidden_values(label, text):
    assert write(label, Symbols({1: "$d$"})) == text


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("$sigma_c$", "σ_c"),
        ("$W_1$ = 20 kN", "W_1 = 20 kN"),
        ("$L - a$", "L − a"),
        ("$2 E I$", "2EI"),
        ("$w*L^2/8$", "wL^2/8"),
        ("$P sin theta$", "P sin θ"),
        ("$x'$", "x′"),
        ("costs $5", "costs $5"),
    ],
)
def test_mathematics(text, read):
    assert plain(text) == read


def test_only_names_are_italic_and_the_baseline_returns_after_a_subscript():
    name, subscript = '<tspan font-style="italic">W</tspan>', '<tspan font-size="11" dy="3.5">1</tspan>'
    assert typeset("$W_1$ < 2").lines == (f'{name}{subscript}<tspan dy="-3.5"> &lt; 2</tspan>',)
