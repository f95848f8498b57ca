from bank.figures.bars import draw_collar
from bank.figures.labels import Measure
from bank.figures.plots import Scale, curve, draw_plot
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.bars import Bar
from bank.mechanics.impact import Impact
from bank.mechanics.round_bars import Round


@problem("Load applied suddenly to a rod", level=1, minutes=8)
@mirrors("energy-suddenly-applied-load", W="80 kN", d="50 mm", L="4 m", E="200 GPa")
def sudden_load(p: Draft) -> None:
    d = p.given("d", "12..32 mm", step=2, us="0.5..1.25 in by 0.125")
    area = Round(d).area
    W = p.given("W", "3..60 kN", step=1, us="0.6..14 kip by 0.2", above=25e6 * area, below=0.4 * STEEL.limit * area)
    L, E = p.given("L", "1.5..5 m", step=0.25), p.given("E", STEEL.E)
    rod = Bar(L, area, E)
    impact = Impact(W, rod.stiffness)

    p.say("A counterweight {W=} is threaded on a steel hanger, of diameter {d=} and length {L=}. It is propped so that "
          "it just touches the flange at the hanger's foot, and then the prop is knocked away. Take {E=}, ignore the "
          "hanger's mass, and consider the instant at which the weight is lowest.")
    p.show(draw_collar(rod, W, note=("Ø", Measure(d, "mm"))))

    p.step("A", "pi d^2/4", "The hanger's area", slips={"pi d^2": "The diameter has been used as a radius."})
    p.note("The whole weight acts through the whole extension, and does work $W delta$. The hanger's tension grows "
           "from zero to $sigma A$, and stores $sigma A delta/2$. At the bottom nothing moves, so these are equal.")
    p.step("sigma", "2 W/A", "Cancel $delta$",
           slips={"W/A": "That is the stress once the weight has come to rest. A sudden load overshoots it."})
    p.ask("max_stress", "Greatest stress", "MPa", key=rod.stress(impact.peak_force), sense="tension")
    p.step("delta", "sigma L/E", "Hooke's law still holds at the peak")
    p.ask("elongation", "Greatest extension", "mm", key=impact.peak_deflection, sense="magnitude")
    p.step("U", "sigma^2/(2 E) A L", "Energy per unit volume, times the volume",
           slips={"sigma^2/E A L": "The half in $sigma^2/(2 E)$ is missing."})
    p.ask("strain_energy", "Greatest strain energy", "J", key=impact.energy)
    peak = (impact.peak_deflection, impact.peak_force)
    forces = draw_plot(Scale("extension", "mm"), Scale("force", "kN", [W]),
                       {"tension": curve(lambda x: rod.stiffness * x, 0, peak[0]),
                        "weight": curve(lambda _: W, 0, peak[0])}, [peak])
    p.illustrate(forces, "The areas under the two lines are equal when the tension is twice the weight.")
