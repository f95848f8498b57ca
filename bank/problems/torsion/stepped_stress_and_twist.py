from bank.figures.shafts import draw_shaft, draw_shaft_diagrams
from bank.kit import ALUMINIUM, BRASS, STEEL, Draft, mirrors, problem
from bank.mechanics.shafts import Round, Segment, Shaft, Torque
from bank.problems.torsion._working import polar_moment, surface_stress, torque_to_suit


@problem("Stresses and twists in a stepped shaft", level=1, minutes=12)
@mirrors("torsion-stepped-same-sense-torques", metal="steel", d_1="80 mm", d_2="50 mm", L_1="1.2 m", L_2="1 m",
         G="82 GPa", T_B="3 kN*m", T_C="1 kN*m")
def stepped_stress_and_twist(p: Draft) -> None:
    metal = p.pick("metal", [STEEL, ALUMINIUM, BRASS])
    d_1 = p.given("d_1", "60..120 mm", step=5)
    d_2 = p.given("d_2", "35..90 mm", step=5, above=0.5 * d_1, below=0.8 * d_1)
    L_1, L_2 = p.given("L_1", "0.6..1.5 m", step=0.1), p.given("L_2", "0.6..1.2 m", step=0.1)
    G = p.given("G", metal.G)
    T_B, T_C = torque_to_suit(p, "T_B", Round(d_1), 12e6, 35e6), torque_to_suit(p, "T_C", Round(d_2), 20e6, 50e6)
    shaft = Shaft([Segment(L_1, d_1, G), Segment(L_2, d_2, G)], [Torque(T_B, L_1), Torque(T_C, L_1 + L_2)])
    solved, stations = shaft.solve(), {"A": 0, "B": L_1, "C": L_1 + L_2}

    p.say("A solid {metal} shaft, with {G=}, projects from a wall at A. Its diameter is {d_1=} for the first {L_1=}, "
          "and {d_2=} for the remaining {L_2=}. Two pulleys twist it the same way, with {T_B=} at the shoulder and "
          "{T_C=} at the end. Ignore the stress concentration at the shoulder.")
    p.show(draw_shaft(shaft, stations))

    p.step("T_AB", "T_B + T_C", "BC carries only $T_C$, but AB carries both torques",
           slips={"T_B": "The torque at C must pass through AB too, to reach the wall."})
    polar_moment(p, "J_1", "d_1", of="AB")
    surface_stress(p, "tau_AB", "T_AB", "d_1", "J_1", "At the surface of AB")
    p.ask("stress_AB", "Greatest shear stress in AB", "MPa", key=solved.stress_in(0), sense="magnitude")
    polar_moment(p, "J_2", "d_2", of="BC")
    surface_stress(p, "tau_BC", "T_C", "d_2", "J_2", "At the surface of BC")
    p.ask("stress_BC", "Greatest shear stress in BC", "MPa", key=solved.stress_in(1), sense="magnitude")
    p.step("theta_B", "T_AB L_1/(G J_1)", "A cannot turn, so B turns by the twist of AB")
    p.ask("twist_B", "Angle of twist of B", "rad", key=solved.twist(L_1), sense="magnitude")
    p.step("theta_C", "theta_B + T_C L_2/(G J_2)", "C turns with B, and further by the twist of BC",
           slips={"T_C L_2/(G J_2)": "That is the twist of C relative to B, which turns too."})
    p.ask("twist_C", "Angle of twist of C", "rad", key=solved.twist(L_1 + L_2), sense="magnitude")
    p.illustrate(draw_shaft_diagrams(solved, stations), "The twist builds up from the wall, at the rate $T/(G J)$.")
