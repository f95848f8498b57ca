from bank.kit import Draft, mirrors, problem
from bank.mechanics.shafts import Round
from bank.problems.torsion._comparison import draw_pair


@problem("Hollow against solid, weight for weight", level=2, minutes=12, fit_for_exams=False)
@mirrors("torsion-hollow-vs-solid-equal-weight", n_1="2")
def hollow_of_equal_weight(p: Draft) -> None:
    n, n_1 = p.symbol("n", "1.3..2.2"), p.given("n_1", "1.2..2.5", step=0.1)
    solid = Round(0.1)
    hollow, chosen = (Round.for_area(solid.area, 1 / ratio) for ratio in (n, n_1))

    p.say("The metal in a solid shaft of diameter $D_s$ could instead be made into a tube of the same length and "
          "weight, whose outside diameter $D$ is {n} times its bore $d$. Compare the two shafts.")
    p.show(draw_pair(p, solid, hollow))

    p.step("s", "n/sqrt(n^2 - 1)", "Equal weights have equal areas, $D_s^2 = D^2 (1 - 1/n^2)$. So $s = D/D_s$ is",
           slips={"1": "The shafts have equal weights, not equal outside diameters."})
    p.step("r_T", "s^3 (1 - 1/n^4) = (n^2 + 1)/(n sqrt(n^2 - 1))",
           "At one stress, the tube carries $pi tau D^3 (1 - 1/n^4)/16$ and the solid shaft $pi tau D_s^3/16$",
           slips={"s^4 (1 - 1/n^4)": "That compares $J$, and so stiffness. Strength goes with $J$ over the radius.",
                  "s^3 (1 - 1/n^3)": "Polar moments can be subtracted, but section moduli cannot."})
    p.ask_formula("torque_ratio", "Torque of the tube divided by that of the solid shaft, at equal greatest stress",
                  key=hollow.polar_modulus / solid.polar_modulus)
    p.step("r_1", "(n_1^2 + 1)/(n_1 sqrt(n_1^2 - 1))", "Put $n_1$ for $n$",
           slips={"(n_1^2 + 1)/(n_1^2 - 1)": "That compares stiffness. Strength goes with $J$ over the radius.",
                  "n_1 sqrt(n_1^2 - 1)/(n_1^2 + 1)": "That is solid over hollow. Give hollow over solid."})
    p.ask("torque_ratio_n2", "That ratio of torques for a tube whose $D/d$ is {n_1=}", "",
          key=chosen.polar_modulus / solid.polar_modulus)
    p.step("r_k", "s^4 (1 - 1/n^4) = (n^2 + 1)/(n^2 - 1)", "Stiffness is $G J/L$, so compare the polar moments")
    p.ask_formula("stiffness_ratio", "Torsional stiffness of the tube divided by that of the solid shaft, for any $n$",
                  key=hollow.J / solid.J)
    p.note("The tube wins on both counts, because its metal lies far from the axis, where it is fully stressed.")
