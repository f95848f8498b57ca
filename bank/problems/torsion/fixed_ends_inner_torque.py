from bank.figures.shafts import draw_shaft, draw_shaft_diagrams
from bank.kit import ALUMINIUM, STEEL, Draft, mirrors, problem
from bank.mechanics.shafts import Held, Round, Segment, Shaft, Torque
from bank.problems.torsion._working import polar_moment, stiffness, surface_stress


@problem("Built-in shaft of two metals, twisted away from the joint", level=3, minutes=20)
@mirrors("torsion-fixed-ends-aluminium-steel", d_a="40 mm", L_a="600 mm", G_a="27 GPa", d_s="20 mm", L_s="600 mm",
         G_s="82 GPa", a="400 mm", T="300 N*m")
def fixed_ends_inner_torque(p: Draft) -> None:
    d_a = p.given("d_a", "35..60 mm", step=5)
    d_s = p.given("d_s", "20..45 mm", step=5, above=0.48 * d_a, below=0.8 * d_a)
    L_a, L_s = p.given("L_a", "600..1000 mm", step=50), p.given("L_s", "400..700 mm", step=50)
    a = p.given("a", "250..700 mm", step=50, above=0.5 * L_a, below=0.75 * L_a)
    G_a, G_s = p.given("G_a", ALUMINIUM.G), p.given("G_s", STEEL.G)
    T = p.rounded("T", Round(d_a).torque_for_stress(p.between(20e6, 55e6)), "N*m", us="lbf*in")
    shaft = Shaft([Segment(L_a, d_a, G_a), Segment(L_s, d_s, G_s)], [Torque(T, a)], Held.BOTH)
    solved, stations = shaft.solve(), {"A": 0, "B": a, "C": L_a, "D": L_a + L_s}

    p.say("A solid aluminium bar AC ({d_a=}, {L_a=}, {G_a=}) is splined at C to a solid steel bar CD ({d_s=}, {L_s=}, "
          "{G_s=}). Neither A nor D can turn. A crank at B, {a=} from A, applies a torque {T=}.")
    p.show(draw_shaft(shaft, stations, notes=["aluminium", "steel"]))

    polar_moment(p, "J_a", "d_a", of="the aluminium")
    polar_moment(p, "J_s", "d_s", of="the steel")
    stiffness(p, "k_AB", "G_a J_a/a", "AB")
    p.step("k_BD", "1/((L_a - a)/(G_a J_a) + L_s/(G_s J_s))", "BC and CD carry one torque, so they are in series",
           unit="kN*m/rad", us="kip*in/rad",
           slips={"G_s J_s/L_s": "The aluminium between B and C twists too, in series with the steel.",
                  "G_a J_a/(L_a - a) + G_s J_s/L_s": "BC and CD are in series: add their flexibilities."})
    p.step("T_A", "T k_AB/(k_AB + k_BD)", "The two sides twist through the angle of B, so they share $T$ by stiffness",
           slips={"T k_BD/(k_AB + k_BD)": "That is the other side's share. The stiffer side takes the more."})
    p.ask("reaction_aluminium_end", "Reaction at A", "N*m", key=-solved.reactions[0], sense="magnitude")
    p.step("T_D", "T - T_A", "The two reactions balance the applied torque")
    p.ask("reaction_steel_end", "Reaction at D", "N*m", key=-solved.reactions[1], sense="magnitude")
    surface_stress(p, "tau_a", "max(T_A, T_D)", "d_a", "J_a", "The aluminium carries $T_A$ in AB and $T_D$ in BC")
    p.ask("aluminium_stress", "Greatest shear stress in the aluminium", "MPa", key=solved.stress_in(0),
          sense="magnitude")
    surface_stress(p, "tau_s", "T_D", "d_s", "J_s", "The steel carries $T_D$ throughout")
    p.ask("steel_stress", "Greatest shear stress in the steel", "MPa", key=solved.stress_in(1), sense="magnitude")
    p.step("theta_B", "T_A/k_AB", "B turns by the twist of AB", slips={"T/k_AB": "AB carries only a share of $T$."})
    p.ask("twist_at_load", "Angle of twist of B", "rad", key=solved.twist(a), sense="magnitude")
    p.illustrate(draw_shaft_diagrams(solved, stations), "The twist peaks at the crank, and is zero at both walls.")
