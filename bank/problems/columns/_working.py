"""Givens and lines of working that many column problems share."""

from bank.kit import Draft
from bank.kit.notation import Shown
from bank.mechanics.columns import Ends
from bank.mechanics.sections import Section

HELD_ENDS = (Ends.PINNED_PINNED, Ends.FIXED_PINNED, Ends.FIXED_FIXED)

_ACTUAL = "That uses the actual length. These ends make the effective length different."
_EFFECTIVE_LENGTHS = {
    Ends.PINNED_PINNED: ("L", "Between two pins the whole length bends into one half sine wave",
                         {"L/2": "That is for fixed ends. Pins let the ends turn."}),
    Ends.FIXED_FREE: ("2 L", "With a free top, the column is only half of a half sine wave",
                      {"L": _ACTUAL, "L/2": "A free end lengthens the effective length. It does not shorten it."}),
    Ends.FIXED_FIXED: ("L/2", "With both ends fixed, the points of inflection are at the quarter points",
                       {"L": _ACTUAL, "2 L": "Fixing the ends shortens the effective length. It does not add to it."}),
    Ends.FIXED_PINNED: ("L/sqrt(2)", "The effective length runs from the pin to the point of inflection",
                        {"L": _ACTUAL}),
}


def given_length(p: Draft, section: Section, ends: Ends, least: float, most: float) -> float:
    """A length L that puts the slenderness, on the effective length, between two values."""
    per_slenderness = section.least_radius_of_gyration / ends.factor()
    return p.given("L", "0.6..9 m", step=0.1, us="2..30 ft by 0.5",
                   above=least * per_slenderness, below=most * per_slenderness)


def given_iron_constants(p: Draft) -> tuple[Shown, Shown]:
    """The crushing stress and the tabulated Rankine constant of cast iron."""
    return p.given("sigma_c", "520..580 MPa", step=10, us="75..85 ksi by 1"), p.given("a", "1/1600")


def step_effective_length(p: Draft, ends: Ends, *, named: bool = False) -> None:
    """Each usual length of a fixed-pinned column is right, unless the problem has `named` one."""
    formula, why, slips = _EFFECTIVE_LENGTHS[ends]
    others = ("0.7 L", "pi L/4.493409") if ends is Ends.FIXED_PINNED and not named else ()
    p.step("L_e", formula, why + " ($0.7 L$, or the exact length, is right too)" * bool(others),
           unit="m", slips=slips, also=others)


def step_bore(p: Draft) -> None:
    p.step("d", "D - 2 t", "The bore", slips={"D - t": "The wall comes off both sides of the diameter."})


def step_round_second_moment(p: Draft, *, hollow: bool = True) -> None:
    diameters = "(D^4 - d^4)" if hollow else "D^4"
    p.step("I", f"pi {diameters}/64", "The second moment of area is the same about every diameter",
           slips={f"pi {diameters}/32": "That uses the polar moment $J$. Buckling is bending, so it needs $I$."})


def step_tube_area(p: Draft) -> None:
    p.step("A", "pi (D^2 - d^2)/4", "The area of the ring",
           slips={"pi D^2/4": "That uses the area of a solid bar. Take away the bore."})


def step_tube_properties(p: Draft) -> None:
    """A, I and k, from D and d."""
    step_tube_area(p)
    step_round_second_moment(p)
    p.step("k", "sqrt(I/A)", "The radius of gyration", slips={"I/A": "$I/A$ is $k^2$. Take its square root."})


def step_euler_load(p: Draft) -> None:
    p.step("P_e", "pi^2 E I/L_e^2", "Euler's load",
           slips={"pi E I/L_e^2": "In Euler's formula, $pi$ is squared."})


def step_rankine_load(p: Draft) -> None:
    """From the slenderness, lambda."""
    p.step("P_R", "sigma_c A/(1 + a lambda^2)", "Rankine's formula reduces the crushing load to allow for buckling",
           slips={"sigma_c A/(1 + a lambda)": "The slenderness ratio is squared in Rankine's formula.",
                  "sigma_c A": "That is the crushing load of a short block, with no allowance for buckling."})


def step_safe_load(p: Draft, failure: str, name: str = "P_safe") -> None:
    p.step(name, f"{failure}/n", "Divide by the factor of safety",
           slips={failure: "That is the load at failure. Apply the factor of safety.",
                  f"n {failure}": "A factor of safety lowers the load allowed: divide by it."})
