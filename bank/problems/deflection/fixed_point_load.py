from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagrams
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Fixed, PointLoad
from bank.problems.deflection._fixed_ends import illustrate_free_moment
from bank.problems.deflection._rigidity import with_rigidity


@problem("Fixed beam with a point load, by Mohr's theorems", level=3, minutes=25)
@mirrors("deflection-fixed-beam-point-load", L="6 m", a="2 m", W="45 kN", EI="10000 kN*m^2")
def fixed_point_load(p: Draft) -> None:
    L = p.given("L", "4..10 m", step=0.5)
    a = p.given("a", "1..7 m", step=0.25, above=0.26 * L, below=0.72 * L)
    p.require(abs(a / L - 0.5) > 0.04, "the load is central")
    W = p.given("W", "20..120 kN", step=5)
    solved = with_rigidity(p, Beam(L, 1.0, [Fixed(0), Fixed(L)], [PointLoad(W, at=a)]), stiffer=2.5)
    stations = {"A": 0, "C": a, "B": L}

    p.say("A beam AB, with {EI=}, is built into two rigid walls {L=} apart. A machine applies {W=} at C, {a=} from A. "
          "Ignore the beam's own weight, and use Mohr's moment-area theorems.")
    p.show(draw_beam(solved.beam, stations))

    illustrate_free_moment(p, solved)
    p.step("M_0", "W a (L - a)/L", "The free moment under the load")
    p.step("A_0", "M_0 L/2", "The area of the free diagram", unit="kN*m^2")
    p.step("xbar", "(a + L)/3", "Its centroid, from A, is the mean of the triangle's three corners",
           slips={"L/2": "The free diagram is not symmetrical, so its centroid is not at midspan."})
    p.note("Both ends stay level, so by the first theorem the areas cancel: $(M_A + M_B) L/2 + A_0 = 0$. A lies on "
           "the tangent at B, so by the second their moments about A cancel: $(M_A + 2 M_B) L^2/6 + A_0 xbar = 0$.")
    p.step("M_A", "6 A_0 xbar/L^2 - 4 A_0/L", "Eliminate $M_B$ between the two theorems",
           slips={"-W a^2 (L - a)/L^2": "That is the moment at B. The wall nearer to the load takes the greater one.",
                  "-W L/8": "$W L/8$ holds only for a load at midspan."})
    p.ask("moment_A", "Bending moment at A", "kN*m", key=solved.moment(0), sense="sagging")
    p.step("M_B", "-2 A_0/L - M_A", "Put that back into the first theorem")
    p.ask("moment_B", "Bending moment at B", "kN*m", key=solved.moment(L), sense="sagging")
    p.step("R_A", "(W (L - a) + M_B - M_A)/L", "Take moments about B, with both end moments",
           slips={"W (L - a)/L": "That is for a simple span. Unequal end moments change the reactions."})
    p.ask("reaction_A", "Reaction at A", "kN", key=solved.reactions[0], sense="upward")
    p.step("M_C", "M_A + R_A a", "Take moments of what lies left of C",
           slips={"M_0": "That is the free moment. Add the fixing moment at C, which hogs."})
    p.ask("moment_under_load", "Bending moment at C", "kN*m", key=solved.moment(a), sense="sagging")
    p.step("delta_C", "-1/EI (M_A a^2/2 + R_A a^3/6)", "On AC the diagram is a rectangle $M_A$ and a triangle "
           "$R_A x$. Their moment about C, over $EI$, is the height of C above the level tangent at A", unit="mm")
    p.ask("deflection_under_load", "Deflection at C", "mm", key=solved.deflection(a), sense="downward")
    p.illustrate(draw_diagrams(solved, ("M", "deflection"), stations),
                 "The sagging and hogging areas are equal. The greatest deflection, marked, is not at C.")
