from bank.figures.mohr import draw_element
from bank.figures.vessels import draw_vessel
from bank.kit import Draft, mirrors, problem
from bank.mechanics.thin_shells import Cylinder
from bank.problems.thin_shells import _membrane as membrane


@problem("Stresses at the seams of a boiler", level=1, minutes=6)
@mirrors("shell-boiler-stresses-with-joints", d="1.5 m", t="16 mm", p="2.5 MPa", eta_l="80 %", eta_c="80 %")
def boiler_seam_stresses(p: Draft) -> None:
    d, t = membrane.bore_and_wall(p, "1..2.4 m by 0.1", "42..96 in by 3")
    eta_l = p.given("eta_l", "70..90 %", step=5)
    eta_c = p.given("eta_c", "50..80 %", step=5, below=eta_l)
    shell = Cylinder(d, t, lengthwise_efficiency=eta_l, circumferential_efficiency=eta_c)
    pressure = membrane.pressure_for(p, shell.seam_hoop_stress(1.0))

    p.say("A boiler of bore {d=} is rolled from plate of thickness {t=}, and raises steam at {p=} gauge. Its "
          "lengthwise seam has an efficiency {eta_l=}, and its circumferential seams {eta_c=}.")
    p.say(membrane.THEORY)
    p.show(draw_vessel(shell, pressure))

    membrane.cylinder_stresses(p)
    p.illustrate(draw_element(shell.stress(pressure)), "An element of the solid plate, with the axis horizontal.")
    membrane.ask_seam_stresses(p, "", shell.seam_hoop_stress(pressure), shell.seam_longitudinal_stress(pressure))
