from dataclasses import replace

from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagrams
from bank.kit import Draft, problem
from bank.mechanics.beams import Beam, Distributed, Fixed, PointLoad, Roller


@problem("Propped cantilever, by superposition", level=2, minutes=20)
def propped_cantilever(p: Draft) -> None:
    uniform = p.pick("load", ["uniform", "point"]) == "uniform"
    L = p.given("L", "3..9 m", step=0.25)
    a = L if uniform else p.given("a", "1..7 m", step=0.25, above=0.35 * L, below=0.76 * L)
    load = Distributed(p.given("w", "4..36 kN/m", step=1), 0, L) if uniform else PointLoad(
        p.given("W", "15..100 kN", step=5), at=a)
    solved = Beam(L, 1.0, [Fixed(0), Roller(L)], [load]).solve()
    stations = {"A": 0, **({} if uniform else {"C": a}), "B": L}

    words = "a uniform load {w=}" if uniform else "a load {W=} at C, {a=} from A"
    p.say(f"A uniform beam AB, {{L=}} long, is built in at A and rests on a rigid prop at B, level with A. It carries "
          f"{words}. Ignore its own weight, and treat the force in the prop as the redundant.")
    p.show(draw_beam(solved.beam, stations))

    total, about_A = ("w L", "w L^2/2") if uniform else ("W", "W a")
    p.illustrate(draw_beam(replace(solved.beam, supports=[Fixed(0)]), stations), "Take the prop away.")
    p.step("D", "w L^4/8" if uniform else "W a^3/3 + W a^2 (L - a)/2",
           "The tip of the cantilever that is left would fall by $D/(E I)$, where", unit="kN*m^3",
           slips={} if uniform else {"W a^3/3": "The prop undoes the deflection at B, not that under the load."})
    p.step("R_B", "3 D/L^3", "The prop lifts the tip by $R_B L^3/(3 E I)$, and must bring it back to level",
           slips={f"{about_A}/L": "That is for a simple span. The wall's moment takes some load off the prop."})
    p.ask("reaction_B", "Force in the prop", "kN", key=solved.reactions[1], sense="upward")
    p.step("R_A", f"{total} - R_B", "The rest is statics. Resolve vertically")
    p.ask("reaction_A", "Reaction at A", "kN", key=solved.reactions[0], sense="upward")
    p.step("M_A", f"R_B L - {about_A}", "Take moments about A of the prop and the load",
           slips={f"-{about_A}": "That is for a cantilever with no prop. The prop has a moment about A too."})
    p.ask("moment_A", "Bending moment at A", "kN*m", key=solved.moment(0), sense="sagging")
    p.step("M_max", "R_B^2/(2 w)" if uniform else "R_B (L - a)", "The sagging moment peaks where the shear changes "
           "sign, " + ("$R_B/w$ from the prop" if uniform else "under the load"))
    p.ask("max_sagging_moment", "Greatest sagging moment", "kN*m", key=solved.max_moment.value, sense="sagging")
    p.step("x_c", "L - 2 R_B/w" if uniform else "-M_A/R_A", "Contraflexure is where the moment is zero: "
           + ("at $s$ from the prop it is $R_B s - w s^2/2$" if uniform else "on AC it is $M_A + R_A x$"))
    p.ask("contraflexure_position", "Distance from A to the point of contraflexure", "m", key=solved.contraflexure[0])

    p.ask_diagrams(solved, stations, reactions=["R_A", "R_B"], start_moment="M_A")
    p.illustrate(draw_diagrams(solved, names=stations), "The beam hogs near the wall, and sags near the prop.")
