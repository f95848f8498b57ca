import json
import math
import re
import tomllib
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from bank.structures import KINDS, solve_file
from bank.working import si_value
from server.cli import main

ROOT = Path(__file__).parents[3]
HARD = tomllib.loads((ROOT / "tests" / "data" / "hard-structures.toml").read_text("utf-8"))
MANUAL = (ROOT / "docs" / "solver.md").read_text("utf-8")
FILES = {re.match(r"\[(\w+)", text)[1]: text for text in re.findall(r"```toml\n(.*?)```", MANUAL, re.DOTALL)}


def inline(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key} = {inline(item)}" for key, item in value.items()) + "}"
    return "[" + ", ".join(map(inline, value)) + "]" if isinstance(value, list) else json.dumps(value)


@pytest.fixture
def solve(tmp_path):
    def run(text, *options, encoding="utf-8"):
        (tmp_path / "s.toml").write_bytes(text.encode(encoding))
        return CliRunner().invoke(main, ["solve", str(tmp_path / "s.toml"), *options], catch_exceptions=False)

    return run


@pytest.mark.parametrize("case", HARD["case"], ids=lambda case: case["id"])
def test_hard_structures(solve, case):
    found = json.loads(solve(f"{case['kind']} = {inline(case['input'])}", "--json").stdout)
    for name, expected in case["expected"].items():
        value = list(map(si_value, expected)) if isinstance(expected, list) else si_value(expected)
        assert found[name] == pytest.approx(value, rel=case["rtol"], abs=0), name


CAUSES = {
    "hinge-in-a-simple-span": "mechanism",
    "one-pin": "mechanism",
    "two-supports-at-one-point": "cannot be divided",
    "misspelt-support": "supports no. 1, type: 'pen' is not one of pin, roller, fixed",
    "load-off-the-beam": "off the beam",
    "overlapping-parts": "overlap",
}


@pytest.mark.parametrize("case", HARD["refused"], ids=lambda case: case["id"])
def test_refused_structures(solve, case):
    result = solve(f"{case['kind']} = {inline(case['input'])}")
    assert result.exit_code == 2
    assert CAUSES[case["id"]] in result.stderr


@pytest.mark.parametrize("kind", KINDS)
def test_the_manuals_file_prints_and_plots(solve, tmp_path, kind):
    result = solve(FILES[kind], "--plot", str(tmp_path / "plot.png"))
    assert result.exit_code == 0, result.stderr
    assert kind.capitalize() in result.stdout
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_the_manuals_python():
    exec(re.search(r"```python\n(.*?)```", MANUAL, re.DOTALL)[1], names := {})
    assert names["solved"].min_moment.value == 0


THICK = '[vessel]\ntype = "thick-cylinder"\nbore = "200 mm"\ndiameter = "300 mm"\npressure = "60 MPa"\n'
COMPOUND = THICK.replace("thick", "compound") + 'junction_diameter = "250 mm"\nE = "200 GPa"\nnu = 0.3\n'
LEAF = '[spring]\ntype = "leaf"\nspan = "1 m"\nwidth = "50 mm"\nthickness = "10 mm"\nplates = 6\nE = "210 GPa"\n'
TIMBER = (
    '[beam]\nlength = "4 m"\nsection = { shape = "rectangle", width = "160 mm", depth = "300 mm" }\n'
    'supports = [{ type = "pin", at = 0 }, { type = "Roller", at = "4 m" }]\n'
    'loads = [{ type = "point", at = "2 m", value = "50 kN" }]\npoints = ["2 m", "4 m"]\n'
)


