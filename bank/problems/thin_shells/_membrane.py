"""The givens and the lines of working that thin-shell problems share."""

from bank.kit import Draft

THEORY = "Treat the wall as thin: use the bore in the formulas, and ignore the radial stress."
ELASTIC = "Take {E=} and {nu=}."


def bore_and_wall(p: Draft, bores: str, us: str) -> tuple[float, float]:
    d = p.given("d", bores, us=us)
    return d, p.given("t", "4..25 mm", step=1, us="0.1875..1 in by 0.0625", above=d / 130, below=d / 24)


def pressure_for(p: Draft, stress_per_pascal: float, low: float = 60e6, high: float = 150e6) -> float:
    """A round pressure that causes a stress between `low` and `high`."""
    return p.rounded("p", p.between(low, high) / stress_per_pascal, "MPa", us="psi")


def cylinder_stresses(p: Draft) -> None:
    p.step("sigma_h", "p d/(2 t)", "Hoop stress: on a lengthwise cut, two walls resist the pressure on the bore",
           slips={"p d/(4 t)": "The hoop stress in a cylinder is $p d/(2 t)$. With $4 t$ it is the longitudinal one.",
                  "p d/t": "A lengthwise cut passes through two walls, which share the bursting force."})
    p.step("sigma_l", "p d/(4 t)", "Longitudinal stress: the ring of wall resists the pressure on one end",
           slips={"p d/(2 t)": "The longitudinal stress is only half the hoop stress."})


def cylinder_strains(p: Draft) -> None:
    p.step("epsilon_h", "(sigma_h - nu sigma_l)/E", "Hoop strain, less the contraction that $sigma_l$ causes",
           slips={"sigma_h/E": "Poisson's effect is missing: the longitudinal stress reduces the hoop strain.",
                  "(sigma_h + nu sigma_l)/E": "Poisson's term has the wrong sign in the hoop strain."})
    p.step("epsilon_l", "(sigma_l - nu sigma_h)/E", "Longitudinal strain, likewise",
           slips={"sigma_l/E": "Poisson's effect is missing: the hoop stress reduces the longitudinal strain.",
                  "(sigma_l + nu sigma_h)/E": "Poisson's term has the wrong sign in the longitudinal strain."})


def ask_size_changes(p: Draft, diameter: float, length: float) -> None:
    p.step("Deltad", "epsilon_h d", "The diameter grows in the same proportion as the circumference",
           slips={"epsilon_h d/2": "That is the change of the radius, not of the diameter."})
    p.ask("diameter_change", "Change of diameter", "mm", key=diameter, sense="increase")
    p.step("DeltaL", "epsilon_l L", "The length follows the longitudinal strain")
    p.ask("length_change", "Change of length", "mm", key=length, sense="increase")


def pressure_from_gain(p: Draft) -> None:
    """Finds `p` from the gain in capacity, `DeltaV`."""
    p.step("V", "pi d^2 L/4", "The capacity before loading", unit="cm^3")
    p.step("epsilon_v", "DeltaV/V", "The volumetric strain")
    p.note("Capacity goes as $d^2 L$, so $epsilon_v = 2 epsilon_h + epsilon_l$. With $sigma_h = p d/(2 t)$ and "
           "$sigma_l = p d/(4 t)$, Hooke's law makes this $p d (5 - 4 nu)/(4 t E)$.")
    p.step("p", "4 t E epsilon_v/(d (5 - 4 nu))", "Solve for the pressure",
           slips={"4 t E epsilon_v/(3 d (1 - nu))": "The hoop strain counts twice in the volumetric strain.",
                  "4 t E epsilon_v/(5 d)": "Poisson's effect is missing from the strains.",
                  "4 t E epsilon_v/(d (5 + 4 nu))": "Poisson's terms have the wrong sign."})


def ask_seam_stresses(p: Draft, suffix: str, hoop: float, longitudinal: float) -> None:
    p.step("sigma_hj", "sigma_h/eta_l", "The hoop stress pulls across the lengthwise seam",
           slips={"sigma_h eta_l": "A seam is weaker than the plate: divide the stress by the efficiency.",
                  "sigma_h/eta_c": "The hoop stress acts across the lengthwise seam, not the circumferential one.",
                  "sigma_h": "That is the stress in the solid plate. Allow for the seam's efficiency."})
    p.ask(f"hoop_stress{suffix}", "Hoop stress at the seam that carries it", "MPa", key=hoop, sense="tension", us="ksi")
    p.step("sigma_lj", "sigma_l/eta_c", "The longitudinal stress pulls across the circumferential seam",
           slips={"sigma_l eta_c": "A seam is weaker than the plate: divide the stress by the efficiency.",
                  "sigma_l/eta_l": "The longitudinal stress acts across the circumferential seam."})
    p.ask(f"longitudinal_stress{suffix}", "Longitudinal stress at the seam that carries it", "MPa", key=longitudinal,
          sense="tension", us="ksi")
