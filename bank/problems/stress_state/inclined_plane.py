from bank.figures.mohr import draw_element, draw_mohr
from bank.kit import Draft, problem
from bank.problems.stress_state._stresses import PLANE_STRESS, given_plane_stress


@problem("Stresses on an inclined plane", level=1, minutes=10)
def inclined_plane(p: Draft) -> None:
    p.pick("joint", ["butt weld", "brazed joint"])
    stress = given_plane_stress(p)
    theta = p.given("theta", "20, 25, 30, 35, 40, 50, 55, 60, 65, 70 deg")
    turned = stress.rotated(theta)
    p.require(min(abs(turned.sx), abs(turned.txy)) > 0.15 * stress.radius, "no stress is a small difference")

    p.say("A steel plate is in plane stress, with " + PLANE_STRESS)
    p.say("A {joint} crosses the plate. Its normal $n$ is at {theta=} anticlockwise from the $x$ axis.")
    p.show(draw_element(stress, plane=theta))

    p.note("Cut a wedge from the element along the joint, and balance the forces on it along $n$ and across $n$.")
    mean, half = "(sigma_x + sigma_y)/2", "(sigma_x - sigma_y)/2"
    p.step("sigma_n", f"{mean} + {half} cos(2 theta) + tau_xy sin(2 theta)", "Along the normal",
           slips={f"{mean} + {half} cos(theta) + tau_xy sin(theta)": "The equations need twice the angle.",
                  f"{mean} + {half} cos(2 theta) - tau_xy sin(2 theta)": "Check the signs of $tau_xy$ and $theta$.",
                  f"{mean} - {half} cos(2 theta) - tau_xy sin(2 theta)": "That stress acts along the joint."})
    p.ask("normal_stress", "Normal stress on the joint", "MPa", key=turned.sx, sense="tension")
    p.step("tau_n", f"abs(tau_xy cos(2 theta) - {half} sin(2 theta))", "Across the normal, taking the size alone",
           slips={f"abs(tau_xy cos(theta) - {half} sin(theta))": "The equations need twice the angle.",
                  f"abs(tau_xy cos(2 theta) + {half} sin(2 theta))": "Check the signs of $tau_xy$ and $theta$."})
    p.ask("shear_stress", "Shear stress on the joint", "MPa", key=abs(turned.txy), sense="magnitude")
    p.step("sigma_r", "sqrt(sigma_n^2 + tau_n^2)", "The two act on one area at right angles, so they add as vectors",
           slips={"abs(sigma_n) + tau_n": "The two stresses are at right angles. Add them as vectors."})
    p.ask("resultant_stress", "Resultant stress on the joint", "MPa", key=stress.resultant(theta), sense="magnitude")
    p.illustrate(draw_mohr(stress, theta), "On Mohr's circle the joint is the point P, at $2 theta$ from X.")
