import pytest
from click.testing import CliRunner

from server.cli import main
from tests.bank.exams.export.readers import read_canvas, read_moodle


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    spec = 'title = "Quiz"\nshuffle = true\n[[question]]\nproblem = "columns-rankine-tube"\npoints = 12\n'
    (tmp_path / "spec.toml").write_text(spec)
    return lambda line: CliRunner().invoke(main, ["export", *line.split()])


def test_it_writes_each_format_and_says_what_is_lost(run):
    moodle = run("spec.toml --format moodle --versions 2 --out bank.xml")
    assert moodle.exit_code == 0 and len(read_moodle("bank.xml")) == 2
    assert "not carried: shuffle" in moodle.output and "ends in" not in moodle.output
    canvas = run("spec.toml --format Canvas --versions 2 --out bank.qti")
    assert {len(items) for *_, items in read_canvas("bank.qti").groups} == {2}
    assert "full marks to a mistake" in canvas.output and "ends in .zip" in canvas.output


def test_it_replaces_a_file_only_when_forced(run, tmp_path):
    (path := tmp_path / "bank.xml").write_text("old")
    refused = run("spec.toml --format moodle --versions 1 --out bank.xml")
    assert refused.exit_code == 2 and "--force" in refused.output and path.read_text() == "old"
    assert run("spec.toml --format moodle --versions 1 --out bank.xml --force").exit_code == 0
    assert len(read_moodle(path)) == 1


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("none.toml --format moodle --versions 1 --out a.xml", "none.toml"),
        ("spec.toml --format word --versions 1 --out a.xml", "word"),
        ("spec.toml --format moodle --versions 0 --out a.xml", "--versions"),
        ("spec.toml --format moodle --versions 1 --out . --force", "is a folder"),
        ("spec.toml --format canvas --versions 1 --out none/a.zip", "a.zip cannot be written"),
    ],
)
def test_bad_input_names_the_cause_and_leaves_nothing(run, tmp_path, line, cause):
    result = run(line)
    assert result.exit_code == 2 and cause in result.output
    assert [path.name for path in tmp_path.iterdir()] == ["spec.toml"]
