import csv
import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from server.cli import main
from tests.bank.exams.own_problems import pages, spec_text

MANUAL = Path(__file__).parents[3] / "docs" / "exams.md"


@pytest.fixture(autouse=True)
def in_a_folder_with_a_spec(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("quiz.toml").write_text(spec_text("sections-tee-properties"))


def flexure(line):
    return CliRunner().invoke(main, line.split())


def test_the_starter_makes_a_set_whose_keys_earn_full_marks():
    assert flexure("exam --init").exit_code == 0
    made = flexure("exam exam.toml --versions 4 --out midterm")
    assert (made.exit_code, made.stderr) == (0, "")
    keys = {(code, label): key for code, label, key in csv.reader(Path("midterm/keys.csv").read_text().splitlines())}
    heading, *blank = csv.reader(Path("midterm/answer-sheet.csv").read_text("utf-8-sig").splitlines())
    filled = [[f"s{n}", code, *(keys.get((code, x), "") for x in heading[2:])] for n, (_, code, *_) in enumerate(blank)]
    with Path("typed.csv").open("w", newline="") as file:
        csv.writer(file).writerows([heading, *filled])
    marks = json.loads(flexure("grade midterm typed.csv --json --no-feedback").stdout)
    assert [(mark["score"], mark["out_of"]) for mark in marks] == [(33, 33)] * 4


def test_the_manuals_spec_makes_a_set():
    Path("manual.toml").write_text(re.findall(r"```toml\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)[0], "utf-8")
    made = flexure("exam manual.toml --versions 2 --out midterm --no-solutions")
    assert (made.exit_code, made.stderr) == (0, "")


def test_a_roster_gives_named_papers_and_spares_that_can_be_reprinted():
    Path("class.csv").write_text("Nr;Last name;First name\n0042;Okafor;Ada\n0043;Müller;Jan\n", "utf-8")
    made = flexure("exam quiz.toml --roster class.csv --column student_id=Nr --spares 1 --out set")
    assert "Wrote 3 papers" in made.stdout and "worth 10 points" in made.stdout
    ada, jan, spare = pages("set/papers.pdf")[::2]
    assert "Ada Okafor" in ada and "0042" in ada and "Jan Müller" in jan and "004" not in spare
    assert flexure("exam --reprint set/exam.flexure --out again").exit_code == 0
    assert Path("again/papers.pdf").read_bytes() == Path("set/papers.pdf").read_bytes()


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("exam", "flexure exam --init"),
        ("exam quiz.toml --init", "quiz.toml exists already"),
        ("exam quiz.toml --out set", "one of --versions and --roster"),
        ("exam quiz.toml --versions 0 --out set", "--versions"),
        ("exam quiz.toml --versions 10000 --spares 1 --out set", "from 1 to 10,000 versions"),
        ("exam nothing.toml --versions 2 --out set", "nothing.toml: No such file"),
        ("exam quiz.toml --roster nobody.csv --out set", "nobody.csv"),
        ("exam quiz.toml --versions 2 --out quiz.toml", "quiz.toml is a file"),
        ("exam quiz.toml --versions 2 --out quiz.toml/set", "cannot be written"),
        ("exam quiz.toml --versions 2 --out set --font none.ttf", "none.ttf: No such file"),
        ("exam --reprint quiz.toml --out set", "is not an exam set"),
        ("exam . --versions 2 --out set", "add --reprint"),
    ],
)
def test_bad_input_exits_2_with_its_cause_and_writes_nothing(line, message):
    result = flexure(line)
    assert result.exit_code == 2 and message in result.stderr
    assert [path.name for path in Path().iterdir()] == ["quiz.toml"]


def test_it_needs_no_web_server_and_no_database():
    script = "import sys, server.cli.exam; sys.exit('flask' in sys.modules or 'sqlalchemy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=MANUAL.parents[1]).returncode == 0
