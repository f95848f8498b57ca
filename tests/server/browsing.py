"""What the tests in a real browser share."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

ON_SQLITE = pytest.mark.parametrize("settings", ["sqlite"], indirect=True)
DESKTOP = {"color_scheme": "light", "viewport": {"width": 1280, "height": 800}}
PHONE = {"color_scheme": "dark", "viewport": {"width": 360, "height": 800}}
LOOKS = pytest.mark.parametrize("look", [DESKTOP, PHONE], ids=["desktop", "phone"])
_WCAG = {
    "runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]},
    "resultTypes": ["violations"],
}
expect.set_options(timeout=20_000)


def press(page, name, within=None):
    with page.expect_navigation():
        (within or page).get_by_role("button", name=name).click()


def check_page(page):
    """With every fold open, it meets WCAG 2.1 AA and needs no sideways scrolling."""
    page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")
    page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
    results = Axe().run(page, options=_WCAG)
    assert results.violations_count == 0, f"{page.url}: {results.generate_report()}"
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"], page.url
