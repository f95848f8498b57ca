from bank.figures.curved_beams import draw_hook
from bank.kit import Draft, mirrors, problem
from bank.mechanics.curved_beams import CurvedBeam
from bank.mechanics.sections import rectangle
from bank.problems.curved_beams import _winkler as winkler


@problem("Stresses in a hook cut from plate", level=2, minutes=15)
@mirrors("curved-hook-rectangular", b="15 mm", d="30 mm", r_i="20 mm", W="7.5 kN")
def rectangular_hook(p: Draft) -> None:
    d = p.given("d", "30..90 mm", step=5, us="1.25..3.5 in by 0.25")
    b = p.given("b", "12, 15, 16, 20, 25, 30, 35, 40 mm", us="0.5..1.5 in by 0.125", above=0.28 * d, below=0.6 * d)
    r_i = p.given("r_i", "20..70 mm", step=5, us="0.75..3 in by 0.125", above=0.55 * d, below=0.95 * d)
    beam = CurvedBeam(rectangle(b, d), r_i)
    W = p.rounded("W", p.between(90e6, 180e6) / beam.inner_stress(beam.centroid_radius, 1.0), "kN")

    p.say("A lifting hook is cut from steel plate of thickness {b=}. At its most highly stressed section, AB, it is "
          "{d=} across and has an inner radius {r_i=}. A load {W=} hangs directly below the centre of curvature O.")
    p.say(winkler.METHOD)
    p.show(draw_hook(beam, W))

    winkler.rectangle_radii(p)
    winkler.hook_actions(p)
    winkler.ask_stresses(p, beam, W * beam.centroid_radius, W)
