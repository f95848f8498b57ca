from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, mirrors, problem
from bank.problems.deflection._macaulay import Macaulay
from bank.problems.deflection._rigidity import with_section
from bank.problems.shear_moment._structure import ORIGIN, Structure


@problem("Two loads on a simple span, by Macaulay's method", level=2, minutes=22)
@mirrors("deflection-macaulay-two-point-loads", L="8 m", a="3 m", b="6 m", P="80 kN", Q="60 kN", E="200 GPa",
         I="30000 cm^4")
def macaulay_point_loads(p: Draft) -> None:
    L = p.given("L", "5..12 m", step=0.5)
    a = p.given("a", "1..5 m", step=0.5, above=0.17 * L, below=0.48 * L)
    b = p.given("b", "3..10 m", step=0.5, above=max(0.5 * L, a + 0.2 * L), below=0.83 * L)
    P, Q = p.given("P", "20..100 kN", step=5), p.given("Q", "20..100 kN", step=5)
    structure = Structure({"A": ORIGIN, "C": a, "D": b, "B": L}, "AB", forces={"C": P, "D": Q})
    solved = with_section(p, structure.beam)

    p.say("A simply supported steel girder AB spans {L=}. Cross-beams bring it loads of {P=} at C, {a=} from A, and "
          "{Q=} at D, {b=} from A. Take {E=} and {I=}, ignore its own weight, and use Macaulay's method.")
    p.show(draw_beam(solved.beam, structure.stations))

    p.step("R_A", "(P (L - a) + Q (L - b))/L", "Take moments about B",
           slips={"(P a + Q b)/L": "That is the other reaction. Moments about B give the reaction at A."})
    p.ask("reaction_A", "Reaction at A", "kN", key=solved.reactions[0], sense="upward")
    method = Macaulay(p, structure, solved)
    method.integrate()
    for end in "AB":
        method.ask_slope(end)
    for point in "CD":
        method.ask_deflection(point)
    p.illustrate(draw_diagram(solved, "deflection"), "The greatest deflection is near midspan, wherever the loads are.")
