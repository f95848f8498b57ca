from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagrams
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Pin, PointLoad, Roller
from bank.problems.shear_moment._signs import SHEAR_SIGN


@problem("Equal overhangs with a load at each tip", level=1, minutes=10)
@mirrors("sfbm-double-overhang-end-loads", L="12 m", a="2 m", P="1000 N")
def double_overhang(p: Draft) -> None:
    L = p.given("L", "4..12 m", step=0.5)
    a = p.given("a", "0.75..3 m", step=0.25, above=0.14 * L, below=0.3 * L)
    P = p.given("P", "500..5000 N", step=100)
    solved = Beam(L, 1.0, [Pin(a), Roller(L - a)], [PointLoad(P, at=0), PointLoad(P, at=L)]).solve()
    stations = {"A": 0, "B": a, "C": L - a, "D": L}

    p.say("A light beam AD, {L=} long, rests on two posts B and C and projects {a=} beyond each. A hoist at each "
          "tip pulls down with {P=}. " + SHEAR_SIGN)
    p.show(draw_beam(solved.beam, stations))

    p.step("R_B", "(P + P)/2", "By symmetry the two posts share the two loads equally",
           slips={"P/2": "There are two loads for the two supports to share.",
                  "2 P": "That is both reactions together. Give one of them."})
    p.ask("each_reaction", "Reaction at each post", "N", key=solved.reactions[0], sense="upward")
    p.step("R_C", "R_B", "The other post takes the same")
    p.step("V_AB", "-P", "Left of a section in AB there is only the downward load at A")
    p.ask("shear_left_overhang", "Shear force in AB", "N", key=solved.shear(0))
    p.step("V_CD", "V_AB + R_B + R_C", "The shear steps up by the reaction at B, and again at C")
    p.ask("shear_right_overhang", "Shear force in CD", "N", key=solved.shear(L))
    p.step("M_BC", "V_AB a", "The moment at B is the area of the shear diagram on AB. With no shear, BC keeps it",
           slips={"-P L/2": "The reaction at B also has a moment about midspan.",
                  "-2 P a": "Take moments of the forces on one side of the section only."})
    p.ask("moment_between_supports", "Bending moment midway between the posts", "N*m", key=solved.moment(L / 2),
          sense="sagging")

    p.ask_diagrams(solved, stations, reactions=["R_B", "R_C"], units=("N", "N*m", "m"))
    p.illustrate(draw_diagrams(solved, names=stations), "Between the posts the beam is in pure bending.")
