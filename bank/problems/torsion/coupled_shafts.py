from bank.figures.shafts import draw_shaft
from bank.kit import Draft, mirrors, problem
from bank.mechanics.shafts import Held, Segment, Shaft, Torque


@problem("How two shafts that twist alike share a torque", level=1, minutes=6, fit_for_exams=False)
@mirrors("torsion-parallel-torque-ratio", alike="metal and length")
def coupled_shafts(p: Draft) -> None:
    alike = p.pick("alike", ["metal and length", "metal", "length"])
    d1, d2 = p.symbol("d1", "55..70 mm"), p.symbol("d2", "35..50 mm")
    L1, L2 = (p.symbol("L1", "1.1..1.5 m"), p.symbol("L2", "0.7..1 m")) if alike == "metal" else (1.0, 1.0)
    G1, G2 = (p.symbol("G1", "26..45 GPa"), p.symbol("G2", "70..85 GPa")) if alike == "length" else (8e10, 8e10)
    shaft = Shaft([Segment(L1, d1, G1), Segment(L2, d2, G2)], [Torque(p.unknown("T", 900, "N*m"), L1)], Held.BOTH)
    solved = shaft.solve()

    differ, factor = {"metal": (" Their lengths are {L1} and {L2}.", " L2/L1"),
                      "length": (" Their shear moduli are {G1} and {G2}.", " G1/G2")}.get(alike, ("", ""))
    p.say("Solid shafts AB and BC, of diameters {d1} and {d2}, are built in at A and C and bolted to one flange at B, "
          f"which is turned by a torque $T$. They are of the same {{alike}}.{differ}")
    p.show(draw_shaft(shaft, {"A": 0, "B": L1, "C": L1 + L2}, lengths=alike == "metal"))

    p.note("The flange turns both shafts through one angle $theta$, so each carries a torque $G J theta/L$.")
    p.step("r_T", f"(d1/d2)^4{factor}", "Divide one by the other. $J$ goes with the fourth power of the diameter",
           slips={f"(d1/d2)^3{factor}": "The cube is for equal stresses. Here it is the twists that are equal.",
                  f"1/((d1/d2)^4{factor})": "That is upside down: the stiffer shaft takes the more."})
    p.ask_formula("torque_ratio", "Torque in AB divided by that in BC", key=solved.reactions[0] / solved.reactions[1],
                  sense="magnitude")
    p.step("r_tau", f"r_T (d2/d1)^3 = (d1/d2){factor}", "The surface stress is $16 T/(pi d^3)$",
           slips={"(d2/d1)^3": "That is for equal torques, and these shafts carry different ones."})
    p.ask_formula("stress_ratio", "Greatest shear stress in AB divided by that in BC",
                  key=solved.stress_in(0) / solved.stress_in(1), sense="magnitude")
