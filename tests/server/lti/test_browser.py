"""In Chromium, with the LMS at localhost and Flexure at 127.0.0.1, which are two sites."""

from threading import Thread
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect
from werkzeug.serving import make_server

from tests.server.browsing import LOOKS, ON_SQLITE, check_page
from tests.server.lti.lms import INSTRUCTOR
from tests.server.school import PASSWORD

pytestmark = [ON_SQLITE, pytest.mark.slow]


def without_cookies_in_frames(app):
    """What Flexure sees of a browser that blocks them all, as Safari does. Chromium keeps partitioned ones."""

    def blocked(environ, start_response):
        if environ.get("HTTP_SEC_FETCH_DEST") == "iframe":
            environ.pop("HTTP_COOKIE", None)
        return inner(environ, start_response)

    inner, app.wsgi_app = app.wsgi_app, blocked


@pytest.fixture
def open_link(app, browser, unlinked, lms):
    """Opens a link in the LMS, in a frame or not. Any breach of the content security policy fails the test."""
    server = make_server("127.0.0.1", 0, app, threaded=True)
    Thread(target=server.serve_forever, args=(0.01,)).start()
    contexts, faults = [], []

    def open_page(*who, framed=True, look=None, **what):
        lms.add_tool(f"http://127.0.0.1:{server.port}", lms.fetch_keys)
        start = f"{lms.address}/start?{urlencode({'login': lms.click(*who, **what)})}"
        contexts.append(browser.new_context(**look or {}))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.goto(f"{lms.address}/course?{urlencode({'src': start})}" if framed else start, wait_until="commit")
        return page

    yield open_page
    for context in contexts:
        context.close()
    server.shutdown()
    assert faults == []


def test_in_a_frame_an_instructor_links_and_picks_and_a_students_score_goes_back(open_link, unlinked, school, lms):
    homework = school.assign()
    frame = open_link("t1", [INSTRUCTOR], link=None).frame_locator("iframe")
    frame.get_by_text("I already have a Flexure account").click()
    frame.get_by_label("Email address or username").fill(school.instructor.user.login)
    frame.get_by_label("Flexure password").fill(PASSWORD)
    frame.get_by_role("button", name="Connect the account").click()
    expect(frame.get_by_role("status")).to_contain_text("now opens your Flexure account")
    frame.get_by_role("button", name="Link the course").click()
    frame.get_by_role("button", name=homework.title).click()
    expect(frame.get_by_text("The link was added.")).to_be_visible()

    frame = open_link(assignment=lms.items[0]["custom"]["flexure_assignment"]).frame_locator("iframe")
    frame.get_by_role("button", name="Start").click()
    frame.locator(".questions a").first.click()
    frame.locator("[name='answer.area']").fill("1369")
    frame.locator("[name='answer.area']").press("Enter")
    expect(frame.get_by_text("Correct.")).to_be_visible()
    assert unlinked.send() == {("1", "s1"): (4, 12)}


def test_where_a_frame_gets_no_cookie_a_new_window_takes_the_launch_over(campus, open_link, app, school):
    without_cookies_in_frames(app)
    page = open_link(assignment=school.assign().id)
    with page.context.expect_page() as opened:
        page.frame_locator("iframe").get_by_role("link", name="Open in a new window").click()
    expect(opened.value.get_by_role("heading", name="Homework 1")).to_be_visible()
    assert campus.member().role == "student"


@LOOKS
def test_the_pages_are_accessible(campus, open_link, visit, school, lms, look):
    homework = school.assign()
    student = campus.student(homework, email=school.student.user.login)
    school.graded.submit(school.begin(homework, student)[0], {"area": "1369"})
    lms.students.clear()
    campus.send()
    check_page(visit(f"{school.url}/lms", school.instructor, **look))
    page = visit("/admin/lti", school.admin, **look)
    check_page(page)
    page.goto(f"/admin/lti/platforms/{campus.platform.id}")
    check_page(page)
    for heading, who, what in [
        ("Set up", ("t1", [INSTRUCTOR]), {"context": "copied", "assignment": homework.id}),
        ("Pick an assignment", ("t1", [INSTRUCTOR]), {"link": None}),
        ("Not ready yet", (), {"context": "copied"}),
    ]:
        page = open_link(*who, framed=False, look=look, **what)
        expect(page.get_by_role("heading", name=heading)).to_be_visible()
        check_page(page)
    begun_elsewhere = campus.app.test_client().get(lms.click())
    page.goto(begun_elsewhere.location, wait_until="commit")
    expect(page.get_by_role("link", name="Open in a new window")).to_be_visible()
    check_page(page)
