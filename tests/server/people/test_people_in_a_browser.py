import csv
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from server.context import services
from server.services.people import links
from tests.server.browsing import DESKTOP, ON_SQLITE, PHONE, check_page, press
from tests.server.school import PASSWORD

ROSTER = Path(__file__).parents[2] / "data" / "rosters" / "moodle_participants.csv"


def check(page):
    for look in (DESKTOP, PHONE):
        page.set_viewport_size(look["viewport"])
        page.emulate_media(color_scheme=look["color_scheme"])
        check_page(page)


def fill_in(page, button, boxes):
    check(page)
    for label, text in boxes.items():
        page.get_by_label(label, exact=True).fill(text)
    press(page, button)


@ON_SQLITE
@pytest.mark.slow
def test_from_a_fresh_site_to_a_class(app, visit):
    page = visit(links.first_admin_link(services(app).database), timezone_id="America/Chicago")
    admin = {"Your full name": "Sample Admin", "Email address or username": "admin", "Choose a password": PASSWORD}
    fill_in(page, "Make my account", admin)
    expect(page.get_by_label("Time zone")).to_have_value("America/Chicago")
    fill_in(page, "Create the course", {"Title": "Strength of Materials", "Course code": "SOM101"})
    joining = urlsplit(page.locator(".to-copy kbd").inner_text())
    page.get_by_label("Class list").set_input_files(ROSTER)
    press(page, "Preview the import")
    expect(page.get_by_text("6 new. Nothing has been changed yet.")).to_be_visible()
    fill_in(page, "Import", {})
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the invitations").click()
    invitation = next(csv.DictReader(download.value.path().read_text(encoding="utf-8-sig").splitlines()))
    check(page)
    page.get_by_role("link", name="Müller, Søren").click()
    fill_in(page, "Make an invitation link", {})
    check(page)
    for path in ("/courses/1/settings", "/admin", "/account"):
        page.goto(path)
        check(page)

    student = visit(f"{joining.path}?{joining.query}")
    newcomer = {"Your full name": "Sample Student", "Email address": "new@example.edu", "Choose a password": PASSWORD}
    fill_in(student, "Join", newcomer)
    expect(student.get_by_text("You are in Strength of Materials.")).to_be_visible()
    student.goto(invitation["link"])
    student.get_by_label("Choose a password").fill(PASSWORD)
    press(student, "Join")
    press(student, "Sign out")
    fill_in(student, "Sign in", {"Email address or username": invitation["email"], "Password": PASSWORD})
    expect(student.get_by_role("link", name="Strength of Materials")).to_be_visible()
