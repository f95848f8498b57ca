from bank.figures.mohr import draw_element
from bank.kit import Draft, mirrors, problem
from bank.mechanics.elasticity import Elastic
from bank.mechanics.stress import PlaneStress


@problem("Strain energy in pure shear", level=1, minutes=6, fit_for_exams=False)
@mirrors("energy-pure-shear-block")
def shear_block(p: Draft) -> None:
    tau, G, V = p.symbol("tau", "20..80 MPa"), p.symbol("G", "26..80 GPa"), p.symbol("V", "1e5..9e5 mm^3")
    material, stress = Elastic.of(G=G, nu=0.3), PlaneStress(txy=tau)

    p.say("Shear stresses on four faces of a rectangular block are raised slowly from zero to {tau}. No other stress "
          "acts. The block is elastic, with shear modulus {G}, and its volume is {V}.")
    p.show(draw_element(stress))

    p.step("gamma", "tau/G", "Hooke's law in shear gives the change in each right angle",
           slips={"tau/(2 G)": "That is the tensor strain, which is half the change in the right angle."})
    p.ask_formula("shear_strain", "Engineering shear strain", key=material.strain(stress).gxy, sense="magnitude")
    p.note("Hold the base still, and let the block have height $h$ and a top of area $A$. The force on the top, "
           "$tau A$, moves through $gamma h$. The forces on the sides move across their own lines, and do no work.")
    p.step("U", "tau gamma V/2 = tau^2 V/(2 G)", "The work is half of force times movement, and $A h$ is the volume",
           slips={"tau gamma V": "The stress grows from zero, so the work is half of the final force times the "
                                 "movement. Only the force on the top does work."})
    p.ask_formula("strain_energy", "Strain energy of the block", key=material.energy_density(stress) * V)
