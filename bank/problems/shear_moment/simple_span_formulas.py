from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.figures.drawing import stacked
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Distributed, Load, Pin, PointLoad, Roller
from bank.problems.shear_moment._signs import SHEAR_SIGN


@problem("End shear and greatest moment of a simple span, in symbols", level=1, minutes=8, fit_for_exams=False)
@mirrors("sfbm-simply-supported-udl", load="uniform")
def simple_span_formulas(p: Draft) -> None:
    case = p.pick("load", ["uniform", "point", "triangular"])
    L = p.symbol("L", "5..7 m")
    load: Load
    if case == "point":
        load = PointLoad(p.symbol("W", "10..40 kN"), at=p.symbol("a", "1.5..3.5 m"))
        words = "a load {W} at a distance {a} from A"
        shear, peak_at, peak = "W (L - a)/L", "a", "V_A x_0 = W a (L - a)/L"
        slips = {"W L/4": "That holds only for a load at midspan."}
    elif case == "uniform":
        load, words = Distributed(p.symbol("w", "4..12 kN/m"), 0, L), "a uniform load {w} per unit length"
        shear, peak_at, peak = "w L (L/2)/L = w L/2", "V_A/w = L/2", "V_A x_0 - w x_0^2/2 = w L^2/8"
        slips = {"V_A x_0": "That is the reaction's moment alone. The load left of the cut turns the other way."}
    else:
        load = Distributed(0, 0, L, p.symbol("w", "4..12 kN/m"))
        words = "a load that rises linearly from nothing at A to {w} per unit length at B"
        shear, peak_at = "(w L/2) (L/3)/L = w L/6", "sqrt(2 L V_A/w) = L/sqrt(3)"
        peak = "V_A x_0 - w x_0^3/(6 L) = w L^2/(9 sqrt(3))"
        slips = {"w L^2/16": "That is the moment at midspan. The peak is where the shear is zero."}
    solved = Beam(L, 1.0, [Pin(0), Roller(L)], [load]).solve()

    p.say(f"A lintel AB is simply supported over an opening of width {{L}}, and carries {words}. {SHEAR_SIGN}")
    p.show(draw_beam(solved.beam, {"A": 0, "B": L}, overall=True))

    p.step("V_A", shear, "Next to A the shear is the reaction there. Find it by moments about B")
    p.ask_formula("left_end_shear", "Shear force just to the right of A", key=solved.shear(0))
    p.step("x_0", peak_at, "The shear changes sign where the load passed so far has used up that reaction")
    p.step("M_max", peak, "The moment peaks there. Take moments of the forces to the left", slips=slips)
    p.ask_formula("max_moment", "Greatest bending moment", key=solved.max_moment.value, sense="sagging")
    p.illustrate(stacked(draw_diagram(solved, "V"), draw_diagram(solved, "M")),
                 "The shear is the gradient of the moment diagram.")
