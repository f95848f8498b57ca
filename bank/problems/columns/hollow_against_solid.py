from bank.figures.drawing import beside
from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.columns import Column
from bank.mechanics.sections import circle, tube
from bank.mechanics.sizing import size_for


@problem("A tube against a solid bar of the same weight", level=2, minutes=8)
@mirrors("column-hollow-vs-solid-equal-area", D_s="60 mm", r="0.5")
def hollow_against_solid(p: Draft) -> None:
    D_s, r = p.given("D_s", "30..90 mm", step=2, us="1.25..3.5 in by 0.125"), p.given("r", "0.5..0.9", step=0.02)
    solid = circle(D_s)
    D = p.unknown("D", size_for(lambda outer: tube(outer, r * outer).area, solid.area, D_s), "mm")
    hollow = tube(D, p.unknown("d", r * D, "mm"))
    solid_load, hollow_load = (Column(section, 1.0, E=1.0).euler_load for section in (solid, hollow))

    p.say("A slender strut is a solid round bar of diameter {D_s=}. It is to be replaced by a tube of the same "
          "material, length and weight, held in the same way. The tube's bore $d$ is {r=} times its outer diameter "
          "$D$. Euler's formula applies to both.")
    p.show(beside(draw_section(solid, size=(130 * D_s / D, 130 * D_s / D)), draw_section(hollow, size=(130, 130))))

    p.step("D", "D_s/sqrt(1 - r^2)", "Equal weights mean equal areas, so $D^2 (1 - r^2) = D_s^2$",
           slips={"D_s/(1 - r^2)": "Areas go with the square of the diameter: take a square root.",
                  "D_s/(1 - r)": "A ring's area has a difference of squares, not the square of a difference."})
    p.ask("outer_diameter", "Outer diameter of the tube", "mm", key=D)
    p.step("I_s", "pi D_s^4/64", "The solid bar's second moment of area")
    p.step("I_t", "pi D^4 (1 - r^4)/64", "And the tube's",
           slips={"pi D^4/64": "Take the bore away from the tube's second moment.",
                  "pi D_s^4 (1 - r^4)/64": "That gives the tube the bar's diameter. It has the bar's area."})
    p.step("R", "I_t/I_s", "Nothing else in $pi^2 E I/L_e^2$ has changed",
           slips={"I_s/I_t": "That is the solid bar's load over the tube's."})
    p.ask("load_ratio", "Euler load of the tube, divided by that of the solid bar", "", key=hollow_load / solid_load)
    p.note("In general the ratio is $(1 + r^2)/(1 - r^2)$. It grows as the wall thins, until the wall itself wrinkles.")
