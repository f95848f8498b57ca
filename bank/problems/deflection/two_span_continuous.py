from dataclasses import replace

from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram, draw_diagrams
from bank.kit import Draft, problem
from bank.mechanics.beams import Beam, Distributed, Pin, PointLoad, Roller


@problem("Two-span continuous beam, by the three-moment equation", level=3, minutes=25)
def two_span_continuous(p: Draft) -> None:
    uniform = p.pick("second", ["uniform", "point"]) == "uniform"
    L_1 = p.given("L_1", "4..8 m", step=0.5)
    L_2 = p.given("L_2", "3..9 m", step=0.5, above=0.72 * L_1, below=1.35 * L_1)
    w_1, L = p.given("w_1", "8..30 kN/m", step=1, us="0.5..2 kip/ft by 0.1"), L_1 + L_2
    c = 0.0 if uniform else p.given("c", "1..6 m", step=0.5, above=0.3 * L_2, below=0.66 * L_2)
    second = Distributed(p.rounded("w_2", w_1 * p.between(0.6, 1.6), "kN/m"), L_1, L) if uniform else PointLoad(
        p.rounded("W", w_1 * L_1 * p.between(0.5, 1), "kN"), at=L - c)
    solved = Beam(L, 1.0, [Pin(0), Roller(L_1), Roller(L)], [Distributed(w_1, 0, L_1), second]).solve()
    p.require(min(solved.reactions) > 0.05 * solved.reactions[1], "an end is close to lifting")
    stations = {"A": 0, "B": L_1, **({} if uniform else {"D": L - c}), "C": L}

    words = "{w_2=} throughout" if uniform else "a load {W=} at D, {c=} from C"
    p.say("A uniform footbridge beam is continuous over three level supports. The span AB is {L_1=} and carries {w_1=} "
          f"throughout. The span BC is {{L_2=}} and carries {words}. Ignore the beam's own weight, and use the "
          "three-moment equation.")
    p.show(draw_beam(solved.beam, stations))

    p.illustrate(draw_diagram(replace(solved.beam, hinges=[L_1]).solve(), "M"),
                 "Draw the free moment diagram of each span, as if it were simply supported.")
    p.step("A_1", "2/3 (w_1 L_1^2/8) L_1", "The area of the parabola on AB", unit="kN*m^2")
    p.step("xbar_1", "L_1/2", "Its centroid, from the outer support A")
    p.step("A_2", "2/3 (w_2 L_2^2/8) L_2" if uniform else "W c (L_2 - c)/2", "The area on BC", unit="kN*m^2")
    p.step("xbar_2", "L_2/2" if uniform else "(c + L_2)/3", "Its centroid, from the outer support C",
           slips={} if uniform else {"(2 L_2 - c)/3": "Measure the centroid from the outer support, not from B."})
    p.note("The slope is the same on each side of B, which gives "
           "$M_A L_1 + 2 M_B (L_1 + L_2) + M_C L_2 = -6 (A_1 xbar_1/L_1 + A_2 xbar_2/L_2)$.")
    p.step("M_B", "-3 (A_1 xbar_1/L_1 + A_2 xbar_2/L_2)/(L_1 + L_2)", "Solve the three-moment equation, with no moment "
           "at A or C", slips={"-6 (A_1 xbar_1/L_1 + A_2 xbar_2/L_2)/(L_1 + L_2)": "The 2 in front of $M_B$ is lost."})
    p.ask("moment_B", "Bending moment at B", "kN*m", key=solved.moment(L_1), sense="sagging")
    p.step("R_A", "w_1 L_1/2 + M_B/L_1", "Take moments about B for the span AB alone",
           slips={"w_1 L_1/2": "That is for a simple span. The moment at B changes the reactions.",
                  "w_1 L_1/2 - M_B/L_1": "A hogging moment at B lifts the outer ends, and so lessens their reactions."})
    p.ask("reaction_A", "Reaction at A", "kN", key=solved.reactions[0], sense="upward")
    p.step("R_C", f"{'w_2 L_2/2' if uniform else 'W (L_2 - c)/L_2'} + M_B/L_2", "And for the span BC alone")
    p.ask("reaction_C", "Reaction at C", "kN", key=solved.reactions[2], sense="upward")
    p.step("R_B", f"w_1 L_1 + {'w_2 L_2' if uniform else 'W'} - R_A - R_C", "Resolve vertically for the whole beam")
    p.ask("reaction_B", "Reaction at B", "kN", key=solved.reactions[1], sense="upward")

    p.step("M_1", "R_A^2/(2 w_1)", "In AB the moment peaks where the shear is zero, $R_A/w_1$ from A")
    p.step("M_2", "R_C^2/(2 w_2)" if uniform else "R_C c", "For the peak in BC, work from C")
    p.ask_diagrams(solved, stations, reactions=["R_A", "R_B", "R_C"])
    p.illustrate(draw_diagrams(solved, names=stations), "Continuity makes the beam hog over B, and eases both spans.")
