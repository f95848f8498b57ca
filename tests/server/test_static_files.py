import re

from tests.server.browsing import ON_SQLITE

pytestmark = ON_SQLITE


def test_a_browser_may_keep_a_file_only_under_the_version_that_it_has(client):
    address = re.search(r'"(/static/\w+/flexure\.css)"', client.get("/").text)[1]
    with client.get(address) as current, client.get("/static/older/flexure.css") as other:
        assert current.cache_control.immutable and current.cache_control.max_age > 10**7
        assert other.cache_control.no_cache and not other.cache_control.immutable
        assert other.text == current.text
        assert current.content_type == other.content_type == "text/css; charset=utf-8"
        for name in ("Content-Security-Policy", "X-Content-Type-Options", "Content-Length"):
            assert current.headers[name] == other.headers[name] == client.head(address).headers[name]
    assert client.head(address).data == b"" and client.post(address).status_code == 405


def test_nothing_outside_the_folder_is_served(client):
    assert client.get("/static/any/../app.py").status_code == client.get("/static/any/%00").status_code == 404


def test_a_double_click_sends_a_form_once(school, visit):
    page = visit(f"{school.url}/assignments", school.instructor)
    page.get_by_label("Title").fill("Homework 1")
    event = "new SubmitEvent('submit', {bubbles: true, cancelable: true, submitter})"
    sent = f"(submitter) => [1, 2].map(() => submitter.form.dispatchEvent({event}))"
    assert page.get_by_role("button", name="Make it").evaluate(sent) == [True, False]
