from bank.figures.sections import draw_section
from bank.figures.stress_profiles import draw_stresses
from bank.kit import Draft, mirrors, problem
from bank.mechanics.beam_stress import mean_shear, shear_stress
from bank.mechanics.sections import i_section, rectangle


@problem("Shear stress in the web of an I-section", level=2, minutes=15)
@mirrors("shear-i-section-web", d="100 mm", b="40 mm", t_f="4 mm", t_w="3 mm", V="15 kN")
def i_section_web(p: Draft) -> None:
    d = p.given("d", "200..500 mm", step=20, us="8..20 in by 1")
    b = p.given("b", "100..250 mm", step=10, us="4..10 in by 0.5", above=0.38 * d, below=0.7 * d)
    t_f = p.given("t_f", "10, 12, 15, 16, 20, 25 mm", us="0.5..1 in by 0.125", above=d / 26, below=d / 12)
    t_w = p.given("t_w", "6, 8, 10, 12, 15 mm", us="0.25..0.625 in by 0.0625", above=0.45 * t_f, below=0.85 * t_f)
    V = p.rounded("V", p.between(35e6, 80e6) * t_w * d, "kN")
    section, h = i_section(b, d, t_f, t_w), d - 2 * t_f

    p.say("A steel I-beam is {d=} deep overall. Its flanges are {b=} wide and {t_f=} thick, and its web is {t_w=} "
          "thick. Near a support it carries a vertical shear force {V=}. Ignore the fillets.")
    p.show(draw_section(section, size=(190, 200)))

    p.step("h", "d - 2 t_f", "The clear depth of the web", slips={"d - t_f": "There are two flanges to take off."})
    p.step("y_f", "(d - t_f)/2", "From the neutral axis to the centroid of a flange",
           slips={"d/2": "A flange's arm runs to its middle, not to its outer face."})
    p.step("I_f", "b t_f^3/12 + b t_f y_f^2", "One flange, by parallel axes",
           slips={"b t_f^3/12": "The flanges' parallel-axis terms are missing."})
    p.step("I", "t_w h^3/12 + 2 I_f", "The web and both flanges")
    p.ask("I", "Second moment of area about the neutral axis", "mm^4", key=section.Ixx)
    p.step("Q_f", "b t_f y_f", "The first moment of one flange about the neutral axis")
    p.step("tau_f", "V Q_f/(I t_w)", "Just inside the web, the width is the web's",
           slips={"V Q_f/(I b)": "That is the stress just inside the flange. Divide by the web's thickness."})
    p.ask("top_of_web_stress", "Shear stress in the web where it meets a flange", "MPa",
          key=shear_stress(section, V, h / 2), sense="magnitude")
    p.step("Q", "Q_f + t_w (h/2) (h/4)", "At the neutral axis, add the upper half of the web",
           slips={"Q_f + t_w (h/2)^2": "The half web's arm runs to its own centroid, a quarter of the clear depth.",
                  "t_w h^2/8": "The flange lies above the cut too, so it belongs in $Q$."})
    p.step("tau_max", "V Q/(I t_w)", "The stress is greatest here")
    p.ask("neutral_axis_stress", "Shear stress at the neutral axis", "MPa", key=shear_stress(section, V, 0),
          sense="magnitude")
    p.step("tau_mean", "V/(t_w h)", "A designer's estimate gives all the shear to the web",
           slips={"V/(t_w d)": "Use the clear depth between the flanges, not the overall depth."})
    p.ask("mean_web_stress", "Mean stress if the web between the flanges carried the whole force", "MPa",
          key=mean_shear(rectangle(t_w, h), V), sense="magnitude")
    p.illustrate(draw_stresses(section, V=V), "The stress jumps where the width changes, and varies little in the web.")
