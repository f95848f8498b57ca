from bank.figures.shafts import draw_shaft, draw_shaft_diagrams
from bank.kit import BRASS, STEEL, Draft, mirrors, problem
from bank.mechanics.shafts import Held, Segment, Shaft, Torque
from bank.problems.torsion._working import polar_moment, stiffness, torque_at_stress


@problem("Allowable torque on a steel and brass shaft between walls", level=3, minutes=20)
@mirrors("torsion-fixed-ends-steel-brass", d_s="20 mm", L_s="400 mm", G_s="85 GPa", tau_s="90 MPa", d_b="30 mm",
         L_b="600 mm", G_b="40 GPa", tau_b="50 MPa")
def fixed_ends_allowable_torque(p: Draft) -> None:
    d_s = p.given("d_s", "30..60 mm", step=5)
    d_b = p.given("d_b", "35..90 mm", step=5, above=d_s, below=1.65 * d_s)
    L_s, L_b = p.given("L_s", "400..900 mm", step=50), p.given("L_b", "400..900 mm", step=50)
    G_s, G_b = p.given("G_s", STEEL.G), p.given("G_b", BRASS.G)
    tau_s, tau_b = p.given("tau_s", "60..100 MPa", step=5), p.given("tau_b", "35..60 MPa", step=5)
    stations = {"A": 0, "B": L_s, "C": L_s + L_b}

    def twisted(T: float) -> Shaft:
        return Shaft([Segment(L_s, d_s, G_s), Segment(L_b, d_b, G_b)], [Torque(T, L_s)], Held.BOTH)

    unit = twisted(1.0).solve()
    by_steel, by_brass = unit.load_factor([tau_s, None]), unit.load_factor([None, tau_b])
    p.require(abs(by_steel / by_brass - 1) > 0.04, "the two limits are too close")
    T = p.unknown("T", unit.load_factor([tau_s, tau_b]), "kN*m")

    p.say("Two solid bars are clamped at A and C, and keyed to one lever at B, which applies a torque $T$.")
    p.say("AB is steel, with a diameter {d_s=}, a length {L_s=}, a shear modulus {G_s=} and an allowable shear stress "
          "{tau_s=}. BC is brass, for which these are {d_b=}, {L_b=}, {G_b=} and {tau_b=}.")
    p.show(draw_shaft(twisted(T), stations, notes=["steel", "brass"]))

    for i, metal in (("s", "the steel"), ("b", "the brass")):
        polar_moment(p, f"J_{i}", f"d_{i}", of=metal)
        stiffness(p, f"k_{i}", f"G_{i} J_{i}/L_{i}", metal)
    p.step("f", "k_s/(k_s + k_b)", "Both bars twist through the angle of B, so they share $T$ by their stiffnesses",
           slips={"k_b/(k_s + k_b)": "That is the brass's share. The stiffer bar takes the more.",
                  "k_s/k_b": "That compares the steel with the brass. Compare it with the whole torque.",
                  "G_s J_s/(G_s J_s + G_b J_b)": "The lengths count too: stiffness is $G J/L$."})
    p.ask("steel_share", "Fraction of $T$ that the steel carries", "", key=unit.torque(0))
    for i, n, metal, share, key in (("s", 1, "steel", "f", by_steel), ("b", 2, "brass", "(1 - f)", by_brass)):
        torque_at_stress(p, f"T_{i}", f"tau_{i}", f"d_{i}", f"J_{i}", f"The torque that the {metal} itself can carry")
        p.step(f"T_{n}", f"T_{i}/{share}", "That is only its share of the applied torque",
               slips={f"T_{i}": f"That is the torque in the {metal} alone. The other bar carries some of $T$ too."})
        p.ask(f"torque_{metal}_limit", f"Value of $T$ that brings the {metal} to its allowable stress", "kN*m",
              us="kip*in", key=key, sense="magnitude")
    p.step("T", "min(T_1, T_2)", "Neither metal may be overstressed",
           slips={"T_s + T_b": "The bars twist alike, so they do not reach their limits together.",
                  "max(T_1, T_2)": "That torque suits one metal but overstresses the other."})
    p.ask("allowable_torque", "Greatest allowable value of $T$", "kN*m", us="kip*in", key=T, sense="magnitude")
    p.illustrate(draw_shaft_diagrams(twisted(T).solve(), stations), "The twist gained in AB is all lost in BC.")
