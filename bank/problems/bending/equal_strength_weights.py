from bank.figures.drawing import beside
from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.sections import circle, rectangle, tube


@problem("Weights of three beams of equal strength", level=2, minutes=14)
@mirrors("bending-equal-strength-weight-ratios", bar="solid", n="2")
def equal_strength_weights(p: Draft) -> None:
    hollow = p.pick("bar", ["solid", "hollow"]) == "hollow"
    M = p.given("M", "2..30 kN*m", step=1, us="20..250 kip*in by 10")
    sigma = p.given("sigma", "100..160 MPa", step=10, us="15..24 ksi by 1")
    n = p.given("n", "1.5..3.5", step=0.25)
    k = p.given("k", "0.5..0.85", step=0.05) if hollow else 0.0
    shapes = rectangle(1, 1), rectangle(1, n), tube(1, k) if hollow else circle(1)
    sizes = [(M / sigma / shape.Zxx) ** (1 / 3) for shape in shapes]
    areas = [shape.area * size**2 for shape, size in zip(shapes, sizes, strict=True)]

    third = "a round tube whose bore is {k=} times its outside diameter" if hollow else "a solid circle"
    p.say("A steel beam must carry a bending moment {M=} with a greatest stress of {sigma=}. Three sections are "
          f"proposed: a square, an upright rectangle whose depth is {{n=}} times its width, and {third}. "
          "Each is made just large enough. Compare the weights of the beams.")
    p.show(beside(draw_section(shapes[0], labels={"width": "$a$", "depth": "$a$"}, size=(80, 80)),
                  draw_section(shapes[1], labels={"width": "$b$", "depth": "$n b$"}, size=(80, 115)),
                  draw_section(shapes[2], labels={"diameter": "$D$", **({"bore": "$k D$"} if hollow else {})},
                               size=(98, 98))))

    p.step("Z", "M/sigma", "Equal strength means an equal section modulus")
    p.step("a", "cbrt(6 Z)", "For the square, $Z = a^3/6$",
           slips={"cbrt(12 Z)": "The outer fibre is half the depth from the neutral axis, not the whole depth."})
    p.ask("square_side", "Side of the square", "mm", key=sizes[0])
    p.step("b", "cbrt(6 Z/n^2)", "For the rectangle, $Z = b (n b)^2/6$")
    p.step("r_1", "n b^2/a^2", "The material and length are the same, so weight goes with area",
           slips={"a^2/(n b^2)": "Either the ratio is upside down, or the rectangle has been laid flat."})
    p.ask("rectangle_to_square", "Weight of the rectangular beam over that of the square one", "",
          key=areas[1] / areas[0])
    fourth, second = (" (1 - k^4)", " (1 - k^2)") if hollow else ("", "")
    p.step("D", f"cbrt(32 Z/(pi{fourth}))", f"For the round section, $Z = pi D^3{fourth}/32$",
           slips={f"cbrt(16 Z/(pi{fourth}))": "That uses the polar modulus, which is for torsion."})
    p.step("r_2", f"pi D^2{second}/(4 a^2)", "Compare the areas again")
    p.ask("circle_to_square", "Weight of the round beam over that of the square one", "", key=areas[2] / areas[0])
    p.note("The lightest section is the one that keeps most of its material far from the neutral axis.")
