from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Couple, Distributed, Load, Pin, PointLoad, Roller

# The load in words; the moment, slope and deflection at x in the left half; the end slope; the midspan deflection.
CASES = {
    "point": ("a load $W$ at its middle, C", "W x/2", "W (L^2 - 4 x^2)/(16 E I)", "W (3 L^2 x - 4 x^3)/(48 E I)",
              "W L^2/(16 E I)", "W L^3/(48 E I)"),
    "uniform": ("a uniform load $w$ per unit length", "w L x/2 - w x^2/2", "w (L^3 - 6 L x^2 + 4 x^3)/(24 E I)",
                "w (L^3 x - 2 L x^3 + x^4)/(24 E I)", "w L^3/(24 E I)", "5 w L^4/(384 E I)"),
    "couples": ("equal and opposite end couples $M_0$, which make it sag", "M_0", "M_0 (L - 2 x)/(2 E I)",
                "M_0 (L x - x^2)/(2 E I)", "M_0 L/(2 E I)", "M_0 L^2/(8 E I)"),
}


@problem("Standard simple-span cases, by double integration", level=2, minutes=12, fit_for_exams=False)
@mirrors("deflection-simply-supported-udl", load="uniform")
@mirrors("deflection-simply-supported-central-load", load="point")
def simple_span_formulas(p: Draft) -> None:
    case = p.pick("load", list(CASES))
    words, moment, slope, deflection, end_slope, midspan = CASES[case]
    size = p.symbol(*{"point": ("W", "5..20 kN"), "couples": ("M_0", "5..20 kN*m")}.get(case, ("w", "4..12 kN/m")))
    L, E, I = p.symbol("L", "3..6 m"), p.symbol("E", "70..210 GPa"), p.symbol("I", "2e7..8e7 mm^4")
    loads: dict[str, list[Load]] = {"point": [PointLoad(size, at=L / 2)], "uniform": [Distributed(size, 0, L)],
                                    "couples": [Couple(size, at=0), Couple(-size, at=L)]}
    solved = Beam(L, E * I, [Pin(0), Roller(L)], loads[case]).solve()

    p.say(f"A simply supported beam AB, of span {{L}} and flexural rigidity $E I$, carries {words}. Integrate the "
          "curvature to find its end slope and its greatest deflection.")
    p.show(draw_beam(solved.beam, {"A": 0, "C": L / 2, "B": L}))

    p.note("Measure $x$ from A and $y$ downward, so that $E I y'' = -M$. By symmetry the half AC is enough.")
    p.step("M(x)", moment, "Take moments of what lies left of a section in AC")
    p.step("theta(x)", f"integral(-M(s)/(E I), s, L/2, x) = {slope}", "Integrate from midspan, where the slope is zero")
    p.step("y(x)", f"integral(theta(s), s, 0, x) = {deflection}", "Integrate again from A, which does not move")
    p.step("theta_A", f"theta(0) = {end_slope}", "Put $x = 0$",
           slips={f"2 ({end_slope})": "That is the angle between the two ends. Each turns by half of it."})
    p.ask_formula("end_slope", "Slope at each end", key=solved.slope(0), sense="magnitude")
    p.step("y_C", f"y(L/2) = {midspan}", "Put $x = L/2$",
           slips={"theta_A L/2": "That follows the tangent at A. The beam flattens towards midspan."})
    p.ask_formula("midspan_deflection", "Deflection at midspan", key=solved.deflection(L / 2), sense="downward")
    p.illustrate(draw_diagram(solved, "deflection"), "The beam is steepest at its supports, and level at midspan.")
