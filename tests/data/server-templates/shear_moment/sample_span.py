from bank.figures.beams import draw_beam
from bank.kit import Draft, problem
from bank.mechanics.beams import Beam, Distributed, Pin, Roller


@problem("A half-loaded span", published=True)
def span(p: Draft) -> None:
    L, w = p.given("L", "8 m"), p.given("w", "13 kN/m")
    solved = Beam(L, 1.0, [Pin(0), Roller(L)], [Distributed(w, start=0, end=L / 2)]).solve()
    stations = {"A": 0, "C": L / 2, "B": L}
    p.say("A simple span of {L=} carries {w=} on its left half.")
    p.show(draw_beam(solved.beam, stations))
    p.step("R_A", "3 w L/8", "Take moments about B")
    p.step("R_B", "w L/2 - R_A", "Resolve vertically")
    p.ask_diagrams(solved, stations, reactions=["R_A", "R_B"])
