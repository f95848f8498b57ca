from bank.figures.shafts import draw_shaft, draw_shaft_diagrams
from bank.kit import ALUMINIUM, STEEL, Draft, mirrors, problem
from bank.mechanics.shafts import Held, Round, Segment, Shaft, Torque
from bank.problems.torsion._working import surface_stress, torque_to_suit


@problem("Built-in shaft with two torques, by releasing a wall", level=3, minutes=20)
@mirrors("torsion-fixed-ends-two-torques", d="80 mm", L_AB="0.75 m", L_BC="1.25 m", L_CD="1.5 m", G_a="30 GPa",
         G_s="80 GPa", T_B="2 kN*m", T_C="2 kN*m")
def fixed_ends_two_torques(p: Draft) -> None:
    d = p.given("d", "50..110 mm", step=5)
    a, b, c = (p.given(f"L_{part}", "0.75..1.5 m", step=0.25) for part in ("AB", "BC", "CD"))
    G_a, G_s = p.given("G_a", ALUMINIUM.G), p.given("G_s", STEEL.G)
    T_B, T_C = (torque_to_suit(p, name, Round(d), 15e6, 45e6) for name in ("T_B", "T_C"))
    shaft = Shaft([Segment(a + b, d, G_a), Segment(c, d, G_s)], [Torque(T_B, a), Torque(T_C, a + b)], Held.BOTH)
    solved, stations = shaft.solve(), {"A": 0, "B": a, "C": a + b, "D": a + b + c}

    p.say("A solid shaft of diameter {d=} is fixed against turning at A and D. It is aluminium ({G_a=}) from A to C, "
          "and steel ({G_s=}) from C to D. Its lengths are {L_AB=}, {L_BC=} and {L_CD=}. The torques {T_B=} and "
          "{T_C=} turn it the same way.")
    p.show(draw_shaft(shaft, stations, notes=["aluminium", "steel"]))

    p.step("J", "pi d^4/32", "The polar second moment of area is the same throughout")
    p.step("theta_0", "((T_B + T_C) L_AB + T_C L_BC)/(G_a J)", "Release D. CD then has no torque, and D turns with C",
           unit="rad", slips={"(T_B L_AB + T_C L_BC)/(G_a J)": "With D released, AB carries both torques."})
    p.step("k", "J/((L_AB + L_BC)/G_a + L_CD/G_s)", "A torque at D twists both metals, in series. Per radian it is",
           unit="kN*m/rad", us="kip*in/rad",
           slips={"G_s J/L_CD": "The reaction at D twists the whole shaft, not just the steel.",
                  "G_a J/(L_AB + L_BC + L_CD)": "The two metals have different shear moduli."})
    p.step("T_D", "k theta_0", "The wall's reaction must turn D back to where it was")
    p.ask("reaction_D", "Reaction at D", "kN*m", key=-solved.reactions[1], sense="magnitude")
    p.step("T_A", "T_B + T_C - T_D", "The two reactions balance the applied torques")
    p.ask("reaction_A", "Reaction at A", "kN*m", key=-solved.reactions[0], sense="magnitude")
    p.step("T_BC", "T_A - T_B", "The torque in the shaft is $T_A$ in AB, and drops by $T_B$ at B")
    surface_stress(p, "tau_a", "max(T_A, abs(T_BC))", "d", "J", "Take the larger of the two torques in the aluminium")
    p.ask("aluminium_stress", "Greatest shear stress in the aluminium", "MPa", key=solved.stress_in(0),
          sense="magnitude")
    surface_stress(p, "tau_s", "T_D", "d", "J", "The steel carries $T_D$")
    p.ask("steel_stress", "Greatest shear stress in the steel", "MPa", key=solved.stress_in(1), sense="magnitude")
    p.illustrate(draw_shaft_diagrams(solved, stations), "With the right reactions, the twist returns to zero at D.")
