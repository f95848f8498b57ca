from bank.topics import Formula

SHEET = [
    Formula("Shear stress at a level", ["tau = V Q/(I b)"],
            "$I$ is for the whole section, and $b$ is the width at that level. The stress is taken as uniform across "
            "the width of an elastic, prismatic beam. The shear force is also written $F$."),
    Formula("First moment of area", ["Q = A ybar"],
            "$A$ is the area beyond the level, and $ybar$ runs from the neutral axis to that area's centroid."),
    Formula("Rectangle", ["tau = 6 V (d^2/4 - y^2)/(b d^3)", "tau_max = 3 V/(2 b d)"],
            "$y$ is measured from the neutral axis, where the stress is greatest."),
    Formula("Solid circle", ["tau = 4 V (r^2 - y^2)/(3 pi r^4)", "tau_max = 4 V/(3 pi r^2)"]),
    Formula("Pointed sections", ["tau_triangle = 3/2 V/A", "tau_diamond = 9/8 V/A"],
            "These peaks are off the neutral axis: at a triangle's mid-height, and an eighth of the depth from the "
            "middle of a square on its diagonal."),
    Formula("Web of an I-section", ["tau_mean = V/(t_w h)"],
            "An estimate: the web, of clear depth $h$, carries nearly all the shear."),
    Formula("Shear flow at a joint", ["q = V Q/I"],
            "The lengthwise force per unit length. $Q$ is for the part that the joint holds on."),
    Formula("Spacing of fasteners", ["s = n R/q"], "There are $n$ rows, and each fastener may carry $R$ in shear."),
    Formula("Principal stresses in a beam",
            ["sigma_1 = sigma/2 + sqrt((sigma/2)^2 + tau^2)", "sigma_2 = sigma/2 - sqrt((sigma/2)^2 + tau^2)",
             "tan(2 theta) = 2 tau/sigma"],
            "$sigma$ is the bending stress, tension positive, and $theta$ lies between $sigma_1$ and the beam's axis."),
]