@pytest.mark.parametrize(
    ("text", "path", "expected"),
    [
        (FILES["column"], ["euler_load"], math.pi**3 * 29000 * (4**4 - 3.5**4) / 64 / 144**2 * 4448.2216),
        (FILES["vessel"], ["volume_change"], 4.4724e-3),
        (FILES["vessel"], ["seam_hoop_stress"], 200e6),
        (FILES["spring"], ["stiffness"], 5250),
        (FILES["spring"], ["frequency"], math.sqrt(5250 / 20) / math.tau),
        (FILES["truss"], ["members", 0, "force"], 20e3),
        (FILES["shaft"].replace("both", "left"), ["reactions", 0], 15e3 / (10 * math.pi) - 2e3),
        (THICK + 'outer_pressure = "10 MPa"\nradii = ["125 mm"]', ["points", 1, "hoop"], 87.6e6),
        (COMPOUND + 'interference = "0.1 mm"', ["shrink_pressure"], 80e6 * 0.0225 * 0.0275 / (2 * 0.0625 * 0.05)),
        (LEAF + 'load = "2 kN"', ["deflection"], 11.905e-3),
        (TIMBER, ["max_bending_stress"], 20.833e6),
        (TIMBER, ["max_shear_stress"], 0.78125e6),
        (TIMBER, ["points", 0, "shear"], -25e3),
        (TIMBER, ["points", 1, "shear"], -25e3),
    ],
)
def test_values(solve, text, path, expected):
    found = json.loads(solve(text, "--json").stdout)
    for key in path:
        found = found[key]
    assert found == pytest.approx(expected, rel=1e-4)


def test_the_table_is_in_the_files_own_system(solve):
    assert "12 ft" in solve(FILES["column"]).stdout


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_from_notepad_or_word_reads_like_a_clean_one(solve, encoding):
    saved = re.sub('"(.*?)"', r"“\1”", FILES["beam"].replace("kN*m", "kN·m")).replace("\n", "\r\n")
    assert solve(saved, "--json", encoding=encoding).stdout == solve(FILES["beam"], "--json").stdout


@pytest.mark.parametrize(
    ("kind", "old", "new", "cause"),
    [
        ("beam", "length", "lenght", "no key 'lenght'. Did you mean length?"),
        ("beam", '"12 m"\n', "12\n", "length: 12 cannot be used. Add the unit"),
        ("beam", '"12 m"\n', "12 m\n", "line 2"),
        ("beam", '"20 kN"', '"20 kN/m"', "loads no. 1, value"),
        ("beam", '"200 GPa"', '"-200 GPa"', "E must be greater than zero"),
        ("beam", 'points = ["2 m"', 'points = ["13 m"', "off the beam"),
        ("beam", "[beam]", "[bean]", "Did you mean beam?"),
        ("column", '"3.5 in"', '"5 in"', "bore"),
        ("column", '"20 kip"', '"200 kip"', "buckles"),
        ("shaft", 'speed = "300 rpm"', "", "speed is missing"),
        ("truss", ', { from = "B", to = "C" }', "", "mechanism"),
        ("vessel", "0.3", "0.7", "Poisson"),
    ],
)
def test_bad_input_is_refused_by_name(solve, kind, old, new, cause):
    assert old in FILES[kind]
    result = solve(FILES[kind].replace(old, new, 1))
    assert result.exit_code == 2
    assert cause in result.stderr


VALUE = re.compile(r'"[^"]*"|(?<== )[\d.]+|true')


@given(st.sampled_from(KINDS), st.data())
def test_any_one_value_changed_gives_finite_numbers_or_a_refusal(tmp_path_factory, kind, data):
    text = FILES[kind]
    old = data.draw(st.sampled_from(list(VALUE.finditer(text))))
    sizes = [re.sub(r"-?[\d.]+(e\d+)?", size, old[0], count=1) for size in ("0", "-1", "1e-300", "1e300", "1e-9")]
    new = data.draw(st.sampled_from([*sizes, "nan", "[]", "{}", "true", '""', "2026-01-01"]))
    path = tmp_path_factory.mktemp("solve") / "s.toml"
    path.write_text(text[: old.start()] + new + text[old.end() :], "utf-8")
    try:
        solved = solve_file(path)
    except ValueError as error:
        assert "s.toml" in str(error)
    else:
        json.dumps(solved.to_dict(), allow_nan=False)
