from bank.kit import Draft, mirrors, problem
from bank.mechanics.stress import Stress
from bank.problems.energy._moduli import given_moduli
from bank.problems.stress_state._block import draw_block
from bank.problems.stress_state._stresses import ask_normal_strains, given_stress


@problem("Strain energy density from the stresses", level=2, minutes=14)
@mirrors("energy-density-from-stress-tensor", metal="steel", E="207 GPa", G="80 GPa", sigma_x="9 MPa",
         sigma_y="-10 MPa", sigma_z="112 MPa", tau_xy="0 MPa", tau_xz="3 MPa", tau_yz="1 MPa")
def density_from_stresses(p: Draft) -> None:
    metal, material = given_moduli(p)
    sx, sy, sz = (given_stress(p, f"sigma_{axis}", 0.4 * metal.limit) for axis in "xyz")
    txy, txz, tyz = (given_stress(p, f"tau_{axes}", 0.2 * metal.limit) for axes in ("xy", "xz", "yz"))
    stress = Stress(sx, sy, sz, txy=txy, tyz=tyz, txz=txz)
    p.require(stress.von_mises < metal.limit, "the metal stays elastic")

    p.say("A finite-element model of a part made of {metal} reports these stresses at one point, with tension "
          "positive: {sigma_x=}, {sigma_y=}, {sigma_z=}, {tau_xy=}, {tau_xz=} and {tau_yz=}. The metal is isotropic "
          "and elastic, with {E=} and {G=}.")
    p.show(draw_block(stress))

    p.step("nu", "E/(2 G) - 1", "Rearrange $E = 2 G (1 + nu)$",
           slips={"E/G - 1": "The 2 in $2 G (1 + nu)$ is missing."})
    p.ask("poisson_ratio", "Poisson's ratio", "", key=material.nu)
    ask_normal_strains(p, material.strain(stress))
    p.step("u_n", "sigma_x epsilon_x/2 + sigma_y epsilon_y/2 + sigma_z epsilon_z/2",
           "Each normal stress does work through its own strain, and both grow from zero", unit="kJ/m^3",
           slips={"(sigma_x^2 + sigma_y^2 + sigma_z^2)/(2 E)": "Each strain has Poisson's terms in it too."})
    p.step("u_s", "(tau_xy^2 + tau_xz^2 + tau_yz^2)/(2 G)", "Each shear stress works through $gamma = tau/G$",
           unit="kJ/m^3", slips={"(tau_xy^2 + tau_xz^2 + tau_yz^2)/(2 E)": "Shear strain depends on $G$, not on $E$."})
    p.step("u", "u_n + u_s", "Add the two",
           slips={"u_n": "The shear stresses store energy too.",
                  "2 (u_n + u_s)": "The stresses grow from zero, so each does half of stress times strain in work."})
    p.ask("energy_density", "Strain energy per unit volume", "kJ/m^3", key=material.energy_density(stress))
