import re
from html import unescape

import pytest

import bank
from bank.topics import TOPICS
from server.context import services
from server.pages.boxes import cells_of, fields_of, text_of
from server.pages.typing_examples import examples
from tests.server.samples import MOMENT, RIGHT, SPAN, TIE

one_database = pytest.mark.parametrize("settings", ["sqlite"], indirect=True)


def boxes(**answers):
    return {f"answer.{name}": text for name, text in answers.items()}


def value_of(page, field):
    return unescape(re.search(rf'id="{field}" value="([^"]*)"', page.text)[1])


def submissions(client, id):
    return client.get(f"/api/v1/instances/{id}").json["submissions"]


def test_a_double_click_stores_one_submission_and_a_refresh_is_a_get(client, start):
    id = start()
    for _ in range(2):
        response = client.post(f"/practice/{id}", data=boxes(area="1369", stress="5"))
        assert response.status_code == 303
    client.post(f"/practice/{id}", data=boxes(stress="5"))
    assert [each["answers"] for each in submissions(client, id)] == [{"area": "1369", "stress": "5"}]
    assert client.post(f"/practice/{id}", data=boxes(stress="6")).location == f"/practice/{id}#part-stress"
    assert len(submissions(client, id)) == 2


@pytest.mark.parametrize("button", [{"hint": "area 1"}, {"reveal": "yes"}])
def test_other_buttons_keep_typed_text_without_marking_it(client, start, button):
    id, typed = start(), '12 "<b>\x00'
    for _ in range(2):
        client.post(f"/practice/{id}", data=boxes(area="1369", stress=typed) | button)
    page = client.get(f"/practice/{id}")
    assert (value_of(page, "answer.area"), value_of(page, "answer.stress")) == ("1369", '12 "<b>\ufffd')
    assert "The area of the square" in page.text and "With the numbers put in" not in page.text
    assert "Correct." not in page.text and submissions(client, id) == []


@one_database
def test_a_verdict_is_shown_only_beside_the_text_that_earned_it(client, start):
    url = f"/practice/{start()}"
    assert "the side was doubled" in client.post(url, data=boxes(area="5476"), follow_redirects=True).text
    assert "doubled" not in client.post(url, data=boxes(area="13") | {"hint": "area 1"}, follow_redirects=True).text


@one_database
def test_an_older_tab_cannot_change_a_part_that_is_right(client, start):
    url = f"/practice/{start()}"
    client.post(url, data=boxes(**RIGHT))
    page = client.post(url, data=boxes(area="5", state="compression"), follow_redirects=True)
    assert value_of(page, "answer.area") == "1369" and 'value="tension" checked' in page.text
    assert "Every part is right" in page.text


@one_database
def test_empty_boxes_are_not_a_submission(client, start):
    id = start(SPAN)
    response = client.post(f"/practice/{id}", data={"answer.shear_diagram.1.start": " "})
    assert "nothing to check" in response.text and submissions(client, id) == []


@one_database
def test_answers_sent_by_the_api_fill_the_boxes(client, start):
    id = start(SPAN)
    client.post(f"/practice/{id}", data={"answer.moment_diagram.1.peak": "1"})
    client.post(f"/api/v1/instances/{id}/submissions", json={"answers": {"moment_diagram": MOMENT}})
    page = client.get(f"/practice/{id}")
    assert [value_of(page, f"answer.moment_diagram.1.{cell}") for cell in ("end", "peak", "peak_at")] == [
        "52",
        "58.5",
        "3",
    ]


def test_a_constant_stretch_needs_its_value_once(environment):
    part = bank.generate(SPAN, 1).parts[0]
    cells = ["39", "-13", "linear", "", "", "-13", "", "constant", "", ""]
    assert text_of(part, cells) == "39 to -13 linear; -13 to -13 constant"


