from bank.figures.trusses import draw_frame
from bank.kit import Draft, mirrors, problem
from bank.mechanics.frames import Fixed, Frame, Load, Member
from bank.problems.energy._work import deflection_by_work


@problem("Bracket that bends and stretches", level=2, minutes=12, fit_for_exams=False)
@mirrors("energy-bracket-axial-and-bending", layout="post")
def bracket_and_hanger(p: Draft) -> None:
    post = p.pick("layout", ["post", "arm"]) == "post"
    P, h, L = p.symbol("P", "2..8 kN"), p.symbol("h", "0.8..1.2 m"), p.symbol("L", "1.3..2 m")
    E, I, A = p.symbol("E", "70..210 GPa"), p.symbol("I", "1e7..3e7 mm^4"), p.symbol("A", "50..120 mm^2")
    joints = {"B": (0, 0), "C": (0, h), "D": (L, h)} if post else {"B": (0, 0), "C": (h, 0), "D": (h, -L)}
    members = [Member("B", "C", E * I), Member("C", "D", E * I, EA=E * A)]
    frame = Frame(joints, members, [Fixed("B")], [Load("D", fx=P) if post else Load("D", fy=-P)])
    solved = frame.solve()

    p.say("The {layout} BC, of length {h} and flexural rigidity $E I$, is built in at B. A rod CD, of length {L} and "
          "axial rigidity $A E$, is fixed square to its end. A force {P} at D pulls in line with the rod. Count the "
          "energy of bending in the {layout} and of tension in the rod, and no other.")
    p.show(draw_frame(frame, labels={("B", "C"): "$E I$", ("C", "D"): "$A E$"}))

    p.step("U_CD", "P^2 L/(2 A E)", "The rod carries a uniform tension {P}, and no moment")
    p.step("M(x)", "P x", "The rod passes {P} to the {layout} as a transverse load. At $x$ from C")
    p.step("U_BC", "integral(M(x)^2/(2 E I), x, 0, h) = P^2 h^3/(6 E I)", "Integrate from C to the fixed end",
           slips={"P^2 h^3/(2 E I)": "The moment is $P h$ only at B. It falls to zero at C."})
    p.step("U", "U_CD + U_BC = P^2 L/(2 A E) + P^2 h^3/(6 E I)", "The energies of separate members add",
           slips={"U_BC": "That is the bending alone. The rod stretches, and stores energy too."})
    p.ask_formula("strain_energy", "Total strain energy", key=solved.energy.total)
    deflection_by_work(p, "P", "P L/(A E) + P h^3/(3 E I)")
    moved = solved.displacement("D")
    p.ask_formula("deflection", "Movement of D along the line of the force", key=moved.x if post else -moved.y,
                  sense="magnitude")
