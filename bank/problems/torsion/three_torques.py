from bank.figures.shafts import draw_shaft, draw_shaft_diagrams
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.shafts import Round, Segment, Shaft, Torque
from bank.problems.torsion._working import polar_moment, surface_stress, torque_to_suit

SIGNS = [(-1, 1, -1), (1, -1, 1), (1, 1, -1), (-1, 1, 1), (1, -1, -1), (-1, -1, 1)]


@problem("Twist of a shaft with three torques", level=2, minutes=15)
@mirrors("torsion-three-torques-net-twist", d="60 mm", G="85 GPa", L_AB="2 m", L_BC="1.2 m", L_CD="1.5 m",
         T_B="-2000 N*m", T_C="1600 N*m", T_D="-1000 N*m")
def three_torques(p: Draft) -> None:
    d, G = p.given("d", "50..100 mm", step=5), p.given("G", STEEL.G)
    a, b, c = (p.given(f"L_{part}", "0.9..2 m", step=0.1) for part in ("AB", "BC", "CD"))
    stations = {"A": 0, "B": a, "C": a + b, "D": a + b + c}
    torques = [Torque(torque_to_suit(p, f"T_{at}", Round(d), sign * 15e6, sign * 50e6), stations[at])
               for at, sign in zip("BCD", p.pick("signs", SIGNS), strict=True)]
    shaft = Shaft([Segment(a + b + c, d, G)], torques)
    solved = shaft.solve()
    p.require(abs(solved.twist(shaft.length)) > 0.2 * abs(solved.max_twist), "the twists nearly cancel")
    p.require(all(solved.torque(x) for x in (0, a)), "a length carries no torque")

    p.say("A solid steel line shaft, of diameter {d=} and with {G=}, is locked at A. Three gears apply the torques "
          "{T_B=}, {T_C=} and {T_D=}. The lengths are {L_AB=}, {L_BC=} and {L_CD=}.")
    p.say("A torque or a twist is positive when its vector, by the right-hand rule, points from A toward D.")
    p.show(draw_shaft(shaft, stations))

    p.step("T_CD", "T_D", "Cut each length in turn, and sum the torques on the free side of the cut")
    p.step("T_BC", "T_CD + T_C", "A cut in BC has the gears at C and D beyond it",
           slips={"T_C": "A length carries every torque beyond it, not just the nearest one."})
    p.step("T_AB", "T_BC + T_B", "A cut in AB has all three beyond it",
           slips={"T_B": "A length carries every torque beyond it, not just the nearest one."})
    p.ask("torque_AB", "Torque in AB, with the sign of the net torque applied to its right", "kN*m",
          key=solved.torque(0))
    polar_moment(p, "J", "d")
    p.step("theta_D", "(T_AB L_AB + T_BC L_BC + T_CD L_CD)/(G J)", "Add the three twists, each with its sign",
           slips={"(T_B L_AB + T_C L_BC + T_D L_CD)/(G J)": "Use the torque in each length, not that at its end.",
                  "(abs(T_AB) L_AB + abs(T_BC) L_BC + abs(T_CD) L_CD)/(G J)": "Keep the sign of each twist."})
    p.ask("twist_D", "Angle of twist of D, with its sign", "rad", key=solved.twist(shaft.length))
    p.step("T_max", "max(abs(T_AB), abs(T_BC), abs(T_CD))", "The section is uniform, so the largest torque governs",
           slips={"max(abs(T_B), abs(T_C), abs(T_D))": "Use the largest torque in the shaft, not the largest applied."})
    surface_stress(p, "tau", "T_max", "d", "J", "The stress is greatest at the surface of that length")
    p.ask("max_stress", "Greatest shear stress", "MPa", key=solved.max_stress, sense="magnitude")
    p.illustrate(draw_shaft_diagrams(solved, stations), "The slope of the twist diagram follows the torque.")
