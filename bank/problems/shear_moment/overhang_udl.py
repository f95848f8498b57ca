from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagrams
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Distributed, Pin, PointLoad, Roller


@problem("Overhanging beam and its point of contraflexure", level=2, minutes=18)
@mirrors("sfbm-overhang-udl", tip="bare", L="4 m", c="2 m", w="2 kN/m")
@mirrors("sfbm-overhang-udl-and-tip-load", tip="loaded", L="4 m", c="2 m", w="2 kN/m", P="2 kN")
def overhang_udl(p: Draft) -> None:
    loaded = p.pick("tip", ["bare", "loaded"]) == "loaded"
    L = p.given("L", "4..9 m", step=0.5)
    c = p.given("c", "1..3 m", step=0.25, above=0.2 * L, below=0.51 * L)
    w = p.given("w", "2..24 kN/m", step=1)
    tip = [PointLoad(p.rounded("P", p.between(0.1, 0.3) * w * L, "kN"), at=L + c)] if loaded else []
    solved = Beam(L + c, 1.0, [Pin(0), Roller(L)], [Distributed(w, 0, L + c), *tip]).solve()
    stations = {"A": 0, "B": L, "C": L + c}

    p.say("A floor beam spans {L=} from A to B, and runs on for {c=} to carry a balcony. A uniform load {w=} covers "
          "its whole length" + (", and a parapet adds {P=} at the free end C." if loaded else "."))
    p.show(draw_beam(solved.beam, stations))

    force, about_A, about_B = (" + P", " + P (L + c)", " - P c") if loaded else ("", "", "")
    p.step("W", "w (L + c)", "The resultant of the uniform load acts at the middle of the whole length",
           slips={"w L": "The uniform load covers the overhang too."})
    p.step("R_B", f"(W (L + c)/2{about_A})/L", "Take moments about A",
           slips={f"W/2{force}": "The supports are not placed symmetrically, so they do not share the load equally."})
    p.ask("reaction_B", "Reaction at B", "kN", key=solved.reactions[1], sense="upward")
    p.step("R_A", f"W{force} - R_B", "Resolve vertically")
    p.ask("reaction_A", "Reaction at A", "kN", key=solved.reactions[0], sense="upward")

    p.step("x_0", "R_A/w", "The sagging moment peaks where the shear, $R_A - w x$, is zero",
           slips={"L/2": "The overhang moves the peak away from midspan. Find where the shear is zero."})
    p.ask("max_sagging_position", "Distance from A to the greatest sagging moment", "m", key=solved.max_moment.at)
    p.step("M_max", "R_A x_0/2", "The moment there is the area of the triangle of shear to its left",
           slips={"R_A x_0": "That is the reaction's moment alone. The load left of the cut turns the other way."})
    p.ask("max_sagging_moment", "Greatest sagging moment", "kN*m", key=solved.max_moment.value, sense="sagging")
    p.step("M_B", f"-w c^2/2{about_B}", "The overhang is a cantilever from B, and hogs",
           slips={f"-w c^2{about_B}": "The uniform load on the overhang acts at its middle: halve its arm."})
    p.ask("moment_B", "Bending moment at B", "kN*m", key=solved.moment(L), sense="sagging")
    p.step("x_c", "2 R_A/w", "Contraflexure is where the moment, $R_A x - w x^2/2$, comes back to zero",
           slips={"x_0": "That is where the shear is zero. Contraflexure is where the moment changes sign."})
    p.ask("contraflexure_position", "Distance from A to the point of contraflexure", "m", key=solved.contraflexure[0])

    p.ask_diagrams(solved, stations, reactions=["R_A", "R_B"])
    p.illustrate(draw_diagrams(solved, names=stations), "The beam sags up to the contraflexure, and hogs beyond it.")
