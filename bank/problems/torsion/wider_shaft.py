from bank.figures.drawing import beside
from bank.figures.shafts import draw_shaft_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.shafts import Round


@problem("What a wider shaft does to stress and twist", level=1, minutes=4)
@mirrors("torsion-doubled-diameter", tau_1="240 MPa", m="2")
def wider_shaft(p: Draft) -> None:
    tau_1 = p.given("tau_1", "120..280 MPa", step=5)
    m = p.given("m", "1.1..2", step=0.05)
    old, new = Round(p.unknown("d_1", 0.05, "mm")), Round(p.unknown("d_2", 0.05 * m, "mm"))
    torque = old.torque_for_stress(tau_1)

    p.say("Strain gauges on the solid alloy-steel shaft of a prototype show a surface shear stress of {tau_1=}, which "
          "is too high for a long life. The new shaft is solid too, of the same steel and length, and carries the "
          "same torque. Its diameter $d_2$ is {m=} times the old diameter $d_1$.")
    p.show(beside(draw_shaft_section(old, caption="Old", widest=new.diameter), draw_shaft_section(new, caption="New")))

    p.step("tau_2", "tau_1/m^3", "The surface stress is $16 T/(pi d^3)$, and only $d$ changes",
           slips={"tau_1/m^4": "$J$ grows as the fourth power, but the surface also moves further from the axis.",
                  "tau_1/m^2": "That is how an axial stress would fall. In torsion the lever arm grows too."})
    p.ask("max_stress", "Greatest shear stress in the new shaft", "MPa", key=new.stress(torque), sense="magnitude")
    p.step("r", "1/m^4", "The twist is $T L/(G J)$, and $J$ grows as the fourth power of the diameter",
           slips={"1/m^3": "The cube is for the stress. The twist depends on $J$ alone.",
                  "m^4": "That is old over new. A wider shaft twists less."})
    p.ask("twist_ratio", "Twist of the new shaft divided by that of the old", "", key=old.J / new.J)
