from bank.figures.springs import draw_concentric
from bank.kit import Draft, mirrors, problem
from bank.mechanics.springs import Helical, Parallel
from bank.problems.springs._coils import TORSION_ONLY, wire_stress


@problem("Load shared by two concentric springs", level=2, minutes=12)
@mirrors("spring-concentric-pair", d="10 mm", D_i="160 mm", n_i="20", D_o="200 mm", n_o="18", W="1000 N")
def concentric_pair(p: Draft) -> None:
    d = p.given("d", "8..20 mm", step=1)
    D_i = p.given("D_i", "50..180 mm", step=5, above=5.8 * d, below=9 * d)
    D_o = p.given("D_o", "80..260 mm", step=5, above=D_i + 2.7 * d, below=D_i + 4.5 * d)
    n_i = p.given("n_i", "10..18")
    n_o = p.given("n_o", "7..16", above=0.6 * n_i, below=n_i)
    inner, outer = Helical(d, D_i, n_i, 80e9), Helical(d, D_o, n_o, 80e9)
    pair = Parallel([inner, outer])
    travel = inner.deflection(inner.load_for_stress(p.between(150e6, 380e6)))
    W = p.rounded("W", pair.load_for_deflection(travel), "N")
    on_inner, on_outer = pair.loads(W)

    p.say("A wagon's suspension has one close-coiled spring nested inside another. Both are wound from the same steel "
          "wire, {d=} thick, and they are equally long when unloaded. The inner has {n_i=} turns and a mean diameter "
          "{D_i=}, and the outer has {n_o=} turns and a mean diameter {D_o=}.")
    p.say(f"A rigid plate presses on both with a total force {{W=}}. {TORSION_ONLY}")
    p.show(draw_concentric([inner, outer], W))

    p.step("r", "D_o^3 n_o/(D_i^3 n_i)", "Stiffness is $G d^4/(8 D^3 n)$. The wire is the same, so inner over outer is",
           slips={"D_i^3 n_i/(D_o^3 n_o)": "That is upside down: a wider coil, or one with more turns, is softer.",
                  "D_o^3/D_i^3": "The numbers of turns affect the stiffnesses too.",
                  "D_o n_o/(D_i n_i)": "Stiffness varies with the cube of the coil diameter."})
    p.step("W_i", "W r/(1 + r)", "The plate shortens both alike, so they share the load by stiffness",
           slips={"W/2": "The springs have equal deflections, not equal loads."})
    p.ask("inner_load", "Load on the inner spring", "N", key=on_inner, sense="magnitude")
    p.step("W_o", "W - W_i", "The outer spring takes the rest")
    p.ask("outer_load", "Load on the outer spring", "N", key=on_outer, sense="magnitude")
    for name, spring, load in (("inner", inner, on_inner), ("outer", outer, on_outer)):
        wire_stress(p, f"tau_{name[0]}", f"W_{name[0]}", f"D_{name[0]}")
        p.ask(f"{name}_stress", f"Greatest shear stress in the {name} spring", "MPa", key=spring.shear_stress(load),
              sense="magnitude")
