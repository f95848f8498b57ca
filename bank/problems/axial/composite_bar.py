from bank.kit import ALUMINIUM, BRASS, COPPER, Draft, problem
from bank.problems.axial._core_and_sleeve import SIZES, find_areas, given_pair, show_pair


@problem("Rod and tube that share a load", level=2, minutes=12)
def composite_bar(p: Draft) -> None:
    metal = p.pick("metal", [ALUMINIUM, BRASS, COPPER])
    pair, rings = given_pair(p, metal)
    P = p.rounded("P", p.between(60e6, 150e6) / pair.stresses(1.0)[0], "kN")
    steel, tube = pair.stresses(-P)

    p.say(SIZES + " A press squeezes the plates with a force {P=}, and nothing buckles.")
    p.say("Take {E_s=} for the steel and {E_t=} for the {metal}.")
    show_pair(p, pair, rings, metal, P)

    find_areas(p)
    p.note("Equilibrium alone cannot split the load: $sigma_s A_s + sigma_t A_t = P$. But the plates make rod and tube "
           "shorten alike, so their strains are equal: $sigma_s/E_s = sigma_t/E_t$.")
    p.step("sigma_s", "P E_s/(A_s E_s + A_t E_t)", "Eliminate $sigma_t$",
           slips={"P/(A_s + A_t)": "The strains are equal, not the stresses. The stiffer metal has more stress.",
                  "P E_t/(A_s E_t + A_t E_s)": "The two moduli are swapped.",
                  "P/A_s": "The tube carries part of the load."})
    p.ask("steel_stress", "Stress in the steel", "MPa", key=-steel, sense="magnitude")
    p.step("sigma_t", "sigma_s E_t/E_s", "At equal strain the stresses are in the ratio of the moduli",
           slips={"sigma_s E_s/E_t": "The ratio is upside down. The less stiff metal has the lower stress."})
    p.ask("tube_stress", "Stress in the {metal}", "MPa", key=-tube, sense="magnitude")
    p.step("delta", "sigma_s L/E_s", "Either metal gives the shortening",
           slips={"P L/(A_s E_s) + P L/(A_t E_t)": "That is for bars end to end. These are side by side."})
    p.ask("shortening", "Distance by which the plates approach each other", "mm", key=-pair.extension(-P),
          sense="magnitude")
