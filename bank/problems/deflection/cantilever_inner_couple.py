from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Couple, Fixed


@problem("Cantilever with a couple short of its tip", level=2, minutes=10, fit_for_exams=False)
@mirrors("deflection-cantilever-inner-couple", turning="a clockwise", origin="wall")
def cantilever_inner_couple(p: Draft) -> None:
    sign = p.pick("turning", {"a clockwise": 1, "an anticlockwise": -1})
    from_wall = p.pick("origin", ["wall", "tip"]) == "wall"
    M, L, a = p.symbol("M", "5..20 kN*m"), p.symbol("L", "3..4 m"), p.symbol("a", "1.2..2.2 m")
    E, I = p.symbol("E", "70..210 GPa"), p.symbol("I", "2e7..8e7 mm^4")
    at = a if from_wall else L - a
    solved = Beam(L, E * I, [Fixed(0)], [Couple(sign * M, at=at)]).solve()

    p.say("A lever welded to the cantilever AC applies {turning} couple {M} at B, a distance {a} from the {origin}. "
          "The cantilever has length {L} and flexural rigidity $E I$. Find how its tip moves, by integration.")
    p.show(draw_beam(solved.beam, {"A": 0, "B": at, "C": L}, overall=True))

    bent, straight = ("a", "(L - a)") if from_wall else ("(L - a)", "a")
    p.note(f"Measure $x$ from the wall, and $y$ {'downward' if sign > 0 else 'upward'}, the way that the beam moves. "
           "On AB the moment is constant, so $E I y'' = M$. On BC there is none.")
    p.step("theta(x)", "integral(M/(E I), s, 0, x) = M x/(E I)", "Integrate along AB from the wall, which is level")
    p.step("y(x)", "integral(theta(s), s, 0, x) = M x^2/(2 E I)", "And again for the deflection")
    p.step("theta_C", f"theta({bent}) = M {bent}/(E I)", "BC stays straight, at the slope of B",
           slips={"M L/(E I)": "That is for a couple at the tip. Only the length AB bends."})
    p.ask_formula("tip_slope", "Slope at C", key=abs(solved.slope(L)), sense="magnitude")
    tip = "M a (2 L - a)/(2 E I)" if from_wall else "M (L^2 - a^2)/(2 E I)"
    p.step("y_C", f"y({bent}) + theta_C {straight} = {tip}", "Add the movement of the straight length to that of B",
           slips={f"y({bent})": "That is the deflection at B. BC is straight, but it slopes."})
    p.ask_formula("tip_deflection", "Deflection at C", key=abs(solved.deflection(L)), sense="magnitude")
    p.illustrate(draw_diagram(solved, "deflection"), "AB bends to a circular arc, and BC is its tangent.")
