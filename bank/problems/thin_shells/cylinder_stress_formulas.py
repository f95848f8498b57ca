from bank.figures.mohr import draw_element
from bank.figures.vessels import draw_vessel
from bank.kit import Draft, mirrors, problem
from bank.mechanics.thin_shells import Cylinder
from bank.problems.thin_shells._symbols import shell_size


@problem("Stresses in a thin cylinder, from equilibrium", level=1, minutes=10, fit_for_exams=False)
@mirrors("shell-cylinder-stress-formulas", size="bore $d$")
def cylinder_stress_formulas(p: Draft) -> None:
    size, t, pressure = shell_size(p), p.symbol("t", "8..20 mm"), p.symbol("p", "1..3 MPa")
    cylinder, d = Cylinder(size.diameter, t), size.bore
    stress = cylinder.stress(pressure)

    p.say("An air receiver is a closed cylinder of {size}, with a thin wall of thickness {t}. The air in it is at a "
          "gauge pressure {p}. Derive the stresses in the wall, far from the ends. Take the radial stress as zero.")
    p.show(draw_vessel(cylinder, pressure, labels={"diameter": size.label}))

    p.step("F_h", f"p {d}", "Cut the cylinder lengthwise. Per unit length, the pressure parts the halves with a force")
    p.step("sigma_h", f"F_h/(2 t) = {size.over(2)}", "Two thicknesses of wall resist it",
           slips={f"p {d}/t": "A lengthwise cut passes through two walls, which share the bursting force.",
                  size.over(4): "That acts along the axis. The hoop stress comes from a lengthwise cut."})
    p.ask_formula("hoop_stress", "Hoop stress", key=stress.sy, sense="tension")
    p.step("F_l", f"p pi {d}^2/4", "Now cut across the cylinder. The pressure on one end gives a force")
    p.step("sigma_l", f"F_l/(pi {d} t) = {size.over(4)}", "A thin ring of wall resists it",
           slips={size.over(2): "That acts round the hoop. Balance the force on one end against the ring of wall."})
    p.ask_formula("longitudinal_stress", "Longitudinal stress", key=stress.sx, sense="tension")
    p.illustrate(draw_element(stress), "An element of the wall, with the axis horizontal. Both stresses are principal.")

    p.step("tau_plane", f"(sigma_h - sigma_l)/2 = {size.over(8)}", "The radius of Mohr's circle for these two",
           slips={"sigma_h - sigma_l": "The greatest shear is half the difference of the principal stresses.",
                  "(sigma_h + sigma_l)/2": "That is the centre of Mohr's circle, not its radius."})
    p.ask_formula("in_plane_max_shear", "Greatest shear stress in the plane of the wall", key=stress.radius,
                  sense="magnitude")
    p.step("tau_max", f"sigma_h/2 = {size.over(4)}", "The third principal stress is zero, which gives a larger circle",
           slips={"tau_plane": "That is in the plane of the wall only. Count the third principal stress too."})
    p.ask_formula("absolute_max_shear", "Greatest shear stress on any plane", key=stress.tensor.max_shear,
                  sense="magnitude")
