from bank.figures.bars import draw_axial_force, draw_bar
from bank.figures.labels import Measure
from bank.kit import ALUMINIUM, BRASS, STEEL, Draft, problem
from bank.mechanics.bars import Bar, Force, SteppedBar
from bank.mechanics.round_bars import Round


@problem("Stepped bar with three loads", level=1, minutes=12)
def stepped_bar(p: Draft) -> None:
    metal = p.pick("metal", [STEEL, ALUMINIUM, BRASS])
    at_B, at_C = p.pick("senses", [(1, -1), (-1, 1), (1, 1), (-1, -1)])
    sizes = (("40..50 mm", "1.625..2 in"), ("28..36 mm", "1.125..1.5 in"), ("18..24 mm", "0.75..1 in"))
    d = [p.given(f"d_{k}", si, step=2, us=f"{us} by 0.125") for k, (si, us) in enumerate(sizes, 1)]
    L = [p.given(f"L_{k}", "400..800 mm", step=50, us="16..32 in by 2") for k in (1, 2, 3)]
    P_B, P_C = p.given("P_B", "15..90 kN", step=1), p.given("P_C", "10..50 kN", step=1)
    P_D, E = p.given("P_D", "6..24 kN", step=1), p.given("E", metal.E)
    names = {"A": 0, "B": L[0], "C": L[0] + L[1], "D": sum(L)}
    loads = [Force(at_B * P_B, at=names["B"]), Force(at_C * P_C, at=names["C"]), Force(P_D, at=names["D"])]
    bar = SteppedBar([Bar(length, Round(size).area, E) for length, size in zip(L, d, strict=True)], loads)
    solved = bar.solve()
    p.require(min(abs(solved.force(0)), abs(solved.force(L[0]))) > 2e3, "every part carries a force")
    p.require(abs(solved.extension) > 0.3 * solved.extension_of(2), "the movement is not a small difference")

    way, sign = {1: "right", -1: "left"}, {1: "+", -1: "-"}
    p.say("A round {metal} control rod is fixed at A. Its parts AB, BC and CD have diameters {d_1=}, {d_2=} and "
          "{d_3=}, and lengths {L_1=}, {L_2=} and {L_3=}. "
          f"Along its axis act {{P_B=}} to the {way[at_B]} at B, {{P_C=}} to the {way[at_C]} at C, and {{P_D=}} to the "
          "right at D. Take {E=}. No part buckles.")
    p.show(draw_bar(bar, names, notes=[("Ø", Measure(size, "mm")) for size in d], unit="mm"))

    p.step("N_2", f"P_D {sign[at_C]} P_C", "Cut BC and balance the piece beyond. A rightward load causes tension",
           slips={f"{at_C} P_C": "A part carries the sum of all the loads beyond it, not only the nearest.",
                  f"P_D {sign[-at_C]} P_C": "Check the direction of the load at C."})
    p.ask("force_BC", "Axial force in BC", "kN", key=solved.force(L[0]), sense="tension")
    p.step("N_1", f"N_2 {sign[at_B]} P_B", "A cut in AB takes in the load at B too",
           slips={f"{at_B} P_B": "A part carries the sum of all the loads beyond it, not only the nearest."})
    p.ask("force_AB", "Axial force in AB", "kN", key=solved.force(0), sense="tension")
    p.illustrate(draw_axial_force(solved), "The force is constant between loads, and jumps at each.")
    for k, force, why in ((1, "N_1", "The stress in AB"), (2, "N_2", "In BC"), (3, "P_D", "And in CD")):
        p.step(f"sigma_{k}", f"4 {force}/(pi d_{k}^2)", why, unit="MPa")
    p.step("sigma_max", "max(abs(sigma_1), abs(sigma_2), abs(sigma_3))", "Take the greatest in size",
           slips={"abs(sigma_1)": "That is the stress in AB. A thinner part is more highly stressed."})
    p.ask("max_stress", "Greatest stress in the rod", "MPa", key=abs(solved.max_stress), sense="magnitude")
    p.step("delta", "sigma_1 L_1/E + sigma_2 L_2/E + sigma_3 L_3/E", "Add the changes of length, each with its sign",
           slips={"(abs(sigma_1) L_1 + abs(sigma_2) L_2 + sigma_3 L_3)/E": "A part in compression shortens.",
                  "sigma_3 L_3/E": "That is the extension of CD alone. C moves too."})
    p.ask("end_movement", "Movement of D", "mm", key=solved.extension, sense="rightward")
