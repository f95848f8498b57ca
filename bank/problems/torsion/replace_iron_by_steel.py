from bank.kit import Draft, mirrors, problem
from bank.mechanics.shafts import Round
from bank.problems.torsion._comparison import draw_pair


@problem("Replacing a solid iron shaft by a steel tube", level=2, minutes=12)
@mirrors("torsion-replace-iron-by-hollow-steel", s="1.3", r="1.02")
def replace_iron_by_steel(p: Draft) -> None:
    s = p.given("s", "1.1..2", step=0.02)
    r = p.given("r", "1.01..1.1", step=0.01)
    iron = Round(0.1)
    steel = Round.bored_for_strength(iron.diameter, iron.torque_for_stress(1.0), s)
    p.require(abs(steel.diameter / steel.bore / s - 1) > 0.015, "copying a given would pass")

    p.say("An old mill has a solid iron shaft of diameter $D$. A steel tube with a bore $d$ is to take its place, in "
          "the same bearings, so the length and outside diameter cannot change. Each shaft, at its own allowable "
          "stress, must carry the same torque.")
    p.say("The steel may be stressed to {s=} times as much as the iron, and it is {r=} times as dense.")
    p.show(draw_pair(p, iron, steel, "D"))

    p.note("Let $c = d/D$. The iron carries $pi tau D^3/16$, and the steel $pi s tau D^3 (1 - c^4)/16$.")
    p.step("c", "(1 - 1/s)^(1/4)", "Equate the torques, so that $s (1 - c^4) = 1$",
           slips={"(1 - 1/s)^(1/3)": "The bore enters $J$ by its fourth power. Section moduli cannot be subtracted.",
                  "sqrt(1 - 1/s)": "Strength in torsion depends on $J$, not on the area."})
    p.step("n", "1/c", "Turn the ratio over", slips={"c": "That is the bore over the outside diameter."})
    p.ask("diameter_ratio", "Ratio $D/d$ for the tube", "", key=steel.diameter / steel.bore)
    p.step("w", "r (1 - 1/n^2)", "The tube's weight over the iron's is the ratio of densities times that of areas",
           slips={"1 - 1/n^2": "That compares volumes. The steel is denser than the iron.",
                  "(1 - 1/n^2)/r": "The steel is the denser metal: multiply by the ratio of densities."})
    p.step("S", "1 - w", "The rest is saved", slips={"w": "That is the weight that remains, not the saving."})
    p.ask("weight_saving", "Percentage of the iron shaft's weight that is saved", "%",
          key=1 - r * steel.area / iron.area)
