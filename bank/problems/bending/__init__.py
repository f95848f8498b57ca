from bank.topics import Formula

SHEET = [
    Formula("Simple bending", ["M/I = sigma/y = E/R"],
            "For a straight elastic beam bent about a principal axis. $y$ is measured from the neutral axis, which "
            "passes through the centroid. A sagging moment puts the bottom in tension."),
    Formula("Greatest stress", ["sigma_max = M/Z", "Z = I/c"], "$c$ runs from the neutral axis to the outer fibre."),
    Formula("Section moduli", ["Z_rectangle = b d^2/6", "Z_circle = pi D^3/32", "Z_tube = pi (D^4 - d^4)/(32 D)"]),
    Formula("Greatest moment on a simple span", ["M = W L/4", "M = w L^2/8"],
            "For a central load $W$, and for a load $w$ per unit length."),
    Formula("Greatest moment on a cantilever", ["M = W L", "M = w L^2/2"],
            "For a tip load $W$, and for a load $w$ per unit length. It hogs, so the top is in tension."),
    Formula("Different limits in tension and compression", ["M = min(f_t I/c_t, f_c I/c_c)"],
            "$f_t$ and $f_c$ are the allowable stresses, and $c_t$ and $c_c$ run to the fibres that carry them."),
    Formula("Beam of uniform strength", ["b d^2 = 6 M/sigma"],
            "Vary the width or the depth with the moment. Shear still needs some section where $M$ is zero."),
    Formula("Eccentric thrust", ["sigma_near = -P/A - P e/Z", "sigma_far = -P/A + P e/Z"],
            "Tension is positive. For a short member, whose deflection adds nothing to $e$."),
    Formula("Kern", ["e <= Z/A", "e_rectangle <= d/6", "e_circle <= D/8", "e_tube <= (D^2 + d^2)/(8 D)"],
            "A thrust within the kern causes no tension. $Z$ is for the face farther from the load."),
]
