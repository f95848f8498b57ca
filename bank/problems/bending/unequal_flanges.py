from bank.figures.beams import draw_beam
from bank.figures.drawing import stacked
from bank.figures.sections import draw_section
from bank.figures.stress_profiles import draw_stresses
from bank.kit import Draft, problem
from bank.mechanics.beam_stress import Bending, allowable_moment
from bank.mechanics.sections import layered
from bank.problems.bending._loadings import LOADINGS, given_span, greatest_moment
from bank.problems.sections._parallel_axes import find_area, find_centroid, find_second_moment, stack


@problem("Cast-iron T or unequal I, in tension and compression", level=3, minutes=25)
def unequal_flanges(p: Draft) -> None:
    loading, is_tee = p.pick("loading", LOADINGS), p.pick("shape", ["T", "I"]) == "T"
    b = p.given("b", "140..240 mm", step=10, us="6..10 in by 0.5")
    t = p.given("t", "25..40 mm", step=5, us="1..1.5 in by 0.25")
    h = p.given("h", "140..260 mm", step=10, us="6..10 in by 0.5")
    t_w = p.given("t_w", "20, 25 mm", us="0.75, 1 in")
    b_s = 0.0 if is_tee else p.given("b_s", "60..120 mm", step=10, us="2.5..5 in by 0.5", below=0.55 * b)
    f_t = p.given("f_t", "25..45 MPa", step=5, us="4..6.5 ksi by 0.5")
    f_c = p.given("f_c", "60..110 MPa", step=10, us="9..16 ksi by 1", above=1.7 * f_t)
    layers = [(b, t), (t_w, h), *([] if is_tee else [(b_s, t)])]
    hogs = loading.is_cantilever
    section = layered(layers[::-1] if hogs else layers)
    allowed = allowable_moment(section, f_c, f_t) if hogs else allowable_moment(section, f_t, f_c)
    solved = loading.for_moment(p, given_span(p, loading, section.depth), p.between(0.55, 0.9) * allowed)
    bending = Bending(section, greatest_moment(solved) * (-1 if hogs else 1))
    tension, compression = bending.max_stress.value, -bending.min_stress.value
    p.require(abs(tension / f_t / (compression / f_c) - 1) > 0.04, "neither limit clearly governs")

    near, far = ("top", "bottom") if hogs else ("bottom", "top")
    p.say(f"A cast-iron beam {loading.wording}. Its {near} flange is {{b=}} wide and {{t=}} thick. The web is {{t_w=}} "
          + ("thick and {h=} deep, not counting the flange." if is_tee else
             f"thick and {{h=}} deep between the flanges. The {far} flange is {{b_s=}} wide, and also {{t}} thick."))
    p.say("The iron may carry {f_t=} in tension and {f_c=} in compression. Ignore the beam's own weight.")
    p.show(stacked(draw_beam(solved.beam), draw_section(section)))

    pieces = stack((f"{near} flange", "b", "t"), ("web", "t_w", "h"), (f"{far} flange", "b_s", "t"))[:len(layers)]
    find_area(p, pieces)
    find_centroid(p, pieces, f"the {near} face")
    p.ask("centroid", f"Distance of the neutral axis from the {near} face", "mm",
          key=section.c_top if hogs else section.c_bottom)
    find_second_moment(p, pieces)
    p.ask("I", "Second moment of area about the neutral axis", "mm^4", key=section.Ixx)
    p.step("c", "h + t - ybar" if is_tee else "h + 2 t - ybar", f"From the neutral axis to the {far} face")
    loading.find_moment(p)
    swapped = "That is the stress at the other face. See which way the beam curves."
    p.step("sigma_t", "M ybar/I_xx", f"The {near} face is stretched", slips={"M c/I_xx": swapped})
    p.ask("tension", "Greatest tensile stress", "MPa", key=tension, sense="magnitude")
    p.step("sigma_c", "M c/I_xx", f"The {far} face is compressed", slips={"M ybar/I_xx": swapped})
    p.ask("compression", "Greatest compressive stress", "MPa", key=compression, sense="magnitude")
    p.illustrate(draw_stresses(section, M=bending.Mx), "The large flange keeps the tensile stress low.")
    p.step("M_t", "f_t I_xx/ybar", "The moment that reaches the limit in tension", unit="kN*m")
    p.step("M_c", "f_c I_xx/c", "The moment that reaches the limit in compression", unit="kN*m")
    p.ask_choice("governs", "If the load grows, which limit is reached first?",
                 {"tension": "M_t < M_c", "compression": "M_c < M_t"},
                 key="tension" if tension / f_t > compression / f_c else "compression")
    p.step("M_allow", "min(M_t, M_c)", "Both limits must be kept",
           slips={"max(M_t, M_c)": "That moment breaks the other limit. Take the smaller."})
    p.ask("allowable_moment", "Greatest allowable bending moment, in the same sense", "kN*m", key=allowed,
          sense="magnitude")
