import csv
from io import BytesIO, StringIO
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

from server.services.jobs.sweeping import KEPT_OF_A_KIND, sweep
from server.services.marks import printing
from tests.server.browsing import ON_SQLITE
from tests.server.marks.support import Desk, moves, remove_templates
from tests.server.school import wait

FIRST, SECOND = "Sample Student 1", "Sample Student 2"
HEADINGS = "student,1a,1b,1c\n"
SHEET = f"{HEADINGS}student1@example.edu,1369,60.63,tension\nstudent2@example.edu,5476,15.16,compression\n"


@pytest.fixture
def desk(school):
    assert school.student and school.classmate
    return Desk(school, school.assign(kind="paper"))


@pytest.fixture
def papers(desk):
    return desk.run("papers", {"spares": 1, "solutions": False})


def test_a_sheet_goes_into_the_gradebook_and_out_again(school, desk, papers):
    assert desk.download(papers, "papers.pdf").startswith(b"%PDF")
    blank = list(csv.DictReader(StringIO(desk.download(papers, "answer-sheet.csv").decode("utf-8-sig"))))
    assert [row["name"] for row in blank] == [FIRST, SECOND, ""]
    sheet = desk.upload(papers, SHEET)
    assert (moves(sheet), desk.score()) == ([(FIRST, None, 12), (SECOND, None, 4)], 0)
    applied = desk.apply(sheet)
    assert (desk.score(), desk.score(school.classmate)) == (12, 4)
    results = desk.get("results")
    assert results["sheet"] == "answers.csv" and "doubled" in results["mistakes"][0]["message"]
    assert results["problems"][0]["difficulty"] == pytest.approx(1 / 3)
    assert moves(desk.upload(papers, SHEET)) == []
    undone = desk.undo(applied)
    assert (desk.work()["override"], desk.get("results")["problems"]) == (None, [])
    desk.undo(undone)
    assert (desk.score(), desk.get("results")) == (12, results)


@ON_SQLITE
def test_doubtful_rows_are_named_and_left_out(desk, papers):
    rows = "student1@example.edu,1369,sixty?,tension\nstudent2@example.edu,1369,,\nstranger@example.edu,1369,,\n"
    sheet = desk.upload(papers, HEADINGS + rows)
    assert moves(sheet) == [(SECOND, None, 4)]
    assert FIRST in sheet["result"]["notes"][0] and "stranger@example.edu" in sheet["result"]["notes"][1]
    assert "sixty?" in sheet["result"]["queries"][0]
    mapped = desk.upload(papers, "who;Area;1b;1c\nstudent1@example.edu;1369,0;;\n", columns=["student=who", "1a=Area"])
    assert moves(mapped) == [(FIRST, None, 4)]


def test_a_sheet_that_cannot_be_read_fails_with_its_cause(desk, papers):
    for content, fields in ((b"\0\1\2", {}), (b"PK\3\4", {}), ("a,b\n1,2", {}), (SHEET, {"encoding": "x\0"})):
        job = desk.upload(papers, content, **fields)
        assert job["state"] == "failed" and "answers.csv" in job["error"], job["error"]
        assert desk.refusal(f"jobs/{job['id']}/apply", {"reason": "Anyway"})[0] == 409
    for target, content in ((papers, b""), (job, b"x")):
        data = {"file": (BytesIO(content), "answers.csv")}
        assert desk.api.post(f"{desk.url}/jobs/{target['id']}/sheets", data=data).status_code == 422


@ON_SQLITE
def test_printed_papers_are_regraded_with_the_template_gone(desk, papers, monkeypatch):
    remove_templates(monkeypatch)
    desk.apply(desk.regrade("area", accept=["4 A"]))
    desk.apply(desk.regrade("state", void=True))
    assert moves(desk.upload(papers, SHEET)) == [(FIRST, None, 12), (SECOND, None, 12)]
    failed = desk.finish(desk.start("papers"))
    assert failed["state"] == "failed" and "axial-sample-tie" in failed["error"]


def test_old_files_go_but_never_a_frozen_set_or_a_sheet_that_gave_marks(school, desk, papers, monkeypatch):
    keys, used = desk.download(papers, "keys.csv"), desk.upload(papers, SHEET)
    desk.apply(used)
    desk.upload(papers, SHEET)
    wait(days=29)
    sweep(school.database)
    assert len(desk.get("jobs")) == 4
    wait(days=2)
    sweep(school.database)
    assert [list(job["files"]) for job in desk.get("jobs")] == [["uploaded.csv"], ["exam.flexure"]]
    assert desk.download(used, "uploaded.csv") == SHEET.encode()
    assert desk.get("results")["mistakes"]
    assert desk.api.get(f"{desk.url}/jobs/{papers['id']}/files/papers.pdf").status_code == 404
    remove_templates(monkeypatch)
    again = desk.run(f"jobs/{papers['id']}/reprint")
    assert desk.download(again, "keys.csv") == keys and "papers.pdf" in again["files"]


def test_questions_are_exported_and_only_the_newest_are_kept(desk):
    moodle = desk.download(desk.run("exports", {"lms": "moodle", "versions": 1}), "moodle.xml")
    assert "1369" in "".join(ElementTree.fromstring(moodle).itertext())
    made = [desk.run("exports", {"lms": "canvas", "versions": 1}) for _ in range(KEPT_OF_A_KIND)]
    assert "imsmanifest.xml" in ZipFile(BytesIO(desk.download(made[0], "canvas.zip"))).namelist()
    assert desk.get("jobs") == made[::-1]


@ON_SQLITE
def test_sets_are_limited_in_size_and_number(desk, monkeypatch):
    for body in ({"named": False}, {"spares": 2000}, {"spares": -1}, {"paper": "a0"}):
        assert desk.refusal("papers", body)[0] == 422
    monkeypatch.setattr(printing, "MOST_SETS", 1)
    desk.start("papers")
    assert desk.refusal("papers", {"spares": 1})[0] == 409
