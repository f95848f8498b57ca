from bank.kit import Draft, problem


@problem("Kept for the exam")
def private(p: Draft) -> None:
    b = p.given("b", "20..40 mm", step=1)
    p.say("A square has the side {b=}.")
    p.step("A", "b^2", "Square it")
    p.ask("area", "Area", "mm^2", key=b * b)
