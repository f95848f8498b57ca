from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.figures.drawing import stacked
from bank.figures.sections import draw_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Pin, PointLoad, Roller
from bank.mechanics.sections import rectangle


@problem("Allowable pair of loads on a rectangular beam", level=1, minutes=8)
@mirrors("bending-rectangle-allowable-load", b="200 mm", d="400 mm", L="6 m", a="2 m", sigma="50 MPa")
def rectangle_allowable_load(p: Draft) -> None:
    b = p.given("b", "100..250 mm", step=25)
    d = p.given("d", "200..500 mm", step=25, above=1.4 * b, below=3.1 * b)
    L = p.given("L", "3..8 m", step=0.5, above=10 * d)
    a = p.given("a", "1..3 m", step=0.25, above=0.2 * L, below=0.42 * L)
    sigma = p.given("sigma", "7..14 MPa", step=1, us="1000..2000 psi by 100")
    section = rectangle(b, d)

    def loaded(W: float) -> Beam:
        return Beam(L, 1.0, [Pin(0), Roller(L)], [PointLoad(W, at=a), PointLoad(W, at=L - a)])

    W = p.unknown("W", sigma * section.Zxx / loaded(1.0).solve().max_moment.value, "kN")
    solved = loaded(W).solve()

    p.say("A beam, {b=} wide and {d=} deep, is simply supported over {L=}. It carries two equal loads $W$, each {a=} "
          "from a support. Its bending stress must not exceed {sigma=}. Ignore its own weight.")
    p.show(stacked(draw_beam(solved.beam), draw_section(section, size=(110, 110))))

    p.step("Z", "b d^2/6", "The section modulus is $I$ over the distance to the outer fibre, $d/2$",
           slips={"d b^2/6": "Width and depth are swapped. The depth is the one that is squared.",
                  "b d^2/12": "The outer fibre is half the depth from the neutral axis, not the whole depth."})
    p.ask("modulus", "Elastic section modulus", "mm^3", key=section.Zxx)
    p.step("M", "sigma Z", "The moment that brings the outer fibre to the allowable stress")
    p.ask("moment", "Greatest allowable bending moment", "kN*m", key=solved.max_moment.value, sense="magnitude")
    p.step("W", "M/a", "Each reaction is $W$, so between the loads the moment is $W a$",
           slips={"4 M/L": "$W L/4$ is the moment under one central load. Here there are two loads.",
                  "2 M/a": "That is the two loads together. Give one of them."})
    p.ask("load", "Greatest allowable value of each load", "kN", key=W, sense="magnitude")
    p.illustrate(draw_diagram(solved, "M"), "Between the loads the beam is in pure bending.")
