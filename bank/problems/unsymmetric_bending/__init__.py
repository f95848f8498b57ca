from bank.topics import Formula

SHEET = [
    Formula("Axes and signs", ["M_x = integral(sigma y, A)", "M_y = integral(sigma x, A)"],
            "The axes pass through the centroid, with $x$ to the right and $y$ upward. Tension is positive. On this "
            "sheet a positive $M_x$ stretches the top, and a positive $M_y$ the right side. Books differ, so check "
            "each sign against the way that the beam bends."),
    Formula("Resolving the moment", ["abs(M_x) = M cos(theta)", "abs(M_y) = M sin(theta)"],
            "For loads in a plane at $theta$ to the vertical. They must pass through the shear centre, or the beam "
            "twists as well."),
    Formula("Stress, on principal axes", ["sigma = M_x y/Ixx + M_y x/Iyy"],
            "Only where $Ixy = 0$, as when either axis is one of symmetry. The beam is straight and elastic."),
    Formula("Greatest stress in a rectangle or an I-section", ["sigma_max = abs(M_x)/Z_x + abs(M_y)/Z_y"],
            "For a rectangle, $Z_x = b d^2/6$ and $Z_y = d b^2/6$. In any section, the greatest stress is at the point "
            "farthest from the neutral axis."),
    Formula("Neutral axis, on principal axes", ["tan(beta) = (Ixx/Iyy) tan(theta)"],
            "$beta$ is its acute angle to the $x$ axis. It passes through the centroid, and the beam deflects square "
            "to it."),
    Formula("Product of area", ["Ixy = sum(A x y)"],
            "For rectangles with sides along the axes. $x$ and $y$ place each one's centroid, and keep their signs."),
    Formula("Stress, on any axes",
            ["sigma = g_x x + g_y y", "g_x = (M_y Ixx - M_x Ixy)/(Ixx Iyy - Ixy^2)",
             "g_y = (M_x Iyy - M_y Ixy)/(Ixx Iyy - Ixy^2)"],
            "The neutral axis has the slope $-g_x/g_y$."),
    Formula("Principal axes",
            ["tan(2 alpha) = -2 Ixy/(Ixx - Iyy)", "I_1 = (Ixx + Iyy)/2 + sqrt(((Ixx - Iyy)/2)^2 + Ixy^2)",
             "I_2 = Ixx + Iyy - I_1"],
            "$alpha$ is anticlockwise from $x$. For an equal angle, the principal axes are at 45° to the legs."),
]
