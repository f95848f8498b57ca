import math

from bank.figures.columns import draw_strut
from bank.figures.drawing import RIGHT, Drawing, beside
from bank.figures.labels import Measure
from bank.figures.pens import DEFLECTED
from bank.figures.plots import curve
from bank.figures.sections import draw_section
from bank.kit import ALUMINIUM, STEEL, Draft, problem
from bank.mechanics.columns import Axis, Column, Ends
from bank.mechanics.sections import rectangle
from bank.problems.columns._working import step_safe_load


def elevation(L: float, bays: int, axis: str, *, buckled: bool = False) -> Drawing:
    drawing = draw_strut(L, Ends.PINNED_PINNED).caption(f"Bending about ${axis}$")
    for brace in range(1, bays):
        drawing.roller((0, brace * L / bays, 5, 0), RIGHT)
    if buckled:
        wave = curve(lambda y: -20 * math.sin(bays * math.pi * y / L), 0, L)
        drawing.line(*[(0, y, sway, 0) for y, sway in wave], pen=DEFLECTED)
    drawing.alt = (f"For bending about {axis}, a pin-ended column held sideways every ", Measure(L / bays, "m"),
                   ", with one half wave in each such length." if buckled else ".")
    return drawing


@problem("A column braced about one axis only", level=2, minutes=12)
def braced_one_way(p: Draft) -> None:
    material, bays = p.pick("material", (STEEL, ALUMINIUM)), p.pick("braced", {"mid-height": 2, "its third points": 3})
    b = p.given("b", "20..40 mm", step=2, us="0.75..1.5 in by 0.125")
    d = p.given("d", "30..150 mm", step=5, us="1.25..6 in by 0.25", above=0.68 * bays * b, below=1.35 * bays * b)
    L = p.given("L", "1.5..6 m", step=0.3, us="5..20 ft by 1", above=30 * max(d, bays * b), below=55 * min(d, bays * b))
    E, n, section = p.given("E", material.E), p.given("n", "2..3.5", step=0.5), rectangle(b, d)
    about_x, about_y = Column(section, L, E=E, axis=Axis.XX), Column(section, L / bays, E=E, axis=Axis.YY)
    P_x, P_y = about_x.euler_load, about_y.euler_load
    p.require(abs(P_x / P_y - 1) > 0.08, "one axis clearly governs")

    p.say("A rectangular {material} post ({E=}) is {L=} long and pinned at both ends. Its section measures {b=} along "
          "$x$ and {d=} along $y$. At {braced}, rails stop it from moving in the $x$ direction. They neither hold it "
          "in the $y$ direction nor stop it from turning. The factor of safety against buckling is to be {n=}.")
    p.show(beside(elevation(L, 1, "x"), elevation(L, bays, "y"), draw_section(section, axes=True, size=(60, 110))))

    p.step("Ixx", "b d^3/12", "Bending about $x$ moves the post in the $y$ direction",
           slips={"d b^3/12": "The axes are swapped. About $x$, the side along $y$ is cubed."})
    p.step("P_x", "pi^2 E Ixx/L^2", "The rails do not resist that, so the whole length buckles",
           slips={f"pi^2 E Ixx/(L/{bays})^2": "The rails do not hold the post in this direction."})
    p.ask("load_about_x", "Euler load for bending about $x$", "kN", key=P_x, sense="magnitude")
    p.step("Iyy", "d b^3/12", "Bending about $y$ moves it in the $x$ direction",
           slips={"b d^3/12": "The axes are swapped. About $y$, the side along $x$ is cubed."})
    p.step("P_y", f"pi^2 E Iyy/(L/{bays})^2", "Each length between supports buckles as a pin-ended strut",
           slips={"pi^2 E Iyy/L^2": "The rails shorten the length that can buckle in this direction."})
    p.ask("load_about_y", "Euler load for bending about $y$", "kN", key=P_y, sense="magnitude")
    p.ask_choice("axis", "Axis about which the post buckles", {"x": "P_x < P_y", "y": "P_y < P_x"},
                 key="x" if P_x < P_y else "y")
    p.step("P_e", "min(P_x, P_y)", "The lower load governs, whichever axis has the lesser $I$",
           slips={"max(P_x, P_y)": "The post buckles at the lower of its two critical loads."})
    step_safe_load(p, "P_e")
    p.ask("safe_load", "Safe load", "kN", key=min(P_x, P_y) / n, sense="magnitude")
    p.illustrate(beside(elevation(L, 1, "x", buckled=True), elevation(L, bays, "y", buckled=True)), "The two modes.")
