import csv
import json
import subprocess
import sys

import pikepdf
import pytest
from click.testing import CliRunner
from openpyxl import load_workbook

from server.cli import main
from tests.bank.exams.grading.samples import ANA, BO, CY, FORMULAS, HEADER, make_set


@pytest.fixture
def grade(tmp_path):
    make_set(tmp_path, (ANA, BO, CY))

    def run(rows, *options):
        (tmp_path / "sheet.csv").write_text("\n".join([HEADER, *rows]), "utf-8")
        return CliRunner().invoke(main, ["grade", str(tmp_path), str(tmp_path / "sheet.csv"), *map(str, options)])

    return run


def table(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_json_alone_goes_to_standard_output(grade):
    result = grade([f"12345,F7K9,200,100,{FORMULAS}", "4071,,1250,smudge,,"], "--json", "--no-feedback")
    ana, bo = json.loads(result.stdout)
    assert [ana[key] for key in ("student", "version", "score", "out_of")] == ["0012345", "F7K9", 10, 10]
    assert (bo["status"], bo["parts"]["1b"]["code"], bo["parts"]["1b"]["score"]) == ("pending", "unreadable", None)
    assert "row 3, column D (1b)" in result.stderr
    assert "Cy Chen" in result.stderr


def test_the_files(grade, tmp_path):
    assert grade(["12345,,100,200,,", "4071,,1250,@smudge,,", "=1+1,XXXX,1,1,,"]).exit_code == 0
    marks = tmp_path / "marks"
    assert [(row["student"], row["score"], row["1b"]) for row in table(marks / "scores.csv")] == [
        ("0012345", "2", "2"),
        ("0004071", "pending", "pending"),
        ("'=1+1", "pending", "pending"),
        ("2045110", "absent", ""),
    ]
    assert [(r["row"], r["column"], r["cell"]) for r in table(marks / "review.csv")][:1] == [("3", "D", "'@smudge")]
    assert load_workbook(marks / "scores.xlsx")["Scores"]["A4"].data_type == "s"
    assert "1 of 2, question 1, Area: Not a triangle." in (marks / "summary.txt").read_text("utf-8")
    names = sorted(path.name for path in (marks / "feedback").iterdir())
    assert names == ["0004071-Berg-Bo_K4PW.pdf", "0012345-Álvarez-Ana_F7K9.pdf"]


def test_names_and_answers_stay_text_in_feedback(grade, tmp_path):
    names = ["../../x", "x", "CON", "é" * 300, "#panic() $", "王伟"]
    result = grade([f"{name},F7K9,#panic() ] $ {'9' * 400},100,," for name in names[1:]] + ["../../x,RWM9,1,1,,"])
    files = list((tmp_path / "marks" / "feedback").iterdir())
    assert len(files) == len(names)
    for path in files:
        with pikepdf.open(path) as pdf:
            assert len(pdf.pages) == 1
    assert "No font has 伟 王" in result.stdout


def test_earlier_results_are_kept(grade, tmp_path):
    for area in (200, 1):
        grade([f"12345,,{area},,,"], "--no-feedback")
    assert [table(tmp_path / name / "scores.csv")[0]["score"] for name in ("marks", "marks-2")] == ["2", "0"]
    refused = grade(["12345,,1,,,"], "--out", tmp_path / "marks")
    assert (refused.exit_code, "is not empty" in refused.stderr) == (2, True)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--column", "1a"], "FIELD=HEADING"),
        (["--column", "9z=C"], "'9z'"),
        (["--encoding", "klingon"], "no encoding 'klingon'"),
        (["--roster", "nowhere.csv"], "nowhere.csv: No such file"),
        (["--font", "nowhere.ttf"], "nowhere.ttf"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(grade, tmp_path, options, cause):
    result = grade(["12345,,200,,,"], "--json", *options)
    assert (result.exit_code, result.stdout, cause in result.stderr) == (2, "", True)
    assert not (tmp_path / "marks").exists()


def test_it_needs_no_web_or_database(grade, tmp_path):
    grade(["12345,,200,,,"], "--no-feedback")
    program = (
        "import sys; from server.cli import main; main(sys.argv[1:], standalone_mode=False); "
        "assert not {'flask', 'sqlalchemy'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", program, "grade", tmp_path, tmp_path / "sheet.csv"], check=True)
    assert len(list((tmp_path / "marks-2" / "feedback").iterdir())) == 1
