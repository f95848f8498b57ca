from bank.topics import Formula

SHEET = [
    Formula("Closed cylinder", ["sigma_h = p d/(2 t)", "sigma_l = p d/(4 t)"],
            "Hoop and longitudinal stress, tension positive. $p$ is the gauge pressure and $d$ the bore, which must be "
            "at least $20 t$. The radial stress is neglected."),
    Formula("Greatest shear stress in a cylinder", ["tau_plane = p d/(8 t)", "tau_max = p d/(4 t)"],
            "In the plane of the wall, and on any plane."),
    Formula("Strains in a cylinder", ["epsilon_h = (sigma_h - nu sigma_l)/E", "epsilon_l = (sigma_l - nu sigma_h)/E"],
            "The diameter changes by $epsilon_h d$, and the length by $epsilon_l L$."),
    Formula("Capacity of a cylinder", ["DeltaV/V = 2 epsilon_h + epsilon_l = p d (5 - 4 nu)/(4 t E)"],
            "$V = pi d^2 L/4$. The end plates are taken not to bulge."),
    Formula("Sphere", ["sigma = p d/(4 t)", "epsilon = sigma (1 - nu)/E", "DeltaV/V = 3 epsilon"],
            "The stress is the same in every direction in the wall. $V = pi d^3/6$."),
    Formula("Stress at a seam", ["sigma_h = p d/(2 t eta_l)", "sigma_l = p d/(4 t eta_c)"],
            "The lengthwise seam, of efficiency $eta_l$, carries the hoop stress. The circumferential seam, of "
            "efficiency $eta_c$, carries the longitudinal stress. Strains use the stresses in the plate."),
    Formula("Hemispherical ends", ["t_c/t_e = (2 - nu)/(1 - nu)"],
            "The cylinder's wall over the ends', for equal hoop strains at the junction."),
    Formula("Liquid pumped into a full vessel", ["V_added = DeltaV + p V/K"], "$K$ is the liquid's bulk modulus."),
]
