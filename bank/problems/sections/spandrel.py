from bank.figures.drawing import DOWN, LEFT, RIGHT, UP, Drawing
from bank.figures.geometry import UP_LEFT, UP_RIGHT
from bank.kit import Draft, mirrors, problem
from bank.mechanics.sections import Spandrel


@problem("Area and centroid under a power curve", level=2, minutes=10, fit_for_exams=False)
@mirrors("section-spandrel-area-centroid")
def spandrel(p: Draft) -> None:
    way = p.pick("side", {"left": 1, "right": -1})
    b, h, n = p.symbol("b", "3..4 m"), p.symbol("h", "1.6..2.2 m"), p.symbol("n", "1.6..3.4")
    region = Spandrel(b, h, n)
    curve = [(way * b * k / 24, h * (k / 24) ** n) for k in range(25)]
    foot = (way * b, 0.0)
    figure = Drawing("The region under a curve that rises from its vertex O to a height h over a base b.",
                     size=(260, 150)).polygon([*curve, foot]).point((0, 0), "$O$", LEFT if way > 0 else RIGHT)
    figure.note(curve[17], "$y = h (x/b)^n$", UP_LEFT if way > 0 else UP_RIGHT).axis((0, 0), UP, "$y$")
    figure.dimension((0, 0), foot, "$b$", DOWN).dimension(foot, curve[-1], "$h$", RIGHT if way > 0 else LEFT)

    p.say("The moment-area method needs the area and centroid of shapes like this one. It lies under the curve "
          "$y = h (x/b)^n$, where $x$ is measured along the base from the vertex O at the {side}. "
          "The base is {b} long, and the tall end is {h} high.")
    p.show(figure)

    p.step("y(x)", "h (x/b)^n", "Cut the region into upright strips. The one at $x$ has the height")
    p.step("A", "integral(y(x), x, 0, b) = b h/(n + 1)", "Sum the strips",
           slips={"b h/n": "Integrating raises the power by one, and divides by the new power.",
                  "n b h/(n + 1)": "That is the area above the curve, within the enclosing rectangle."})
    p.ask_formula("area", "Area of the region", key=region.area)
    p.step("S", "integral(x y(x), x, 0, b) = h b^2/(n + 2)", "Sum their moments about O")
    p.step("xbar", "S/A = b (n + 1)/(n + 2)", "The centroid is the first moment over the area",
           slips={"b/(n + 2)": "That is measured from the other end.", "2 b/3": "That holds only for a triangle."})
    p.ask_formula("centroid_from_vertex", "Distance along the base from O to the centroid",
                  key=region.centroid_from_vertex)
    p.step("c", "b - xbar = b/(n + 2)", "The rest of the base")
    p.ask_formula("centroid_from_tall_end", "Distance along the base from the tall end to the centroid",
                  key=region.centroid_from_tall_end)
    p.note("As a check, $n = 1$ must give the results for a triangle, and $n = 0$ those for a rectangle.")
