from bank.figures.drawing import beside
from bank.figures.shafts import draw_shaft_section
from bank.kit import Draft, mirrors, problem
from bank.mechanics.shafts import Round, Segment, Shaft, Torque


@problem("Energy stored by solid and hollow torsion bars", level=2, minutes=12, fit_for_exams=False)
@mirrors("energy-torsion-solid-and-hollow")
def solid_and_hollow_shafts(p: Draft) -> None:
    tau, G, V = p.symbol("tau", "40..120 MPa"), p.symbol("G", "26..80 GPa"), p.symbol("V", "1e6..4e6 mm^3")
    D, d = p.symbol("D", "60..80 mm"), p.symbol("d", "30..50 mm")
    solid, hollow = Round(D), Round(D, d)

    def stored(ring: Round) -> float:
        bar = Segment(V / ring.area, ring.diameter, G, ring.bore)
        return Shaft([bar], [Torque(ring.torque_for_stress(tau), at=bar.length)]).solve().energy

    p.say("Two torsion bars are compared as springs. Each has outside diameter {D}, and is made from a volume {V} of "
          "metal with shear modulus {G}. One is solid, and the other, which is longer, has a bore {d}. Each is twisted "
          "until its greatest shear stress is {tau}.")
    p.show(beside(draw_shaft_section(solid, caption="Solid"), draw_shaft_section(hollow, caption="Hollow")))

    p.step("u(r)", "(2 tau r/D)^2/(2 G)", "The stress is in proportion to the radius, so unit volume at $r$ stores")
    p.note("A thin tube there has area $2 pi r Deltar$. Its length is the bar's: {V} over the area of the section.")
    p.step("U_s", "4 V/(pi D^2) integral(u(r) 2 pi r, r, 0, D/2) = tau^2 V/(4 G)", "Add the tubes from the axis out",
           slips={"tau^2 V/(2 G)": "That puts all the metal at the surface stress. The stress falls towards the axis."})
    p.ask_formula("solid_energy", "Strain energy of the solid bar", key=stored(solid))
    p.step("U_h", "4 V/(pi (D^2 - d^2)) integral(u(r) 2 pi r, r, d/2, D/2) = tau^2 V (D^2 + d^2)/(4 G D^2)",
           "Start at the bore instead, and note that $D^4 - d^4 = (D^2 - d^2) (D^2 + d^2)$",
           slips={"tau^2 V (D^4 - d^4)/(4 G D^4)": "$V$ is the volume of the metal alone, without the bore."})
    p.ask_formula("hollow_energy", "Strain energy of the hollow bar", key=stored(hollow))
    p.note("The hollow bar stores more for its weight, because it has no lightly stressed core.")
