"""A school whose administrator has registered an LMS."""

import html
import re
from functools import cache
from urllib.parse import parse_qsl, urlsplit

from joserfc.jwk import RSAKey
from sqlalchemy import insert, select

from server import browser_session
from server.services.lti import platforms
from server.services.lti.sender import Sender
from server.services.people import admission, members
from server.storage.lti_tables import lti_identities, lti_keys
from tests.server.lti.lms import INSTRUCTOR
from tests.server.school import PASSWORD, START, Person


def field(page, name):
    return html.unescape(re.search(f'name="{name}" value="([^"]*)"', page.text)[1])


def words(page):
    return html.unescape(page.text)


@cache
def _signing_key():
    """Making one for each test would take longer than the test."""
    return RSAKey.generate_key(2048, {"alg": "RS256", "use": "sig"}, auto_kid=True).as_dict(private=True)


class Campus:
    def __init__(self, school, lms):
        self.school, self.lms, self.app, self.database = school, lms, school.app, school.database
        lms.add_tool("http://localhost", lambda: self.app.test_client().get("/lti/jwks").json)
        self.platform = platforms.register(self.database, **lms.details)
        self.sender = Sender(self.database)
        with self.database.writing() as connection:
            connection.execute(insert(lti_keys).values(jwk=_signing_key(), created_at=START))

    def begin(self, browser, *who, **what):
        """The form that the LMS then has the browser post."""
        login = browser.get(self.lms.click(*who, **what))
        assert (login.location or "").startswith(f"{self.lms.address}/auth?"), login.text
        return self.lms.authenticate(dict(parse_qsl(urlsplit(login.location).query)))

    def launch(self, *who, browser=None, **what):
        """The answer to the launch itself, with the `browser` that got it."""
        browser = browser or self.app.test_client()
        response = browser.post("/lti/launch", data=self.begin(browser, *who, **what))
        response.browser = browser
        return response

    def teach(self, **what):
        return self.launch("t1", [INSTRUCTOR], **what)

    def post(self, launched, step, **form):
        """Sends a form of the page that an instructor's launch led to."""
        token = field(launched.browser.get(launched.location, follow_redirects=True), "csrf_token")
        address = f"{launched.location.rpartition('/')[0]}/{step}"
        return launched.browser.post(address, data=form | {"csrf_token": token})

    def link(self):
        """The school's instructor connects their account, and links their course."""
        launched = self.teach(graded=False, link="menu")
        self.post(launched, "account", login=self.school.instructor.user.login, password=PASSWORD)
        assert self.post(launched, "course", how="existing", course_id=self.school.course.id).status_code == 303
        return self

    def signed_in(self, browser):
        cookie = browser.get_cookie(browser_session.COOKIE)
        return cookie and admission.asker(self.database, cookie.value.removeprefix("lms."), "session").user

    def member(self, subject="s1"):
        with self.database.reading() as connection:
            user_id = connection.scalar(select(lti_identities.c.user_id).filter_by(subject=subject))
            return members.membership(connection, self.school.course.id, user_id)

    def student(self, assignment, subject="s1", **what):
        launched = self.launch(subject, assignment=assignment.id, **what)
        return Person(self.app, self.signed_in(launched.browser), self.member(subject))

    def send(self):
        self.sender.queue_changes()
        self.sender.send_due()
        return self.lms.grades

    def report(self):
        return self.school.instructor.api.get(f"{self.school.api_url}/lms").json

    def scores(self):
        return [score for link in self.report()["contexts"][0]["links"] for score in link["scores"]]
