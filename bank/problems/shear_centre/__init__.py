from bank.topics import Formula

SHEET = [
    Formula("Shear flow", ["q = V Q/I", "tau = q/t"],
            "For a thin open section bent about a principal axis. $Q$ is the first moment, about the neutral axis, of "
            "the wall between a free edge and the point. The flow runs along the wall."),
    Formula("Shear centre", ["V e = sum(F a)"],
            "The force $V$ has the same moment as the wall forces $F$, whose arms are $a$. A load through this point "
            "causes no twist. It lies on any axis of symmetry, and at the corner of an angle or a tee."),
    Formula("Force in a flange", ["H = V t h b^2/(4 I)"],
            "For a projection $b$ from the web's centre line. The flanges' centre lines are $h$ apart."),
    Formula("Channel", ["e = b^2 h^2 t/(4 I)"], "From the web's centre line, on the side away from the flanges."),
    Formula("Channel, by its centre lines", ["I = t_w h^3/12 + b t h^2/2", "e = 3 b^2 t/(6 b t + h t_w)"],
            "$t_w$ is the web's thickness. This $I$ differs a little from that of the full section."),
    Formula("I-section with an off-centre web", ["e = h^2 t (b_2^2 - b_1^2)/(4 I)"],
            "From the web's centre line, towards the shorter projection $b_1$."),
    Formula("Slit tube", ["I = pi r^3 t", "e = 2 r"], "From the centre, away from the slit. $r$ is the mean radius."),
    Formula("Half tube", ["I = pi r^3 t/2", "e = 4 r/pi"], "From the centre of the arc, towards the wall."),
]
