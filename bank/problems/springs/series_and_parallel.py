from bank.figures.springs import draw_network
from bank.kit import Draft, problem
from bank.mechanics.springs import Linear, Parallel, Series

LAYOUTS = {
    "Springs 1 and 2 hang side by side, and spring 3 hangs below the pair.": (False, 3),
    "Springs 1 and 2 hang side by side, and below them springs 3 and 4 do the same.": (False, 4),
    "Spring 2 hangs from spring 1, and spring 3 hangs beside the two of them.": (True, 3),
}
WHY = {True: "in series: they carry one load, and their extensions add",
       False: "in parallel: they stretch alike, and their loads add"}


def combine(p: Draft, name: str, a: str, b: str, in_series: bool) -> None:
    series, parallel = f"1/(1/{a} + 1/{b})", f"{a} + {b}"
    right, wrong = (series, parallel) if in_series else (parallel, series)
    why = f"The stiffnesses ${a}$ and ${b}$ are {WHY[in_series]}"
    p.step(name, right, why, slips={wrong: f"Series and parallel are swapped. {why}."})


@problem("Springs in series and in parallel", level=1, minutes=8)
def series_and_parallel(p: Draft) -> None:
    chained, count = p.pick("layout", LAYOUTS)
    names = [f"k_{number}" for number in range(1, count + 1)]
    springs = [Linear(p.given(name, "8..60 N/mm", step=2, us="50..350 lbf/in by 10")) for name in names]
    W = p.given("W", "200..1500 N", step=50)
    chain, pair, rest = Series(springs[:2]), Parallel(springs[:2]), Parallel(springs[2:])
    other = rest if count == 4 else springs[2]
    whole = Parallel([chain, other]) if chained else Series([pair, other])
    on_first = whole.loads(W)[0] if isinstance(whole, Parallel) else pair.loads(W)[0]

    rates = ", ".join(f"{{{name}=}}" for name in names[:-1]) + f" and {{{names[-1]}=}}"
    p.say(f"A pipe hanger is made of light springs with the stiffnesses {rates}. {{layout}} The crossbars are rigid, "
          "and guides keep them level. The pipe pulls down with {W=}.")
    p.show(draw_network(whole, W, names))

    combine(p, "k_12", "k_1", "k_2", chained)
    if count == 4:
        combine(p, "k_34", "k_3", "k_4", in_series=False)
    combine(p, "k", "k_12", "k_34" if count == 4 else "k_3", not chained)
    p.ask("stiffness", "Stiffness of the whole hanger", "N/mm", key=whole.stiffness)
    p.step("delta", "W/k", "The hanger acts as one spring")
    p.ask("deflection", "Movement of the pipe", "mm", key=whole.deflection(W), sense="downward")
    share, why = (("k_12 delta", "Springs 1 and 2 stretch by $delta$ in all, under one force") if chained else
                  ("W k_1/k_12", "The upper pair carries all of $W$, and shares it by stiffness"))
    p.step("F_1", share, why, slips={"k_1 delta": "Spring 1 takes up only a part of the whole movement.",
                                     "W/2": "Springs in parallel share a load by their stiffnesses, not equally."})
    p.ask("force_1", "Force in spring 1", "N", key=on_first, sense="tension")
