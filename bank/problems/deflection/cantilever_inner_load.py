from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Fixed, PointLoad


@problem("Cantilever loaded short of its tip, by double integration", level=2, minutes=15, fit_for_exams=False)
@mirrors("deflection-cantilever-inner-load")
def cantilever_inner_load(p: Draft) -> None:
    W, L, a = p.symbol("W", "5..20 kN"), p.symbol("L", "3..4 m"), p.symbol("a", "1.2..2.6 m")
    E, I = p.symbol("E", "70..210 GPa"), p.symbol("I", "2e7..8e7 mm^4")
    beam = Beam(L, E * I, [Fixed(0)], [PointLoad(W, at=a)])
    solved = beam.solve()

    p.say("A cantilever AC, of length {L} and flexural rigidity $E I$, carries a load {W} at B, a distance {a} from "
          "the wall. Find its slope and deflections by integrating the curvature.")
    p.show(draw_beam(beam, {"A": 0, "B": a, "C": L}, overall=True))

    p.note("Measure $x$ from the wall and $y$ downward, so that $E I y'' = -M$. At the wall the slope and the "
           "deflection are zero, so both integrals start there.")
    p.step("M(x)", "-W (a - x)", "Between A and B the moment is hogging")
    p.step("theta(x)", "integral(-M(s)/(E I), s, 0, x) = W (2 a x - x^2)/(2 E I)", "Integrate once for the slope")
    p.step("y(x)", "integral(theta(s), s, 0, x) = W (3 a x^2 - x^3)/(6 E I)", "And again for the deflection")
    p.step("theta_C", "theta(a) = W a^2/(2 E I)", "BC has no moment, so it stays straight at the slope of B",
           slips={"W L^2/(2 E I)": "That is for a load at the tip. Only the length AB bends."})
    p.ask_formula("tip_slope", "Slope at C", key=solved.slope(L), sense="magnitude")
    p.step("y_B", "y(a) = W a^3/(3 E I)", "Under the load")
    p.ask_formula("deflection_under_load", "Deflection at B", key=solved.deflection(a), sense="downward")
    p.step("y_C", "y_B + theta_C (L - a) = W a^2 (3 L - a)/(6 E I)", "Add the fall of the straight length BC",
           slips={"y_B": "That is the deflection at B. BC is straight, but it slopes, so the tip falls further.",
                  "y_B + theta_C L": "Only the length BC, $L - a$, carries on at the slope of B."})
    p.ask_formula("tip_deflection", "Deflection at C", key=solved.deflection(L), sense="downward")

    halfway = Beam(L, E * I, [Fixed(0)], [PointLoad(W, at=L / 2)]).solve()
    p.step("y_half", "W (L/2)^2 (3 L - L/2)/(6 E I) = 5 W L^3/(48 E I)", "Put $a = L/2$")
    p.ask_formula("tip_deflection_midspan_load", "Deflection at C if the load is at mid-length",
                  key=halfway.deflection(L), sense="downward", using="W L E I")
    p.illustrate(draw_diagram(solved, "deflection"), "The beam curves from A to B, and is straight beyond.")
