"""The worked examples on sections and the stresses in them. Each function gives the answers in the file's order."""

import tomllib
from math import pi, radians, tan
from pathlib import Path

import pint
import pytest
import sympy

from bank.mechanics import beam_stress as bs
from bank.mechanics import sections as s
from bank.mechanics import thin_walled as thin
from bank.mechanics.beam_stress import Bending, UniformStrength
from bank.mechanics.curved_beams import CurvedBeam
from bank.mechanics.stress import PlaneStress

DATA = Path(__file__).parents[2] / "data"
TOPICS = {"sections", "bending", "shear-stress", "shear-centre", "curved-beams", "unsymmetric-bending"}
EXAMPLES = [e for e in tomllib.loads((DATA / "worked-examples.toml").read_text())["example"] if e["topic"] in TOPICS]
(HARD_CASE,) = (c for c in tomllib.loads((DATA / "hard-structures.toml").read_text())["case"] if c["kind"] == "section")
UNITS = pint.UnitRegistry()

B, D, E, F, I, L, M, W = 0.9, 1.3, 7.0, 11.0, 0.4, 5.0, 3.0, 13.0
a, b, b1, b2, d, h, n, r, ri, ro, sigma, t, x, y = 0.5, 0.3, 0.2, 0.6, 0.7, 1.1, 3, 0.8, 1.5, 2.4, 17, 0.02, 1.9, 0.1
SYMBOLS = {name: value for name, value in globals().items() if isinstance(value, int | float) and name != "pi"}

JOIST = s.rectangle(0.16, 0.3)
BAR = s.rectangle(0.04, 0.06)
ANGLE = s.angle(0.1, 0.1, 0.01)


def acute(state):
    return abs(state.neutral_axis_angle)


def water_pipe():
    pipe = s.tube(0.55, 0.5)
    w = 75e3 * pipe.area + 10e3 * s.circle(0.5).area
    return w, w * 20**2 / 8, bs.max_bending_stress(pipe, w * 20**2 / 8)


def weight_ratios():
    Z = s.rectangle(1, 1).Zxx
    return [shape(bs.size_for_modulus(shape, Z)).area for shape in (lambda b: s.rectangle(b, 2 * b), s.circle)]


def principal_stresses():
    states = [
        PlaneStress(bs.bending_stress(JOIST, 50e3, -y), 0, bs.shear_stress(JOIST, 25e3, -y)) for y in (0.1, 0.04, 0)
    ]
    answers = [value for state in states for value in (state.s1, state.s2, abs(state.principal_angle))]
    return answers[:7] + answers[8:]


def shear_centres(shape, *sizes):
    full = shape(*sizes, full_I=True)
    return full.Ixx, -full.shear_centre[0], -shape(*sizes).shear_centre[0]


def curved(beam, M, N):
    return beam.neutral_radius, beam.neutral_axis_shift, beam.inner_stress(M, N), beam.outer_stress(M, N)


def angle_cantilever():
    """Turning the picture through half a turn puts the heel at the origin."""
    state = Bending.cantilever(ANGLE, (3e3, radians(200), 1))
    return state.stress(0, 0.1), state.stress(0, 0), state.stress(0.1, 0), state.min_stress.value, acute(state)


