from bank.figures.curved_beams import draw_hook
from bank.kit import Draft, problem
from bank.mechanics.curved_beams import CurvedBeam
from bank.mechanics.sections import circle, trapezoid
from bank.problems.curved_beams import _winkler as winkler


@problem("Crane hook of trapezoidal or round section", level=3, minutes=22)
def crane_hook(p: Draft) -> None:
    tapered = p.pick("shape", ["trapezoid", "circle"]) == "trapezoid"
    d = p.given("d", "40..120 mm", step=5, us="1.5..5 in by 0.25")
    r_i = p.given("r_i", "20..90 mm", step=5, us="0.75..3.5 in by 0.125", above=0.48 * d, below=0.76 * d)
    if tapered:
        b_i = p.given("b_i", "25..90 mm", step=5, us="1..3.5 in by 0.125", above=0.55 * d, below=0.85 * d)
        b_o = p.given("b_o", "10..40 mm", step=5, us="0.375..1.5 in by 0.125", above=0.25 * b_i, below=0.55 * b_i)
        section = trapezoid(b_i, b_o, d)
        sizes = "{d=} deep, which narrows from {b_i=} at the inner face to {b_o=} at the outer"
    else:
        section, sizes = circle(d), "of diameter {d=}"
    beam = CurvedBeam(section, r_i)
    W = p.rounded("W", p.between(90e6, 180e6) / beam.inner_stress(beam.centroid_radius, 1.0), "kN")

    p.say("A forged crane hook carries {W=} on a line through its centre of curvature O. Its inner radius is {r_i=}, "
          f"and its section AB is a {{shape}} {sizes}.")
    p.say(winkler.METHOD)
    p.show(draw_hook(beam, W))

    p.step("r_o", "r_i + d", "The outer radius")
    if tapered:
        p.step("A", "(b_i + b_o) d/2", "The area")
        p.step("R", "r_i + d (b_i + 2 b_o)/(3 (b_i + b_o))", "The centroid lies nearer the wide face",
               slips={"r_i + d/2": "The centroid of a trapezoid is not at half its depth.",
                      "r_i + d (2 b_i + b_o)/(3 (b_i + b_o))": "That puts the centroid nearer the narrow face."})
        neutral = "A/((b_i r_o - b_o r_i)/d ln(r_o/r_i) - (b_i - b_o))"
    else:
        p.step("A", "pi d^2/4", "The area")
        p.step("R", "r_i + d/2", "The centroid is at the middle of the circle")
        neutral = "(R + sqrt(r_i r_o))/2"
    p.ask("centroid_radius", "Radius of the section's centroid", "mm", key=beam.centroid_radius)
    p.step("r_n", neutral, "The neutral radius is $A$ over $integral(b/r, r)$, which for a {shape} gives",
           slips={"d/ln(r_o/r_i)": "That neutral radius holds only for a rectangle."})
    winkler.hook_actions(p)
    winkler.ask_stresses(p, beam, W * beam.centroid_radius, W)
