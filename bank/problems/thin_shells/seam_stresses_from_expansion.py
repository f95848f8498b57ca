from bank.figures.vessels import draw_vessel
from bank.kit import STEEL, Draft, mirrors, problem
from bank.mechanics.elasticity import Elastic
from bank.mechanics.thin_shells import Cylinder
from bank.problems.thin_shells import _membrane as membrane


@problem("Seam stresses from a measured expansion", level=2, minutes=18)
@mirrors("shell-volume-change-and-joints", d="230 mm", t="5 mm", L="1 m", DeltaV="12000 mm^3", E="200 GPa", nu="0.25",
         eta_l="85 %", eta_c="45 %", k="15 %")
def seam_stresses_from_expansion(p: Draft) -> None:
    d, t = membrane.bore_and_wall(p, "200..600 mm by 10", "8..24 in by 1")
    L = p.given("L", "0.8..2.4 m", step=0.1, us="3..8 ft by 0.5", above=2 * d)
    eta_l, eta_c = p.given("eta_l", "70..90 %", step=5), p.given("eta_c", "45..65 %", step=5)
    shell = Cylinder(d, t, L, Elastic(p.given("E", STEEL.E), p.given("nu", STEEL.nu)), eta_l, eta_c)
    gain = p.rounded("DeltaV", shell.volume_change(shell.allowable_pressure(p.between(50e6, 120e6))), "cm^3")
    k = p.given("k", "10..40 %", step=5)
    pressure = p.unknown("p", shell.pressure_for_volume(gain), "MPa")

    p.say("A closed steel cylinder has a bore {d=}, a wall {t=} and a length {L=}. Tested in a water jacket, it is "
          "found to gain {DeltaV=} in capacity, while its end plates stay flat. The efficiency of its lengthwise seam "
          "is {eta_l=}, and that of its circumferential seams is {eta_c=}. The seams do not affect the strains.")
    p.say(f"{membrane.ELASTIC} {membrane.THEORY}")
    p.show(draw_vessel(shell, pressure))

    membrane.pressure_from_gain(p)
    p.ask("pressure", "Gauge pressure in the test", "MPa", key=pressure, us="psi")
    membrane.cylinder_stresses(p)
    p.ask("hoop_stress", "Hoop stress in the solid plate", "MPa", key=shell.hoop_stress(pressure), sense="tension",
          step="sigma_h", us="ksi")
    p.ask("longitudinal_stress", "Longitudinal stress in the solid plate", "MPa",
          key=shell.longitudinal_stress(pressure), sense="tension", us="ksi")
    membrane.ask_seam_stresses(p, "_at_joint", shell.seam_hoop_stress(pressure),
                               shell.seam_longitudinal_stress(pressure))
    p.step("Deltap", "k p", "The gain in capacity is proportional to the pressure",
           slips={"(1 + k) p": "That is the new pressure. Give only the rise."})
    p.ask("pressure_increase", "Rise in pressure that would make the gain in capacity larger by {k=}", "MPa",
          key=shell.pressure_for_volume((1 + k) * gain) - pressure, us="psi")
