from bank.topics import Formula

SHEET: list[Formula] = [
    Formula("Stresses on an inclined plane",
            ["sigma_n = (sigma_x + sigma_y)/2 + (sigma_x - sigma_y)/2 cos(2 theta) + tau_xy sin(2 theta)",
             "tau_n = tau_xy cos(2 theta) - (sigma_x - sigma_y)/2 sin(2 theta)"],
            "Tension is positive, and a positive $tau_xy$ acts upward on the right-hand face. $theta$ runs "
            "anticlockwise from $x$ to the plane's normal."),
    Formula("Mohr's circle", ["C = (sigma_x + sigma_y)/2", "R = sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2)"],
            "Its centre and radius. An angle on the circle is twice that on the element."),
    Formula("Principal stresses",
            ["sigma_1 = C + R", "sigma_2 = C - R", "tan(2 theta_p) = 2 tau_xy/(sigma_x - sigma_y)"],
            "The tangent gives two directions at right angles. The circle shows which belongs to $sigma_1$."),
    Formula("Greatest shear stress", ["tau_max = max(R, abs(sigma_1)/2, abs(sigma_2)/2)"],
            "On any plane, in plane stress. Within the plane it is $R$, at 45° to the principal directions."),
    Formula("Hooke's law", ["epsilon_x = (sigma_x - nu (sigma_y + sigma_z))/E", "gamma_xy = tau_xy/G"],
            "For an isotropic material, and likewise for the other axes. $gamma$ is the engineering shear strain."),
    Formula("Change of volume",
            ["DeltaV/V = epsilon_x + epsilon_y + epsilon_z = (1 - 2 nu) (sigma_x + sigma_y + sigma_z)/E"],
            "For small strains. Shear changes no volume."),
    Formula("Solid shaft in bending and torsion",
            ["sigma_1 = 16 (M + sqrt(M^2 + T^2))/(pi d^3)", "tau_max = 16 sqrt(M^2 + T^2)/(pi d^3)"],
            "At the surface, where the bending stress is greatest."),
    Formula("Tresca's criterion", ["sigma_T = max(sigma_1 - sigma_2, abs(sigma_1), abs(sigma_2))"],
            "In plane stress. A ductile metal yields when this reaches its yield stress in tension."),
    Formula("Von Mises' criterion", ["sigma_M = sqrt(sigma_1^2 - sigma_1 sigma_2 + sigma_2^2)"],
            "In plane stress. It is never above Tresca's value, and at most 13.4 % below it."),
]
