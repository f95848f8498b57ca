from bank.figures.sections import draw_section
from bank.figures.stress_profiles import draw_stresses
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import bending_stress, shear_stress
from bank.mechanics.sections import rectangle
from bank.mechanics.stress import PlaneStress
from bank.problems.bending._levels import given_levels, given_rectangle, with_levels


@problem("Principal stresses through the depth of a beam", level=3, minutes=25)
@mirrors("shear-rectangle-principal-stresses", b="160 mm", d="300 mm", M="50 kN*m", V="25 kN", y_1="100 mm",
         y_2="40 mm")
def principal_stresses(p: Draft) -> None:
    b, d = given_rectangle(p)
    y_1, y_2 = given_levels(p, d, farthest=0.34)
    V = p.rounded("V", p.between(0.5e6, 1.1e6) * b * d, "kN")
    # Where bending swamps shear, the minor stress is a small difference of large numbers.
    M = p.rounded("M", p.between(0.9, 1.5) * V * (d**2 / 4 - y_1**2) / (2 * y_1), "kN*m")
    section = rectangle(b, d)

    def state(y: float) -> PlaneStress:
        return PlaneStress(bending_stress(section, M, -y), 0, shear_stress(section, V, -y))

    p.say("An uncracked concrete beam is {b=} wide and {d=} deep. At one section it carries a sagging moment {M=} and "
          "a shear force {V=}. Level 1 is {y_1=} below the neutral axis, and level 2 is {y_2=} below it. Find the "
          "principal stresses in the plane of bending. Give each direction as an acute angle to the beam's axis.")
    p.show(with_levels(draw_section(section), section, [y_2, y_1], below=True))

    p.step("I", "b d^3/12", "The second moment of area")
    for name, n, y in (("100", 1, y_1), ("40", 2, y_2)):
        sigma, tau, R = f"sigma_x{n}", f"tau_{n}", f"R_{n}"
        p.step(sigma, f"M y_{n}/I", f"At level {n} the bending stress is tensile")
        p.step(tau, f"V (d^2/4 - y_{n}^2)/(2 I)", "The shear stress there is $V Q/(I b)$",
               slips={"V/(b d)": "That uses the mean shear stress. Find the stress at this level."})
        p.step(R, f"sqrt(({sigma}/2)^2 + {tau}^2)", "With no vertical direct stress, Mohr's circle has the radius",
               slips={f"sqrt({sigma}^2 + {tau}^2)": "Halve the bending stress under the root."})
        p.step(f"sigma_max{n}", f"{sigma}/2 + {R}", "Add the radius to the circle's centre",
               slips={sigma: "That is the bending stress alone. Shear raises the principal stress above it."})
        p.ask(f"major_at_{name}", f"Major principal stress at level {n}", "MPa", key=state(y).s1, us="psi",
              sense="tension")
        p.step(f"sigma_min{n}", f"{sigma}/2 - {R}", "And subtract it")
        p.ask(f"minor_at_{name}", f"Minor principal stress at level {n}", "MPa", key=state(y).s2, us="psi",
              sense="tension")
        p.step(f"theta_{n}", f"atan(2 {tau}/{sigma})/2", "Angles on the circle are twice those in the beam", unit="deg",
               slips={f"atan(2 {tau}/{sigma})": "That is the angle on Mohr's circle. Halve it."})
        p.ask(f"angle_at_{name}", f"Direction of the major stress at level {n}", "deg", key=state(y).principal_angle)
    p.step("sigma_0", "3 V/(2 b d)", "The neutral axis is in pure shear, so the major stress equals the shear stress",
           slips={"V/(b d)": "That is the mean shear stress. It is higher than that on the neutral axis."})
    p.ask("major_at_axis", "Major principal stress on the neutral axis", "MPa", key=state(0).s1, us="psi",
          sense="tension")
    p.step("theta_0", "pi/4", "With no bending stress, Mohr's circle is centred on the origin", unit="deg")
    p.ask("angle_at_axis", "Direction of the major stress on the neutral axis", "deg", key=state(0).principal_angle)
    p.illustrate(draw_stresses(section, M=M, V=V, levels=[-y_1, -y_2]),
                 "Towards the axis, shear takes over from bending and the greatest tension turns diagonal.")
