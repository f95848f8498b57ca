from dataclasses import replace

from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Fixed, PointLoad
from bank.problems.deflection._rigidity import with_section


@problem("Cantilever with point loads, by moment-area", level=1, minutes=12)
@mirrors("deflection-moment-area-tip-load", loads="one", L="3 m", P="25 kN", E="200 GPa", I="360e6 mm^4")
@mirrors("deflection-moment-area-two-loads", loads="two", L="2 m", a="1 m", P="20 kN", Q="20 kN", E="100 GPa",
         I="1e8 mm^4")
def moment_area_cantilever(p: Draft) -> None:
    two = p.pick("loads", ["one", "two"]) == "two"
    L = p.given("L", "1.5..4 m", step=0.25)
    loads = [PointLoad(p.given("P", "5..40 kN", step=1, us="1..9 kip by 0.5"), at=L)]
    if two:
        a = p.given("a", "0.75..3 m", step=0.25, above=0.35 * L, below=0.76 * L)
        loads.append(PointLoad(p.given("Q", "10..50 kN", step=1, us="2..11 kip by 0.5"), at=a))
    solved = with_section(p, Beam(L, 1.0, [Fixed(0)], loads))

    inner = ", and {Q=} at C, {a=} from the wall" if two else ""
    p.say(f"A loading-bay beam AB projects {{L=}} from a wall. It carries {{P=}} at its tip{inner}. Take {{E=}} and "
          "{I=}, ignore its own weight, and use the moment-area theorems.")
    p.show(draw_beam(solved.beam, {"A": 0, "B": L} | ({"C": a} if two else {})))

    for count, (load, force, base) in enumerate(zip(loads, "PQ", "La", strict=False), start=1):
        diagram = draw_diagram(replace(solved.beam, loads=[load]).solve(), "M/EI")
        p.illustrate(diagram.label((load.at / 3, 0, 0, -26), f"$A_{count}$", None),
                     f"The $M/(E I)$ diagram for ${force}$ is a hogging triangle, between the wall and that load.")
        p.step(f"A_{count}", f"{force} {base}/EI {base}/2", "The size of its area is half its height times its base",
               unit="rad", slips={f"{force} {base}^2/EI": "The diagram is a triangle, not a rectangle."})
    p.step("theta_B", "A_1 + A_2" if two else "A_1",
           "First theorem: the area is the change of slope from the wall, where the beam is level", unit="rad")
    p.ask("tip_slope", "Slope at B", "rad", key=solved.slope(L), sense="magnitude")
    p.step("delta_B", "A_1 (2 L/3) + A_2 (L - a/3)" if two else "theta_B (2 L/3)",
           "Second theorem: the moment of the area about B is the distance of B below the tangent at the wall",
           unit="mm",
           slips={"A_1 L/3 + A_2 a/3" if two else "theta_B L/3": "Take the area's moment about the tip, not the wall."}
           | ({"A_1 (2 L/3) + A_2 (2 a/3)": "Measure the arm of the second area from B, not from C."} if two else {}))
    p.ask("tip_deflection", "Deflection at B", "mm", key=solved.deflection(L), sense="downward")
    p.illustrate(draw_diagram(solved, "deflection"), "The tangent at the wall is the unloaded axis of the beam.")
