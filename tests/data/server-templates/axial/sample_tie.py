from bank.kit import Draft, problem


@problem("A tie rod", level=1, minutes=4, published=True)
def tie(p: Draft) -> None:
    b = p.given("b", "37 mm", us="1.5 in")
    P = p.given("P", "83 kN", us="19 kip")
    p.say("A square rod of side {b=} is pulled by {P=}.")
    p.step("A", "b^2", "The area of the square", slips={"4 b b": "That is not $b^2$: the side was doubled."})
    p.ask("area", "Area", "mm^2", key=b * b)
    p.step("sigma", "P/A", "Spread the load over it")
    p.ask("stress", "Stress", "MPa", key=P / b**2, sense="tension", also=[1.05 * P / b**2])
    p.ask_choice("state", "The rod is in", ["tension", "compression"], key="tension")
