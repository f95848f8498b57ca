from bank.kit import ALUMINIUM, BRASS, STEEL, Draft, problem
from bank.mechanics.elasticity import Elastic
from bank.mechanics.stress import Stress
from bank.problems.stress_state._block import draw_block
from bank.problems.stress_state._stresses import ask_normal_strains, given_stress


@problem("Strains and change of volume under three stresses", level=2, minutes=12)
def block_volume_change(p: Draft) -> None:
    metal = p.pick("metal", [STEEL, ALUMINIUM, BRASS])
    a = p.given("a", "150..250 mm", step=10, us="6..10 in by 0.5")
    b = p.given("b", "80..140 mm", step=10, us="3..5.5 in by 0.5")
    c = p.given("c", "80..140 mm", step=10, us="3..5.5 in by 0.5")
    stress = Stress(*(given_stress(p, f"sigma_{axis}", 0.45 * metal.limit) for axis in "xyz"))
    strain = Elastic(p.given("E", metal.E), p.given("nu", metal.nu)).strain(stress)
    p.require(abs(stress.mean) > 8e6, "the change of volume is not a small difference")

    p.say("A block of {metal} measures {a=} along $x$, {b=} along $y$ and {c=} along $z$. A test rig puts uniform "
          "stresses {sigma_x=}, {sigma_y=} and {sigma_z=} on its faces, with tension positive. Take {E=} and {nu=}.")
    p.show(draw_block(stress, (a, b, c)))

    ask_normal_strains(p, strain)
    p.step("Deltaa", "epsilon_x a", "The strain is uniform, so multiply by the length")
    p.ask("length_change", "Change in the length along $x$", "mm", key=strain.ex * a, sense="increase")
    p.step("epsilon_v", "epsilon_x + epsilon_y + epsilon_z", "Small strains add to give the volumetric strain",
           slips={"(sigma_x + sigma_y + sigma_z)/E": "Poisson's effect is missing. It brings in the factor $1 - 2 nu$.",
                  "(epsilon_x + epsilon_y + epsilon_z)/3": "The volumetric strain is the sum, not the mean."})
    p.step("DeltaV", "epsilon_v a b c", "Multiply by the volume")
    p.ask("volume_change", "Change in volume", "mm^3", key=strain.volumetric * a * b * c, sense="increase")
