import shutil
from datetime import UTC, datetime, timedelta

import pytest

from server import clock
from server.services.building import assignments
from server.services.work.closing import close_overdue
from tests.server.samples import RIGHT, TEMPLATES, TIE
from tests.server.school import START, wait
from tests.server.student.doing import Problem, begin, words


def test_only_the_servers_clock_decides_and_an_extension_reaches_an_open_tab(school):
    exam, problem = begin(school, kind="exam", minutes=60)
    tab, url = problem.tab(), f"{school.url}/work/{exam.id}/deadline"
    wait(minutes=60, microseconds=-1)
    assert problem.submit(area="7").status_code == 201
    wait(microseconds=1)
    assert problem.solve().status_code == problem.draft(START, **RIGHT).status_code == 409
    assert tab.press({"posted": "1"}, state="tension").status_code == 409
    assert not school.student.browser.get(url).json["open"]

    assignments.extend(school.database, exam.id, school.student.member.id, extra_minutes=15)
    told = school.student.browser.get(url).json
    assert (told["open"], told["until"] - told["now"]) == (True, 15 * 60_000)
    assert tab.press(area="1369").status_code == 200
    wait(minutes=15)
    assert (close_overdue(school.database), school.sitting(exam).score) == (1, 8)


def test_an_exam_is_closed_for_a_student_who_never_comes_back(school):
    exam, problem = begin(school, kind="exam", minutes=60)
    problem.submit(area="1369")
    problem.draft(stress=RIGHT["stress"])
    assert (close_overdue(school.database), school.sitting(exam).score) == (0, 0)
    wait(minutes=60)
    assert (close_overdue(school.database), school.sitting(exam).score) == (1, 8)


@pytest.mark.parametrize(
    ("due_at", "hours", "last_day"),
    [
        (datetime(2027, 3, 27, 17, tzinfo=UTC), 23, "Mon 29 Mar 2027, 17:00 BST"),
        (datetime(2027, 10, 30, 16, tzinfo=UTC), 25, "Mon 1 Nov 2027, 17:00 GMT"),
    ],
)
def test_lateness_is_right_across_daylight_saving(school, due_at, hours, last_day):
    clock.stop_at(due_at - timedelta(days=1))
    _, problem = begin(school, due_at=due_at, late_days=2, late_penalty=0.25)
    wait(hours=24 + hours, seconds=-1)
    problem.submit(area="1369")
    assert f"Late work is taken until {last_day}" in words(problem.page())
    wait(seconds=1)
    problem.submit(state="tension")
    wait(hours=24)
    assert problem.solve().status_code == 409
    assert [part["credit"] for part in problem.get()["parts"]] == [0.75, 0, 0.5]


def test_an_extension_forgives_work_that_was_late(school):
    homework, problem = begin(school, late_days=1, late_penalty=0.5)
    wait(days=7)
    assert problem.solve().json["score"] == 0.5
    assignments.extend(school.database, homework.id, school.student.member.id, extended_to=START + timedelta(days=8))
    assert problem.get()["score"] == 1


@pytest.mark.parametrize("change", ["edited", "removed"])
def test_a_changed_template_changes_nothing_that_a_student_holds(school, make_app, monkeypatch, tmp_path, change):
    homework, problem = begin(school)
    before, folder = problem.get(), shutil.copytree(TEMPLATES, tmp_path / "templates")
    template = folder / "axial" / "sample_tie.py"
    template.write_text(template.read_text().replace("37 mm", "50 mm"))
    if change == "removed":
        template.unlink()
    monkeypatch.setenv("FLEXURE_TEMPLATES", str(folder))
    school.student.api.application = school.student.browser.application = make_app()
    assert problem.get() == before and "37 mm" in words(problem.page())
    assert problem.solve().json["score"] == 1
    assert "Axial stress" in school.student.browser.get(f"{school.url}/progress").text
    newcomer = Problem(school.classmate, school.begin(homework, school.classmate)[0]).get()
    assert (newcomer["problem"], newcomer["givens"]["b"]) == (TIE, "50 mm" if change == "edited" else "37 mm")
