from bank.topics import Formula

SHEET: list[Formula] = [
    Formula("Reactions", ["sum(F) = 0", "sum(M) = 0"],
            "Moments about one support give the reaction at the other. A couple has the same moment about any point."),
    Formula("Shear force and bending moment", ["V = sum(F)", "M = sum(F d) + sum(C)"],
            "Sum what lies left of the section: upward forces $F$, each at its distance $d$, and clockwise couples "
            "$C$. A positive $M$ is sagging."),
    Formula("Load, shear and moment", ["deriv(V, x) = -w", "deriv(M, x) = V", "M_2 - M_1 = integral(V, x, x_1, x_2)"],
            "$x$ runs from the left end and $w$ is downward. With no load, $V$ is constant and $M$ linear. A uniform "
            "load makes them linear and parabolic; a triangular load, parabolic and cubic."),
    Formula("Jumps, going to the right", ["DeltaV = -P", "DeltaM = C"],
            "At a downward point load $P$, and at a clockwise couple $C$."),
    Formula("Resultant of a uniform load", ["W = w c", "xbar = c/2"],
            "$c$ is the loaded length. For $V$ or $M$ at a section, use only the part of the load on one side of it."),
    Formula("Resultant of a triangular load", ["W = w c/2", "xbar = 2 c/3"],
            "$w$ is the peak intensity, and $xbar$ is measured from the end where the load is zero."),
    Formula("Peak under a uniform load", ["x_0 = V_1/w", "M_max = M_1 + V_1^2/(2 w)"],
            "From a section with $V_1$ and $M_1$, if the load reaches that far. Check the supports, point loads and "
            "couples too. Where $M$ changes sign is a point of contraflexure."),
    Formula("Cantilever: moment at the wall", ["M = -W L", "M = -w L^2/2"],
            "For a load $W$ at the tip, and for a uniform load $w$ on the whole length."),
    Formula("Simple span: greatest moment", ["M = W a b/L", "M = w L^2/8"],
            "For a load $W$ at $a$ and $b$ from the supports, and for a uniform load $w$ on the whole span."),
]
