"""An instructor in a real browser, from an empty course to a published homework."""

import pytest
from playwright.sync_api import expect

from tests.server.browsing import LOOKS, ON_SQLITE, check_page, press
from tests.server.samples import PRIVATE, RIGHT, TIE

pytestmark = [ON_SQLITE, pytest.mark.slow]


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name).click()


def tick(page, words, title):
    page.get_by_label("Words").fill(words)
    press(page, "Search")
    page.get_by_role("checkbox", name=title).check()


@LOOKS
def test_from_a_new_course_to_a_published_homework(school, visit, teach, look):
    page = visit(f"{school.url}/assignments", school.instructor, **look)
    check_page(page)
    page.get_by_label("Due").fill("2027-03-29T17:00")
    press(page, "Make it and choose problems")

    tick(page, "kept exam", "Kept for the exam")
    tick(page, "square rod pulled", "A tie rod")
    page.get_by_role("link", name="A tie rod").click()
    expect(page.locator(".preview")).to_contain_text("1369")
    page.get_by_role("link", name="In US customary units").click()
    expect(page.locator(".preview")).to_contain_text("2.25")
    check_page(page)
    press(page, "Add the ticked problems (2)")

    expect(page.get_by_text("these answers are public")).to_be_visible()
    page.get_by_label("points for question 2").fill("6")
    press(page, "Move up question 2")
    follow(page, "Change the settings")
    page.get_by_label("Attempts at each part").fill("3")
    check_page(page)
    press(page, "Save the settings")
    press(page, "Publish")
    expect(page.get_by_text(school.course.shown_join_code)).to_be_visible()
    check_page(page)

    [made] = teach("GET", "/assignments")
    assert (made["state"], made["due_at"], made["attempts"]) == ("open", "2027-03-29T16:00:00+00:00", 3)
    asked = teach("GET", f"/assignments/{made['id']}")["questions"]
    assert [(each["problems"], each["points"]) for each in asked] == [([TIE], 6), ([PRIVATE], 10)]
    started = school.student.api.post(f"{school.api_url}/work/{made['id']}/start").json
    school.graded.submit(started["questions"][0]["instance_id"], RIGHT)

    follow(page, "Tolerances of question 1")
    check_page(page)
    follow(page, "Students")
    expect(page.get_by_role("row", name="Sample Student")).to_contain_text("6")
    follow(page, "Extend")
    page.get_by_label("Extra attempts").fill("2")
    check_page(page)
    press(page, "Save")
    expect(page.get_by_role("row", name="Sample Student")).to_contain_text("2 extra attempts")
    check_page(page)
    page.goto(f"{school.url}/copy")
    check_page(page)


def test_a_homework_is_published_without_scripts(school, visit, teach):
    page = visit(f"{school.url}/assignments", school.instructor, java_script_enabled=False)
    press(page, "Make it and choose problems")
    page.get_by_label("Words").fill("square rod pulled")
    press(page, "Search")
    follow(page, "A tie rod")
    press(page, "Add this problem")
    press(page, "Publish")
    assert [(each["state"], each["points"]) for each in teach("GET", "/assignments")] == [("open", 10)]
