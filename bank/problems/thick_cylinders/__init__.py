from bank.topics import Formula

SHEET = [
    Formula("Lamé's equations", ["sigma_r = A - B/r^2", "sigma_h = A + B/r^2"],
            "Radial and hoop stress in an elastic wall, away from the ends. Tension is positive, so at each surface "
            "$sigma_r$ is minus the pressure on it."),
    Formula("The constants", ["A = (p_i r_i^2 - p_o r_o^2)/(r_o^2 - r_i^2)",
                              "B = (p_i - p_o) r_i^2 r_o^2/(r_o^2 - r_i^2)"]),
    Formula("Inner pressure alone", ["sigma_bore = p (r_o^2 + r_i^2)/(r_o^2 - r_i^2)",
                                     "sigma_outside = 2 p r_i^2/(r_o^2 - r_i^2)"], "Hoop stresses."),
    Formula("Outer pressure alone", ["sigma_bore = -2 p r_o^2/(r_o^2 - r_i^2)",
                                     "sigma_outside = -p (r_o^2 + r_i^2)/(r_o^2 - r_i^2)"], "Hoop stresses."),
    Formula("Longitudinal stress", ["sigma_l = A"], "With closed ends. With open ends it is zero."),
    Formula("Greatest shear stress", ["tau_max = (sigma_h - sigma_r)/2 = B/r_i^2"],
            "At the bore, when the longitudinal stress lies between the other two."),
    Formula("Wall for an allowable hoop stress", ["r_o = r_i sqrt((sigma + p)/(sigma - p))"],
            "For inner pressure alone. No wall is thick enough once $p$ reaches $sigma$."),
    Formula("Shrink fit", ["delta = r_j (sigma_jacket - sigma_liner)/E"],
            "The interference of the radii, from the hoop stresses that the fit causes at the junction $r_j$. Both "
            "tubes are of one material. Under a later pressure they act as one wall, and the stresses add."),
]
