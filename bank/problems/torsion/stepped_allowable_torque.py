from bank.figures.shafts import draw_shaft, draw_shaft_diagrams
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.shafts import Segment, Shaft, Torque
from bank.problems.torsion._working import polar_moment, torque_at_stress


@problem("Allowable opposed torques on a stepped shaft", level=2, minutes=15)
@mirrors("torsion-stepped-opposed-torques", d_1="60 mm", d_2="40 mm", L_1="1 m", L_2="1.5 m", G="80 GPa", m="2",
         tau="80 MPa")
def stepped_allowable_torque(p: Draft) -> None:
    d_2 = p.given("d_2", "30..70 mm", step=5)
    d_1 = p.given("d_1", "40..110 mm", step=5, above=1.15 * d_2, below=1.7 * d_2)
    L_1, L_2 = p.given("L_1", "0.6..1.2 m", step=0.1), p.given("L_2", "0.9..1.8 m", step=0.1)
    G, tau, m = p.given("G", STEEL.G), p.given("tau", "50..90 MPa", step=5), p.given("m", "2..5")
    stations = {"A": 0, "B": L_1, "C": L_1 + L_2}

    def twisted(T: float) -> Shaft:
        return Shaft([Segment(L_1, d_1, G), Segment(L_2, d_2, G)], [Torque(-m * T, L_1), Torque(T, L_1 + L_2)])

    T = p.unknown("T", twisted(1.0).solve().load_factor(tau), "kN*m")
    solved = twisted(T).solve()
    in_AB, in_BC = solved.stress_in(0), solved.stress_in(1)
    p.require(abs(in_AB / in_BC - 1) > 0.04, "both parts reach the limit together")
    p.require(abs(solved.twist(L_1 + L_2)) > 0.3 * abs(solved.max_twist), "the twists nearly cancel")

    p.say("A solid steel spindle, with {G=}, is clamped at A. AB is {L_1=} long and {d_1=} in diameter, and BC is "
          "{L_2=} long and {d_2=} in diameter. A torque $T$ acts at C, and an opposite torque $m T$ at B, where "
          "{m=}. The shear stress may nowhere exceed {tau=}. Ignore the stress concentration at the shoulder.")
    p.show(draw_shaft(solved.shaft, stations))

    polar_moment(p, "J_1", "d_1", of="AB")
    polar_moment(p, "J_2", "d_2", of="BC")
    torque_at_stress(p, "T_1", "tau", "d_1", "J_1", "The torque that AB can carry")
    torque_at_stress(p, "T_2", "tau", "d_2", "J_2", "The torque that BC can carry")
    p.step("T", "min(T_1/(m - 1), T_2)", "BC carries $T$, and AB carries $(m - 1) T$ the other way. Both must be safe",
           slips={"max(T_1/(m - 1), T_2)": "That torque suits one part but overstresses the other.",
                  "min(T_1/(m + 1), T_2)": "The two torques oppose each other, so AB carries their difference.",
                  "min(T_1/m, T_2)": "AB feels the torque at C as well as the one at B."})
    p.ask("torque", "Greatest allowable value of $T$", "kN*m", us="kip*in", key=T, sense="magnitude")
    p.ask_choice("governs", "Which part reaches the stress limit?",
                 {"AB": "T_1/(m - 1) < T_2", "BC": "T_1/(m - 1) > T_2"}, key="AB" if in_AB > in_BC else "BC")
    p.step("theta_C", "T L_2/(G J_2) - (m - 1) T L_1/(G J_1)", "BC twists with $T$, and AB against it",
           slips={"T L_2/(G J_2) + (m - 1) T L_1/(G J_1)": "The two parts twist in opposite senses.",
                  "T L_2/(G J_2)": "That is the twist of C relative to B, which turns too."})
    p.ask("free_end_twist", "Angle of twist of C under that torque, positive in the sense of $T$", "rad",
          key=solved.twist(L_1 + L_2))
    p.illustrate(draw_shaft_diagrams(solved, stations), "The shaft winds one way as far as B, and then back.")
