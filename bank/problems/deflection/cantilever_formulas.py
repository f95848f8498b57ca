from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Couple, Distributed, Fixed, PointLoad

# The load in words; the hogging moment at x; EI times the slope and the deflection at x; those two at the tip.
CASES = {
    "point": ("a load $W$ at its tip", "W (L - x)", "W (L x - x^2/2)", "W (L x^2/2 - x^3/6)",
              "W L^2/(2 E I)", "W L^3/(3 E I)"),
    "couple": ("a clockwise couple $M$ at its tip", "M", "M x", "M x^2/2", "M L/(E I)", "M L^2/(2 E I)"),
    "uniform": ("a uniform load $w$ per unit length", "w (L - x)^2/2", "w (L^2 x/2 - L x^2/2 + x^3/6)",
                "w (L^2 x^2/4 - L x^3/6 + x^4/24)", "w L^3/(6 E I)", "w L^4/(8 E I)"),
    "triangular": ("a load that falls linearly from $w$ per unit length at the wall to nothing at the tip",
                   "w (L - x)^3/(6 L)", "w/(24 L) (L^4 - (L - x)^4)", "w/(120 L) (5 L^4 x + (L - x)^5 - L^5)",
                   "w L^3/(24 E I)", "w L^4/(30 E I)"),
}
AT_WALL = {"point": "W L", "uniform": "w L^2/2", "triangular": "w L^2/6"}


@problem("Standard cantilever cases, by double integration", level=1, minutes=10, fit_for_exams=False)
@mirrors("deflection-cantilever-tip-load", load="point")
@mirrors("deflection-cantilever-full-udl", load="uniform")
@mirrors("deflection-cantilever-tip-couple", load="couple")
def cantilever_formulas(p: Draft) -> None:
    case = p.pick("load", list(CASES))
    words, hogging, slope, deflection, tip_slope, tip_deflection = CASES[case]
    size = p.symbol(*{"point": ("W", "5..20 kN"), "couple": ("M", "5..20 kN*m")}.get(case, ("w", "4..12 kN/m")))
    L, E, I = p.symbol("L", "2..4 m"), p.symbol("E", "70..210 GPa"), p.symbol("I", "2e7..8e7 mm^4")
    load = (PointLoad(size, at=L) if case == "point" else Couple(size, at=L) if case == "couple"
            else Distributed(size, 0, L, size if case == "uniform" else 0))
    solved = Beam(L, E * I, [Fixed(0)], [load]).solve()

    p.say(f"A cantilever AB, of length {{L}} and flexural rigidity $E I$, carries {words}. Integrate the curvature "
          "to find how far the tip B turns and falls.")
    p.show(draw_beam(solved.beam, {"A": 0, "B": L}))

    p.note("Measure $x$ from the wall and $y$ downward. With $m$ for the hogging moment, $E I y'' = m$.")
    p.step("m(x)", hogging, "Take moments of what lies beyond the section")
    p.step("theta(x)", f"integral(m(s)/(E I), s, 0, x) = ({slope})/(E I)", "Integrate from the level wall")
    p.step("y(x)", f"integral(theta(s), s, 0, x) = ({deflection})/(E I)", "And again, as the wall does not move")
    p.step("theta_B", f"theta(L) = {tip_slope}", "Put $x = L$",
           slips={"M L/(2 E I)": "A couple gives the same moment at every section."} if case == "couple"
           else {f"{AT_WALL[case]} L/(E I)": "That takes the moment at the wall to act along the whole length."})
    p.ask_formula("tip_slope", "Slope at B", key=solved.slope(L), sense="magnitude")
    p.step("y_B", f"y(L) = {tip_deflection}", "Put $x = L$ in the deflection too",
           slips={"theta_B L": "The slope grows along the beam. Only the tip has the full slope."})
    p.ask_formula("tip_deflection", "Deflection at B", key=solved.deflection(L), sense="downward")
    p.illustrate(draw_diagram(solved, "deflection"), "The beam leaves the wall level, and is steepest at the tip.")
