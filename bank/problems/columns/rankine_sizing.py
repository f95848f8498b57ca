from bank.figures.columns import draw_column
from bank.kit import Draft, mirrors, problem
from bank.mechanics.columns import Column, Ends
from bank.mechanics.sections import tube
from bank.mechanics.sizing import size_for
from bank.problems.columns._working import HELD_ENDS, given_iron_constants, step_effective_length


@problem("Sizing a hollow column by Rankine's formula", level=3, minutes=18)
@mirrors("column-rankine-size-hollow", L="4 m", P="250 kN", n="5", r="0.8", sigma_c="550 MPa", a="1/1600",
         ends=Ends.FIXED_FIXED)
def rankine_sizing(p: Draft) -> None:
    L, P = p.given("L", "3..6 m", step=0.25, us="10..20 ft by 1"), p.given("P", "200..900 kN", step=25)
    n, r, ends = p.given("n", "3..6"), p.given("r", "0.7, 0.75, 0.8"), p.pick("ends", HELD_ENDS)
    sigma_c, a = given_iron_constants(p)
    outer = size_for(lambda D: Column(tube(D, r * D), L, ends).rankine_load(sigma_c, a), n * P, 0.2)
    D, d = p.unknown("D", outer, "mm"), p.unknown("d", r * outer, "mm")

    p.say("A hollow cast-iron column, {L=} long and {ends}, is to carry {P=} with a factor of safety {n=}. The foundry "
          "makes the bore $d$ equal to {r=} times the outer diameter $D$. Size it by Rankine's formula on the "
          "effective length, with a crushing stress {sigma_c=} and a constant {a=}.")
    p.show(draw_column(Column(tube(D, d), L, ends), P))

    p.step("P_R", "n P", "The column must not fail below this load",
           slips={"P": "That sizes it to fail at the working load. Apply the factor of safety."})
    step_effective_length(p, ends)
    p.note("In terms of $D$, the area is $A = pi (1 - r^2) D^2/4$, and $k^2 = I/A = (1 + r^2) D^2/16$. So "
           "$P_R = sigma_c A/(1 + a L_e^2/k^2)$ takes the form $C = D^2/(1 + B/D^2)$, with two constants.")
    p.step("C", "4 P_R/(pi (1 - r^2) sigma_c)", "This is what $D^2$ would be if the column could not buckle")
    p.step("B", "16 a L_e^2/(1 + r^2)", "And this is the allowance for buckling",
           slips={"16 a L_e^2/(1 - r^2)": "For a tube, $k^2$ has the sum of the squared diameters.",
                  "8 a L_e^2/(1 + r^2)": "That uses the polar moment $J$. Buckling is bending, so it needs $I$."})
    p.step("D", "sqrt((C + sqrt(C^2 + 4 B C))/2)", "Take the positive root of $D^4 - C D^2 - B C = 0$, a quadratic "
           "in $D^2$", slips={"sqrt(C)": "That resists crushing only. Allow for the slenderness too."})
    p.ask("outer_diameter", "Least outer diameter", "mm", key=D)
    p.step("d", "r D", "The bore follows", slips={"(1 - r) D": "That is the two walls together, not the bore."})
    p.ask("inner_diameter", "Bore that goes with it", "mm", key=d)
