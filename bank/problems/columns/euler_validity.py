from bank.figures.columns import draw_column
from bank.figures.plots import Scale, curve, draw_plot
from bank.kit import ALUMINIUM, STEEL, Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends, limiting_slenderness
from bank.mechanics.sections import circle

ACTUAL_LENGTHS = {
    Ends.PINNED_PINNED: ("L_e", "Between two pins, the whole length is effective"),
    Ends.FIXED_FREE: ("L_e/2", "A free top doubles the effective length"),
    Ends.FIXED_FIXED: ("2 L_e", "Fixing both ends halves the effective length"),
    Ends.FIXED_PINNED: ("sqrt(2) L_e", "Here $L_e = L/sqrt(2)$ ($0.7 L$, or the exact length, is right too)"),
}


@problem("The shortest column that Euler's formula suits", level=1, minutes=7)
@mirrors("column-euler-validity-limit", material=STEEL, E="210 GPa", sigma_c="330 MPa", D="50 mm",
         ends=Ends.PINNED_PINNED)
def euler_validity(p: Draft) -> None:
    material, ends = p.pick("material", (STEEL, ALUMINIUM)), p.pick("ends", Ends)
    E, D = p.given("E", material.E), p.given("D", "30..100 mm", step=5, us="1.25..4 in by 0.25")
    sigma_c = p.given("sigma_c", "240..400 MPa" if material is STEEL else "140..280 MPa", step=10)
    limit, section = limiting_slenderness(sigma_c, E), circle(D)
    L = p.unknown("L", limit / Column(section, 1.0, ends).slenderness, "m")

    p.say("Euler's formula promises ever higher stresses as a column gets shorter, but the material gives way first. "
          "Struts are to be cut from round {material} bar of diameter {D=}, which has {E=} and stays elastic up to its "
          "crushing stress {sigma_c=}. Each will be {ends}.")
    p.show(draw_column(Column(section, L, ends)))

    p.note("Divide Euler's load by the area, with $I = A k^2$. The stress at buckling is $pi^2 E/lambda^2$, where "
           "$lambda = L_e/k$.")
    p.step("lambda_c", "pi sqrt(E/sigma_c)", "Set that stress equal to the crushing stress",
           slips={"pi^2 E/sigma_c": "That is the square of the slenderness ratio.",
                  "sqrt(pi E/sigma_c)": "In Euler's formula, $pi$ is squared."})
    p.ask("limiting_slenderness", "Least slenderness ratio, on the effective length, at which Euler's formula holds",
          "", key=limit)
    p.step("k", "D/4", "For a solid circle, $sqrt(I/A)$ is half the radius",
           slips={"D/2": "The radius of gyration is not the radius of the bar.",
                  "D/sqrt(8)": "That uses the polar moment $J$. Buckling is bending, so it needs $I$."})
    p.step("L_e", "lambda_c k", "The least effective length", unit="m")
    formula, why = ACTUAL_LENGTHS[ends]
    p.step("L", formula, why, also=("L_e/0.7", "4.493409 L_e/pi") if ends is Ends.FIXED_PINNED else (),
           slips={} if formula == "L_e" else {"L_e": "That is the effective length. Allow for the ends."})
    p.ask("least_length", "Least actual length of strut for which it holds", "m", key=L)
    euler = curve(lambda ratio: sigma_c * (limit / ratio) ** 2, 0.8 * limit, 2.5 * limit)
    p.illustrate(draw_plot(Scale("$L_e/k$"), Scale("mean stress", "MPa"), {"Euler": euler}, [(limit, sigma_c)]),
                 "To the left of the marked point, the strut crushes before it can buckle.")
