from bank.figures.springs import draw_helical
from bank.kit import Draft, mirrors, problem
from bank.mechanics.springs import Correction, Helical, wire_for_index
from bank.problems.springs._coils import LEVER_ARM, TORSION_ONLY

ALLOWANCES = {
    Correction.NONE: ("", TORSION_ONLY),
    Correction.DIRECT_SHEAR: ("1 + 1/(2 C)", "To allow for direct shear, multiply the torsional stress by"),
    Correction.WAHL: ("(4 C - 1)/(4 C - 4) + 0.615/C", "Multiply the torsional stress by Wahl's factor,"),
}


@problem("Wire size for a spring of given index", level=1, minutes=8)
@mirrors("spring-wire-size-from-stress", correction="none", W="500 N", tau="80 MPa", C="10")
def wire_for_stress(p: Draft) -> None:
    correction = p.pick("correction", Correction)
    W = p.given("W", "200..3000 N", step=50)
    tau, C = p.given("tau", "200..450 MPa", step=10), p.given("C", "5..12", step=0.5)
    d = p.unknown("d", wire_for_index(W, tau, C, correction), "mm")
    D = p.unknown("D", C * d, "mm")

    factor, allowance = ALLOWANCES[correction]
    p.say("The close-coiled spring of a relief valve is compressed by {W=} when the valve is fully open. The shear "
          "stress is then to be {tau=}. Its mean coil diameter $D$ is to be {C=} times its wire diameter $d$.")
    p.say(f"{allowance} $K = {factor}$." if factor else allowance)
    p.show(draw_helical(Helical(d, D, p.unknown("n", 10, ""), 80e9), W, compressed=True))

    if factor:
        p.step("K", factor, "The factor depends only on the index", slips={"1": "The factor $K$ has been left out."})
    K = "K " * bool(factor)
    p.note(f"The wire has a torque $T = W D/2$. With $D = C d$, its stress is $16 {K}T/(pi d^3) = 8 {K}W C/(pi d^2)$.")
    p.step("d", f"sqrt(8 {K}W C/(pi tau))", "Solve for the wire diameter",
           slips={f"sqrt(16 {K}W C/(pi tau))": LEVER_ARM,
                  f"sqrt(4 {K}W/(pi tau))": "That is for direct shear alone. The wire is chiefly twisted."})
    p.ask("wire_diameter", "Wire diameter, before rounding to a stock size", "mm", key=d)
    p.step("D", "C d", "The index then gives the coil",
           slips={"C d/2": "That is the coil's radius.", "C d + d": "That is the outside diameter, not the mean."})
    p.ask("coil_diameter", "Mean coil diameter", "mm", key=D)
