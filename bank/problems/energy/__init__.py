from bank.topics import Formula

SHEET: list[Formula] = [
    Formula("Work of a gradual load", ["U = P delta/2", "U = T theta/2"],
            "For one load on a linear elastic structure. The movement is that of the load, along its own line."),
    Formula("Axial force", ["U = P^2 L/(2 A E)"], "For a truss, add over the members. Struts count as ties do."),
    Formula("Bending", ["U = integral(M^2/(2 E I), x, 0, L)"],
            "Split the integral at each load and each change of section. In a slender beam, shear adds little."),
    Formula("Torsion", ["U = T^2 L/(2 G J)", "U = tau^2 V (D^2 + d^2)/(4 G D^2)"],
            "$tau$ is the surface stress, $V$ the volume of metal, and $d$ the bore: zero for a solid shaft."),
    Formula("Energy per unit volume", ["u = sigma^2/(2 E)", "u = tau^2/(2 G)"], "In simple tension and pure shear."),
    Formula("Any state of stress", ["u = sum(sigma epsilon)/2 + sum(tau gamma)/2"],
            "Over the three normal and the three shear stresses. $gamma$ is twice the tensor shear strain."),
    Formula("Castigliano's theorem", ["delta = partial(U, P)", "theta = partial(U, M)"],
            "Positive in the sense of the load. Where no load acts, add a dummy one, and put it to zero afterwards."),
    Formula("Unit-load method", ["delta = integral(M m/(E I), x, 0, L)", "delta = sum(F f L/(A E))"],
            "$m$ and $f$ are caused by a unit load at the place, and in the direction, of the movement wanted."),
    Formula("Maxwell's reciprocal theorem", ["a_12 = a_21"],
            "The movement at one point per unit load at another is unchanged if the two points are swapped."),
    Formula("Sudden and falling loads", ["delta = delta_st (1 + sqrt(1 + 2 h/delta_st))"],
            "$delta_st$ is the deflection under the weight at rest, and stresses grow by the same factor. With no fall "
            "$h$ the factor is 2. The structure has no mass, and no energy is lost."),
]
