from html import unescape

import pytest


@pytest.fixture
def teach(school):
    """Calls the API under the course's address as its instructor, checks the status, and gives the JSON."""

    def call(method, path, body=None, status=200):
        response = school.instructor.api.open(school.api_url + path, method=method, json=body)
        assert response.status_code == status, response.text
        return response.json if response.data else None

    return call


@pytest.fixture
def post(school):
    """Sends a form as the instructor, and gives the page that follows, with its white space evened out."""

    def send(path, status=200, **fields):
        response = school.instructor.browser.post(school.url + path, data=fields, follow_redirects=True)
        assert response.status_code == status, response.text
        return " ".join(unescape(response.text).split())

    return send
