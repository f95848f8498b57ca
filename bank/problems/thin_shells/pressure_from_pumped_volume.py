from bank.figures.vessels import draw_vessel
from bank.kit import COPPER, STEEL, Draft, mirrors, problem
from bank.mechanics.elasticity import Elastic
from bank.mechanics.thin_shells import Cylinder
from bank.problems.thin_shells import _membrane as membrane


@problem("Pressure from pumping liquid into a full cylinder", level=2, minutes=15)
@mirrors("shell-pressure-from-pumped-volume", metal="steel", d="200 mm", t="10 mm", L="2 m", DeltaV="25000 mm^3",
         E="200 GPa", nu="0.3")
def pressure_from_pumped_volume(p: Draft) -> None:
    metal = p.pick("metal", [STEEL, COPPER])
    d, t = membrane.bore_and_wall(p, "150..400 mm by 10", "6..16 in by 0.5")
    L = p.given("L", "1..3 m", step=0.25, us="3..10 ft by 0.5")
    cylinder = Cylinder(d, t, L, Elastic(p.given("E", metal.E), p.given("nu", metal.nu)))
    suitable = cylinder.allowable_pressure(p.between(0.2, 0.55) * metal.limit)
    added = p.rounded("DeltaV", cylinder.volume_change(suitable), "cm^3")
    pressure = p.unknown("p", cylinder.pressure_for_volume(added), "MPa")

    p.say("A {metal} tube of bore {d=}, wall {t=} and length {L=} is sealed by flat end plates, and is brim-full of "
          "oil at atmospheric pressure. A hand pump forces in a further {DeltaV=}. Treat the oil as incompressible.")
    p.say(f"{membrane.ELASTIC} {membrane.THEORY}")
    p.show(draw_vessel(cylinder, pressure))

    p.note("The oil does not shrink, so the tube's capacity must grow by all that is pumped in.")
    membrane.pressure_from_gain(p)
    p.ask("pressure", "Gauge pressure reached", "MPa", key=pressure, us="psi")
    membrane.cylinder_stresses(p)
    p.ask("hoop_stress", "Hoop stress", "MPa", key=cylinder.hoop_stress(pressure), sense="tension", step="sigma_h",
          us="ksi")
    membrane.cylinder_strains(p)
    membrane.ask_size_changes(p, cylinder.diameter_change(pressure), cylinder.length_change(pressure))
