from bank.kit import Draft, mirrors, problem
from bank.mechanics.elasticity import Strain
from bank.problems.energy._moduli import given_moduli
from bank.problems.stress_state._block import draw_block


@problem("Strain energy density from the strains", level=3, minutes=16)
@mirrors("energy-density-from-strain-tensor", metal="steel", E="207 GPa", G="80 GPa", epsilon_x="0.001",
         epsilon_y="-0.003", epsilon_z="0", epsilon_xy="0", epsilon_xz="-0.001", epsilon_yz="0.0015")
def density_from_strains(p: Draft) -> None:
    metal, material = given_moduli(p)
    ex, ey, ez = (p.given(f"epsilon_{axis}", "-0.0006..0.0006", step=0.00005) for axis in "xyz")
    exy, exz, eyz = (p.given(f"epsilon_{axes}", "-0.0003..0.0003", step=0.00005) for axes in ("xy", "xz", "yz"))
    stress = material.stress(Strain.from_tensor(ex, ey, ez, exy=exy, eyz=eyz, exz=exz))
    p.require(stress.von_mises < metal.limit, "the metal stays elastic")
    p.require(min(map(abs, (stress.sx, stress.sy, stress.sz))) > 4e6, "no stress is a small difference")

    p.say("Diffraction measurements inside a part made of {metal} give the normal strains {epsilon_x=}, {epsilon_y=} "
          "and {epsilon_z=}, with extension positive. The off-diagonal terms of the strain tensor, each half of an "
          "engineering shear strain, are {epsilon_xy=}, {epsilon_xz=} and {epsilon_yz=}.")
    p.say("The metal is isotropic and elastic, with {E=} and {G=}.")

    p.step("nu", "E/(2 G) - 1", "Rearrange $E = 2 G (1 + nu)$")
    p.step("lambda", "2 G nu/(1 - 2 nu)", "Lamé's constant lets Hooke's law be written for the stresses")
    p.step("epsilon_v", "epsilon_x + epsilon_y + epsilon_z", "The volumetric strain")
    reasons = ("Each stress comes partly from the change of volume, partly from its own strain", "Along $y$", "And $z$")
    for axis, key, why in zip("xyz", (stress.sx, stress.sy, stress.sz), reasons, strict=True):
        p.step(f"sigma_{axis}", f"lambda epsilon_v + 2 G epsilon_{axis}", why,
               slips={f"E epsilon_{axis}": "$sigma = E epsilon$ holds only when the other two stresses are zero.",
                      f"lambda epsilon_v + G epsilon_{axis}": "The strain's own term is $2 G epsilon$."})
        p.ask(f"stress_{axis}", f"Normal stress $sigma_{axis}$", "MPa", key=key, sense="tension")
    p.step("u_n", "sigma_x epsilon_x/2 + sigma_y epsilon_y/2 + sigma_z epsilon_z/2",
           "Each normal stress does work through its own strain, and both grow from zero", unit="kJ/m^3")
    shears = "(epsilon_xy^2 + epsilon_xz^2 + epsilon_yz^2)"
    p.step("u_s", f"2 G {shears}", "Each shear stores $G gamma^2/2$, where $gamma$ is twice the tensor strain",
           unit="kJ/m^3", slips={f"G {shears}/2": "The shear strains given are tensor ones. Double each for $gamma$."})
    p.step("u", "u_n + u_s", "Add the two",
           slips={"u_n": "The shear strains store energy too.",
                  "2 (u_n + u_s)": "The stresses grow from zero, so each does half of stress times strain in work."})
    p.ask("energy_density", "Strain energy per unit volume", "kJ/m^3", key=material.energy_density(stress))
    p.illustrate(draw_block(stress), "The stresses at the point, each drawn the way that it acts.")
