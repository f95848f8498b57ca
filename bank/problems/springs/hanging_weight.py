from bank.figures.springs import draw_helical
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.springs import Helical
from bank.problems.springs._coils import TORSION_ONLY, coil_stiffness, given_coil, wire_stress


@problem("Stress, stiffness and frequency of a loaded spring", level=1, minutes=10)
@mirrors("spring-stiffness-and-frequency", d="10 mm", D="100 mm", n="20", G="84 GPa", W="200 N")
def hanging_weight(p: Draft) -> None:
    d, D, n = given_coil(p, 5, 14)
    spring = Helical(d, D, n, p.given("G", STEEL.G))
    W = p.rounded("W", spring.load_for_stress(p.between(80e6, 280e6)), "N")
    g = p.given("g", "9.81 m/s^2", us="386 in/s^2")

    p.say("To isolate it from vibration, a small machine that weighs {W=} hangs from a close-coiled steel spring. The "
          "spring has {n=} turns of wire {d=} thick, a mean coil diameter {D=} and a shear modulus {G=}.")
    p.say(f"Take {{g=}}, and ignore the spring's own mass. {TORSION_ONLY}")
    p.show(draw_helical(spring, W))

    wire_stress(p)
    p.ask("shear_stress", "Greatest shear stress at rest", "MPa", key=spring.shear_stress(W), sense="magnitude")
    coil_stiffness(p)
    p.ask("stiffness", "Stiffness of the spring", "N/mm", key=spring.stiffness)
    p.step("delta", "W/k", "At rest the spring carries the weight")
    p.ask("deflection", "Extension at rest", "mm", key=spring.deflection(W), sense="magnitude")
    p.step("f", "sqrt(g/delta)/(2 pi)", "The mass is $W/g$, so $k/m = g/delta$. One cycle is $2 pi$ radians", unit="Hz",
           slips={"sqrt(g/delta)": "That is the circular frequency, in radians a second. Give cycles a second.",
                  "sqrt(k/W)/(2 pi)": "The frequency depends on the mass, which is the weight divided by $g$."})
    p.ask("frequency", "Natural frequency of vertical vibration", "Hz", key=spring.frequency(W / g))
