from bank.topics import Formula

SHEET: list[Formula] = [
    Formula("The elastic curve", ["E I y'' = -M", "theta = y'"],
            "$y$ is downward, $theta$ clockwise and $M$ sagging. For small slopes of an elastic beam, with shear "
            "deformation ignored. At a support $y = 0$; at a wall $theta = 0$ too."),
    Formula("Macaulay's method", ["E I v'' = R <x - a> + M_0 <x - b>^0 - w <x - c>^2/2"],
            "Here $v$ is upward and $v'$ anticlockwise. The terms are for an upward force, a clockwise couple and the "
            "start of a downward uniform load. Integrate each bracket whole, and drop it where it is negative."),
    Formula("Moment-area (Mohr's) theorems", ["theta_AB = A/(E I)", "t_BA = A xbar/(E I)"],
            "$A$ is the area of the moment diagram from A to B, with its centroid $xbar$ from B. They give the angle "
            "between the tangents, and the offset of B from the tangent at A."),
    Formula("Areas and centroids", ["A_1 = b h/2", "xbar_1 = b/3", "A_2 = 2 b h/3", "xbar_2 = 3 b/8"],
            "For a triangle, and for half a parabola with its vertex at the tall end. Measure from the tall end."),
    Formula("Conjugate beam", ["w_c = M/(E I)", "theta = V_c", "y = M_c"],
            "Simple end supports stay as they are. A wall becomes a free end, and a free end a wall."),
    Formula("Cantilever, load at the tip", ["theta = W L^2/(2 E I)", "y = W L^3/(3 E I)"], "At the tip."),
    Formula("Cantilever, uniform load", ["theta = w L^3/(6 E I)", "y = w L^4/(8 E I)"], "At the tip."),
    Formula("Cantilever, couple at the tip", ["theta = M L/(E I)", "y = M L^2/(2 E I)"], "At the tip."),
    Formula("Simple span, central load", ["theta = W L^2/(16 E I)", "y = W L^3/(48 E I)"], "At an end; at midspan."),
    Formula("Simple span, uniform load", ["theta = w L^3/(24 E I)", "y = 5 w L^4/(384 E I)"], "At an end; at midspan."),
    Formula("Both ends built in", ["M_A = -W a b^2/L^2", "M_A = -w L^2/12"],
            "For a load $W$ at $a$ from A and $b$ from B, and for a uniform load."),
    Formula("Three-moment equation",
            ["M_A L_1 + 2 M_B (L_1 + L_2) + M_C L_2 = -6 A_1 xbar_1/L_1 - 6 A_2 xbar_2/L_2"],
            "For level supports and one $E I$. $A$ is the area of a span's free moment diagram, with its centroid "
            "$xbar$ from the outer support."),
]
