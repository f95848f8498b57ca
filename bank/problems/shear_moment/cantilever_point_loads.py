from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagrams
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Fixed, PointLoad
from bank.problems.shear_moment._signs import SHEAR_SIGN


@problem("Cantilever with three point loads", level=1, minutes=12)
@mirrors("sfbm-cantilever-three-point-loads", L="2 m", a="0.5 m", b="1.2 m", P_B="300 N", P_C="500 N", P_D="800 N")
def cantilever_point_loads(p: Draft) -> None:
    L = p.given("L", "1.5..3 m", step=0.1)
    a = p.given("a", "0.3..1.2 m", step=0.1, above=0.19 * L, below=0.4 * L)
    b = p.given("b", "0.8..2.4 m", step=0.1, above=a + 0.19 * L, below=0.81 * L)
    P_B, P_C, P_D = (p.given(f"P_{at}", "200..1200 N", step=50) for at in "BCD")
    solved = Beam(L, 1.0, [Fixed(0)], [PointLoad(P_B, at=a), PointLoad(P_C, at=b), PointLoad(P_D, at=L)]).solve()
    stations = {"A": 0, "B": a, "C": b, "D": L}

    p.say("Three pipes hang from a light bracket that is built into a wall at A. They apply {P_B=}, {P_C=} and "
          "{P_D=} at B, C and D, which lie {a=}, {b=} and {L=} from the wall. " + SHEAR_SIGN)
    p.show(draw_beam(solved.beam, stations))

    p.step("V_AB", "P_B + P_C + P_D", "The wall holds up all three loads, and is the only force left of B",
           slips={"P_B": "A section in AB carries every load beyond it, not just the nearest."})
    p.ask("shear_AB", "Shear force in AB", "N", key=solved.shear(0))
    p.step("V_BC", "V_AB - P_B", "At each load the shear drops by that load")
    p.ask("shear_BC", "Shear force in BC", "N", key=solved.shear(a))
    p.step("V_CD", "V_BC - P_C", "What is left should be the load at the tip")
    p.ask("shear_CD", "Shear force in CD", "N", key=solved.shear(b))

    p.step("M_C", "-V_CD (L - b)", "Work back from the tip, where the moment is zero, by areas of the shear diagram",
           slips={"-V_CD L": "Measure a load's arm from the section, not from the wall."})
    p.ask("moment_C", "Bending moment at C", "N*m", key=solved.moment(b), sense="sagging")
    p.step("M_B", "M_C - V_BC (b - a)", "Take off the area between B and C",
           slips={"M_C - P_C (b - a)": "The arm of the tip load grows too. Use the whole shear in BC."})
    p.ask("moment_B", "Bending moment at B", "N*m", key=solved.moment(a), sense="sagging")
    p.step("M_A", "M_B - V_AB a", "And the area between A and B")
    p.ask("moment_A", "Bending moment at A", "N*m", key=solved.moment(0), sense="sagging")

    p.ask_diagrams(solved, stations, reactions=["V_AB"], start_moment="M_A", units=("N", "N*m", "m"))
    p.illustrate(draw_diagrams(solved, names=stations), "Between loads the shear is constant and the moment linear.")
