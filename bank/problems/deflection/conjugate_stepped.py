from dataclasses import replace

from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Pin, PointLoad, Roller, Segment
from bank.problems.deflection._conjugate import ask_end_slopes, draw_conjugate
from bank.problems.deflection._rigidity import suitable_rigidity


@problem("Stepped beam, by the conjugate beam", level=2, minutes=18)
@mirrors("deflection-conjugate-stepped-beam", L="8 m", W="60 kN", EI_1="20000 kN*m^2", EI_2="40000 kN*m^2")
def conjugate_stepped(p: Draft) -> None:
    L = p.given("L", "4..12 m", step=0.5)
    W = p.given("W", "20..120 kN", step=5)
    beam = Beam(L, 1.0, [Pin(0), Roller(L)], [PointLoad(W, at=L / 2)])
    ratio = p.between(1.5, 3) ** p.pick("stiffer", {"right": 1, "left": -1})
    EI_1 = p.rounded("EI_1", suitable_rigidity(p, beam) / ratio**0.5, "kN*m^2")
    EI_2 = p.rounded("EI_2", ratio * EI_1, "kN*m^2")
    solved = replace(beam, EI=EI_1, segments=[Segment(L / 2, L, EI_2)]).solve()
    stations = {"A": 0, "C": L / 2, "B": L}

    p.say("A simply supported beam AB, of span {L=}, has been strengthened with plates over half its length. AC has "
          "{EI_1=} and CB has {EI_2=}. A load {W=} acts at the middle, C. Ignore the beam's own weight, and use the "
          "conjugate-beam method.")
    p.show(draw_beam(solved.beam, stations, rigidities=["$EI_1$", "$EI_2$"]))

    p.step("M_C", "W L/4", "The beam is determinate, so the step does not alter its triangle of moment",
           slips={"W L/2": "Each support takes half the load, and is half the span from C."})
    p.illustrate(draw_conjugate(solved, stations, ("$M_C/EI_1$", "$M_C/EI_2$")), "Load the conjugate beam with the "
                 "$M/EI$ diagram, which jumps at C. Its shear is the real slope, and its moment the real deflection.")
    p.step("A_1", "M_C/EI_1 L/4", "The conjugate load on AC is a triangle, which acts $L/3$ from A", unit="rad")
    p.step("A_2", "M_C/EI_2 L/4", "That on CB acts $L/3$ from B", unit="rad",
           slips={"M_C/EI_1 L/4": "Each half has its own rigidity. Divide the moment on CB by that of CB."})
    ask_end_slopes(p, solved, "A_1 (2 L/3) + A_2 L/3", "A_1 (5 L/6) + A_2 L/6")
    p.step("delta_C", "theta_A L/2 - A_1 L/6", "The deflection at C is the conjugate beam's moment there", unit="mm",
           slips={"theta_A L/2": "That is the conjugate reaction's moment alone. Take off that of the load on AC.",
                  "W L^3/(24 (EI_1 + EI_2))": "The mean of the two rigidities does not stand for a stepped beam."})
    p.ask("midspan_deflection", "Deflection at C", "mm", key=solved.deflection(L / 2), sense="downward")
    p.illustrate(draw_diagram(solved, "deflection"), "The lowest point is not at C, but in the more flexible half.")
