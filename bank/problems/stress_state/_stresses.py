"""Givens and working that problems on stress at a point share."""

from bank.kit import Draft
from bank.mechanics.elasticity import Strain
from bank.mechanics.stress import PlaneStress

_LEAST = 8e6
PLANE_STRESS = ("{sigma_x=}, {sigma_y=} and {tau_xy=}. Tension is positive, and a positive $tau_xy$ acts upward on the "
                "right-hand face.")


def given_stress(p: Draft, name: str, greatest: float) -> float:
    """A round stress of either sign, which is not close to zero."""
    low, high = (_LEAST, greatest) if p.between(0, 1) < 0.6 else (-greatest, -_LEAST)
    return p.given(name, "-200..200 MPa", step=5, us="-30..30 ksi by 0.5", above=low, below=high)


def given_plane_stress(p: Draft) -> PlaneStress:
    sx, sy = given_stress(p, "sigma_x", 145e6), given_stress(p, "sigma_y", 95e6)
    p.require(abs(sx - sy) > _LEAST, "the normal stresses differ")
    return PlaneStress(sx, sy, given_stress(p, "tau_xy", 65e6))


def find_circle(p: Draft) -> None:
    """Adds the steps `C` and `R`, the centre and radius of Mohr's circle."""
    p.step("C", "(sigma_x + sigma_y)/2", "The centre of Mohr's circle is at the mean normal stress", unit="MPa",
           slips={"(sigma_x - sigma_y)/2": "The centre is at half the sum of the normal stresses, each with its sign."})
    p.step("R", "sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2)", "Its radius reaches the $x$ face's point", unit="MPa",
           slips={"sqrt((sigma_x - sigma_y)^2 + tau_xy^2)": "Halve the difference before squaring it.",
                  "sqrt(((sigma_x + sigma_y)/2)^2 + tau_xy^2)": "The radius needs the difference, not the sum."})


def ask_principal_stresses(p: Draft, stress: PlaneStress) -> None:
    """Asks for `sigma_1` and `sigma_2`, from the steps `C` and `R`."""
    p.require(min(abs(stress.s1), abs(stress.s2)) > 0.1 * stress.radius, "no principal stress is a small difference")
    p.step("sigma_1", "C + R", "The circle crosses the axis where there is no shear: on the right")
    p.ask("sigma_1", "Algebraically greater principal stress in the plane", "MPa", key=stress.s1, sense="tension")
    p.step("sigma_2", "C - R", "And on the left")
    p.ask("sigma_2", "Algebraically lesser principal stress in the plane", "MPa", key=stress.s2, sense="tension")


def ask_normal_strains(p: Draft, strain: Strain) -> None:
    """Asks for `epsilon_x`, `epsilon_y` and `epsilon_z`, from the three normal stresses, `E` and `nu`."""
    keys = (strain.ex, strain.ey, strain.ez)
    p.require(min(map(abs, keys)) > 0.06 * max(map(abs, keys)), "no strain is a small difference")
    reasons = ("A tension stretches the metal along its own line, and shrinks it across", "Along $y$", "And along $z$")
    for axis, key, why in zip("xyz", keys, reasons, strict=True):
        across = " + ".join(f"sigma_{other}" for other in "xyz" if other != axis)
        p.step(f"epsilon_{axis}", f"(sigma_{axis} - nu ({across}))/E", why,
               slips={f"(sigma_{axis} + nu ({across}))/E": "Poisson's term has the wrong sign.",
                      f"sigma_{axis}/E": "The other two normal stresses add to this strain, by Poisson's effect."})
        p.ask(f"strain_{axis}", f"Normal strain $epsilon_{axis}$", "", key=key, sense="tension")
