import pytest

from grader.maths.parse import parse
from grader.maths.tex import tex
from grader.maths.tree import Quantity


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("P/A", r"\frac{P}{A}"),
        ("sigma_max", r"\sigma _{\text{max}}"),
        ("epsilon_theta", r"\varepsilon _{\theta }"),
        ("ybar", r"\bar{y}"),
        ("x_0^2", "x_{0}^{2}"),
        ("(a^2)^3", "{(a^{2})}^{3}"),
        ("y'^2", "{y'}^{2}"),
        ("(a/b)^2", r"\left(\frac{a}{b}\right)^{2}"),
        ("pi d", r"\pi \,d"),
        ("cbrt(V)", r"\sqrt[3]{V}"),
        ("abs(M)", r"\left|M\right|"),
        ("a < b", r"a\lt b"),
        ("<x - a>^2", r"\langle x-a\rangle ^{2}"),
        ("integral(y, x, 0, L)", r"\int _{0}^{L}y\,\text{d}x"),
    ],
)
def test_formulas(formula, expected):
    assert tex(parse(formula)) == expected


@pytest.mark.parametrize(
    ("quantity", "expected"),
    [
        (Quantity("−4.2", 6, "mm⁴"), r"-4.2\times 10^{6}\,\text{mm}^{4}"),
        (Quantity("3", 0, "kN·m"), r"3\,\text{kN}{\cdot}\text{m}"),
        (Quantity("30", 0, "°"), r"30{}^{\circ}"),
        (Quantity("2", 0, "%"), r"2\,\%"),
        (Quantity("2", 0, "m⁻¹"), r"2\,\text{m}^{-1}"),
    ],
)
def test_units_keep_signs_out_of_text(quantity, expected):
    assert tex(quantity) == expected
