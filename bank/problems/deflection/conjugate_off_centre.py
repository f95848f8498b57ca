from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Pin, PointLoad, Roller
from bank.problems.deflection._conjugate import ask_end_slopes, draw_conjugate
from bank.problems.deflection._rigidity import with_rigidity


@problem("Off-centre load on a simple span, by the conjugate beam", level=3, minutes=22)
@mirrors("deflection-conjugate-off-centre-load", nearer="B", L="6 m", a="4 m", W="40 kN", EI="16000 kN*m^2")
def conjugate_off_centre(p: Draft) -> None:
    nearer_B = p.pick("nearer", "AB") == "B"
    L = p.given("L", "4..10 m", step=0.5)
    low, high = (0.6, 0.82) if nearer_B else (0.18, 0.4)
    a = p.given("a", "1..8 m", step=0.25, above=low * L, below=high * L)
    W = p.given("W", "15..90 kN", step=5)
    solved = with_rigidity(p, Beam(L, 1.0, [Pin(0), Roller(L)], [PointLoad(W, at=a)]))
    stations = {"A": 0, "C": a, "B": L}

    p.say("A hoist applies {W=} to a runway beam at C, {a=} from the end A. The beam is simply supported over {L=}, "
          "and has {EI=}. Ignore its own weight, and use the conjugate-beam method.")
    p.show(draw_beam(solved.beam, stations))

    p.step("b", "L - a", "The distance from the load to B")
    p.step("M_C", "W a b/L", "The moment diagram is a triangle, with its peak under the load",
           slips={"W L/4": "$W L/4$ holds only for a load at midspan."})
    p.illustrate(draw_conjugate(solved, stations, ("$M_C/EI$", "")), "Load the conjugate beam with the $M/EI$ "
                 "diagram. Its shear is then the real slope, and its moment the real deflection.")
    p.step("A_1", "M_C/EI a/2", "The conjugate load on AC, which acts $a/3$ from C", unit="rad")
    p.step("A_2", "M_C/EI b/2", "The conjugate load on CB, which acts $b/3$ from C", unit="rad")
    ask_end_slopes(p, solved, "A_1 (b + a/3) + A_2 (2 b/3)", "A_1 (b + 2 a/3) + A_2 b/3")
    p.step("delta_C", "theta_A a - A_1 a/3", "The deflection at C is the conjugate beam's moment there", unit="mm",
           slips={"theta_A a": "That is the conjugate reaction's moment alone. Take off that of the load on AC."})
    p.ask("deflection_under_load", "Deflection at C", "mm", key=solved.deflection(a), sense="downward")

    end, length, area = ("A", "a", "A_1") if nearer_B else ("B", "b", "A_2")
    p.step("s", f"{length} sqrt(theta_{end}/{area})", "The beam is lowest where the conjugate shear is zero, in the "
           f"longer part. Within $s$ of {end} the conjugate load is ${area} (s/{length})^2$: equate it to the reaction")
    p.step("x_0", "s" if nearer_B else "L - s", "Measured from A", unit="m",
           slips={"a": "The greatest deflection is not under the load. Find where the slope is zero."})
    p.ask("max_deflection_position", "Distance from A to the greatest deflection", "m", key=solved.max_deflection.at)
    p.step("delta_max", f"theta_{end} (2 {'x_0' if nearer_B else '(L - x_0)'}/3)",
           "That load and the reaction form a couple, which is the conjugate moment there", unit="mm")
    p.ask("max_deflection", "Greatest deflection", "mm", key=solved.max_deflection.value, sense="downward")
    p.illustrate(draw_diagram(solved, "deflection"), "The lowest point lies between the load and midspan.")
