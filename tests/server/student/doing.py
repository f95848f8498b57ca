"""What a student does, by the API and by the problem's form."""

import re
from html import unescape

from tests.server.samples import RIGHT

WRONG_AREA, FOLLOWING = "5476", "15.16"
KEYS = ("1369", "60.6", "63.6")


class Problem:
    """One person's hold on a graded instance."""

    def __init__(self, person, id):
        self.person, self.id, self.url = person, id, f"/api/v1/instances/{id}"
        self.page_url = f"/courses/{person.member.course_id}/problems/{id}"

    def get(self):
        return self.person.api.get(self.url).json

    def part(self, name):
        return next(part for part in self.get()["parts"] if part["name"] == name)

    def post(self, route, **body):
        return self.person.api.post(f"{self.url}/{route}", json=body or None)

    def submit(self, key="", **answers):
        headers = {"Idempotency-Key": key} if key else {}
        return self.person.api.post(f"{self.url}/submissions", json={"answers": answers}, headers=headers)

    def solve(self):
        return self.submit(**RIGHT)

    def draft(self, typed_at=None, **answers):
        body = {"answers": answers} | ({"typed_at": typed_at.isoformat()} if typed_at else {})
        return self.person.api.put(f"{self.url}/drafts", json=body)

    def page(self):
        return self.person.browser.get(self.page_url)

    def tab(self):
        return Tab(self, self.page())


class Tab:
    """A page that stays open, in a browser without scripts."""

    def __init__(self, problem, page):
        self.problem, self.fields = problem, fields_in(page)

    def press(self, button=None, **answers):
        self.fields |= {f"answer.{name}": text for name, text in answers.items()}
        browser = self.problem.person.browser
        return browser.post(self.problem.page_url, data=self.fields | (button or {}), follow_redirects=True)


def fields_in(page):
    """What the boxes and hidden fields of the page's form of answers would send."""
    form = next(form for form in re.findall(r"<form.*?</form>", page.text, re.S) if 'name="seen.' in form)
    found = {}
    for tag in re.findall(r"<input[^>]*>", form):
        name, value = re.search(r'\sname="([^"]*)"', tag), re.search(r'\svalue="([^"]*)"', tag)
        if name and " disabled" not in tag and ('"radio"' not in tag or " checked" in tag):
            found[name[1]] = unescape(value[1]) if value else ""
    return found


def words(page):
    """As a reader sees them."""
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", page.text)).split())


def begin(school, *problems, **settings):
    """A new assignment, and the student's first problem in it."""
    assignment = school.assign(*problems, **settings)
    return assignment, Problem(school.student, school.begin(assignment)[0])


def codes(response):
    return {name: verdict["code"] for name, verdict in response.json["parts"].items()}
