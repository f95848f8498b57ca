import re
from datetime import timedelta
from html import unescape
from urllib.parse import parse_qs, urlsplit

import pytest

from server import clock
from server.services.marks import review
from server.services.work.closing import close_overdue
from server.storage.database import Database, StorageError
from tests.server.browsing import ON_SQLITE
from tests.server.samples import MOMENT, SPAN
from tests.server.school import PASSWORD, START, wait
from tests.server.student.doing import Tab, begin, fields_in, words

EITHER_KIND = pytest.mark.parametrize("kind", ["homework", "exam"])


def drafts(problem):
    return {name: draft["text"] for name, draft in problem.get()["graded"]["drafts"].items()}


def hidden_fields(page):
    found = re.findall(r'type="hidden" name="([^"]*)" value="([^"]*)"', page.text)
    return {name: unescape(value) for name, value in found}


@EITHER_KIND
def test_at_the_close_each_parts_latest_readable_text_is_marked(school, kind):
    stories = [
        ([("draft", "1369")], 4, ""),
        ([("submit", "7"), ("draft", "1369")], 4, ""),
        ([("draft", "7"), ("submit", "1369")], 4, ""),
        ([("draft", "1369"), ("submit", "7")], 0, ""),
        ([("submit", "1369"), ("draft", "1369 k")], 4, ""),
        ([("draft", "1369"), ("draft", "1369 k")], 4, ""),
        ([("draft", "1369"), ("submit", "1369 k")], 4, ""),
        ([("submit", "1369"), ("draft", "13"), ("draft", "")], 4, ""),
        ([("submit", "7"), ("draft", "about 1369 or so")], 0, "about 1369 or so"),
        ([("submit", "1,369 or 2")], 0, "1,369 or 2"),
        ([("submit", "7"), ("submit", "7 k"), ("draft", "7")], 0, ""),
    ]
    work = school.assign(*["axial-sample-tie"] * len(stories), kind=kind)
    ids = school.begin(work)
    for id, (story, _, _) in zip(ids, stories, strict=True):
        for act, text in story:
            (school.graded.submit if act == "submit" else school.graded.save_drafts)(id, {"area": text})
    wait(days=7)
    unread = {each.instance_id: each.work.unread for each in review.read(school.database, school.course.id).unread}
    found = [(round(12 * school.graded.get(id)[0].score), unread.get(id, "")) for id in ids]
    assert found == [story[1:] for story in stories]
    assert school.sitting(work).score == sum(points for _, points, _ in stories)


def test_a_draft_cannot_buy_an_attempt(school):
    homework, problem = begin(school, attempts=1)
    problem.submit(area="7")
    problem.draft(area="1369")
    wait(days=7)
    assert (close_overdue(school.database), school.sitting(homework).score) == (1, 0)


def test_a_draft_is_as_late_as_when_it_reached_the_server_whether_or_not_it_is_checked(school):
    homework, problem = begin(school, late_days=2, late_penalty=0.25, attempts=1)
    problem.draft(area="1369", state="tension")
    wait(days=7)
    problem.draft(START + timedelta(seconds=1), stress="60.63")
    problem.submit(area="1369")
    wait(days=2)
    assert [part["credit"] for part in problem.get()["parts"]] == [1, 0.75, 1]
    assert school.sitting(homework).score == 11


def test_an_older_request_does_not_overwrite_newer_text(school):
    _, problem = begin(school)
    wait(minutes=1)
    problem.draft(START + timedelta(seconds=2), area="1369")
    late = problem.draft(START + timedelta(seconds=1), area="13", stress="6")
    assert {name: each["text"] for name, each in late.json["drafts"].items()} == {"area": "1369", "stress": "6"}
    problem.draft(START + timedelta(days=900), area="from the future")
    wait(seconds=1)
    problem.draft(clock.now(), area="now")
    assert drafts(problem)["area"] == "now"


@pytest.mark.parametrize("button", [None, {"go": ""}])
def test_a_stale_tab_neither_overwrites_nor_submits_what_it_still_shows(school, button):
    _, problem = begin(school)
    problem.draft(area="13")
    stale = problem.tab()
    problem.draft(area="1369", state="tension")
    page = stale.press(button, stress="60.63")
    assert drafts(problem) == {"area": "1369", "stress": "60.63", "state": "tension"}
    assert [part["attempts"] for part in problem.get()["parts"]] == [0, button is None, 0]
    assert ("out of date" in words(page)) == (button is None)


