import pytest
from playwright.sync_api import expect

from server.services.jobs.handlers import HANDLERS
from server.services.jobs.worker import Worker
from tests.server.browsing import LOOKS, ON_SQLITE, check_page, press
from tests.server.marks.support import Desk
from tests.server.school import wait

pytestmark = [ON_SQLITE, pytest.mark.slow]


@pytest.fixture
def work_off(school):
    return Worker(school.database, HANDLERS).run_waiting


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name).first.click()


@LOOKS
def test_an_instructor_reviews_overrides_regrades_and_undoes(school, desk, visit, look, work_off):
    instance_id = desk.answer(area="5476", stress="sixty or so")
    desk.answer(school.classmate, area="2738")
    school.graded.flag(instance_id, "Which side?")
    wait(days=8)
    page = visit(f"{school.url}/gradebook", school.instructor, **look)
    check_page(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    assert download.value.suggested_filename == "gradebook.csv"

    follow(page, "Review")
    check_page(page)
    page.get_by_label("Your reply").fill("Either.")
    press(page, "Reply and settle")
    page.get_by_label("Credit, in %").fill("150")
    press(page, "Set the credit")
    expect(page.get_by_role("alert")).to_contain_text("from 0 to 100%")
    credit = page.locator("details[open]").get_by_label("Credit, in %")
    expect(credit).to_have_value("150")
    credit.fill("50")
    press(page, "Set the credit")
    assert desk.score() == 2
    check_page(page)

    follow(page, "Results")
    expect(page.get_by_role("img", name="on this problem. 0 to 10%: 1. 10 to 20%: 1.")).to_be_visible()
    check_page(page)

    follow(page, "Regrade")
    follow(page, "Regrade 1a")
    page.get_by_label("Formulas to accept").fill("2 h")
    press(page, "Preview")
    expect(page.get_by_role("alert")).to_contain_text("h is not a given")
    check_page(page)
    page.get_by_label("Formulas to accept").fill("2 A")
    press(page, "Preview")
    expect(page.get_by_role("progressbar")).to_be_visible()
    work_off()
    page.get_by_label("Reason").fill("The figure showed two rods")
    expect(page.get_by_text("1 score would change.")).to_be_visible()
    check_page(page)
    press(page, "Apply the regrade")
    work_off()
    assert desk.score(school.classmate) == 4
    follow(page, "Regrades and changes")
    check_page(page)
    page.get_by_label("Reason for undoing it").first.fill("It showed one")
    press(page, "Undo this change", page.get_by_role("listitem").filter(has_text="two rods"))
    work_off()
    assert desk.score(school.classmate) == 0


def test_papers_are_printed_and_a_sheet_is_marked_without_scripts(school, visit, work_off):
    desk, login = Desk(school, school.assign(kind="paper")), school.student.user.login
    page = visit(f"{desk.page}/papers", school.instructor, java_script_enabled=False)
    press(page, "Make the papers")
    expect(page.get_by_role("progressbar")).to_be_visible()
    work_off()
    expect(page.get_by_role("link", name="papers.pdf")).to_be_visible()
    sheet = {"name": "a.csv", "mimeType": "text/csv", "buffer": f"student,1a,1b,1c\n{login},1369,,tension".encode()}
    page.get_by_label("The answer sheet").set_input_files(sheet)
    press(page, "Mark the sheet")
    work_off()
    page.reload()
    press(page, "Put in the gradebook")
    work_off()
    assert desk.score() == 8


@LOOKS
def test_the_pages_of_papers_are_accessible(school, visit, look):
    assert school.student
    desk = Desk(school, school.assign(kind="paper"))
    papers = desk.run("papers", {"solutions": False})
    waiting = desk.start("exports", {"lms": "moodle"})
    for path in ("papers", f"jobs/{papers['id']}", f"jobs/{waiting}"):
        check_page(visit(f"{desk.page}/{path}", school.instructor, **look))
