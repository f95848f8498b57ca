from bank.figures.bars import draw_bar
from bank.figures.labels import Measure
from bank.figures.plots import Scale, draw_plot
from bank.kit import ALUMINIUM, BRASS, COPPER, STEEL, Draft, problem
from bank.mechanics.bars import Bar, Held, SteppedBar
from bank.mechanics.round_bars import Round


@problem("Heated bar that closes a gap", level=2, minutes=10)
def heated_bar_with_gap(p: Draft) -> None:
    metal = p.pick("metal", [STEEL, ALUMINIUM, BRASS, COPPER])
    d = p.given("d", "40..80 mm", step=5, us="1.5..3 in by 0.25")
    L = p.given("L", "500..1500 mm", step=50, us="20..60 in by 2", above=10 * d, below=22 * d)
    E, rise = p.given("E", metal.E), p.given("DeltaT", "40..90 degC", step=5, us="70..160 degF by 10")
    rod = Bar(L, Round(d).area, E, p.given("alpha", metal.alpha))
    free = rod.free_extension(rise)
    gap = p.given("s", "0.1..2 mm", step=0.05, us="0.004..0.08 in by 0.002", above=0.25 * free, below=0.7 * free)
    solved = SteppedBar([rod], held=Held.BOTH, heating=rise, gap=gap).solve()
    p.require(-solved.max_stress < 0.9 * metal.limit, "the bar stays elastic")

    p.say("A round {metal} spacer in an oven has diameter {d=} and length {L=}. It is fixed to one rigid wall, and "
          "when cold it stops {s=} short of another. Its temperature then rises by {DeltaT=}. The walls do not move, "
          "and the spacer does not buckle. Take {E=} and {alpha=}.")
    p.show(draw_bar(solved.bar, notes=[("Ø", Measure(d, "mm"))], unit="mm"))

    p.step("delta_T", "alpha DeltaT L", "First take the far wall away, and let the spacer grow")
    p.ask("free_expansion", "Expansion if the far wall were not there", "mm", key=free, sense="magnitude")
    p.step("sigma", "-E (delta_T - s)/L", "The wall pushes back only the part of that growth which exceeds the gap",
           slips={"-E delta_T/L": "That is for no gap. The spacer grows freely until it touches.",
                  "-E s/L": "Growth across the gap is free. Stress comes from the growth that is prevented.",
                  "-E (delta_T + s)/L": "The gap relieves the stress. Subtract it."})
    p.ask("stress", "Stress in the hot spacer", "MPa", key=solved.max_stress, sense="tension")
    p.step("R", "abs(sigma) pi d^2/4", "Stress times area",
           slips={"abs(sigma) pi d^2": "The diameter has been used as a radius."})
    p.ask("wall_force", "Force on each wall", "kN", key=solved.reactions[0], sense="magnitude")
    end = (free, -solved.max_stress)
    p.illustrate(draw_plot(Scale("free expansion", "mm", [gap]), Scale("compressive stress", "MPa"),
                           {"": [(0, 0), (gap, 0), end]}, [end]), "There is no stress until the gap has closed.")
