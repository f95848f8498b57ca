from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagrams
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Distributed, Pin, Roller


@problem("Simple span with a part-length uniform load", level=2, minutes=15)
@mirrors("sfbm-simply-supported-udl-from-end", starts="at A", L="9 m", c="6 m", w="10 kN/m")
@mirrors("sfbm-simply-supported-inner-udl", starts="inside", L="8 m", a="1 m", c="4 m", w="10 kN/m")
def partial_udl(p: Draft) -> None:
    inside = p.pick("starts", ["at A", "inside"]) == "inside"
    L = p.given("L", "5..12 m", step=0.5)
    c = p.given("c", "2..8 m", step=0.5, below=0.8 * L)
    a = p.given("a", "1..4 m", step=0.5, below=0.9 * L - c) if inside else 0.0
    w = p.given("w", "4..30 kN/m", step=1)
    beam = Beam(L, 1.0, [Pin(0), Roller(L)], [Distributed(w, start=a, end=a + c)])
    solved = beam.solve()
    stations = {"A": 0, **({"C": a} if inside else {}), "D": a + c, "B": L}

    start = "C, {a=} from A," if inside else "A"
    p.say(f"The simply supported beam AB spans {{L=}}. A uniform load {{w=}} runs from {start} for {{c=}} to D. "
          "Ignore the beam's own weight.")
    p.show(draw_beam(beam, stations))

    p.step("W", "w c", "Replace the load by its resultant, to find the reactions")
    p.step("xbar", "a + c/2" if inside else "c/2", "It acts at the middle of the loaded length, this far from A",
           slips={"L/2": "The resultant acts at the middle of the loaded length, not at midspan."})
    p.step("R_A", "W (L - xbar)/L", "Take moments about B",
           slips={"W xbar/L": "That is the other reaction. Moments about B give the reaction at A."})
    p.ask("reaction_A", "Reaction at A", "kN", key=solved.reactions[0], sense="upward")
    p.step("R_B", "W - R_A", "Resolve vertically")
    p.ask("reaction_B", "Reaction at B", "kN", key=solved.reactions[1], sense="upward")

    p.step("x_0", "a + R_A/w" if inside else "R_A/w", "Under the load the shear falls from $R_A$ at the rate $w$",
           slips={"R_A/w": "That is measured from the start of the load. Measure from A."} if inside else {})
    p.ask("zero_shear_position", "Distance from A at which the shear force is zero", "m", key=solved.zero_shear[0])
    loaded = "(x_0 - a)" if inside else "x_0"
    p.step("M_max", f"R_A x_0 - w {loaded}^2/2", "The moment peaks where the shear is zero",
           slips={f"R_A x_0 - w {loaded}^2": "The load left of the cut acts at its own middle: halve its arm.",
                  "w L^2/8": "$w L^2/8$ holds only when the load covers the whole span."})
    p.ask("max_moment", "Greatest bending moment", "kN*m", key=solved.max_moment.value, sense="sagging")
    p.step("M_D", "R_B (L - a - c)" if inside else "R_B (L - c)", "To the right of D only $R_B$ acts")
    p.ask("moment_at_load_end", "Bending moment at D", "kN*m", key=solved.moment(a + c), sense="sagging")

    p.ask_diagrams(solved, stations, reactions=["R_A", "R_B"])
    p.illustrate(draw_diagrams(solved, names=stations), "Under the load the shear is linear and the moment parabolic.")
