from bank.topics import Formula

SHEET: list[Formula] = [
    Formula("Torsion formula", ["T/J = tau/r = G theta/L"],
            "For solid or hollow round shafts that stay elastic. The twist $theta$ is in radians."),
    Formula("Polar second moment of area", ["J = pi D^4/32", "J = pi (D^4 - d^4)/32"],
            "Solid, and hollow with a bore $d$. It is twice the $I$ used in bending."),
    Formula("Greatest shear stress", ["tau = 16 T/(pi D^3)", "tau = 16 T D/(pi (D^4 - d^4))"],
            "At the outer surface. The stress falls in a straight line to zero on the axis."),
    Formula("Twist and stiffness", ["theta = T L/(G J)", "k = T/theta = G J/L"],
            "For a length over which $T$, $G$ and $J$ do not change."),
    Formula("Power", ["P = T omega", "omega = 2 pi N/60"],
            "$omega$ is in rad/s and $N$ in rpm. One horsepower is 550 lbf·ft/s, or 6600 lbf·in/s."),
    Formula("Diameter for strength and for stiffness",
            ["D^3 = 16 T/(pi tau (1 - c^4))", "D^4 = 32 T L/(pi G theta (1 - c^4))"],
            "$c$ is the bore over the outside diameter, and zero for a solid shaft. Take the larger diameter."),
    Formula("Shafts in series", ["theta = sum(T L/(G J))"],
            "Sign torques and twists by the right-hand rule about the axis, taken from left to right. The torque in a "
            "length is the sum of all those to its right."),
    Formula("Shafts in parallel", ["theta = T/(k_1 + k_2)", "T_1 = T k_1/(k_1 + k_2)"],
            "Members that twist through one angle: a core and its sleeve, or the two sides of a loaded section of a "
            "shaft that is built in at both ends."),
    Formula("Both ends built in", ["sum(T L/(G J)) = 0"],
            "One wall does not turn against the other. This and equilibrium give the two reactions."),
    Formula("Strain energy", ["U = T theta/2 = T^2 L/(2 G J)"], "For a torque applied gradually."),
]
