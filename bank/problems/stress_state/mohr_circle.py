import math

from bank.figures.mohr import draw_element, draw_mohr
from bank.kit import Draft, problem
from bank.problems.stress_state._stresses import PLANE_STRESS, ask_principal_stresses, find_circle, given_plane_stress


@problem("Principal stresses by Mohr's circle", level=2, minutes=12)
def mohr_circle(p: Draft) -> None:
    p.pick("place", ["web of a crane girder", "skin of a ship's hull", "gusset plate of a bridge"])
    stress = given_plane_stress(p)
    angle = stress.principal_angle

    p.say("A point in the {place} is in plane stress, with " + PLANE_STRESS)
    p.say("Sketch Mohr's circle, and calculate the answers from its geometry.")
    p.show(draw_element(stress))

    find_circle(p)
    p.ask("max_shear", "Greatest shear stress in the plane", "MPa", key=stress.radius, sense="magnitude")
    ask_principal_stresses(p, stress)
    p.illustrate(draw_mohr(stress), "Shear is plotted downward, so that the circle turns the same way as the element.")
    p.step("theta_p", "atan2(2 tau_xy, sigma_x - sigma_y)/2",
           "The element turns through half the angle from X to $sigma_1$ on the circle. That angle has the tangent "
           "$2 tau_xy/(sigma_x - sigma_y)$, and the sketch shows its quadrant", unit="deg",
           slips={"atan2(2 tau_xy, sigma_x - sigma_y)": "That is the angle on the circle: halve it for the element.",
                  "atan2(-2 tau_xy, sigma_y - sigma_x)/2": "That is the direction of the lesser principal stress.",
                  "atan2(tau_xy, sigma_x - sigma_y)/2": "The base of the triangle is half of $sigma_x - sigma_y$."})
    p.ask("principal_angle", "Angle from the $x$ axis to the direction of the algebraically greater principal stress, "
          "between −90° and 90°", "deg", key=angle, sense="anticlockwise", also=[angle - math.copysign(math.pi, angle)])
    p.illustrate(draw_element(stress, angle), "The principal element has no shear on its faces.")
