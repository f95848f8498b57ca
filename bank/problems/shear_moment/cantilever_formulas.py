from bank.figures.beams import draw_beam
from bank.figures.diagrams import draw_diagram
from bank.figures.drawing import stacked
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beams import Beam, Distributed, Fixed, PointLoad
from bank.problems.shear_moment._signs import SHEAR_SIGN

# The load in words, its resultant, and the resultant's distance from the wall.
CASES = {
    "tip": ("a load $W$ at its free end B", "W", "L"),
    "uniform": ("a uniform load $w$ per unit length from A to B", "w L", "L/2"),
    "falling": ("a load that falls linearly from $w$ per unit length at A to nothing at B", "w L/2", "L/3"),
    "rising": ("a load that rises linearly from nothing at A to $w$ per unit length at B", "w L/2", "2 L/3"),
}


@problem("Shear and moment at the wall of a cantilever, in symbols", level=1, minutes=5, fit_for_exams=False)
@mirrors("sfbm-cantilever-tip-load", load="tip")
def cantilever_formulas(p: Draft) -> None:
    case = p.pick("load", list(CASES))
    words, resultant, arm = CASES[case]
    L = p.symbol("L", "2..4 m")
    size = p.symbol("W", "5..20 kN") if case == "tip" else p.symbol("w", "4..12 kN/m")
    spread = Distributed(0 if case == "rising" else size, 0, L, 0 if case == "falling" else size)
    solved = Beam(L, 1.0, [Fixed(0)], [PointLoad(size, at=L) if case == "tip" else spread]).solve()

    p.say(f"A balcony beam AB projects a length {{L}} from the wall at A, and carries {words}. {SHEAR_SIGN}")
    p.show(draw_beam(solved.beam, {"A": 0, "B": L}))

    p.step("V_A", resultant, "The wall pushes up with the whole load, and is the only force left of the section",
           slips={"w L": "A triangular load totals half its peak intensity times its length."}
           if case in ("falling", "rising") else {})
    p.ask_formula("shear", "Shear force next to the wall", key=solved.shear(0))
    p.step("xbar", arm, "The load's resultant acts this far from the wall",
           slips={"L/2": "The arm of a point load is its whole distance from the section."} if case == "tip"
           else {"L": "A distributed load acts at its centroid, not at the tip."} if case == "uniform"
           else {f"L - {arm}": "The centroid of a triangle is nearer to its tall end."})
    moment = {"tip": "-W L", "uniform": "-w L^2/2", "falling": "-w L^2/6", "rising": "-w L^2/3"}[case]
    p.step("M_A", f"-V_A xbar = {moment}", "Take moments of the load about A. The top is stretched, so the beam hogs")
    p.ask_formula("fixed_end_moment", "Bending moment at the wall", key=solved.moment(0), sense="sagging")
    p.illustrate(stacked(draw_diagram(solved, "V"), draw_diagram(solved, "M")),
                 "The moment grows from nothing at the tip to a peak at A.")
