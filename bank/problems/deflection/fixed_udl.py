from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagrams
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Distributed, Fixed
from bank.problems.deflection._fixed_ends import illustrate_free_moment
from bank.problems.deflection._rigidity import with_rigidity


@problem("Fixed beam with a uniform load, by Mohr's theorems", level=2, minutes=18)
@mirrors("deflection-fixed-beam-udl", L="5 m", w="18 kN/m", EI="9000 kN*m^2")
def fixed_udl(p: Draft) -> None:
    L = p.given("L", "4..10 m", step=0.5)
    w = p.given("w", "8..40 kN/m", step=1, us="0.5..3 kip/ft by 0.1")
    solved = with_rigidity(p, Beam(L, 1.0, [Fixed(0), Fixed(L)], [Distributed(w, 0, L)]), stiffer=3)
    stations = {"A": 0, "C": L / 2, "B": L}

    p.say("A floor beam AB, with {EI=}, is built in at both ends of a span {L=}. It carries {w=} from end to end, "
          "which includes its own weight. Use Mohr's moment-area theorems.")
    p.show(draw_beam(solved.beam, stations))

    illustrate_free_moment(p, solved)
    p.step("M_0", "w L^2/8", "The free moment at midspan")
    p.step("A_0", "2 M_0 L/3", "The area of the free diagram, a parabola", unit="kN*m^2",
           slips={"M_0 L/2": "The free diagram is a parabola, not a triangle."})
    p.step("M_A", "-A_0/L", "By symmetry the fixing diagram is a rectangle. Both ends stay level, so by the first "
           "theorem its area cancels the free one")
    p.ask("end_moment", "Bending moment at each end", "kN*m", key=solved.moment(0), sense="sagging")
    p.step("M_C", "M_0 + M_A", "Add the two diagrams at midspan",
           slips={"M_0": "That is the free moment. Add the fixing moment, which hogs."})
    p.ask("midspan_moment", "Bending moment at midspan", "kN*m", key=solved.moment(L / 2), sense="sagging")
    p.step("delta_C", "1/EI (A_0/2 (5 L/16) + M_A L/2 (L/4))", "The tangent at C is level. By the second theorem, A "
           "lies above it by the moment about A of both areas on AC, over $EI$", unit="mm",
           slips={"5 w L^4/(384 EI)": "That is for a simple span. The fixing moments lift the middle."})
    p.ask("midspan_deflection", "Deflection at midspan", "mm", key=solved.deflection(L / 2), sense="downward")
    p.step("s", "sqrt(2 M_C/w)", "At a distance $s$ from midspan the moment is $M_C - w s^2/2$. Set that to zero")
    p.step("x_c", "L/2 - s", "Measured from the end", slips={"s": "That is measured from midspan, not from the end."})
    p.ask("contraflexure_from_end", "Distance from an end to the nearer point of contraflexure", "m",
          key=solved.contraflexure[0])
    p.illustrate(draw_diagrams(solved, ("M", "deflection"), stations), "The greatest moment is at the walls.")
