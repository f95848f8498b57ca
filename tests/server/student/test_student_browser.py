import pytest
from playwright.sync_api import expect

from server.services.building import assignments
from server.services.marks import review
from tests.server.browsing import LOOKS, ON_SQLITE, check_page, press
from tests.server.samples import SPAN, TIE, TIP
from tests.server.school import PASSWORD, wait
from tests.server.student.doing import FOLLOWING, WRONG_AREA, begin

pytestmark = [ON_SQLITE, pytest.mark.slow]


def saved(page):
    expect(page.locator("#saving")).to_have_text("Saved")


@LOOKS
def test_homework_and_a_timed_exam(school, visit, look):
    school.assign(TIE, SPAN, attempts=2)
    exam = school.assign(TIP, TIE, title="Midterm", kind="exam", minutes=30)
    page = visit(school.url, school.student, **look)
    check_page(page)
    page.get_by_role("link", name="Homework 1").click()
    press(page, "Start")
    page.get_by_role("link", name="1. A tie rod").click()
    page.get_by_label("(a) Area").fill(WRONG_AREA)
    page.get_by_label("(b) Stress").fill(FOLLOWING)
    press(page, "Check answers")
    expect(page.locator("#part-stress")).to_contain_text("4 of 4 points · 1 attempt left")
    press(page, "Hint", page.locator("#part-area"))
    page.get_by_text("Flag a fault").click()
    page.get_by_label("What seems to be wrong?").fill("Which side?")
    press(page, "Send to the instructor")
    review.resolve(school.database, school.course.id, 1, "Any: it is square.")
    page.reload()
    expect(page.locator("#flags")).to_contain_text("Any: it is square.")
    check_page(page)
    press(page, "Next question")
    page.get_by_label("At A", exact=True).first.fill("41")
    page.get_by_label("At C", exact=True).first.fill("-13")
    expect(page.locator("#sketch-shear_diagram text.student")).to_have_text(["41", "−13"])

    page.get_by_role("link", name="Your work").click()
    page.get_by_role("link", name="Midterm").click()
    expect(page.get_by_text("The clock cannot be paused")).to_be_visible()
    check_page(page)
    press(page, "Start the exam")
    page.get_by_role("link", name="1. A cantilever").click()
    expect(page.get_by_role("timer")).to_contain_text("29:5")
    page.get_by_label("Deflection of the tip").fill("PL^3/3EI")
    saved(page)
    page.get_by_label("Deflection of the tip").fill("PL^3/")
    expect(page.get_by_text("Unless you replace it, PL^3/3EI will be marked")).to_be_visible()
    check_page(page)
    press(page, "All questions")
    check_page(page)
    press(page, "Hand in the exam")
    expect(page.get_by_text("marks to come")).to_be_visible()
    assignments.change(school.database, exam.id, released=True)
    page.reload()
    expect(page.locator(".heading")).to_contain_text("12 of 24 points")

    page.get_by_role("link", name="Your progress").click()
    check_page(page)
    press(page, "Practise what I got wrong")
    expect(page.get_by_role("button", name="Another like this")).to_be_visible()


def test_typed_text_survives_a_dropped_connection_and_an_ended_session(school, visit):
    _, problem = begin(school, kind="exam")
    page = visit(problem.page_url, school.student)
    context, status = page.context, page.locator("#saving")
    context.set_offline(True)
    page.get_by_label("(a) Area").fill("1369")
    expect(status).to_contain_text("Not saved yet")
    context.set_offline(False)
    saved(page)

    context.set_offline(True)
    page.get_by_role("radio", name="tension").check()
    expect(status).to_contain_text("Not saved yet")
    page.close()
    context.set_offline(False)
    page = context.new_page()
    page.goto(problem.page_url)
    expect(page.get_by_role("radio", name="tension")).to_be_checked()
    saved(page)

    context.clear_cookies()
    page.get_by_label("(b) Stress").fill("60.63")
    with context.expect_page() as opened:
        page.get_by_role("link", name="Sign in (opens a new tab)").click()
    opened.value.locator("[name=login]").fill(school.student.user.login)
    opened.value.locator("[name=password]").fill(PASSWORD)
    press(opened.value, "Sign in")
    saved(page)
    assert [part["answer"] for part in problem.get()["parts"]] == ["1369", "60.63", "tension"]


def test_the_bar_tells_of_an_unreadable_answer_and_of_the_close(school, visit):
    exam, problem = begin(school, kind="exam")
    page = visit(problem.page_url, school.student, viewport={"width": 375, "height": 700})
    page.get_by_label("(b) Stress").fill("60 or so")
    expect(page.locator("#saving")).to_have_text("Saved, but (b) cannot be read")
    expect(page.locator("#has-closed")).to_be_hidden()
    school.graded.hand_in(exam.id, school.student.member.id)
    page.evaluate("dispatchEvent(new Event('online'))")
    expect(page.locator("#has-closed")).to_be_in_viewport()
    page.reload()
    expect(page.locator("#fallback-stress")).to_contain_text("could not be read. It is on your instructor’s list")


def test_a_tab_that_comes_back_takes_newer_text_from_another_device(school, visit):
    _, problem = begin(school)
    page = visit(problem.page_url, school.student)
    page.context.set_offline(True)
    page.get_by_label("(a) Area").fill("13")
    wait(minutes=5)
    problem.draft(area="1369")
    page.context.set_offline(False)
    expect(page.locator("#saving")).to_contain_text("newer text from another tab")
    expect(page.get_by_label("(a) Area")).to_have_value("1369")
    assert problem.part("area")["answer"] == "1369"


def test_an_extension_reaches_an_open_tab_whatever_its_own_clock_says(school, visit):
    exam, problem = begin(school, kind="exam", minutes=30)
    page = visit(problem.page_url, school.student)
    page.clock.install()
    page.reload()
    wait(minutes=30)
    page.get_by_label("(a) Area").fill("1369")
    expect(page.locator("#saving")).to_contain_text("this question has closed")
    page.clock.fast_forward("01:00")
    expect(page.get_by_role("timer")).to_have_text("Closed")
    assignments.extend(school.database, exam.id, school.student.member.id, extra_minutes=10)
    page.clock.fast_forward("01:00")
    expect(page.get_by_role("timer")).to_contain_text("09:5")
    saved(page)
    assert problem.part("area")["answer"] == "1369"


@pytest.mark.parametrize("scripts", [True, False], ids=["scripts on", "scripts off"])
def test_going_between_questions_keeps_text_and_staff_are_told_of_their_trial(school, visit, scripts):
    homework = school.assign(TIE, TIP)
    page = visit(f"{school.url}/work/{homework.id}", school.assistant, java_script_enabled=scripts)
    press(page, "Start")
    page.get_by_role("link", name="1. A tie rod").click()
    expect(page.get_by_text("What you do here is a trial")).to_be_visible()
    page.get_by_label("(a) Area").fill("1369")
    press(page, "Next question")
    page.go_back()
    expect(page.get_by_label("(a) Area")).to_have_value("1369")
    press(page, "Check answers")
    expect(page.locator(".score")).to_contain_text("4 of 12 points")
    expect(page.locator("#not-taken")).to_be_hidden()
