from bank.figures.springs import draw_helical
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.springs import Helical
from bank.problems.springs._coils import LEVER_ARM, RADIUS_FORM, TORSION_ONLY, by_name, likely_coil


@problem("Designing a spring for stiffness, stress and solid length", level=3, minutes=18)
@mirrors("spring-design-from-solid-length", G="45 GPa", k="1.5 N/mm", tau="125 MPa", W="60 N", L_s="50 mm")
def design_for_solid_length(p: Draft) -> None:
    G, tau = p.given("G", STEEL.G), p.given("tau", "150..400 MPa", step=25)
    likely = likely_coil(p, G, p.between(6.5, 11))
    k, L_s = p.rounded("k", likely.stiffness, "N/mm"), p.rounded("L_s", likely.solid_length, "mm")
    W = p.rounded("W", likely.load_for_stress(tau), "N")
    spring = Helical.for_stress(k, L_s, G, W, tau)

    p.say("A clutch needs a close-coiled steel compression spring of stiffness {k=}, with {G=}. A load {W=} is to "
          "give a shear stress {tau=}. With its coils pressed together, the spring must be {L_s=} long: take this as "
          f"the number of turns $n$ times the wire diameter $d$. {TORSION_ONLY}")
    p.show(draw_helical(by_name(p, spring), W, compressed=True))

    p.note("There are three conditions on $d$, $D$ and $n$. The stress gives $D = pi tau d^3/(8 W)$, and the solid "
           "length gives $n = L_s/d$. Put both into the stiffness, $k = G d^4/(8 D^3 n)$, to leave $d$ alone.")
    p.step("d", "(64 G W^3/(pi^3 tau^3 k L_s))^(1/4)", "Solve for the wire diameter",
           slips={"(8 G W^3/(pi^3 tau^3 k L_s))^(1/4)": RADIUS_FORM,
                  "(512 G W^3/(pi^3 tau^3 k L_s))^(1/4)": LEVER_ARM})
    p.ask("wire_diameter", "Wire diameter, before rounding to a stock size", "mm", key=spring.wire_diameter)
    p.step("D", "pi tau d^3/(8 W)", "Go back to the stress",
           slips={"pi tau d^3/(16 W)": "That is the coil's radius. Give its diameter."})
    p.ask("coil_diameter", "Mean coil diameter", "mm", key=spring.coil_diameter)
    p.step("n", "L_s/d", "And to the solid length")
    p.ask("coils", "Number of turns, not rounded to a whole number", "", key=spring.turns)
