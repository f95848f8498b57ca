from bank.figures.springs import draw_helical
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.springs import Helical
from bank.problems.springs._coils import RADIUS_FORM, TORSION_ONLY, by_name, likely_coil, wire_stress


@problem("Load that closes a spring solid", level=2, minutes=15)
@mirrors("spring-load-to-close-coils", G="80 GPa", k="10 N/mm", L_s="400 mm", C="10", s="2 mm")
def load_to_close(p: Draft) -> None:
    G, C = p.given("G", STEEL.G), p.given("C", "6..11", step=0.5)
    likely = likely_coil(p, G, C)
    k, L_s = p.rounded("k", likely.stiffness, "N/mm"), p.rounded("L_s", likely.solid_length, "mm")
    s = p.rounded("s", likely.deflection(likely.load_for_stress(p.between(150e6, 400e6))) / likely.turns, "mm")
    spring = Helical.for_index(k, L_s, G, C)
    W = p.unknown("W", spring.load_for_deflection(spring.turns * s), "N")

    p.say("A catalogue lists a close-coiled steel spring ({G=}) by its stiffness, {k=}, and its solid length, {L_s=}, "
          "which is the number of turns $n$ times the wire diameter $d$. Its mean coil diameter $D$ is {C=} times $d$. "
          f"With no load, each turn has a gap of {{s=}} to close. {TORSION_ONLY}")
    p.show(draw_helical(by_name(p, spring), W, compressed=True))

    p.note("With $D = C d$ and $n = L_s/d$, the stiffness $G d^4/(8 D^3 n)$ becomes $k = G d^2/(8 C^3 L_s)$.")
    p.step("d", "sqrt(8 k C^3 L_s/G)", "Solve for the wire diameter", slips={"sqrt(64 k C^3 L_s/G)": RADIUS_FORM})
    p.ask("wire_diameter", "Wire diameter", "mm", key=spring.wire_diameter)
    p.step("D", "C d", "The index gives the coil")
    p.ask("coil_diameter", "Mean coil diameter", "mm", key=spring.coil_diameter)
    p.step("n", "L_s/d", "The solid length gives the turns")
    p.ask("coils", "Number of turns, not rounded to a whole number", "", key=spring.turns)
    p.step("W", "k n s", "The spring is solid when it has shortened by all $n$ gaps",
           slips={"k s": "That closes one gap only. Every turn has a gap to close."})
    p.ask("closing_load", "Load $W$ that just closes all $n$ gaps", "N", key=W, sense="magnitude")
    wire_stress(p)
    p.ask("shear_stress", "Greatest shear stress under that load", "MPa", key=spring.shear_stress(W), sense="magnitude")
