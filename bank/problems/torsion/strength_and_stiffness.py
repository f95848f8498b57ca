from bank.figures.shafts import draw_shaft
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.shafts import Segment, Shaft, Torque
from bank.problems.torsion._working import polar_moment, torque_at_stress, twist_in_radians


@problem("Allowable torque under limits on stress and twist", level=1, minutes=10)
@mirrors("torsion-strength-and-stiffness-limits", D="350 mm", G="85 GPa", tau="50 MPa", theta="1 deg", m="15")
def strength_and_stiffness(p: Draft) -> None:
    D = p.given("D", "60..300 mm", step=5)
    G = p.given("G", STEEL.G)
    tau = p.given("tau", "35..75 MPa", step=5)
    theta = p.given("theta", "0.75..1.5 deg", step=0.25)
    m = p.given("m", "12, 15, 18, 20, 25")

    def twisted(T: float) -> Shaft:
        return Shaft([Segment(m * D, D, G)], [Torque(T, at=m * D)])

    unit = twisted(1.0).solve()
    by_stress, by_twist = unit.load_factor(stress=tau), unit.load_factor(twist=theta)
    p.require(abs(by_stress / by_twist - 1) > 0.04, "the two limits are too close")
    T = p.unknown("T", unit.load_factor(tau, theta), "kN*m")

    p.say("A solid steel shaft in a mill drive has a diameter {D=} and a shear modulus {G=}. Its specification sets "
          "two limits: a shear stress of {tau=}, and a twist of {theta=} in any length of {m=} diameters.")
    p.show(draw_shaft(twisted(T), lengths=False).dimension((0, 0, 0, -21), (m * D, 0, 0, -21), f"{m} diameters"))

    polar_moment(p, "J", "D")
    torque_at_stress(p, "T_tau", "tau", "D", "J", "Strength: the surface reaches the allowable stress first")
    p.ask("torque_stress_limit", "Torque allowed by the stress", "kN*m", us="kip*in", key=by_stress, sense="magnitude")
    p.step("L", "m D", "The length in which the twist is measured",
           slips={"m D/2": "The length is given in diameters, not in radii."})
    twist_in_radians(p)
    p.step("T_theta", "G J theta_r/L", "Stiffness: the torque that gives the allowable twist")
    p.ask("torque_twist_limit", "Torque allowed by the twist", "kN*m", us="kip*in", key=by_twist, sense="magnitude")
    p.step("T", "min(T_tau, T_theta)", "Both limits must be kept, so the smaller torque governs",
           slips={"max(T_tau, T_theta)": "That torque keeps one limit but breaks the other."})
    p.ask("allowable_torque", "Greatest torque that the shaft may carry", "kN*m", us="kip*in", key=T, sense="magnitude")
