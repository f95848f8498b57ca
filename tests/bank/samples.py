"""Small templates with fixed numbers, whose every value can be worked out by hand."""

from dataclasses import replace

from bank import Instance
from bank.kit import problem
from bank.mechanics.beams import Beam, Couple, Distributed, Fixed, Pin, PointLoad, Roller


def drawn(build, seed=0, units="si"):
    """The instance as it comes back from storage, where no template is at hand."""
    template = replace(problem("Sample")(build), id="sample", topic="other")
    return Instance.from_dict(template.generate(seed, units).to_dict())


def codes(verdicts):
    return {name: verdict.code for name, verdict in verdicts.items() if verdict.code != "blank"}


def tie(p):
    """A = 200 mm², σ = 100 MPa, margin = 20 MPa, extension = 1 mm."""
    for name, value in {"b": "20 mm", "t": "10 mm", "P": "20 kN", "L": "2 m", "E": "200 GPa", "f": "120 MPa"}.items():
        p.given(name, value)
    p.say("A tie {b} by {t}, {L} long, carries {P}. Take {E=} and {f=}.")
    p.step("A", "b t", "The area", slips={"b t/2": "Not a triangle.", "b t 1.004": "Harmless."})
    p.ask("area", "Area", "mm^2", key=200e-6)
    p.step("sigma", "P/A", "The stress", slips={"3 P/A": "Three times too much."})
    p.ask("stress", "Stress", "MPa", key=100e6, sense="tension")
    p.step("m", "f - sigma", "The margin")
    p.ask("margin", "Margin", "MPa", key=20e6)
    p.ask_choice("safe", "Is it safe?", {"safe": "sigma <= f", "overloaded": "sigma > f"}, key="safe")
    p.step("delta", "sigma L/E", "The extension")
    p.ask("extension", "Extension", "mm", key=1e-3, sense="increase")


def bar_in_symbols(p):
    P, L, A, E = (
        p.symbol("P", "1..5 kN"),
        p.symbol("L", "1..3 m"),
        p.symbol("A", "1..2 cm^2"),
        p.symbol("E", "1..2 GPa"),
    )
    p.tied("sigma", "P/A")
    p.say("A bar.")
    p.step("U", "integral(P^2/(2 A E), x, 0, L) = P^2 L/(2 A E)", "The energy", slips={"P^2 L/(A E)": "Halve it."})
    p.ask_formula("energy", "Energy", key=P * P * L / (2 * A * E))
    p.step("delta", "2 U/P = P L/(A E)", "Work equals energy")
    p.ask_formula("extension", "Extension", key=P * L / (A * E), sense="increase")


def simple_span(p):
    """R_A = 25 kN and R_B = 15 kN. The moment peaks at 56.25 kN·m, 3.5 m from A."""
    w = p.given("w", "10 kN/m")
    L, c, a = p.given("L", "8 m"), p.given("c", "4 m"), p.given("a", "1 m")
    solved = Beam(L, 1.0, [Pin(0), Roller(L)], [Distributed(w, a, a + c)]).solve()
    p.say("A beam.")
    p.step("R_A", "w c (L - a - c/2)/L", "Moments about B")
    p.ask("R_A", "Reaction at A", "kN", key=solved.reactions[0])
    p.step("R_B", "w c - R_A", "Resolve")
    p.ask_diagrams(solved, {"A": 0, "C": a, "D": a + c, "B": L}, reactions=["R_A", "R_B"])


def cantilever(p):
    """A load rising to 6 kN/m at the tip of 3 m, 2 kN there, and a 4 kN·m couple at 1 m."""
    loads = [Distributed(0, 1, 3, 6e3), PointLoad(2e3, 3), Couple(4e3, 1)]
    p.say("A cantilever.")
    p.ask_diagrams(Beam(3, 1.0, [Fixed(0)], loads).solve(), {"A": 0, "B": 1, "C": 3})
