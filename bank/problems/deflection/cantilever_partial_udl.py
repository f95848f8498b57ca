from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Distributed, Fixed


@problem("Cantilever with a part-length uniform load", level=2, minutes=15, fit_for_exams=False)
@mirrors("deflection-cantilever-udl-near-root", end="wall")
@mirrors("deflection-cantilever-udl-near-tip", end="tip")
def cantilever_partial_udl(p: Draft) -> None:
    at_wall = p.pick("end", ["wall", "tip"]) == "wall"
    w, L, a = p.symbol("w", "4..12 kN/m"), p.symbol("L", "3..4 m"), p.symbol("a", "1.2..2.4 m")
    E, I = p.symbol("E", "70..210 GPa"), p.symbol("I", "2e7..8e7 mm^4")
    load = Distributed(w, 0, a) if at_wall else Distributed(w, L - a, L)
    solved = Beam(L, E * I, [Fixed(0)], [load]).solve()

    p.say("A cantilever AC has length {L} and flexural rigidity $E I$. A uniform load {w} per unit length covers the "
          "length {a} next to the {end}. Find the slope and the deflection at the tip C, by integration.")
    p.show(draw_beam(solved.beam, {"A": 0, "B": a if at_wall else L - a, "C": L}, overall=True))

    p.note("First let the load cover any length $c$ from the wall. At a distance $s$ from the wall, within the load, "
           "the moment is $w (c - s)^2/2$, hogging. Beyond the load there is none, so the beam runs on straight.")
    p.step("theta(c)", "integral(w (c - s)^2/(2 E I), s, 0, c) = w c^3/(6 E I)",
           "Integrate the curvature, for the slope where the load ends and beyond")
    p.step("delta(c)", "integral(w (c^3 - (c - x)^3)/(6 E I), x, 0, c) = w c^4/(8 E I)",
           "Stop that integral at $x$ for the slope there, and integrate again for the deflection where the load ends")
    if at_wall:
        p.step("theta_C", "theta(a) = w a^3/(6 E I)", "Here $c = a$",
               slips={"w a^3/(2 E I)": "The load is spread over AB, and not gathered at B."})
        p.step("y_C", "delta(a) + theta_C (L - a) = w a^3 (4 L - a)/(24 E I)", "Add the fall of the straight length BC",
               slips={"delta(a)": "That is the deflection at B. BC is straight, but it slopes."})
    else:
        p.step("theta_C", "theta(L) - theta(L - a) = w (L^3 - (L - a)^3)/(6 E I)",
               "Load the whole length, and then take away the load on AB",
               slips={"theta(a)": "That is for a load next to the wall. This one bends the whole length."})
        p.step("y_C", "delta(L) - delta(L - a) - theta(L - a) a = w a (8 L^3 - 6 L^2 a + a^3)/(24 E I)",
               "Do the same for the deflection. The load taken away lifts B, and tilts BC too",
               slips={"delta(L) - delta(L - a)": "Taking the load off AB also tilts BC, which lifts the tip further."})
    p.ask_formula("tip_slope", "Slope at C", key=solved.slope(L), sense="magnitude", step="theta_C")
    p.ask_formula("tip_deflection", "Deflection at C", key=solved.deflection(L), sense="downward")
    p.illustrate(draw_diagram(solved, "deflection"), "The curvature is greatest at the wall.")
