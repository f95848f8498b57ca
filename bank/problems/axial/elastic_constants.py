from bank.figures.bars import draw_bar
from bank.figures.labels import Measure
from bank.kit import Draft, problem
from bank.mechanics.bars import Bar, Force, Held, SteppedBar
from bank.mechanics.elasticity import Elastic
from bank.mechanics.round_bars import Round
from bank.mechanics.stress import Stress

_ALLOYS = {"a steel": (190e9, 212e9, 0.29), "an aluminium": (68e9, 74e9, 0.33), "a titanium": (105e9, 118e9, 0.33)}


@problem("Elastic constants from a tension test", level=1, minutes=10)
def elastic_constants(p: Draft) -> None:
    least, greatest, usual_nu = p.pick("alloy", _ALLOYS)
    d = p.given("d", "10..25 mm", step=1, us="0.375..1 in by 0.125")
    L = p.given("L", "50, 80, 100, 150, 200 mm", us="2, 4, 6, 8 in", above=3.9 * d)
    area = Round(d).area
    P = p.rounded("P", p.between(100e6, 190e6) * area, "kN")
    delta = p.rounded("delta", Bar(L, area, p.between(least, greatest)).extension(P), "mm", figures=3)
    thinning = p.rounded("Deltad", (usual_nu + p.between(-0.02, 0.02)) * d * delta / L, "mm", figures=3)
    E = Bar(L, area, 1.0).extension(P) / delta
    usual_thinning = -d * Elastic(E, usual_nu).strain(Stress(P / area)).ey
    material = Elastic(E, usual_nu * thinning / usual_thinning)

    p.say("A round specimen of {alloy} alloy, of diameter {d=}, is pulled with {P=}. Its gauge length of {L=} grows by "
          "{delta=}, and its diameter shrinks by {Deltad=}. Both recover fully when the load is taken off. The alloy "
          "is isotropic.")
    specimen = SteppedBar([Bar(L, area, material.E)], [Force(-P, at=0), Force(P, at=L)], Held.NEITHER)
    p.show(draw_bar(specimen, notes=[("gauge length, Ø", Measure(d, "mm"))], unit="mm"))

    p.step("sigma", "4 P/(pi d^2)", "The stress", slips={"P/(pi d^2)": "The diameter has been used as a radius."})
    p.step("epsilon", "delta/L", "The strain along the specimen")
    p.step("E", "sigma/epsilon", "The specimen is elastic, so Hooke's law holds")
    p.ask("youngs_modulus", "Young's modulus", "GPa", key=material.E)
    p.step("nu", "Deltad/(d epsilon)", "Divide the contraction across by the extension along, both as strains",
           slips={"Deltad/delta": "Poisson's ratio compares strains. Divide each change by its own original size.",
                  "epsilon/(Deltad/d)": "The ratio is upside down: the lateral strain goes on top."})
    p.ask("poisson_ratio", "Poisson's ratio", "", key=material.nu)
    p.step("G", "E/(2 (1 + nu))", "Any two constants of an isotropic material fix the others",
           slips={"E/(2 (1 - nu))": "Poisson's ratio has the wrong sign.", "E/(1 + nu)": "A factor of 2 is missing."})
    p.ask("shear_modulus", "Shear modulus", "GPa", key=material.G)
    p.step("K", "E/(3 (1 - 2 nu))", "The bulk modulus is pressure over the volumetric strain that it causes",
           slips={"E/(3 (1 - nu))": "Each direction feels Poisson's effect from two others, so the term is $2 nu$."})
    p.ask("bulk_modulus", "Bulk modulus", "GPa", key=material.K)
