from bank.figures.shafts import draw_shaft, draw_shaft_stress
from bank.kit import ALUMINIUM, BRASS, COPPER, STEEL, Draft, problem
from bank.mechanics.shafts import Parallel, Segment, Shaft, Torque
from bank.problems.torsion._working import polar_moment, surface_stress, torque_to_suit

METALS = {f"{core} in {sleeve}": (core, sleeve)
          for core, sleeve in ((STEEL, BRASS), (STEEL, ALUMINIUM), (STEEL, COPPER), (ALUMINIUM, STEEL), (BRASS, STEEL))}


@problem("Shaft with a bonded sleeve of another metal", level=2, minutes=15)
def sleeved_shaft(p: Draft) -> None:
    inner, outer = p.pick("metals", METALS)
    d = p.given("d", "30..80 mm", step=5)
    D = p.given("D", "40..120 mm", step=5, above=1.15 * d, below=1.55 * d)
    L, G_c, G_s = p.given("L", "0.6..1.8 m", step=0.1), p.given("G_c", inner.G), p.given("G_s", outer.G)
    core, sleeve = Segment(L, d, G_c), Segment(L, D, G_s, bore=d)
    pair = Parallel([core, sleeve])
    T = torque_to_suit(p, "T", sleeve.section, 25e6, 55e6)
    torques, stresses = pair.torques(T), pair.stresses(T)

    p.say(f"A solid {inner} core, of diameter {{d=}} and with {{G_c=}}, is bonded inside a sleeve of {outer}, of "
          "outside diameter {D=} and with {G_s=}. The shaft is {L=} long. It is fixed at A, and a rigid end plate at B "
          "applies a torque {T=}.")
    p.show(draw_shaft(Shaft([pair], [Torque(T, L)]), {"A": 0, "B": L}, notes=[f"{inner} core, {outer} sleeve"]))

    polar_moment(p, "J_c", "d", of="the core")
    polar_moment(p, "J_s", "D", "d", of="the sleeve")
    p.step("T_c", "T G_c J_c/(G_c J_c + G_s J_s)", "The bond makes them twist alike, so they share the torque by $G J$",
           slips={"T J_c/(J_c + J_s)": "The metals differ, so the shares depend on $G J$, not on $J$ alone.",
                  "T G_s J_c/(G_s J_c + G_c J_s)": "The two shear moduli are swapped."})
    p.ask("core_torque", "Torque carried by the core", "kN*m", key=torques[0], sense="magnitude")
    surface_stress(p, "tau_c", "T_c", "d", "J_c", "The core's stress is greatest at the bond")
    p.ask("core_stress", "Greatest shear stress in the core", "MPa", key=stresses[0], sense="magnitude")
    p.step("T_s", "T - T_c", "The sleeve carries the rest", slips={"T": "The sleeve carries only its share of $T$."})
    surface_stress(p, "tau_s", "T_s", "D", "J_s", "The sleeve's stress is greatest at its outer surface")
    p.ask("sleeve_stress", "Greatest shear stress in the sleeve", "MPa", key=stresses[1], sense="magnitude")
    p.step("theta", "T_c L/(G_c J_c)", "Either member gives the twist, from its own torque",
           slips={"T L/(G_c J_c)": "The core carries only its share of $T$."})
    p.ask("twist", "Angle of twist of B", "deg", key=pair.twist(T), sense="magnitude")
    p.illustrate(draw_shaft_stress((core.section, torques[0]), (sleeve.section, torques[1])),
                 "The strain is continuous across the bond, so the stress jumps there in the ratio of the moduli.")