ANSWERS = {
    "section-rectangle-properties": lambda: ((c := s.rectangle(B, D)).Ixx, c.Iyy, c.Zxx),
    "section-circle-properties": lambda: ((c := s.circle(D)).Ixx, c.Zxx, c.J),
    "section-triangle-about-base": lambda: ((c := s.triangle(B, D)).Ixx, c.Ixx_about(0)),
    "section-hollow-rectangle-or-i": lambda: [s.box(B, D, (D - d) / 2, (B - b) / 2).Ixx],
    "section-spandrel-area-centroid": lambda: (
        (c := s.Spandrel(b, h, n)).area,
        c.centroid_from_vertex,
        c.centroid_from_tall_end,
    ),
    "section-tee-properties": lambda: ((c := s.tee(0.15, 0.12, 0.02, 0.02)).c_top, c.Ixx, c.Iyy),
    "section-equal-angle-principal": lambda: (ANGLE.c_left, ANGLE.Ixx, -ANGLE.Ixy, ANGLE.I1, ANGLE.I2),
    "bending-flexure-formula": lambda: (
        bs.radius_of_curvature(E, I, M),
        bs.bending_stress(s.rectangle(12 * I, 1), M, -y),
    ),
    "bending-rectangle-allowable-load": lambda: [bs.allowable_moment(s.rectangle(0.2, 0.4), 50e6) / 2],
    "bending-water-pipe-self-weight": water_pipe,
    "bending-equal-strength-weight-ratios": weight_ratios,
    "bending-strongest-beam-from-log": lambda: ((c := bs.strongest_from_log(0.2)).width, c.depth),
    "bending-uniform-strength-depth-formula": lambda: map(
        UniformStrength("simple", L, sigma, loads=[(W, L / 2)], width=b).depth_at, (x, L / 2)
    ),
    "bending-uniform-strength-constant-width": lambda: (
        (u := UniformStrength("simple", 4, 12e6, loads=[(20e3, 2)], width=0.1)).depth_at(2),
        u.depth_at(1),
        u.volume_ratio,
    ),
    "bending-uniform-strength-constant-depth": lambda: (
        (u := UniformStrength("cantilever", 1.2, 150e6, loads=[(3e3, 1.2)], depth=0.04)).width_at(0),
        u.width_at(0.6),
        u.deflection(1.2, 200e9),
    ),
    "bending-rectangle-stress-at-levels": lambda: (
        M := 50e3 * 4 / 4,
        *(bs.bending_stress(JOIST, M, -y) for y in (0.15, 0.1, 0.04)),
    ),
    "shear-rectangle-distribution": lambda: (
        bs.shear_stress(c := s.rectangle(b, d), F, y),
        p := bs.peak_shear(c, F).value,
        p / bs.mean_shear(c, F),
    ),
    "shear-circle-distribution": lambda: (
        bs.shear_stress(c := s.circle(2 * r), F, y),
        p := bs.peak_shear(c, F).value,
        p / bs.mean_shear(c, F),
    ),
    "shear-square-on-diagonal": lambda: (
        bs.shear_stress(c := s.diamond(B, B), F, 0),
        *(p := bs.peak_shear(c, F)),
        p.value / bs.mean_shear(c, F),
    ),
    "shear-i-section-web": lambda: (
        (c := s.i_section(0.04, 0.1, 0.004, 0.003)).Ixx,
        bs.peak_shear(c, 15e3).value,
        bs.shear_stress(c, 15e3, 0.046),
        bs.mean_shear(s.rectangle(0.003, 0.092), 15e3),
    ),
    "shear-rectangle-stress-at-levels": lambda: [bs.shear_stress(JOIST, 25e3, y) for y in (0.1, 0.04, 0)],
    "shear-rectangle-principal-stresses": principal_stresses,
    "shear-centre-channel-formula": lambda: (
        -(c := thin.channel(b, h, t, full_I=True)).shear_centre[0] * c.Ixx / I,
        -thin.channel(b, h, t).shear_centre[0],
    ),
    "shear-centre-channel-small": lambda: shear_centres(thin.channel, 0.095, 0.09, 0.01),
    "shear-centre-channel-large": lambda: shear_centres(thin.channel, 0.445, 0.64, 0.01),
    "shear-centre-unequal-i-formula": lambda: [-(c := thin.unequal_i(b1, b2, h, t)).shear_centre[0] * c.Ixx / I],
    "shear-centre-unequal-i": lambda: shear_centres(thin.unequal_i, 0.05, 0.15, 0.21, 0.01),
    "shear-centre-slit-tube": lambda: (-(c := thin.slit_tube(r, t)).shear_centre[0], c.peak_stress(Vy=F).value),
    "curved-rectangle-winkler-formula": lambda: (
        (c := CurvedBeam(s.rectangle(b, ro - ri), ri)).neutral_radius,
        c.inner_stress(M),
    ),
    "curved-frame-closing-load": lambda: curved(CurvedBeam(BAR, 0.08), -2e3 * 0.19, -2e3),
    "curved-hook-rectangular": lambda: curved(
        c := CurvedBeam(s.rectangle(0.015, 0.03), 0.02), 7.5e3 * c.centroid_radius, 7.5e3
    ),
    "unsymmetric-biaxial-formula": lambda: (
        (u := Bending.inclined(s.rectangle(b, d), M, a)).peak_stress,
        tan(acute(u)),
    ),
    "unsymmetric-rectangle-corner-stress": lambda: (
        (u := Bending.cantilever(BAR, (1e3, radians(60), 4))).stress(0, 0),
        u.max_stress.value,
        pi / 2 - acute(u),
    ),
    "unsymmetric-rectangle-allowable-load": lambda: [
        Bending.cantilever(s.rectangle(0.1, 0.15), (1, radians(90 - 56.3), 0.6)).load_factor(15e6)
    ],
    "unsymmetric-rectangle-max-stress": lambda: (
        (u := Bending.cantilever(BAR, (5e3, radians(20), 2))).peak_stress,
        acute(u),
    ),
    "unsymmetric-i-section-two-loads": lambda: (
        (
            u := Bending.cantilever(s.i_section(0.15, 0.19, 0.02, 0.02), (707, radians(-45), 2), (1e3, radians(30), 1))
        ).stress(0.15, 0.19),
        u.stress(0, 0.19),
        u.stress(0, 0),
        u.stress(0.15, 0),
        acute(u),
    ),
    "unsymmetric-rectangle-max-load": lambda: (
        (u := Bending.cantilever(BAR, (1, radians(20), 2))).load_factor(200e6),
        acute(u),
    ),
    "unsymmetric-equal-angle-cantilever": angle_cantilever,
}


def si(quantity):
    number, unit = quantity.split()
    return UNITS.Quantity(float(number), unit).to_base_units().magnitude


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["id"])
def test_worked_example(example):
    for (name, key), answer in zip(example["answers"].items(), ANSWERS[example["id"]](), strict=True):
        if " " in key:
            assert answer == pytest.approx(si(key), rel=6e-5, abs=0), name
        else:
            assert answer == pytest.approx(float(sympy.sympify(key, dict(SYMBOLS))), rel=1e-11), name


def test_hard_case():
    kinds = {"rectangle": s.Rectangle, "circle": s.Circle}
    parts = [
        kinds[part["type"]](**{k: v if k == "hole" else si(v) for k, v in part.items() if k != "type"})
        for part in HARD_CASE["input"]["parts"]
    ]
    for name, key in HARD_CASE["expected"].items():
        assert getattr(s.Section(parts), name) == pytest.approx(si(key), rel=HARD_CASE["rtol"], abs=0), name
