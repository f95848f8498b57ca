import math

from bank.figures.shafts import draw_shaft
from bank.kit import Draft, mirrors, problem
from bank.mechanics.shafts import RPM, Held, Round, Segment, Shaft, Torque, torque_for_power


@problem("How a shaft's diameter depends on power and speed", level=2, minutes=8, fit_for_exams=False)
@mirrors("torsion-diameter-from-power", limit="stress")
def diameter_formula(p: Draft) -> None:
    by_stress = p.pick("limit", ["stress", "twist"]) == "stress"
    P, N = p.symbol("P", "20..80 kJ"), p.symbol("N", "200..900")
    if by_stress:
        limits = [p.symbol("tau", "40..80 MPa")]
    else:
        limits = [p.symbol("theta", "0.01..0.03"), p.symbol("L", "1..2 m"), p.symbol("G", "70..85 GPa")]
    size = Round.for_strength if by_stress else Round.for_stiffness
    needed, doubled = (size(torque_for_power(power, N * RPM), *limits).diameter for power in (P, 2 * P))

    limit = ("Its shear stress must not exceed {tau}." if by_stress else
             "Its shear modulus is {G}, and it must not twist by more than {theta} radians in a length {L}.")
    p.say("A maker of motors wants one rule for sizing their solid output shafts. A shaft delivers a power {P}, which "
          f"is the work done each second, and turns {{N}} times a minute. {limit} Treat {{N}} as a pure number.")
    T, L = p.unknown("T", torque_for_power(P, N * RPM), "N*m"), 1.0 if by_stress else limits[1]
    shaft = Shaft([Segment(L, p.unknown("D", needed, "mm"), 80e9)], [Torque(-T, 0), Torque(T, L)], Held.NEITHER)
    p.show(draw_shaft(shaft, lengths=not by_stress))

    p.step("T", "P/(2 pi N/60) = 30 P/(pi N)", "Each second the torque turns through $2 pi N/60$ radians",
           slips={"P/(2 pi N)": "The speed is in turns a minute, but the power is work a second.",
                  "60 P/N": "The angle must be in radians: there are $2 pi$ to a revolution."})
    if by_stress:
        p.step("D", "(16 T/(pi tau))^(1/3) = (480 P/(pi^2 N tau))^(1/3)", "Solve $tau = 16 T/(pi D^3)$",
               slips={"(32 T/(pi tau))^(1/3)": "$pi D^3/32$ is the modulus for bending. That for torsion is double."})
    else:
        p.step("D", "(32 T L/(pi G theta))^(1/4) = (960 P L/(pi^2 N G theta))^(1/4)", "Solve $theta = T L/(G J)$",
               slips={"(64 T L/(pi G theta))^(1/4)": "$pi D^4/64$ is $I$, for bending. Torsion needs $J$."})
    p.ask_formula("diameter", "Least diameter", key=needed)
    power, other = (3, 4) if by_stress else (4, 3)
    p.step("m", f"1/{power}", "$P$ and $N$ appear only as $P/N$, under the root. So a faster shaft can be thinner",
           slips={f"1/{other}": "Stress goes with the cube of the diameter, and twist with its fourth power.",
                  f"{power}": "That is how $P/N$ varies with the diameter. The question is the other way round."})
    p.ask("exponent", "The diameter is proportional to $(P/N)^m$. Give $m$", "", key=math.log2(doubled / needed))
