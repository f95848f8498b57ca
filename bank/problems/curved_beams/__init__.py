from bank.topics import Formula

SHEET = [
    Formula("Winkler-Bach stress", ["sigma = N/A + M (r_n - r)/(A e r)"],
            "At radius $r$, tension positive. $M$ is taken about the centroid, and is positive if it straightens the "
            "bar. The section is symmetric about the plane of curvature."),
    Formula("Neutral radius in pure bending", ["r_n = A/integral(b/r, r, r_i, r_o)", "e = R - r_n"],
            "$b$ is the width at radius $r$, and $R$ the centroid's radius. $e$ is a small difference, so keep five "
            "figures or more in $r_n$."),
    Formula("Rectangle", ["r_n = (r_o - r_i)/ln(r_o/r_i)", "R = (r_i + r_o)/2"]),
    Formula("Trapezoid", ["r_n = A/((b_i r_o - b_o r_i)/d ln(r_o/r_i) - (b_i - b_o))",
                          "R = r_i + d (b_i + 2 b_o)/(3 (b_i + b_o))"],
            "Of depth $d$, with widths $b_i$ at the inner face and $b_o$ at the outer."),
    Formula("Circle", ["r_n = (R + sqrt(r_i r_o))/2", "R = (r_i + r_o)/2"]),
    Formula("Hook", ["N = W", "M = W R"], "For a load whose line passes through the centre of curvature."),
    Formula("C-frame", ["N = P", "M = P a"],
            "For forces that open the jaws, on a line $a$ from the centroid. Both change sign for closing forces."),
    Formula("Gentle curves", ["sigma = N/A + M (R - r)/I"],
            "The straight-beam formula. For a rectangle it errs by about 7 % when $R$ is five times the depth."),
]
