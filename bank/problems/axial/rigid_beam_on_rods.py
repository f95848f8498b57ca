from bank.figures.bars import draw_rigid_beam
from bank.kit import ALUMINIUM, BRASS, STEEL, Draft, problem
from bank.mechanics.bars import Bar, Force
from bank.mechanics.rigid_beams import RigidBeam, Rod


@problem("Pivoted rigid beam hung from two rods", level=3, minutes=18)
def rigid_beam_on_rods(p: Draft) -> None:
    metal = p.pick("metal", [ALUMINIUM, BRASS])
    a = p.given("a", "1..1.8 m", step=0.2, us="3..6 ft by 0.5")
    b = p.given("b", "2..3.4 m", step=0.2, us="7..11 ft by 0.5", above=a + 0.9)
    c = p.given("c", "2.6..4.4 m", step=0.2, us="9..14 ft by 0.5", above=b + 0.5, below=b + 1.3)
    rods = [Rod(Bar(p.given(f"L_{k}", "1..2 m", step=0.1, us="3..6.5 ft by 0.5"),
                    p.given(f"A_{k}", "200..600 mm^2", step=50, us="0.3..0.9 in^2 by 0.05"),
                    p.given(f"E_{k}", of.E)), at)
            for k, of, at in ((1, metal, a), (2, STEEL, b))]
    per_unit_load = max(RigidBeam(rods, [Force(1.0, at=c)], pivot=0).solve().stresses)
    P = p.rounded("P", p.between(60e6, 135e6) / per_unit_load, "kN")
    solved = RigidBeam(rods, [Force(P, at=c)], pivot=0).solve()

    p.say("A canopy beam, stiff enough to be taken as rigid, is pivoted at A and carries {P=} at D, {c=} away. Two "
          "vertical rods hold it level: at B, {a=} from A, and at C, {b=} from A. Ignore the beam's weight.")
    p.say("The {metal} rod at B has {L_1=}, {A_1=} and {E_1=}. The steel rod at C has {L_2=}, {A_2=} and {E_2=}. "
          "Neither is stressed before the load is applied.")
    p.show(draw_rigid_beam(solved.beam, {"A": 0, "B": a, "C": b, "D": c}, notes=[str(metal), "steel"]))

    p.step("k_1", "A_1 E_1/L_1", "The stiffness of the rod at B", unit="kN/mm")
    p.step("k_2", "A_2 E_2/L_2", "And of the rod at C", unit="kN/mm")
    p.note("The beam stays straight and turns through a small angle $theta$, so the rods stretch by $a theta$ and "
           "$b theta$. Their forces are $F_1 = k_1 a theta$ and $F_2 = k_2 b theta$.")
    p.step("F_1", "P c k_1 a/(k_1 a^2 + k_2 b^2)", "Moments about A give $F_1 a + F_2 b = P c$. Eliminate $theta$",
           slips={"P c k_1/(k_1 a + k_2 b)": "The rods do not stretch equally. The beam turns about the pivot.",
                  "P c a/(a^2 + b^2)": "The rods differ in stiffness. Allow for each one's $A E/L$.",
                  "P k_1 a/(k_1 a + k_2 b)": "The pivot carries a force too. Take moments about it."})
    p.ask("force_B", "Force in the rod at B", "kN", key=solved.forces[0], sense="tension")
    p.step("F_2", "F_1 k_2 b/(k_1 a)", "Each force is in proportion to its rod's stiffness and distance from A",
           slips={"P - F_1": "The pivot carries a force too, so the rods' forces do not add up to the load."})
    p.ask("force_C", "Force in the rod at C", "kN", key=solved.forces[1], sense="tension")
    p.step("delta_D", "F_2/k_2 c/b", "Scale the extension of the rod at C out to D", unit="mm",
           slips={"F_2/k_2": "That is the deflection at C. D is further from the pivot."})
    p.ask("deflection", "Deflection of D", "mm", key=solved.deflection(c), sense="downward")
