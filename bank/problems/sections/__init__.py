from bank.topics import Formula

SHEET = [
    Formula("Centroid", ["xbar = sum(A x)/sum(A)", "ybar = sum(A y)/sum(A)"],
            "Measure to each part's own centroid, from one datum. A hole is a negative area."),
    Formula("Second moments of area", ["I_xx = integral(y^2, A)", "I_yy = integral(x^2, A)", "J = I_xx + I_yy"],
            "$x$ runs to the right and $y$ upward, from the centroid."),
    Formula("Parallel axes", ["I = I_G + A h^2"],
            "$I_G$ is about the part's own centroid, and $h$ is the distance between the two axes."),
    Formula("Section modulus and radius of gyration", ["Z = I/c", "k = sqrt(I/A)"],
            "$c$ runs from the centroid to the farthest fibre. Add and subtract $I$, never $Z$ or $k$."),
    Formula("Rectangle", ["I_xx = b d^3/12", "Z = b d^2/6", "I_base = b d^3/3"], "The width $b$ lies along the axis."),
    Formula("Circle and tube", ["I = pi (D^4 - d^4)/64", "J = 2 I"], "The bore $d$ is zero for a solid circle."),
    Formula("Triangle", ["I_xx = b h^3/36", "I_base = b h^3/12"], "The centroid is $h/3$ above the base."),
    Formula("Semicircle", ["ybar = 4 r/(3 pi)", "I_xx = (pi/8 - 8/(9 pi)) r^4", "I_yy = pi r^4/8"],
            "$ybar$ is measured from the flat side, which is parallel to $x$."),
    Formula("Spandrel", ["A = b h/(n + 1)", "xbar = b/(n + 2)"],
            "The region under $y = h (x/b)^n$. Here $xbar$ is measured from the tall end."),
    Formula("Product of area", ["I_xy = integral(x y, A)", "I_xy = sum(I_G + A x y)"],
            "$I_G$ is a part's own product, which is zero if it has an axis of symmetry along $x$ or $y$."),
    Formula("Principal axes", ["R = sqrt(((I_xx - I_yy)/2)^2 + I_xy^2)", "I_1 = (I_xx + I_yy)/2 + R",
                               "I_2 = (I_xx + I_yy)/2 - R", "tan(2 theta) = -2 I_xy/(I_xx - I_yy)"],
            "$theta$ runs anticlockwise from $x$ to a principal axis."),
]
