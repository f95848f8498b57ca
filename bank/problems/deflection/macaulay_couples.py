from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagrams
from bank.kit import Draft, mirrors, problem
from bank.problems.deflection._macaulay import Macaulay
from bank.problems.deflection._rigidity import with_rigidity
from bank.problems.shear_moment._structure import ORIGIN, Structure, Turn, signed


@problem("Couples on a cantilever, by Macaulay's method", level=2, minutes=18)
@mirrors("deflection-macaulay-cantilever-couples", L="9 m", a="3 m", b="6 m", M_1="300 kN*m", M_2="200 kN*m",
         M_3="80 kN*m", EI="90000 kN*m^2", outer="anticlockwise")
def macaulay_couples(p: Draft) -> None:
    sign = p.pick("outer", {"clockwise": 1, "anticlockwise": -1})
    L = p.given("L", "3..6 m", step=0.5)
    a = p.given("a", "1..2.5 m", step=0.25, above=0.24 * L, below=0.42 * L)
    b = p.given("b", "2..4.5 m", step=0.25, above=a + 0.24 * L, below=0.76 * L)
    M_2 = p.given("M_2", "30..120 kN*m", step=5)
    M_1 = p.given("M_1", "50..200 kN*m", step=5, above=1.1 * M_2)
    M_3 = p.given("M_3", "10..80 kN*m", step=5, below=0.8 * M_2)
    couples = {"B": Turn(M_1, sign), "C": Turn(M_2, -sign), "D": Turn(M_3, sign)}
    structure = Structure({"A": ORIGIN, "B": a, "C": b, "D": L}, "A", couples=couples)
    solved = with_rigidity(p, structure.beam)

    p.say("Three brackets apply couples to a cantilever AD, which has {L=} and {EI=}. They are {M_1=} at B, {a=} from "
          "the wall; {M_2=} at C, {b=} from the wall; and {M_3=} at the tip. The first and last are {outer}, and the "
          "middle one turns the other way. Use Macaulay's method.")
    p.show(draw_beam(solved.beam, structure.stations))

    p.step("M_A", " ".join(signed(-turn.sign, turn.size.name) for turn in couples.values()),
           "The wall balances the couples and needs no force. An anticlockwise couple makes the beam to its left sag",
           slips={signed(-sign, "(M_1 + M_2 + M_3)"): "The couples do not all turn the same way.",
                  signed(-sign, "M_1"): "The wall resists all three couples, not just the nearest."})
    p.ask("wall_moment", "Bending moment at the wall", "kN*m", key=solved.moment(0), sense="sagging")
    method = Macaulay(p, structure, solved)
    method.integrate()
    for point in "BC":
        method.ask_slope(point)
        method.ask_deflection(point, "upward")
    p.illustrate(draw_diagrams(solved, ("M", "deflection"), structure.stations), "Each length bends to a circular arc.")
