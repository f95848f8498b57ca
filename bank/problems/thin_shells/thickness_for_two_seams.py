from bank.figures.vessels import draw_vessel
from bank.kit import Draft, mirrors, problem
from bank.mechanics.thin_shells import Cylinder, thickness_for_hoop, thickness_for_longitudinal
from bank.problems.thin_shells._membrane import THEORY


@problem("Plate thickness for a shell with two kinds of seam", level=2, minutes=10)
@mirrors("shell-thickness-two-joint-efficiencies", d="1.2 m", p="1.5 MPa", eta_l="80 %", eta_c="50 %", f_h="48 MPa",
         f_l="32 MPa")
def thickness_for_two_seams(p: Draft) -> None:
    d = p.given("d", "0.9..2.2 m", step=0.1, us="36..84 in by 3")
    pressure = p.given("p", "0.6..1.8 MPa", step=0.1, us="90..250 psi by 10")
    eta_l, eta_c = p.given("eta_l", "70..90 %", step=5), p.given("eta_c", "40..65 %", step=5)
    f_h = p.given("f_h", "70..120 MPa", step=5, us="10..17 ksi by 0.5")
    f_l = p.given("f_l", "45..100 MPa", step=5, us="6.5..14 ksi by 0.5", below=f_h)
    for_hoop = thickness_for_hoop(pressure, d, f_h, eta_l)
    for_length = thickness_for_longitudinal(pressure, d, f_l, eta_c)
    p.require(abs(for_hoop / for_length - 1) > 0.04)
    t = p.unknown("t", max(for_hoop, for_length), "mm")

    p.say("A riveted steam drum of bore {d=} is to work at a gauge pressure {p=}. The efficiency of its lengthwise "
          "seam is {eta_l=}, and that of its circumferential seams is {eta_c=}. At the seams, the hoop stress is "
          "limited to {f_h=} and the longitudinal stress to {f_l=}.")
    p.say(f"{THEORY} Do not round up to a stock plate.")
    p.show(draw_vessel(Cylinder(d, t), pressure))

    p.step("t_h", "p d/(2 f_h eta_l)", "The hoop stress acts across the lengthwise seam",
           slips={"p d/(2 f_h eta_c)": "The hoop stress acts across the lengthwise seam, not the circumferential one.",
                  "p d eta_l/(2 f_h)": "A weak seam needs a thicker plate: divide by the efficiency.",
                  "p d/(2 f_h)": "That is for a seamless shell. Allow for the seam's efficiency."})
    p.ask("thickness_for_hoop", "Thickness that the hoop limit needs", "mm", key=for_hoop)
    p.step("t_l", "p d/(4 f_l eta_c)", "The longitudinal stress acts across the circumferential seams",
           slips={"p d/(4 f_l eta_l)": "The longitudinal stress acts across the circumferential seams.",
                  "p d/(2 f_l eta_c)": "The longitudinal stress is $p d/(4 t)$, half the hoop stress."})
    p.ask("thickness_for_longitudinal", "Thickness that the longitudinal limit needs", "mm", key=for_length)
    p.step("t", "max(t_h, t_l)", "One plate must meet both limits",
           slips={"min(t_h, t_l)": "The thinner plate would break the other limit. Take the greater thickness."})
    p.ask("required_thickness", "Least thickness of the plate", "mm", key=t)
