from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import PointLoad
from bank.mechanics.columns import Ends, euler_load, rigidity_from_sag
from bank.problems.columns._figures import draw_bending_test, draw_mode
from bank.problems.columns._working import step_effective_length


@problem("Buckling load from a bending test", level=1, minutes=7)
@mirrors("column-pipe-from-beam-test", L="1 m", W="170 N", delta="3 mm", ends=Ends.PINNED_PINNED)
@mirrors("column-strut-from-point-load-test", L="5 m", W="80 N", delta="10 mm", ends=Ends.PINNED_PINNED)
def strut_from_sag_test(p: Draft) -> None:
    L = p.given("L", "1.8..4 m", step=0.1, us="6..13 ft by 0.5")
    W = p.given("W", "80..500 N", step=10, us="20..110 lbf by 5")
    delta = p.given("delta", "4..16 mm", step=0.5, us="0.15..0.65 in by 0.05", above=L / 450, below=L / 180)
    ends = p.pick("ends", Ends)
    EI = rigidity_from_sag(L, delta, central_load=W)

    p.say("A slender round rod of length {L=} is to serve as a strut, but nobody has recorded its material. It is laid "
          "on a simple support at each end, and a weight {W=} is hung from its middle. The weight lowers that point "
          "by {delta=}. In service the rod will be {ends}.")
    p.show(draw_bending_test(L, PointLoad(W, at=L / 2), delta))

    p.step("EI", "W L^3/(48 delta)", "A central load sags a simple beam by $W L^3/(48 E I)$, so the test gives $E I$",
           slips={"W L^3/(3 delta)": "That is for a cantilever. The rod rests on two supports.",
                  "5 W L^3/(384 delta)": "That is for a load spread along the span. This one is at the middle."})
    p.ask("flexural_rigidity", "Flexural rigidity $E I$", "N*m^2", us="lbf*in^2", key=EI)
    step_effective_length(p, ends)
    p.step("P_e", "pi^2 EI/L_e^2", "Euler's load needs only the product of $E$ and $I$",
           slips={"pi EI/L_e^2": "In Euler's formula, $pi$ is squared."})
    p.ask("critical_load", "Euler load of the strut", "kN", key=euler_load(EI, L, ends), sense="magnitude")
    p.illustrate(draw_mode(L, ends), "The buckled shape.")
