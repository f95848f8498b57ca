from bank.figures.shafts import draw_shaft
from bank.kit import STEEL, Draft, problem
from bank.mechanics.shafts import Held, Round, Segment, Shaft, Torque, torque_for_power
from bank.problems.torsion._working import twist_in_radians


@problem("Sizing a drive shaft for strength and stiffness", level=2, minutes=15)
def size_for_power(p: Draft) -> None:
    hollow = p.pick("kind", ["solid", "hollow"]) == "hollow"
    p.pick("machine", ["pump", "fan", "conveyor", "compressor"])
    P, N = p.given("P", "30..400 kW", step=10, us="40..500 hp by 10"), p.given("N", "120..900 rpm", step=20)
    L, G = p.given("L", "1..3 m", step=0.25), p.given("G", STEEL.G)
    tau, theta = p.given("tau", "35..70 MPa", step=5), p.given("theta", "1..3 deg", step=0.5)
    c = p.given("c", "0.5..0.8", step=0.05) if hollow else 0.0
    T = p.unknown("T", torque_for_power(P, N), "kN*m")
    strong, stiff = Round.for_strength(T, tau, c).diameter, Round.for_stiffness(T, theta, L, G, c).diameter
    p.require(abs(strong / stiff - 1) > 0.03, "the two limits are too close")
    D = p.unknown("D", max(strong, stiff), "mm")

    bore = " Its bore $d$ is to be {c=} times its outside diameter." * hollow
    p.say("A {kind} steel shaft, {L=} long and with {G=}, is to carry {P=} from a gearbox at A to a {machine} at B, at "
          f"{{N=}}.{bore} Its shear stress is limited to {{tau=}}, and the twist between its ends to {{theta=}}.")
    shaft = Shaft([Segment(L, D, G, p.unknown("d", c * D, "mm"))], [Torque(-T, 0), Torque(T, L)], Held.NEITHER)
    p.show(draw_shaft(shaft, {"A": 0, "B": L}))

    p.step("omega", "N", "Multiply turns a minute by $2 pi/60$ to get radians a second", unit="rad/s",
           slips={"60 N/(2 pi)": "The speed must be in radians a second, not in turns a minute.",
                  "N/(2 pi)": "The speed must be in radians a second, not in turns a second."})
    p.step("T", "P/omega", "Power is torque times angular speed" + ", and 1 hp is 6.6 kip·in/s" * p.us)
    p.ask("torque", "Torque in the shaft", "kN*m", us="kip*in", key=T, sense="magnitude")
    ring, J = (" (1 - c^4)", "pi D^4 (1 - c^4)/32") if hollow else ("", "pi D^4/32")
    p.step("D_tau", f"cbrt(16 T/(pi tau{ring}))", f"Strength: solve $tau = T D/(2 J)$, with $J = {J}$",
           slips={f"cbrt(32 T/(pi tau{ring}))": "That uses the modulus for bending. The one for torsion is double."})
    p.ask("diameter_for_strength", "Least outside diameter for the stress limit", "mm", key=strong)
    twist_in_radians(p)
    p.step("D_theta", f"(32 T L/(pi G theta_r{ring}))^(1/4)", "Stiffness: solve $theta_r = T L/(G J)$")
    p.ask("diameter_for_stiffness", "Least outside diameter for the twist limit", "mm", key=stiff)
    p.step("D", "max(D_tau, D_theta)", "Both limits must be kept, so the larger diameter governs",
           slips={"min(D_tau, D_theta)": "That diameter keeps one limit but breaks the other."})
    p.ask("diameter", "Least outside diameter $D$ that will serve, before rounding to a stock size", "mm", key=D)
