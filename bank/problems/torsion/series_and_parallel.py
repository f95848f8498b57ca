from bank.figures.drawing import stacked
from bank.figures.shafts import draw_shaft
from bank.kit import Draft, mirrors, problem
from bank.mechanics.shafts import Held, Segment, Shaft, Torque
from bank.mechanics.sizing import size_for


@problem("Two shafts in series and in parallel", level=2, minutes=12, fit_for_exams=False)
@mirrors("torsion-series-and-parallel-formulas", asked="AB")
def series_and_parallel(p: Draft) -> None:
    i, j = p.pick("asked", {"AB": (1, 2), "BC": (2, 1)})
    T = p.symbol("T", "1..3 kN*m")
    G1, J1, L1 = p.symbol("G1", "30..50 GPa"), p.symbol("J1", "3e6..5e6 mm^4"), p.symbol("L1", "1..1.6 m")
    G2, J2, L2 = p.symbol("G2", "60..85 GPa"), p.symbol("J2", "1e6..2e6 mm^4"), p.symbol("L2", "0.8..1.4 m")
    parts = [Segment(L, size_for(lambda d: Segment(1, d, 1).section.J, J), G)
             for L, J, G in ((L1, J1, G1), (L2, J2, G2))]
    series, fixed = Shaft(parts, [Torque(T, L1 + L2)]), Shaft(parts, [Torque(T, L1)], Held.BOTH)
    stations, notes = {"A": 0, "B": L1, "C": L1 + L2}, ["$G1$, $J1$", "$G2$, $J2$"]

    p.say("Shaft AB has a length {L1}, a shear modulus {G1} and a polar second moment of area {J1}. It is coupled "
          "rigidly to shaft BC, for which these are {L2}, {G2} and {J2}.")
    p.say("In case 1, A is built in and a torque {T} acts at C. In case 2, both ends are built in and {T} acts at B.")
    p.show(stacked(draw_shaft(series, stations, notes=notes).caption("Case 1"),
                   draw_shaft(fixed, stations, notes=notes).caption("Case 2")))

    p.step("k_1", "G1 J1/L1", "The torque per radian of AB")
    p.step("k_2", "G2 J2/L2", "And of BC")
    p.step("theta_C", "T/k_1 + T/k_2 = T (L1/(G1 J1) + L2/(G2 J2))", "Case 1: each shaft carries all of $T$, and the "
           "twists add", slips={"T/(k_1 + k_2)": "Stiffnesses add only in parallel. In series it is twists that add."})
    p.ask_formula("series_twist", "Case 1: angle of twist of C, in radians", key=series.solve().twist(L1 + L2),
                  sense="magnitude")
    p.step("theta_B", "T/(k_1 + k_2)", "Case 2: both shafts twist through the angle of B, and their torques add up "
           "to $T$. They are in parallel, although they lie end to end")
    p.step(f"T_{i}", f"k_{i} theta_B = T (G{i} J{i}/L{i})/(G1 J1/L1 + G2 J2/L2)", "Each takes its share by stiffness",
           slips={f"k_{j} theta_B": "That is the torque in the other shaft. The stiffer one takes the more.",
                  f"T L{j}/(L1 + L2)": "Lengths alone decide the shares only if $G J$ is the same throughout."})
    p.ask_formula(f"fixed_ends_torque_{i}", "Case 2: torque in {asked}", key=abs(fixed.solve().reactions[i - 1]),
                  sense="magnitude")
