from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagrams
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Distributed, Fixed, PointLoad
from bank.problems.shear_moment._signs import SHEAR_SIGN


@problem("Cantilever with a uniform load and a point load", level=1, minutes=12)
@mirrors("sfbm-cantilever-udl-and-tip-load", load="at the tip", L="2 m", w="2 kN/m", P="3 kN")
@mirrors("sfbm-cantilever-udl-and-inner-load", load="inside", L="2 m", a="1.5 m", w="1.5 kN/m", P="2 kN")
def cantilever_udl_and_load(p: Draft) -> None:
    inside = p.pick("load", ["at the tip", "inside"]) == "inside"
    L = p.given("L", "1.5..4 m", step=0.25)
    a = p.given("a", "0.5..3 m", step=0.25, above=0.3 * L, below=0.8 * L) if inside else L
    w = p.given("w", "1..8 kN/m", step=0.5, us="0.1..0.6 kip/ft by 0.05")
    P = p.given("P", "2..15 kN", step=0.5, us="0.5..3.5 kip by 0.25")
    solved = Beam(L, 1.0, [Fixed(0)], [Distributed(w, 0, L), PointLoad(P, at=a)]).solve()
    stations = {"A": 0, **({"C": a} if inside else {}), "B": L}

    place = "at C, {a=} from the wall" if inside else "at the tip"
    p.say("A canopy beam AB projects {L=} from a wall at A. The roof loads it with {w=} from end to end, and a "
          f"hoist applies {{P=}} {place}. {SHEAR_SIGN}")
    p.show(draw_beam(solved.beam, stations))

    p.step("V_A", "w L + P", "The shear at any section of a cantilever is all the load beyond it",
           slips={"w L/2 + P": "The tip has no support, so the wall takes all of the uniform load, not half."})
    p.ask("fixed_end_shear", "Shear force at the wall", "kN", key=solved.shear(0))
    if inside:
        p.step("V_left", "V_A - w a", "From A to C the shear falls at the rate $w$")
        p.ask("shear_left_of_C", "Shear force just left of C", "kN", key=solved.shear.left(a))
        p.step("V_right", "V_left - P", "At C it drops by the point load")
        p.ask("shear_right_of_C", "Shear force just right of C", "kN", key=solved.shear.right(a))
        p.step("M_C", "-V_right (L - a)/2", "Only the uniform load lies beyond C, and it acts at the middle of CB",
               slips={"-w a^2/2": "Use the load beyond the section, on CB, not the load on AC."})
        p.ask("moment_C", "Bending moment at C", "kN*m", key=solved.moment(a), sense="sagging")
    point = "P a" if inside else "P L"
    p.step("M_A", f"-w L^2/2 - {point}", "Take moments of both loads about the wall. Both make the beam hog",
           slips={f"-w L^2 - {point}": "The uniform load acts at its middle: halve its arm.",
                  f"-w L^2/8 - {point}": "$w L^2/8$ is for a simply supported span, not for a cantilever."})
    p.ask("fixed_end_moment", "Bending moment at the wall", "kN*m", key=solved.moment(0), sense="sagging")

    p.ask_diagrams(solved, stations, reactions=["V_A"], start_moment="M_A")
    p.illustrate(draw_diagrams(solved, names=stations), "The shear is linear and the moment parabolic.")
