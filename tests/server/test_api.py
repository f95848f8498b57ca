import json
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from sqlalchemy import select

import bank
from server.context import services
from server.storage.instance_tables import instances
from tests.server.samples import MOMENT, PRIVATE, RIGHT, SHEAR, SPAN, TIE, TIP

one_database = pytest.mark.parametrize("settings", ["sqlite"], indirect=True)


def post(client, id, route, **options):
    return client.post(f"/api/v1/instances/{id}/{route}", **options)


def submit(client, id, answers, key=None):
    return post(client, id, "submissions", json={"answers": answers}, headers={"Idempotency-Key": key} if key else {})


def get(client, id):
    return client.get(f"/api/v1/instances/{id}").json


def codes(response):
    return {name: verdict["code"] for name, verdict in response.json["parts"].items()}


def test_a_problem_is_marked_part_by_part_and_outlives_the_server(client, make_app):
    started = client.post("/api/v1/practice", json={"problem": TIE})
    assert started.status_code == 201
    parts = [(part["name"], part["kind"], part["unit"]) for part in started.json["parts"]]
    assert parts == [("area", "number", "mm^2"), ("stress", "number", "MPa"), ("state", "choice", "")]
    id = started.json["id"]

    first = submit(client, id, {"area": "5476", "stress": "15.16 MPa (T)"})
    assert (first.status_code, codes(first)) == (201, {"area": "slip", "stress": "follows"})
    assert first.json["score"] == pytest.approx(1 / 3)
    assert "$" not in first.json["parts"]["area"]["message"]
    second = submit(client, id, RIGHT)
    assert (second.json["score"], second.json["parts"]["stress"]["exact"]) == (1, "60.628 MPa")

    assert get(make_app().test_client(), id)["submissions"] == [first.json, second.json]


@one_database
def test_the_exact_value_is_that_of_the_students_own_convention(client, start):
    assert submit(client, start(), {"stress": "63.7"}).json["parts"]["stress"]["exact"] == "63.66 MPa"


@pytest.mark.parametrize("problem", [TIE, TIP, SPAN])
def test_revealed_keys_are_right_and_earn_nothing(client, start, problem):
    id = start(problem)
    revealed = post(client, id, "reveal").json
    assert revealed["steps"][0]["maths"]
    after = submit(client, id, {part["name"]: part["key"] for part in revealed["parts"]})
    assert set(codes(after).values()) == {"right"}
    assert (after.json["score"], after.json["after_reveal"], get(client, id)["revealed"]) == (0, True, True)


@one_database
def test_formulas_and_diagrams_are_answered_by_text(client, start):
    assert submit(client, start(TIP), {"deflection": "PL^3/3EI"}).json["score"] == 1
    assert submit(client, start(SPAN), {"shear_diagram": SHEAR, "moment_diagram": MOMENT}).json["score"] == 1


@one_database
@pytest.mark.parametrize(
    ("problem", "answers", "secrets"),
    [
        (TIE, {"area": "1", "stress": "2", "state": "?"}, ["1369", "60.6", "63.6", "5476", "doubled", "Spread the"]),
        (TIP, {"deflection": "PL^3/EI"}, ["3 E I", "3*E*I", "<mn>3</mn><mspace", "standard case"]),
        (SPAN, {"moment_diagram": "1 to 2 linear; 2 to 3 linear"}, ["58.5<", "58.5 ", "39 to", ">39<", "Take moments"]),
    ],
)
def test_nothing_secret_is_sent_before_the_reveal(app, client, start, problem, answers, secrets):
    id = start(problem)
    responses = [
        submit(client, id, answers),
        post(client, id, "readings", json={"answers": answers}),
        client.get(f"/api/v1/instances/{id}"),
        client.get(f"/practice/{id}"),
        *(client.post(f"/practice/{id}/parts/{name}/reading") for name in answers),
    ]
    with services(app).database.reading() as connection:
        seed = connection.scalar(select(instances.c.seed))
    assert {response.status_code for response in responses} == {200, 201}
    sent = re.sub(rf'{id}| d="[^"]*"|\d\d:\d\d:[\d.]+', "", "".join(response.text for response in responses))
    for secret in (seed, '"seed"', '"key"', "tolerance", '"slips"', '"steps"', "exact", *secrets):
        assert secret not in sent
    post(client, id, "reveal")
    assert secrets[-1] in client.get(f"/practice/{id}").text


