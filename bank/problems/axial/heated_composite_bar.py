from bank.kit import ALUMINIUM, BRASS, COPPER, Draft, problem
from bank.problems.axial._core_and_sleeve import SIZES, find_areas, given_pair, show_pair


@problem("Temperature stresses in a rod and tube", level=2, minutes=15)
def heated_composite_bar(p: Draft) -> None:
    metal = p.pick("metal", [ALUMINIUM, BRASS, COPPER])
    pair, rings = given_pair(p, metal, heated=True)
    rise = p.given("DeltaT", "40..120 degC", step=5, us="70..210 degF by 10")
    steel, tube = pair.stresses(heating=rise)

    p.say(SIZES + " The assembly is free to expand, and has no stress until its temperature rises by {DeltaT=}.")
    p.say("Take {E_s=} and {alpha_s=} for the steel, and {E_t=} and {alpha_t=} for the {metal}.")
    show_pair(p, pair, rings, metal)

    find_areas(p)
    p.step("epsilon", "(alpha_t - alpha_s) DeltaT", "Unjoined, the tube would outgrow the rod by the strain",
           slips={"(alpha_t + alpha_s) DeltaT": "Both metals expand. Only the difference between them causes stress.",
                  "alpha_t DeltaT": "The steel expands too. Only the difference between the metals causes stress."})
    p.note("The plates keep the lengths equal, by pulling on the rod and pushing on the tube. No load acts from "
           "outside, so the pull and the push are one force $F$.")
    p.step("F", "epsilon/(1/(A_s E_s) + 1/(A_t E_t))", "The two elastic strains together take up the difference",
           unit="kN", slips={"epsilon A_s E_s": "The tube is not rigid: it takes up part of the difference."})
    p.step("sigma_s", "F/A_s", "The rod is stretched")
    p.ask("steel_stress", "Stress in the steel", "MPa", key=steel, sense="tension")
    p.step("sigma_t", "-sigma_s A_s/A_t", "The tube carries the same force in compression",
           slips={"-sigma_s": "The forces in rod and tube are equal in size, but their areas are not."})
    p.ask("tube_stress", "Stress in the {metal}", "MPa", key=tube, sense="tension")
    p.step("delta", "(alpha_s DeltaT + sigma_s/E_s) L", "Add the rod's thermal and elastic strains",
           slips={"alpha_s DeltaT L": "That is the rod's free expansion. The tube stretches it further."})
    p.ask("extension", "Change in length of the assembly", "mm", key=pair.extension(heating=rise), sense="increase")
