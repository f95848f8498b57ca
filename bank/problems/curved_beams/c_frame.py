from bank.figures.curved_beams import draw_c_frame
from bank.kit import Draft, mirrors, problem
from bank.mechanics.curved_beams import CurvedBeam
from bank.mechanics.sections import rectangle
from bank.problems.curved_beams import _winkler as winkler


@problem("Stresses in the back of a C-frame", level=2, minutes=18)
@mirrors("curved-frame-closing-load", action="press its jaws together", b="40 mm", d="60 mm", r_i="80 mm", a="190 mm",
         P="2 kN")
def c_frame(p: Draft) -> None:
    opens = p.pick("action", ["push its jaws apart", "press its jaws together"]) == "push its jaws apart"
    d = p.given("d", "50..120 mm", step=5, us="2..5 in by 0.25")
    b = p.given("b", "20..70 mm", step=5, us="0.75..3 in by 0.25", above=0.3 * d, below=0.7 * d)
    r_i = p.given("r_i", "40..120 mm", step=5, us="1.5..5 in by 0.25", above=0.7 * d, below=1.05 * d)
    beam = CurvedBeam(rectangle(b, d), r_i)
    R = beam.centroid_radius
    a = p.given("a", "100..400 mm", step=10, us="4..16 in by 0.5", above=1.4 * R, below=2.3 * R)
    P = p.rounded("P", p.between(60e6, 150e6) / beam.inner_stress(a, 1.0), "kN")
    N = P if opens else -P

    p.say("The back of a steel C-frame curves to an inner radius {r_i=}. Its section AB is a rectangle, {b=} thick and "
          "{d=} from A to B. Two forces {P=} {action}, along a line {a=} from the centroid G of that section.")
    p.say(winkler.METHOD)
    p.show(draw_c_frame(beam, N, a))

    winkler.rectangle_radii(p)
    p.step("N", "P" if opens else "-P", f"Cut at AB. The section is in {'tension' if opens else 'compression'}")
    p.step("M", "N a", "The moment about the centroid, positive if it straightens the bar", unit="N*m", us="kip*in",
           slips={"N R": "The load's line does not pass through the centre of curvature: its arm is $a$.",
                  "N (a + R)": "The distance $a$ already runs from the centroid."})
    winkler.ask_stresses(p, beam, N * a, N)
