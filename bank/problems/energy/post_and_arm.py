from fractions import Fraction

from bank.figures.trusses import draw_frame
from bank.kit import Draft, mirrors, problem
from bank.mechanics.frames import Fixed, Frame, Load, Member
from bank.problems.energy._work import deflection_by_work, multiple


@problem("Deflections of a post and arm", level=2, minutes=18, fit_for_exams=False)
@mirrors("energy-l-frame-deflection", height="as tall as")
def post_and_arm(p: Draft) -> None:
    n = Fraction(p.pick("height", {"as tall as": 1, "twice as tall as": 2, "three times as tall as": 3}))
    P, L = p.symbol("P", "1..5 kN"), p.symbol("L", "1..2 m")
    E, I = p.symbol("E", "70..210 GPa"), p.symbol("I", "2e7..8e7 mm^4")
    joints = {"A": (0, 0), "B": (0, L * float(n)), "C": (L, L * float(n))}
    frame = Frame(joints, [Member("A", "B", E * I), Member("B", "C", E * I)], [Fixed("A")], [Load("C", fy=-P)])
    solved = frame.solve()

    p.say("A signal of weight {P} hangs from the end of a level arm BC, of length {L}. The arm is welded to a post AB, "
          "which is fixed in the ground and is {height} the arm is long. Post and arm have the same flexural rigidity "
          "$E I$. Count only the energy of bending.")
    p.show(draw_frame(frame))

    top, total = multiple(n, "L"), Fraction(1, 6) + n / 2
    p.step("U_BC", "integral((P x)^2/(2 E I), x, 0, L) = P^2 L^3/(6 E I)", "In the arm, at $x$ from C, $M = P x$")
    p.step("U_AB", f"integral((P L)^2/(2 E I), y, 0, {top}) = {multiple(n / 2, 'P^2 L^3', 'E I')}",
           "The load is {L} from every section of the post, so there the moment is $P L$ throughout",
           slips={multiple(n / 6, "P^2 L^3", "E I"): "The moment in the post does not fall off: its arm is constant."})
    p.step("U", f"U_BC + U_AB = {multiple(total, 'P^2 L^3', 'E I')}", "Add the two",
           slips={"U_BC": "That is the arm alone. The post bends too."})
    p.ask_formula("strain_energy", "Strain energy of the frame", key=solved.energy.total)
    deflection_by_work(p, "P", multiple(2 * total, "P L^3", "E I"))
    p.ask_formula("deflection", "Vertical deflection of C", key=-solved.displacement("C").y, sense="downward")

    p.note("For the sideways movement, add a dummy force $Q$ to the right at C. It does not bend the arm, and at a "
           "depth $y$ below B it makes the post's moment $P L + Q y$.")
    p.step("delta_x", f"integral(P L y/(E I), y, 0, {top}) = {multiple(n**2 / 2, 'P L^3', 'E I')}",
           "By Castigliano's theorem, integrate $M/(E I)$ times $partial(M, Q)$, with $Q$ put to zero",
           slips={multiple(n**2, "P L^3", "E I"): "The dummy force's arm grows from zero at B: it is not constant."})
    p.ask_formula("sway", "Horizontal deflection of C", key=solved.displacement("C").x, sense="rightward")
