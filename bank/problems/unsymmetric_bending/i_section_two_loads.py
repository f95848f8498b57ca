from bank.figures.drawing import beside, stacked
from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import Bending
from bank.mechanics.sections import i_section
from bank.problems.unsymmetric_bending._cantilever import Lean, draw_side_view, illustrate_neutral_axis


@problem("An I-section cantilever pulled two ways", level=3, minutes=20)
@mirrors("unsymmetric-i-section-two-loads", B="150 mm", D="190 mm", t="20 mm", L="2 m", a="1 m", P_1="707 N",
         theta_1="45 deg", P_2="1000 N", theta_2="30 deg")
def i_section_two_loads(p: Draft) -> None:
    B = p.given("B", "120..180 mm", step=10, us="5..7 in by 0.5")
    D = p.given("D", "160..260 mm", step=10, us="6.5..10 in by 0.5", above=1.15 * B, below=1.55 * B)
    t = p.given("t", "12..20 mm", step=2, us="0.5..0.75 in by 0.125")
    L = p.given("L", "1.6..3 m", step=0.2, us="6..10 ft by 1")
    a = p.given("a", "0.6..2 m", step=0.2, us="2..6 ft by 0.5", above=0.3 * L, below=0.7 * L)
    P_1, P_2 = p.given("P_1", "2..6 kN", step=0.5, us="0.5..1.4 kip by 0.1"), p.given("P_2", "3..9 kN", step=0.5)
    first = Lean(p.given("theta_1", "30..55 deg", step=5), -1)
    second = Lean(p.given("theta_2", "30..50 deg", step=5))
    section = i_section(B, D, t, t)
    bending = Bending.cantilever(section, (P_1, first.angle, L), (P_2, second.angle, a))
    top_right, top_left = bending.stress(B, D), bending.stress(0, D)
    p.require(min(abs(top_right), abs(top_left), abs(top_right - top_left)) > 0.1 * bending.peak_stress, "none is tiny")
    p.require(bending.peak_stress < 165e6, "a working stress")

    p.say("A steel cantilever has an I-section {D=} deep and {B=} wide, whose flanges and upright web are all {t=} "
          "thick. Two stays pull down on it, square to its axis and through the centroid. Seen from the free end, "
          "{P_1=} leans {theta_1=} to the left of the vertical, and acts at the tip, {L=} from the wall. {P_2=} leans "
          "{theta_2=} to the right, and acts {a=} from the wall. Consider the section at the wall, in the same view, "
          "and ignore the beam's own weight.")
    p.show(stacked(draw_side_view(L, {"P_2": a, "P_1": L}), beside(
        draw_section(section, size=(130, 150)),
        draw_section(section, dimensions=False, loads=[first.arrow("P_1"), second.arrow("P_2")], size=(200, 190))
        .caption("Seen from the free end"))))

    p.step("h", "D - 2 t", "The clear depth of the web")
    p.step("I_x", "(B D^3 - (B - t) h^3)/12", "About the horizontal axis: a full rectangle, less the two gaps")
    p.step("I_y", "(2 t B^3 + h t^3)/12", "About the vertical axis: two flanges and the web")
    p.step("M_x", "P_1 L cos(theta_1) + P_2 a cos(theta_2)", "Both downward parts stretch the top",
           slips={"P_1 L sin(theta_1) + P_2 a sin(theta_2)": "The downward part of each load goes with the cosine."})
    p.step("M_y", "P_1 L sin(theta_1) - P_2 a sin(theta_2)", "A pull to the left stretches the right side. Call that "
           "positive", slips={"P_1 L sin(theta_1) + P_2 a sin(theta_2)": "The sideways pulls oppose each other.",
                              "P_2 a sin(theta_2) - P_1 L sin(theta_1)": "The sideways bending has the wrong sign."})
    p.step("sigma_x", "M_x (D/2)/I_x", "The stress along the top from $M_x$", unit="MPa")
    p.step("sigma_y", "M_y (B/2)/I_y", "The stress at the right-hand tips from $M_y$", unit="MPa")
    corners = (("top right", "sigma_x + sigma_y", B, D), ("top left", "sigma_x - sigma_y", 0, D),
               ("bottom left", "-sigma_1", 0, 0), ("bottom right", "-sigma_2", B, 0))
    for number, (corner, formula, x, y) in enumerate(corners, start=1):
        p.step(f"sigma_{number}", formula, f"At the {corner}" + (", reverse the opposite corner's stress" * (not y)))
        p.ask(f"stress_{corner.replace(' ', '_')}", f"Stress at the {corner} corner", "MPa", key=bending.stress(x, y),
              sense="tension")
    p.step("beta", "atan(abs(M_y) I_x/(M_x I_y))", "On the neutral axis, $M_x y/I_x + M_y x/I_y = 0$", unit="deg",
           slips={"atan(abs(M_y)/M_x)": "That is the direction of the moment. Allow for the two second moments."})
    p.ask("neutral_axis_from_horizontal", "Acute angle between the neutral axis and the horizontal", "deg",
          key=abs(bending.neutral_axis_angle))
    illustrate_neutral_axis(p, bending)