@ON_SQLITE
def test_a_diagram_sent_by_the_api_is_not_sent_again_by_its_boxes(school):
    _, problem = begin(school, SPAN)
    problem.submit(moment_diagram=MOMENT.replace("58.5", "70.123456789"))
    tab = problem.tab()
    tab.fields |= {f"answer.moment_diagram.{row}.shape": shape for row, shape in ((1, "parabolic"), (2, "linear"))}
    tab.press()
    assert len(problem.get()["submissions"]) == 1


def test_a_form_posted_after_the_session_ended_comes_back_through_sign_in(school, client):
    _, problem = begin(school)
    problem.draft(stress="60")
    typed = problem.tab().fields | {"answer.area": "13.69 cm² & <b>"}
    wait(days=1)
    refused = client.post(problem.page_url, data=typed)
    assert refused.status_code == 401 and "13.69 cm² & <b>" in words(refused)
    sign_in = unescape(re.search(r'href="([^"]*)">Sign in and go on', refused.text)[1])
    way_back = parse_qs(urlsplit(sign_in).query)["next"][0]
    form = hidden_fields(client.get(sign_in)) | {"login": school.student.user.login, "password": PASSWORD}
    page = client.post(sign_in, data=form, follow_redirects=True)
    assert [fields_in(page)[f"answer.{name}"] for name in ("area", "stress")] == ["13.69 cm² & <b>", "60"]
    Tab(problem, page).press({"go": ""})
    assert drafts(problem)["area"] == "13.69 cm² & <b>"
    wait(seconds=1)
    problem.draft(area="newer")
    assert fields_in(client.get(way_back))["answer.area"] == "newer"


@pytest.mark.parametrize(("fault", "status"), [("token", 403), ("database", 503)])
def test_a_refused_form_gives_its_text_back_and_works_when_sent_again(school, monkeypatch, fault, status):
    _, problem = begin(school)
    typed, browser = problem.tab().fields | {"answer.area": "1369"}, school.student.browser
    browser.usual = {}

    def fail(*_):
        raise StorageError("down")

    with monkeypatch.context() as patch:
        for name in ("reading", "writing", "quick_reading", "quick_writing") if fault == "database" else ():
            patch.setattr(Database, name, fail)
        refused = browser.post(problem.page_url, data=typed | ({"csrf_token": "old"} if fault == "token" else {}))
    assert refused.status_code == status and "not saved" in words(refused) and "area 1369" in words(refused)
    assert problem.get()["submissions"] == []
    assert "Correct." in browser.post(problem.page_url, data=hidden_fields(refused), follow_redirects=True).text


@pytest.mark.parametrize("button", [None, {"go": ""}])
def test_a_form_posted_after_the_close_gives_its_text_back(school, button):
    homework, problem = begin(school)
    problem.draft(area="1369")
    tab = problem.tab()
    wait(days=7)
    assert tab.press({"go": ""}).request.path == f"{school.url}/work/{homework.id}"
    page = tab.press(button, stress="60.63 <i>")
    assert page.status_code == 409 and "could no longer be taken: (b) 60.63 <i>" in words(page)
    assert school.sitting(homework).score == 4


@ON_SQLITE
def test_a_refused_flag_or_hint_keeps_the_answers_and_the_message(school):
    _, problem = begin(school, kind="exam")
    page = problem.tab().press({"flag": "yes", "message": "x" * 2001}, area="12")
    assert page.status_code == 422 and "x" * 2001 in page.text
    for button in ({"hint": "area 1"}, {"hint": "area ²"}, {"hint": "no 1"}, {"reveal": "yes"}, {"retry": "yes"}):
        page = problem.tab().press(button | {"seen.stress": "9" * 99, "posted": "\x00"}, stress="3")
        assert page.status_code in (409, 422) and fields_in(page)["answer.stress"] == "3"
    assert drafts(problem) == {"area": "12", "stress": "3"}
