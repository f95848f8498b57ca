import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

import bank
from server.cli import main

PROBLEM = "bending-rectangle-allowable-load"


def flexure(*arguments):
    return CliRunner().invoke(main, arguments, catch_exceptions=False)


def test_list():
    listed = json.loads(flexure("list", "--json").stdout)
    assert [row["id"] for row in listed] == [problem.id for problem in bank.catalogue()]
    assert PROBLEM in flexure("list", "--topic", "bending").stdout
    assert PROBLEM not in flexure("list", "--topic", "torsion").stdout


def test_show(tmp_path):
    instance = bank.generate(PROBLEM, 5, "us")
    assert json.loads(flexure("show", PROBLEM, "--seed", "5", "--units", "us", "--json").stdout) == instance.to_dict()
    shown = flexure("show", PROBLEM, "--seed", "5", "--units", "us", "--figure", str(tmp_path / "f.svg")).stdout
    assert "(c) Greatest allowable value of each load" in shown
    assert (tmp_path / "f.svg").read_text("utf-8") == instance.figure.svg


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["show", PROBLEM[:-1]], f"Try {PROBLEM}"), (["vet", "nope"], "no problem"), (["vet", "no.py"], "no file")],
)
def test_bad_input_exits_2(arguments, cause):
    result = flexure(*arguments)
    assert result.exit_code == 2
    assert cause in result.stderr


def test_vet_names_the_template_the_seed_and_the_fault(tmp_path):
    assert flexure("vet", PROBLEM, "--seeds", "2").exit_code == 0
    (tmp_path / "mine.py").write_text(bank.find(PROBLEM).path.read_text("utf-8").replace('"sigma Z"', '"2 sigma Z"'))
    (tmp_path / "broken.py").write_text("\nbroken(")
    result = flexure("vet", str(tmp_path / "mine.py"), str(tmp_path / "broken.py"), "--seeds", "2")
    assert result.exit_code == 1
    assert "mine (seed 0, si): moment: the core gives" in result.stdout
    assert "broken.py, line 2" in result.stdout


def test_show_imports_nothing_heavy():
    program = (
        f"import sys; from server.cli import main; main(['show', '{PROBLEM}'], standalone_mode=False);"
        "print({'flask', 'sqlalchemy', 'sympy', 'numpy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program]).endswith((b"set()\n", b"set()\r\n"))
