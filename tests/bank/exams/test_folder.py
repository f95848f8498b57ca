import csv
import json
import shutil
from zipfile import ZipFile

import pytest

from bank.exams.exam_set import ExamSet, part_label
from bank.exams.folder import Output, make_set, reprint_set
from bank.tables.people import Student
from tests.bank.exams.own_problems import spec_of

pytestmark = pytest.mark.usefixtures("own_problems")
FILES = {"papers.pdf", "keys.pdf", "solutions.pdf", "keys.csv", "answer-sheet.csv", "exam.flexure"}


@pytest.fixture
def out(tmp_path):
    return tmp_path / "quiz"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def rows(path):
    return list(csv.reader(path.read_text("utf-8-sig").splitlines()))


def test_keys_and_sheet_agree_with_the_frozen_set_when_part_counts_differ(out):
    students = [Student("007", "=Bond", ""), None, None, None]
    make_set(spec_of('any_of = ["wide", "short"]', "five", top="shuffle = true"), students, Output(out), "s")
    heading, *keys = rows(out / "keys.csv")
    assert heading == ["version", "part", "key"]
    with ExamSet(out) as exam:
        assert {len(version.parts) for version in exam} == {3, 4}
        assert [row[:2] for row in keys] == [[v.code, part.label] for v in exam for part in v.parts]
        typed = {(code, label): key for code, label, key in keys}
        for version in exam:
            assert sum(part.points for part in version.parts) == exam.out_of == 20
            for item in version.items:
                answers = {part.name: typed[version.code, label] for label, part, _ in item.parts}
                assert {verdict.code for verdict in item.instance.mark(answers, item.rules).values()} == {"right"}
        assert rows(out / "answer-sheet.csv")[:2] == [
            ["student", "name", "version", "1a", "1b", "2a", "2b"],
            ["007", "'=Bond", exam.codes[0], "", "", "", ""],
        ]
    assert {key[:2] for _, label, key in keys if label.endswith("a")} == {" -"}


def test_a_reprint_is_the_same_with_the_templates_gone(out, tmp_path, own_problems):
    make_set(spec_of("wide", top='formula_sheet = ["torsion"]'), [Student("1", "Ng", "Al"), None], Output(out))
    shutil.rmtree(own_problems)
    reprint_set(out, Output(tmp_path / "again"))
    assert contents(tmp_path / "again") == contents(out)
    assert contents(out).keys() == FILES


def test_the_seed_repeats_a_set_and_is_in_no_file(tmp_path):
    for name, seed in {"a": "marmalade", "b": "marmalade", "c": "", "d": ""}.items():
        make_set(spec_of("wide"), [None] * 4, Output(tmp_path / name, solutions=False), seed)
    assert contents(tmp_path / "a") == contents(tmp_path / "b")
    assert rows(tmp_path / "c" / "keys.csv") != rows(tmp_path / "d" / "keys.csv")
    with ZipFile(tmp_path / "a" / "exam.flexure") as frozen:
        everything = [*map(frozen.read, frozen.namelist()), *contents(tmp_path / "a").values()]
    assert b"marmalade" not in b"".join(everything)


def test_a_set_is_never_overwritten(out):
    make_set(spec_of("wide"), [None], Output(out))
    (out / "answer-sheet.csv").write_text("an evening's typing")
    before = contents(out)
    with pytest.raises(ValueError, match=r"already has papers\.pdf"):
        make_set(spec_of("wide"), [None], Output(out))
    assert contents(out) == before
    (note,) = make_set(spec_of("wide"), [None], Output(out, solutions=False, replace=True))
    assert "replaced-1" in note
    assert contents(out / "replaced-1") == before
    assert not (out / "solutions.pdf").exists()


def test_a_run_that_is_stopped_leaves_nothing(out):
    def interrupt(task, done, total):
        if done == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        make_set(spec_of("wide"), [None] * 3, Output(out), progress=interrupt)
    assert not out.exists()


def test_progress_counts_every_version(out):
    told = []
    make_set(spec_of("wide"), [None] * 2, Output(out), progress=lambda *step: told.append(step))
    assert [step[1:] for step in told] == [(0, 2), (1, 2), (2, 2), (0, 1), (1, 1)]


def test_a_missing_damaged_or_newer_set_is_named(tmp_path):
    with pytest.raises(ValueError, match="There is no exam set"):
        ExamSet(tmp_path)
    (tmp_path / "exam.flexure").write_bytes(b"PK")
    with pytest.raises(ValueError, match="is damaged"):
        ExamSet(tmp_path)
    with ZipFile(tmp_path / "exam.flexure", "w") as frozen:
        frozen.writestr("exam.json", json.dumps({"format": 99}))
    with pytest.raises(ValueError, match="has format 99"):
        ExamSet(tmp_path)


def test_labels_go_on_past_z():
    assert [part_label(2, index) for index in (0, 25, 26)] == ["2a", "2z", "2aa"]
