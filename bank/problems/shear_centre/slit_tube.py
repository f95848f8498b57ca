import math

from bank.figures.thin_walled import draw_open_section, draw_shear_flow
from bank.kit import Draft, mirrors, problem
from bank.mechanics import thin_walled


@problem("Shear centre of an open circular section", level=3, minutes=20, fit_for_exams=False)
@mirrors("shear-centre-slit-tube", shape="a tube with a narrow slit along it")
def slit_tube(p: Draft) -> None:
    whole = p.pick("shape", ["a tube with a narrow slit along it", "half a tube"]) != "half a tube"
    r, t, F = p.symbol("r", "50..80 mm"), p.symbol("t", "3..5 mm"), p.symbol("F", "2..10 kN")
    section = thin_walled.slit_tube(r, t) if whole else thin_walled.circular_arc(r, math.pi, t)

    p.say("A beam's section is {shape}, of mean radius {r} and small thickness {t}. A shear force {F} acts at right "
          "angles to the axis of symmetry, and through the shear centre $S$, so that the beam bends without twisting.")
    p.show(draw_open_section(section, "$F$"))

    if whole:
        height, end, I, flow, peak, e = "sin", "2 pi", "pi r^3 t", "F (1 - cos(phi))/(pi r)", "pi", "2 r"
        offsets = {"r": "That follows from using the polar moment for $I$, or from measuring from the wall."}
        stresses = {"F/(pi r t)": "That is the peak in a closed tube. Here the flow builds up from a free edge."}
    else:
        height, end, I, flow, peak, e = "cos", "pi", "pi r^3 t/2", "2 F sin(phi)/(pi r)", "pi/2", "4 r/pi"
        offsets = {"2 r/pi": "That is the centroid of the arc, or follows from using the $I$ of a whole tube."}
        stresses = {"3 F/(2 pi r t)": "One and a half times the mean stress is the peak in a rectangle only."}
    p.step("y(phi)", f"r {height}(phi)", "Measure $phi$ round from the upper free edge. The height above the axis is",
           over="rad")
    p.step("I", f"integral(y(phi)^2 t r, phi, 0, {end}) = {I}", "An element of wall has the area $t r$ per radian")
    p.step("q(phi)", f"F/I integral(y(psi) t r, psi, 0, phi) = {flow}",
           "The shear flow is $F Q/I$, with $Q$ gathered from the free edge", over="rad")
    p.step("e", f"integral(q(phi) r^2, phi, 0, {end})/F = {e}",
           "All the flow has the arm $r$ about $O$, and its moment must equal $F e$", slips=offsets)
    p.ask_formula("offset", "Distance $e$ from the centre $O$ to $S$", key=-section.shear_centre[0], sense="magnitude")
    p.step("tau_max", f"q({peak})/t = 2 F/(pi r t)", "The flow is greatest where the wall crosses the neutral axis",
           slips={f"F/({end} r t)": "That is the force over the area. The stress is far from uniform.", **stresses})
    p.ask_formula("max_stress", "Greatest shear stress", key=section.peak_stress(Vy=F).value, sense="magnitude")
    p.illustrate(draw_shear_flow(section, F, "$F$"), "The flow runs one way round the wall, so $S$ lies outside it.")
