import re

import pytest
from playwright.sync_api import expect

from tests.server.browsing import LOOKS, ON_SQLITE, check_page, press
from tests.server.samples import SPAN, TIE, TIP

pytestmark = ON_SQLITE


def reveal(page):
    page.get_by_text("Worked solution").click()
    expect(page.get_by_text("later answers to this problem earn nothing")).to_be_visible()
    press(page, "Show the solution")


def fill_stretch(part, number, start, end, shape):
    row = part.locator(".stretch").nth(number - 1)
    row.get_by_role("textbox").nth(0).fill(start)
    row.get_by_role("textbox").nth(1).fill(end)
    row.get_by_role("combobox").select_option(shape)


@pytest.mark.parametrize("scripts", [True, False], ids=["scripts on", "scripts off"])
def test_the_whole_journey(visit, scripts):
    page = visit("/", java_script_enabled=scripts)
    page.get_by_role("link", name="Axial stress and strain").click()
    press(page, "A tie rod")
    first, area, stress = page.url, page.locator("#part-area"), page.locator("#part-stress")

    page.get_by_label("(a) Area").fill("5476")
    page.get_by_label("(b) Stress").fill("15.16 MPa")
    press(page, "Hint", area)
    expect(area).to_contain_text("The area of the square")
    press(page, "Check answers")
    expect(area).to_contain_text("the side was doubled")
    expect(stress).to_contain_text("follows from your earlier answer")
    expect(page.locator(".score")).to_contain_text("33%")

    page.get_by_label("(b) Stress").fill("half-typed")
    reveal(page)
    expect(page.locator("#solution")).to_contain_text("Spread the load over it")
    expect(stress).to_contain_text("60.628 MPa")
    expect(page.get_by_label("(b) Stress")).to_have_value("half-typed")
    page.get_by_text("Your submissions (1)").click()
    expect(page.locator(".history")).to_contain_text("15.16 MPa")

    press(page, "Another like this")
    assert page.url != first
    expect(page.get_by_label("(a) Area")).to_have_value("")


def test_a_number_by_keyboard_alone(visit, start):
    page = visit(f"/practice/{start()}")
    page.get_by_role("link", name="How to type answers").focus()
    page.keyboard.press("Tab")
    page.keyboard.type("13.69 cm2")
    expect(page.locator("#reading-area")).to_contain_text("1369 mm²")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator("#part-area")).to_be_focused()
    expect(page.locator("#part-area")).to_contain_text(re.compile(r"Correct\.\s+Exact value:\s+1369\smm²"))
    expect(page.locator(".hints")).to_have_count(0)


def test_a_formula(visit, start):
    page = visit(f"/practice/{start(TIP)}")
    box, reading = page.get_by_label("Deflection of the tip"), page.locator("#reading-deflection")
    box.fill("PL^2/3EI")
    expect(reading).to_contain_text("but the part needs a length")
    box.fill("PL^3/3EI")
    expect(reading.locator("mfrac")).to_have_text("PL33EI")
    expect(page.locator(".unit")).to_have_count(0)
    press(page, "Check answers")
    expect(page.locator(".score")).to_contain_text("100%")


def test_a_choice(visit, start):
    page = visit(f"/practice/{start()}")
    for option, message in (("compression", "That is not the answer."), ("tension", "Correct.")):
        page.get_by_role("radio", name=option).check()
        expect(page.locator("#part-state .verdict")).to_be_hidden()
        press(page, "Check answers")
        expect(page.locator("#part-state")).to_contain_text(message)
        expect(page.get_by_role("radio", name=option)).to_be_checked()


def test_a_diagram(visit, start):
    page = visit(f"/practice/{start(SPAN)}")
    part, sketch = page.locator("#part-shear_diagram"), page.locator("#sketch-shear_diagram")
    fill_stretch(part, 1, "41", "-13", "linear")
    expect(sketch.locator("text.student")).to_have_text(["41", "−13"])
    fill_stretch(part, 2, "-13", "", "constant")
    press(page, "Check answers")
    expect(part.locator(".cell.wrong input")).to_have_value("41")
    expect(part.locator(".cell.right")).to_have_count(5)
    expect(sketch.locator(".result")).to_have_count(0)

    fill_stretch(part, 1, "39", "-13", "linear")
    press(page, "Check answers")
    expect(part.locator(".verdict")).to_contain_text("Correct.")
    expect(sketch.locator("path.result").last).to_be_visible()
    expect(sketch.locator("path.student").last).to_be_visible()


def test_unsent_text_survives_a_reload_and_a_dropped_connection(visit, start):
    url = f"/practice/{start()}"
    page = visit(url)
    page.get_by_label("(b) Stress").fill("50 MPa (C)")
    page.get_by_role("radio", name="compression").check()
    page.reload()
    expect(page.locator("#reading-stress")).to_contain_text("−50 MPa")

    page.context.set_offline(True)
    page.get_by_label("(a) Area").fill("12")
    expect(page.locator("#reading-area")).to_contain_text("not available")
    with page.expect_event("requestfailed"):
        page.get_by_role("button", name="Check answers").click()
    page.context.set_offline(False)
    page = page.context.new_page()
    page.goto(url)
    expect(page.get_by_label("(a) Area")).to_have_value("12")
    expect(page.get_by_role("radio", name="compression")).to_be_checked()


@LOOKS
def test_every_page_fits_and_meets_wcag(visit, client, start, look):
    tie, tip, span = start(TIE), start(TIP), start(SPAN)
    client.post(f"/practice/{tie}", data={"answer.area": "5476", "answer.stress": "15.16", "answer.state": "x"})
    client.post(f"/practice/{tie}", data={"hint": "area 1"})
    client.post(f"/practice/{tip}", data={"answer.deflection": "PL^3/3EI"})
    client.post(f"/practice/{span}", data={"answer.shear_diagram.1.start": "39", "answer.moment_diagram.1.end": "x"})
    client.post(f"/practice/{span}", data={"reveal": "yes"})
    page = visit("/", **look)
    browsing = ["/", "/topics/axial", "/topics/columns/formulas", "/typing", "/nowhere"]
    for path in [*browsing, *(f"/practice/{id}" for id in (tie, tip, span))]:
        page.goto(path)
        check_page(page)