def test_the_stored_instance_needs_no_template(app, client, start, make_app, monkeypatch):
    id = start()
    with services(app).database.reading() as connection:
        stored = connection.execute(select(instances)).one()
    assert stored.content == bank.generate(TIE, stored.seed).to_dict()
    monkeypatch.delenv("FLEXURE_TEMPLATES")
    later = make_app().test_client()
    assert submit(later, id, RIGHT).json["score"] == 1
    assert later.get(f"/practice/{id}").status_code == 200


@one_database
def test_each_start_has_its_own_seed_and_the_units_asked_for(app, client):
    started = [client.post("/api/v1/practice", json={"problem": TIE, "units": "us"}).json for _ in range(3)]
    assert {each["parts"][0]["unit"] for each in started} == {"in^2"}
    with services(app).database.reading() as connection:
        assert len(set(connection.scalars(select(instances.c.seed)))) == 3


@one_database
def test_an_unpublished_problem_is_unlisted_and_cannot_be_started(client):
    listed = [problem["id"] for problem in client.get("/api/v1/problems").json]
    assert TIE in listed and PRIVATE not in listed
    assert PRIVATE not in client.get("/topics/axial").text
    assert client.post("/api/v1/practice", json={"problem": PRIVATE}).status_code == 404
    assert client.post("/practice", data={"problem": PRIVATE}).status_code == 404


def test_a_repeated_request_gets_the_first_response(client, start):
    id, other = start(), start()
    first = submit(client, id, {"area": "7"}, "once")
    submit(client, id, RIGHT)
    again = submit(client, id, {"area": "7"}, "once")
    assert (again.status_code, again.json) == (201, first.json)
    assert "different answers" in submit(client, id, {"area": "8"}, "once").json["message"]
    assert len(get(client, id)["submissions"]) == 2
    assert submit(client, other, {"area": "8"}, "once").status_code == 201


@pytest.mark.parametrize(("key", "stored"), [(None, 16), ("same", 1)])
def test_parallel_posts_to_two_servers_lose_nothing_and_repeat_nothing(client, start, make_app, key, stored):
    id, apps = start(), [make_app(), make_app()]

    def send(number):
        return submit(apps[number % 2].test_client(), id, {"area": "1" if key else str(number + 1)}, key)

    with ThreadPoolExecutor(8) as pool:
        acknowledged = {response.json["id"] for response in pool.map(send, range(16))}
    instance = get(client, id)
    assert sorted(acknowledged) == [submission["id"] for submission in instance["submissions"]]
    assert len(acknowledged) == instance["parts"][0]["attempts"] == stored


@pytest.mark.parametrize("text", ["1\x002", "\ud800", "7\udfff kN", "<script>$", "'); --", "😀\u202e", "9" * 5000])
def test_any_text_is_stored_as_it_came_and_shown_safely(client, start, text):
    for problem in (TIE, TIP, SPAN):
        id = start(problem)
        answers = {part["name"]: text for part in get(client, id)["parts"]}
        assert submit(client, id, answers).status_code == 201
        assert get(client, id)["submissions"][0]["answers"] == answers
        page = client.get(f"/practice/{id}")
        assert page.status_code == 200
        assert "\x00" not in page.text and "<script>" not in page.text


def test_hints_open_one_at_a_time_and_are_kept(client, start):
    id = start()
    first = post(client, id, "hints", json={"part": "area"}).json
    assert first == {"hints": [{"text": "The area of the square", "maths": "A = b²"}], "hints_left": 1}
    assert post(client, id, "hints", json={"part": "area", "line": 1}).json == first
    for _ in range(3):
        last = post(client, id, "hints", json={"part": "area"}).json
    assert (len(last["hints"]), last["hints_left"]) == (2, 0)
    assert "1369" not in json.dumps(last)
    assert get(client, id)["parts"][0]["hints"] == last["hints"]


