from bank.kit import Draft, problem


@problem("A cantilever in symbols", published=True)
def tip(p: Draft) -> None:
    P, L = p.symbol("P", "5..20 kN"), p.symbol("L", "3..4 m")
    E, I = p.symbol("E", "70..210 GPa"), p.symbol("I", "2e7..8e7 mm^4")
    p.say("A cantilever of length {L} and rigidity $E I$ carries {P} at its tip.")
    p.step("delta", "P L^3/(3 E I)", "The standard case")
    p.ask_formula("deflection", "Deflection of the tip", key=P * L**3 / (3 * E * I), sense="downward")