@one_database
@pytest.mark.parametrize("cell", ["1e308", "-1e-320", "1/0", "nan", "5 to 6", "a; b\nc", "3 peak 4 at", "\x00"])
def test_no_cell_breaks_the_sketch(client, start, cell):
    id, part = start(SPAN), bank.generate(SPAN, 1).parts[1]
    data = {field: "parabolic" if field.endswith("shape") else cell for field in fields_of(part)}
    assert "<svg" in client.post(f"/practice/{id}/parts/{part.name}/reading", data=data).text
    assert client.post(f"/practice/{id}", data=data, follow_redirects=True).status_code == 200


@one_database
def test_the_chosen_units_are_remembered(client):
    page = client.post("/practice", data={"problem": TIE, "units": "us"}, follow_redirects=True)
    assert "19\u00a0kip" in page.text
    assert 'value="us" checked' in client.get("/topics/bending").text


@one_database
def test_any_problem_comes_from_the_topic(client):
    id = client.post("/practice", data={"topic": "deflection"}).location.rpartition("/")[2]
    assert client.get(f"/api/v1/instances/{id}").json["topic"] == "deflection"


@one_database
@pytest.mark.parametrize("topic", TOPICS)
def test_every_problem_can_be_answered_in_its_boxes_and_its_solution_shown(app, client, topic):
    assert client.get(f"/topics/{topic}").status_code == client.get(f"/topics/{topic}/formulas").status_code == 200
    practice_work = services(app).practice
    for problem in (each for each in bank.catalogue() if each.topic == topic):
        instance = problem.generate(1)
        url = f"/practice/{practice_work.create(instance, '1')}"
        form = {f: c for p in instance.parts for f, c in zip(fields_of(p), cells_of(p, p.key), strict=True)}
        client.post(url, data=form)
        page = client.post(url, data={"reveal": "yes"}, follow_redirects=True).text
        assert "Every part is right" in page and "Worked solution" in page, problem.id
        assert not re.search(r'\$|<style| style="|<script>', page), problem.id


def test_the_typing_examples_are_marked_as_the_page_says():
    assert {example.verdict.code for example in examples().numbers + examples().senses} == {"right"}
    assert all(example.verdict.code.is_free for example in examples().refused)


@one_database
@pytest.mark.parametrize(
    ("path", "data", "status", "cause"),
    [
        ("/nowhere", None, 404, "nothing at this address"),
        ("/topics/%3Cb%3E/formulas", None, 404, "no topic '<b>'"),
        ("/practice/123", None, 404, "no problem at this address"),
        ("/practice", {"topic": "other"}, 404, "no problems yet"),
        ("/practice", {"units": "cgs"}, 422, "si or us"),
        ("/practice/ID", {"hint": "area x"}, 422, "its number"),
        ("/practice/ID", {"hint": "bogus 1"}, 422, "no part 'bogus'"),
        ("/practice/ID", {"answer.area": "9" * 200_000}, 413, "128 KB"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_an_error_is_a_page_that_names_the_cause(client, start, path, data, status, cause):
    response = client.open(path.replace("ID", start()), method="POST" if data else "GET", data=data)
    assert (response.status_code, response.mimetype) == (status, "text/html")
    assert cause in unescape(response.text) and "<b>" not in response.text


@one_database
def test_a_fault_tells_nothing_of_itself(client, monkeypatch):
    monkeypatch.setattr(bank, "catalogue", lambda: 1 / 0)
    page, answer = client.get("/"), client.get("/api/v1/problems")
    assert (page.status_code, answer.status_code) == (500, 500)
    assert answer.json["message"] in unescape(page.text) and "division" not in page.text


@one_database
@pytest.mark.parametrize("path", ["/", "/nowhere", "/healthz", "/static/any/flexure.css"])
def test_every_response_has_the_safe_headers(client, path):
    with client.get(path) as response:
        policy = response.headers["Content-Security-Policy"]
        assert "default-src 'none'" in policy and "unsafe" not in policy
        assert response.headers["X-Content-Type-Options"] == "nosniff"
