from bank.solution import hints, shown_key, worked_solution
from tests.bank.samples import bar_in_symbols, drawn, tie

TIE, BAR = drawn(tie), drawn(bar_in_symbols)


def test_a_line_is_formula_then_numbers_then_result():
    line = worked_solution(TIE)[1]
    assert (line.text, line.maths, line.answers) == ("The stress", "σ = P/A = (20 kN)/(200 mm²) = 100 MPa", ("stress",))


def test_hints_give_the_formula_and_then_the_numbers_but_no_unsolved_key():
    assert [line.maths for line in hints(TIE, "stress")] == ["σ = P/A", "σ = (20 kN)/A"]
    assert [line.maths for line in hints(TIE, "stress", solved={"area"})] == ["σ = P/A", "σ = (20 kN)/(200 mm²)"]


def test_a_hint_for_a_formula_stops_short_of_the_formula():
    assert [line.maths for line in hints(BAR, "extension")] == ["δ = 2·U/P"]


def test_keys_are_shown_plainly():
    assert [shown_key(part) for part in (TIE.part("area"), BAR.part("extension"))] == ["200 mm²", "P·L/(A·E)"]
