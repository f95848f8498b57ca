from bank.figures.bars import draw_axial_force, draw_bar
from bank.figures.labels import Measure
from bank.kit import ALUMINIUM, BRASS, STEEL, Draft, problem
from bank.mechanics.bars import Bar, Force, Held, SteppedBar


@problem("Bar of two metals fixed at both ends", level=2, minutes=12)
def fixed_at_both_ends(p: Draft) -> None:
    metal = p.pick("metal", [ALUMINIUM, BRASS])
    L_1, L_2 = (p.given(f"L_{k}", "250..600 mm", step=50, us="10..24 in by 2") for k in (1, 2))
    A_1 = p.given("A_1", "500..1200 mm^2", step=50, us="0.8..1.8 in^2 by 0.1")
    A_2 = p.given("A_2", "900..2400 mm^2", step=100, us="1.4..3.6 in^2 by 0.2", above=1.3 * A_1)
    parts = [Bar(L_1, A_1, p.given("E_1", STEEL.E)), Bar(L_2, A_2, p.given("E_2", metal.E))]
    P = p.given("P", "50..200 kN", step=5, below=150e6 * A_1)
    solved = SteppedBar(parts, [Force(P, at=L_1)], Held.BOTH).solve()

    p.say("A steel bar AB and a bar BC of {metal} are joined end to end, and fixed to rigid walls at A and C. They "
          "have no stress until an axial force {P=} is applied at B, towards C.")
    p.say("AB has {L_1=}, {A_1=} and {E_1=}. BC has {L_2=}, {A_2=} and {E_2=}.")
    p.show(draw_bar(solved.bar, {"A": 0, "B": L_1, "C": L_1 + L_2}, unit="mm",
                    notes=[("steel\n", Measure(A_1, "mm^2")), (f"{metal}\n", Measure(A_2, "mm^2"))]))

    p.note("There are two reactions, and only one equation of equilibrium. The second equation is that the walls stay "
           "put: AB stretches by just as much as BC shortens.")
    p.step("k_1", "A_1 E_1/L_1", "The force that AB needs per unit movement of B", unit="kN/mm")
    p.step("k_2", "A_2 E_2/L_2", "And that BC needs", unit="kN/mm")
    p.step("N_1", "P k_1/(k_1 + k_2)", "The movement is common, so the parts share the load as their stiffnesses",
           slips={"P k_2/(k_1 + k_2)": "That is the other part's share. The stiffer part takes more.",
                  "P L_2/(L_1 + L_2)": "Lengths alone decide the shares only in a uniform bar. Allow for $A$ and $E$.",
                  "P/2": "The parts differ in stiffness, so they do not share the load equally."})
    p.ask("force_AB", "Axial force in AB", "kN", key=solved.force(0), sense="tension")
    p.step("N_2", "N_1 - P", "Balance the joint B", slips={"-P": "AB carries part of the load back to the wall at A."})
    p.ask("force_BC", "Axial force in BC", "kN", key=solved.force(L_1), sense="tension")
    p.step("delta_B", "N_1/k_1", "B moves by the extension of AB", unit="mm",
           slips={"P/k_1": "AB carries only its own share of the load."})
    p.ask("movement", "Movement of B", "mm", key=solved.displacement(L_1), sense="rightward")
    p.illustrate(draw_axial_force(solved), "AB is in tension and BC in compression. The jump between them is the load.")