def test_readings_and_gets_store_nothing(client, start, row_counts):
    id = start()
    before = row_counts()
    parts = post(client, id, "readings", json={"answers": {"area": "13.69 cm^2", "stress": "5 kN"}}).json["parts"]
    assert list(parts["area"]) == ["reading"] and "1369" in parts["area"]["reading"]
    assert parts["stress"]["code"] == "wrong-dimension"
    for path in ("/", "/topics/axial", "/typing", "/healthz", f"/practice/{id}", f"/api/v1/instances/{id}"):
        assert client.get(path).status_code == 200
    assert client.get(f"/practice?problem={TIE}").status_code == 405
    assert row_counts() == before


@one_database
@pytest.mark.parametrize(
    ("route", "body", "status", "cause"),
    [
        ("submissions", "{", 400, "not valid JSON"),
        ("submissions", b"\xff", 400, "not valid JSON"),
        ("submissions", "[" * 30 + "]" * 30, 400, "20 levels"),
        ("submissions", "[" * 50_000, 400, "20 levels"),
        ("submissions", " " * 200_000, 413, "128 KB"),
        ("submissions", "[]", 422, "JSON object"),
        ("submissions", "null", 422, "JSON object"),
        ("submissions", "", 422, "answers: Missing"),
        ("submissions", '{"answers": {"area": 5}}', 422, "answers.area: Not a valid string"),
        ("submissions", '{"answers": {"bogus": "5"}}', 422, "no part 'bogus'"),
        ("readings", '{"answers": {"\\u0000": "5"}}', 422, "no part"),
        ("hints", '{"part": "bogus"}', 422, "no part 'bogus'"),
        ("hints", '{"part": "area", "line": 0}', 422, "line:"),
        ("bogus", "{}", 404, "nothing at this address"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_bad_body_is_refused_with_its_cause(client, start, row_counts, route, body, status, cause):
    response = post(client, start(), route, data=body, content_type="application/json")
    assert (response.status_code, row_counts()["submissions"]) == (status, 0)
    assert cause in response.json["message"]


def test_other_bad_requests_are_refused_in_json(client):
    for id in ("0" * 32, "%00", "é"):
        assert submit(client, id, {}).status_code == 404
    assert "Content-Type" in client.post("/api/v1/practice", data={"problem": TIE}).json["message"]
    assert "units:" in client.post("/api/v1/practice", json={"problem": TIE, "units": "cgs"}).json["message"]
    assert "seed:" in client.post("/api/v1/practice", json={"problem": TIE, "seed": 1}).json["message"]
    assert client.post("/api/v1/practice", json={"problem": "\x00\ud800"}).status_code == 404
    wrong_method = client.get("/api/v1/practice")
    assert "GET" in wrong_method.json["message"] and "POST" in wrong_method.headers["Allow"]


@one_database
def test_openapi_and_the_manual_name_the_routes_of_instances(app, client, start):
    description = client.get("/api/v1/openapi.json").json
    rules = [rule.rule for rule in app.url_map.iter_rules() if rule.endpoint.startswith(("api.", "api_graded."))]
    paths = {rule.replace("<", "{").replace(">", "}") for rule in rules}
    assert len(paths) > 5 and paths <= set(description["paths"])
    manual = (Path(__file__).parents[2] / "docs" / "api.md").read_text()
    assert [path for path in paths if f" {path}`" not in manual] == []
    submitting = description["paths"]["/api/v1/instances/{id}/submissions"]["post"]
    assert {parameter["name"] for parameter in submitting["parameters"]} == {"id", "Idempotency-Key"}
    assert set(submitting["responses"]) >= {"201", "400", "404", "409", "413", "415", "422", "503"}
    assert submitting["security"] == [{}, {"token": []}]
    id, schemas = start(), description["components"]["schemas"]
    assert set(submit(client, id, RIGHT).json) == {*schemas["Submission"]["required"], "score"}
    assert set(get(client, id)) == {*schemas["Instance"]["required"], "score"}
