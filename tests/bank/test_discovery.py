import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import bank
from bank.discovery import describe_failure, discover
from bank.vetting import vet

GUIDE = (Path(__file__).parents[2] / "docs" / "writing-problems.md").read_text("utf-8")
SHAFT = re.search(r"```python\n(.*?)```", GUIDE, re.DOTALL)[1]


@pytest.fixture
def mine(tmp_path, monkeypatch):
    monkeypatch.setenv("FLEXURE_TEMPLATES", str(tmp_path))
    (tmp_path / "torsion").mkdir()
    return tmp_path


def test_the_guides_template_loads_vets_clean_and_is_private(mine):
    (mine / "torsion" / "my_shaft.py").write_text(SHAFT)
    assert vet(bank.find("torsion-my-shaft"), 40).faults == []
    assert "torsion-my-shaft" not in [problem.id for problem in bank.catalogue()]
    assert "torsion-my-shaft" in [problem.id for problem in bank.catalogue(private=True)]


def test_an_edit_is_seen_without_a_restart_and_changes_no_stored_instance(mine):
    (mine / "My Shaft.py").write_text(SHAFT)
    stored = bank.generate("my-shaft", 1).to_dict()
    (mine / "My Shaft.py").write_text(
        SHAFT.replace("minutes=5", "minutes=5, published=True").replace("30..90", "31..91")
    )
    assert [problem.topic for problem in bank.catalogue() if problem.id == "my-shaft"] == ["other"]
    (mine / "My Shaft.py").unlink()
    instance = bank.Instance.from_dict(stored)
    assert instance.mark({"stress": stored["parts"][1]["key"]})["stress"].code == "right"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_template_saved_by_notepad_loads(mine, encoding):
    (mine / "shaft.py").write_bytes(SHAFT.replace("solid steel", "solid Thomé").replace("\n", "\r\n").encode(encoding))
    assert "Thomé" in bank.generate("shaft", 1).statement


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("x = 1\ndef broken(:\n", "broken.py, line 2"),
        ("\n\nimport no_such_module\n", "broken.py, line 3: ModuleNotFoundError"),
        ("raise SystemExit", "broken.py, line 1"),
        ("x = 1", "exactly one function under @problem"),
        (SHAFT.replace("level=1", "topic='twisting'"), "no topic 'twisting'"),
    ],
)
def test_a_broken_template_is_reported_and_the_rest_load(mine, source, cause):
    (mine / "broken.py").write_text(source)
    (mine / "good.py").write_text(SHAFT)
    found = discover()
    assert len(found.faults) == 1
    assert cause in found.faults[0]
    assert "good" in [problem.id for problem in found.problems]


def test_an_own_template_cannot_take_the_id_of_one_of_ours(mine):
    (mine / "shear_moment_partial_udl.py").write_text(SHAFT)
    assert "is taken by" in discover().faults[0]
    assert bank.find("shear-moment-partial-udl").topic == "shear-moment"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"T (d/2)/J"', '"T (d/3)/J"', "stress: the core gives"),
        ('"pi d^4/32"', '"pi d^4/32 = d^4/10"', "is not equal to"),
        (" carries a torque {T=}", " is twisted", "the given T"),
        ("20e6 < stress < STEEL.limit / 2", "stress > 1.5e9 - 0", "no common material|found no fair numbers"),
        ('slips={"T d/J"', 'slips={} and {"T d/J"', "at least two likely mistakes"),
        ('"T d/J"', '"T d/(2 J)"', "never changes an answer"),
        ('"30..90 mm", step=5)\n    T = p.given("T", "0.5..8', '"55 mm")\n    T = p.given("T", "1..1.2', "classmate"),
        ('p.step("tau"', 'p.note("{J=}")\n    p.say("J is {J}")\n    p.step("tau"', "shows in the statement"),
        ("carries a", "weighs 3 kN and carries a", "US version shows an SI quantity"),
        ("key=section.J)", "key=section.Jay)", r"line 19: AttributeError"),
    ],
)  # fmt: skip
def test_vetting_finds_each_kind_of_fault(mine, old, new, cause):
    assert old in SHAFT
    (mine / "shaft.py").write_text(SHAFT.replace(old, new))
    assert any(re.search(cause, str(fault)) for fault in vet(bank.find("shaft"), 40).faults)


def test_equal_arguments_give_an_equal_instance_in_any_process():
    program = "import bank, json; print(json.dumps([p.generate(7, 'us').to_dict() for p in bank.catalogue()]))"
    printed = subprocess.check_output([sys.executable, "-c", program], env=os.environ | {"PYTHONHASHSEED": "12345"})
    assert json.loads(printed) == [problem.generate(7, "us").to_dict() for problem in bank.catalogue()]


def test_unknown_names_are_refused():
    with pytest.raises(ValueError, match="no problem 'nope'"):
        bank.generate("nope", 1)
    with pytest.raises(ValueError, match="si or us"):
        bank.generate("shear-moment-partial-udl", 1, "metric")
    with pytest.raises(ValueError, match="format 99"):
        bank.Instance.from_dict({"format": 99})


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("key=stress,", "key=stress / 1e6,", "the key of stress disagrees with its working"),
        ("20e6 < stress < STEEL.limit / 2", "stress < 150", "line 12: .*no fair numbers"),
        ("draw_section(section))", "section)", "line 15: a figure comes from bank.figures"),
        ("key=stress,", "key=section,", "line 22: the key of stress must be a number"),
        ("A solid steel", r"$\\frac{a}{b}$", "line 14: .*not in LaTeX"),
    ],
)
def test_a_first_time_authors_mistake_gives_no_instance_and_is_named(mine, old, new, message):
    (mine / "shaft.py").write_text(SHAFT.replace(old, new))
    with pytest.raises(ValueError) as refusal:
        bank.generate("shaft", 1)
    assert re.search(message, describe_failure(refusal.value, mine / "shaft.py"))


def test_an_unknown_id_suggests_ones_own_problem_or_names_a_missing_folder(mine, monkeypatch):
    (mine / "beams").mkdir()
    (mine / "beams" / "overhang.py").write_text(SHAFT)
    with pytest.raises(bank.UnknownProblem, match=r"Try overhang\."):
        bank.find("beams-overhang")
    monkeypatch.setenv("FLEXURE_TEMPLATES", str(mine / "mistyped"))
    with pytest.raises(bank.UnknownProblem, match="mistyped, which is not a folder"):
        bank.find("overhang")
