from bank.figures.springs import draw_drop
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics import impact
from bank.mechanics.springs import Helical
from bank.problems.springs._coils import TORSION_ONLY, coil_stiffness, given_coil


@problem("Height from which a weight fell on to a spring", level=2, minutes=10)
@mirrors("spring-drop-height", d="30 mm", D="200 mm", n="16", G="80 GPa", W="3 kN", delta="180 mm")
def drop_height(p: Draft) -> None:
    d, D, n = given_coil(p, 14, 28)
    spring = Helical(d, D, n, p.given("G", STEEL.G))
    delta = p.rounded("delta", spring.deflection(spring.load_for_stress(p.between(180e6, 350e6))), "mm")
    peak = spring.load_for_deflection(delta)
    W = p.rounded("W", peak / p.between(3.5, 8), "kN", us="lbf")
    h = p.unknown("h", impact.drop_height(W, spring.stiffness, delta), "mm")

    p.say("A buffer under a goods hoist is a close-coiled steel spring, guided so that it cannot buckle. It has {n=} "
          "turns of round bar {d=} thick, a mean coil diameter {D=} and a shear modulus {G=}. In a test, a weight "
          "{W=} is released from rest at a height $h$ above it, and compresses it by {delta=} before rebounding.")
    p.say(f"The coils do not touch, and no energy is lost. {TORSION_ONLY}")
    p.show(draw_drop(spring, W, h))

    coil_stiffness(p)
    p.step("P", "k delta", "The spring's force depends only on how far it is compressed",
           slips={"2 W": "Twice the weight is the peak only for a load applied suddenly, with no fall."})
    p.ask("peak_force", "Greatest force in the spring", "kN", us="lbf", key=peak, sense="magnitude")
    p.step("U", "P delta/2", "The energy in the spring when the weight is at its lowest", unit="J",
           slips={"P delta": "The spring's force builds up from zero, so its energy is half of $P delta$."})
    p.step("h", "U/W - delta", "The weight has supplied this by falling through $h + delta$",
           slips={"U/W": "That is the whole fall. Part of it comes after contact, as the spring compresses."})
    p.ask("drop_height", "Height $h$ of the fall before contact", "mm", key=h)
