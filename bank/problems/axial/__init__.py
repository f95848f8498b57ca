from bank.topics import Formula

SHEET: list[Formula] = [
    Formula("Stress and strain", ["sigma = P/A", "epsilon = delta/L", "sigma = E epsilon"],
            "Tension and extension are positive. Hooke's law holds up to the limit of proportionality."),
    Formula("Extension and stiffness", ["delta = P L/(A E)", "k = P/delta = A E/L"],
            "For a length over which $P$, $A$ and $E$ do not change."),
    Formula("Bars end to end", ["delta = sum(N L/(A E))"],
            "$N$ is the force in each part, with its sign: the sum of the loads on one side of a cut."),
    Formula("Bars side by side", ["sigma_1/E_1 = sigma_2/E_2", "sigma_1 A_1 + sigma_2 A_2 = P"],
            "For bars of one length that are made to extend alike."),
    Formula("Both ends fixed", ["sum(N L/(A E)) = 0"], "This and equilibrium give the two reactions."),
    Formula("Rigid beam on a pivot", ["delta_1/a = delta_2/b"],
            "Rods at distances $a$ and $b$ from the pivot stretch in proportion to them. Take moments about it."),
    Formula("Temperature", ["delta = alpha DeltaT L + P L/(A E)", "sigma = -E (alpha DeltaT - s/L)"],
            "The second is for a bar between rigid walls, once it has closed a gap $s$. Free growth causes no stress."),
    Formula("Two joined metals, heated", ["F (1/(A_1 E_1) + 1/(A_2 E_2)) = (alpha_2 - alpha_1) DeltaT"],
            "$F$ is the tension in metal 1, and the compression in metal 2."),
    Formula("Elastic constants", ["nu = -epsilon_y/epsilon_x", "E = 2 G (1 + nu) = 3 K (1 - 2 nu)"],
            "For an isotropic material. Poisson's ratio is measured in simple tension along $x$."),
]
