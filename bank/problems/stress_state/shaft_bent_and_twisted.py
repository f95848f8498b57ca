from bank.figures.drawing import DOWN
from bank.figures.labels import Measure
from bank.figures.mohr import draw_mohr
from bank.figures.shafts import draw_shaft
from bank.kit import Draft, problem
from bank.mechanics.beams import Beam, Fixed, PointLoad
from bank.mechanics.shafts import Round, Segment, Shaft, Torque


@problem("Shaft under bending and torsion", level=2, minutes=14)
def shaft_bent_and_twisted(p: Draft) -> None:
    d = p.given("d", "40..90 mm", step=5, us="1.5..3.5 in by 0.25")
    L = p.given("L", "0.3..0.9 m", step=0.05, us="12..36 in by 2", above=6 * d)
    section = Round(d)
    P = p.rounded("P", section.torque_for_stress(p.between(20e6, 55e6)) / L, "kN", us="lbf")
    T = p.rounded("T", section.torque_for_stress(p.between(25e6, 60e6)), "kN*m", us="lbf*in")
    stress = section.surface_stress(T, Beam(L, 1.0, [Fixed(0)], [PointLoad(P, at=L)]).solve().moment(0))

    p.say("A solid steel stub shaft, of diameter {d=}, stands out {L=} from a rigid housing at A. A crank at its end B "
          "puts on it a downward force {P=} and a torque {T=}. Consider the point on top of the shaft at A, and ignore "
          "any stress concentration.")
    figure = draw_shaft(Shaft([Segment(L, d, 1.0)], [Torque(-T, at=L)]), {"A": 0, "B": L})
    figure.alt = (figure.alt, " A force of ", Measure(P, "kN"), " acts downward at B.")
    p.show(figure.arrow((L, 0, 0, -21), DOWN, Measure(P, "kN"), pull=True))

    p.step("M", "P L", "The bending moment at A is hogging, so the top is stretched", unit="kN*m")
    p.step("sigma", "32 M/(pi d^3)", "The bending stress is $M$ over the section modulus",
           slips={"16 M/(pi d^3)": "That uses the polar moment $J$. Bending needs $I$, which is half of it."})
    p.ask("bending_stress", "Bending stress", "MPa", key=stress.sx, sense="tension")
    p.step("tau", "16 T/(pi d^3)", "The shear force causes no stress at the top, so only the torque shears it",
           slips={"32 T/(pi d^3)": "That uses $I$. Torsion needs the polar moment $J$, which is twice as great."})
    p.ask("torsion_stress", "Shear stress due to the torque", "MPa", key=stress.txy, sense="magnitude")
    p.step("tau_max", "sqrt((sigma/2)^2 + tau^2)", "No stress acts round the shaft, so Mohr's circle has the radius",
           slips={"sqrt(sigma^2 + tau^2)": "Halve the bending stress before squaring it.",
                  "tau": "That is the shear on the cross-section. Bending makes it greater on an inclined plane."})
    p.ask("max_shear", "Greatest shear stress on any plane", "MPa", key=stress.tensor.max_shear, sense="magnitude")
    p.step("sigma_1", "sigma/2 + tau_max", "Add the radius to the centre of the circle",
           slips={"sigma + tau_max": "The centre of the circle is at half the bending stress.",
                  "sigma + tau": "A normal stress and a shear stress cannot simply be added."})
    p.ask("principal_stress", "Greatest principal stress", "MPa", key=stress.s1, sense="tension")
    p.illustrate(draw_mohr(stress), "The principal stresses have opposite signs, so no plane has more shear than this "
                 "circle shows.")
