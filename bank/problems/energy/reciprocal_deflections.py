from bank.figures.beams import draw_beam
from bank.figures.drawing import stacked
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Pin, PointLoad, Roller


@problem("Maxwell's reciprocal deflections", level=3, minutes=20, fit_for_exams=False)
@mirrors("energy-maxwell-reciprocity")
def reciprocal_deflections(p: Draft) -> None:
    L, x1, x2 = p.symbol("L", "5..6 m"), p.symbol("x1", "1..2 m"), p.symbol("x2", "3..4 m")
    E, I = p.symbol("E", "70..210 GPa"), p.symbol("I", "2e7..8e7 mm^4")
    at_C, at_D = (Beam(L, E * I, [Pin(0), Roller(L)], [PointLoad(1.0, at=x)]) for x in (x1, x2))
    a12, a21 = at_D.solve().deflection(x1), at_C.solve().deflection(x2)
    names = {"A": 0, "C": x1, "D": x2, "B": L}

    p.say("A footbridge is modelled as a simply supported beam AB, of span {L} and flexural rigidity $E I$. Gauges "
          "read its deflection at C, {x1} from A, and further along at D, {x2} from A. A unit load is placed first at "
          "D and then at C. Use the unit-load method, and count only bending.")
    p.show(stacked(*(draw_beam(beam, names, labels={beam.loads[0]: "1"}, dimensions=[0, x, L])
                     for beam, x in ((at_D, x2), (at_C, x1)))))

    p.step("m_1(x)", "(L - x1) x/L - <x - x1>", "The bending moment at $x$ from A, for a unit load at C")
    p.step("m_2(x)", "(L - x2) x/L - <x - x2>", "And for a unit load at D")
    p.note("A deflection is the integral of the real moment times that of a unit load at the gauge, over $E I$. Both "
           "moments have a kink, so take AC, CD and DB in turn.")
    p.step("S_1", "integral(m_1(x) m_2(x), x, 0, x1) = (L - x1) (L - x2) x1^3/(3 L^2)", "From A to C")
    p.step("S_2", "integral(m_1(x) m_2(x), x, x1, x2) = x1 (L - x2) (3 L (x2^2 - x1^2) - 2 (x2^3 - x1^3))/(6 L^2)",
           "From C to D")
    p.step("S_3", "integral(m_1(x) m_2(x), x, x2, L) = x1 x2 (L - x2)^3/(3 L^2)", "From D to B")
    result = "x1 (L - x2) (L^2 - x1^2 - (L - x2)^2)/(6 E I L)"
    p.step("a_12", f"(S_1 + S_2 + S_3)/(E I) = {result}", "With the real load at D and the gauge at C, add all three",
           slips={"(S_1 + S_2 + S_3)/(2 E I)": "The half belongs to the strain energy, not to the unit-load integral.",
                  "x2^2 (L - x2)^2/(3 E I L)": "That is the deflection under the load itself, at D."})
    p.ask_formula("a12", "Deflection at C per unit load at D", key=a12, sense="downward")
    p.step("a_21", f"a_12 = {result}", "Moving the load to C only swaps the two moments in the product",
           slips={"x1^2 (L - x1)^2/(3 E I L)": "That is the deflection under the load itself, at C."})
    p.ask_formula("a21", "Deflection at D per unit load at C", key=a21, sense="downward")
    p.step("r", "a_12/a_21 = 1", "Divide one by the other")
    p.ask("ratio", "The first deflection divided by the second", "", key=a12 / a21)
    p.note("This is Maxwell's reciprocal theorem. It holds for any two points of any linear elastic structure.")
