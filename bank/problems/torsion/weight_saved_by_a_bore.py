from bank.kit import Draft, mirrors, problem
from bank.mechanics.shafts import Round
from bank.problems.torsion._comparison import draw_pair


@problem("Weight saved by making a shaft hollow", level=2, minutes=12, fit_for_exams=False)
@mirrors("torsion-hollow-vs-solid-equal-strength", equal="greatest shear stress", n_1="2")
def weight_saved_by_a_bore(p: Draft) -> None:
    strength = p.pick("equal", {"greatest shear stress": True, "angle of twist": False})
    n, n_1 = p.symbol("n", "1.3..2.2"), p.given("n_1", "1.2..2.2", step=0.1)
    solid, hollow, chosen = (
        Round.for_strength(5e3, 60e6, c) if strength else Round.for_stiffness(5e3, 0.02, 1, 8e10, c)
        for c in (0, 1 / n, 1 / n_1))

    p.say("To lighten a vehicle, its solid drive shaft of diameter $D_s$ is to be replaced by a tube of the same metal "
          "and length, whose outside diameter $D$ is {n} times its bore $d$. Under the same torque, the two shafts "
          "must have the same {equal}.")
    p.show(draw_pair(p, solid, hollow))

    power, other = (3, 4) if strength else (4, 3)
    matched = "$J$ over the radius" if strength else "$J$"
    wrong_power = "Stress goes with the cube of the diameter, and twist with its fourth power."
    p.step("s", f"1/(1 - 1/n^4)^(1/{power})",
           f"The shafts must have the same {matched}, so $D_s^{power} = D^{power} (1 - 1/n^4)$, and $s = D/D_s$ is",
           slips={"1": "With the same outside diameter the tube would fall short: it must be a little wider.",
                  f"1/(1 - 1/n^4)^(1/{other})": wrong_power})
    spread = "(1 - 1/n^4)^(2/3)" if strength else "sqrt(1 - 1/n^4)"
    p.step("w", f"s^2 (1 - 1/n^2) = (1 - 1/n^2)/{spread}", "The weights are in the ratio of the areas")
    p.ask_formula("weight_ratio", "Weight of the tube divided by that of the solid shaft",
                  key=hollow.area / solid.area)
    p.step("w_1", "(1 - 1/n_1^2)/" + spread.replace("n^4", "n_1^4"), "Put $n_1$ for $n$",
           slips={"1 - 1/n_1^2": "That keeps the outside diameter as it was. The tube must be a little wider."})
    p.ask("weight_ratio_n2", "That ratio of weights for a tube whose $D/d$ is {n_1=}", "",
          key=chosen.area / solid.area)
    p.step("S", "1 - w_1", "The saving is measured against the solid shaft",
           slips={"1/w_1 - 1": "Measure the saving against the solid shaft's weight, not the tube's."})
    p.ask("saving_n2", "Percentage of the solid shaft's weight that is then saved", "%",
          key=1 - chosen.area / solid.area)
