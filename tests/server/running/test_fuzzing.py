"""No request gets a server error. FLEXURE_TEST_FUZZ=long makes schemathesis try far more."""

import json
import os
import re
import subprocess
import sys
from collections import Counter, defaultdict
from urllib.parse import urlencode

import pytest

from server.services.jobs.handlers import HANDLERS
from server.services.jobs.worker import Worker
from server.services.people import site
from tests.server.samples import RIGHT, SPAN, TIE
from tests.server.school import PASSWORD, Person

pytestmark = pytest.mark.slow
IS_LONG = os.environ.get("FLEXURE_TEST_FUZZ") == "long"
EFFORT = ["--phases=coverage,fuzzing", "--max-examples=30"] if IS_LONG else ["--phases=fuzzing", "--max-examples=4"]
TEXTS = ["a\x00b", "\ud800", "x" * 3000, "9" * 30, "1e999%", "²"]
AWKWARD = {
    "string": TEXTS,
    "date-time": ["9999-12-31T23:59:59-23:00", "9999-12-31T23:59", "0001-01-01T00:00:00+23:00", "0001-01-01T00:00"],
    "integer": [-1, 2**31, 10**30, -(10**30), float("inf")],
    "number": [float("nan"), 1e308, 5e-324, 10**400],
    "array": [[text] for text in TEXTS],
    "object": [each for text in TEXTS for each in ({text: "1"}, {"area": text}, {TIE: {"area": text}})],
}


def real_ids(school):
    """Of an assignment with a student's work, the instructor's own trial, a flag, a job and a change of marks."""
    homework = school.assign(TIE, SPAN, due_at=None, attempts=None, retries=2)
    staff, base = school.instructor.api, f"{school.api_url}/assignments/{homework.id}"
    theirs, member_id = school.begin(homework)[0], school.student.member.id
    school.student.api.post(f"/api/v1/instances/{theirs}/submissions", json={"answers": RIGHT | {"area": "1410"}})
    (flag,) = school.student.api.post(f"/api/v1/instances/{theirs}/flags", json={"message": "Is it square?"}).json
    staff.put(f"{base}/students/{member_id}/total", json={"points": 3, "reason": "A sample"})
    job = staff.post(f"{base}/papers", json={"solutions": False}).json
    Worker(school.database, HANDLERS).run_waiting()
    return {
        "course_id": school.course.id,
        "assignment_id": homework.id,
        "question_id": staff.get(base).json["questions"][1]["id"],
        "member_id": member_id,
        "id": school.begin(homework, school.instructor)[0],
        "problem_id": TIE,
        "flag_id": flag["id"],
        "job_id": job["id"],
        "name": "keys.csv",
        "change_id": staff.get(f"{base}/changes").json[0]["id"],
    }


def test_schemathesis_finds_no_server_error(serve, live_school, tmp_path):
    ids, token = real_ids(live_school), live_school.instructor.token
    site.set_rights(live_school.database, live_school.instructor.user.id, may_teach=True, is_admin=True)
    server = serve("--workers", "1", RATE_LIMITS="off", LOG_REQUESTS="on").ready()
    given = {f"path.{name}": value for name, value in ids.items()} | {"body.spares": 1, "body.versions": 1}
    lines = (f'"{name}" = {json.dumps(value)}' for name, value in given.items())
    (tmp_path / "schemathesis.toml").write_text("\n".join(["[parameters]", *lines]))
    command = [sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/api/v1/openapi.json", "--no-color"]
    command += ["--checks=not_a_server_error", f"--header=Authorization: Bearer {token}", "--max-redirects=0"]
    command += ["--suppress-health-check=all", "--warnings=off", "--no-shrink", "--request-timeout=60", "--seed=1"]
    command += ["--generation-with-security-parameters=false", *EFFORT]
    direct = {name: value for name, value in os.environ.items() if not name.lower().endswith("_proxy")}
    # What removes things or rights comes last. Platforms are left out, since the server would call their addresses.
    for routes in (
        ("--exclude-path-regex=/admin/", "--exclude-method=DELETE"),
        ("--exclude-path-regex=/admin/", "--include-method=DELETE"),
        ("--exclude-path-regex=/admin/lti", "--include-path-regex=/admin/"),
    ):
        done = subprocess.run([*command, *routes], cwd=tmp_path, env=direct, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout[-6000:] + done.stderr
    server.stop()
    assert " ERROR " not in server.log, server.log[server.log.find(" ERROR ") :][:4000]
    answered = re.findall(r"(\w+ /api/\S+) (\d)\d\d ", server.log)
    succeeded = {route for route, kind in answered if kind == "2"}
    assert len(succeeded) > len({route for route, _ in answered}) / 2


def awkward_for(field):
    kinds = [field.get("format"), *([field["type"]] if isinstance(field.get("type"), str) else field.get("type", []))]
    return [] if "enum" in field else next((AWKWARD[kind] for kind in kinds if kind in AWKWARD), [])


def awkward_requests(operation, schemas, sound):
    """Each is sound but for one value, so that it gets past the checks at which random ones stop."""
    for parameter in operation.get("parameters", []):
        for value in awkward_for(parameter["schema"]) if parameter["in"] == "query" else ():
            yield {"query_string": urlencode({parameter["name"]: value}, errors="surrogatepass")}
    if body := operation.get("requestBody", {}).get("content", {}).get("application/json"):
        schema = schemas[body["schema"]["$ref"].rpartition("/")[2]]
        usual = {name: sound.get(name, "Sample") for name in schema.get("required", [])}
        for name, field in schema["properties"].items():
            for value in awkward_for(field):
                yield {"data": json.dumps(usual | {name: value}), "content_type": "application/json"}


def test_no_awkward_value_in_a_sound_request_gets_a_server_error(live_school, caplog):
    school, faults, statuses = live_school, [], Counter()
    school.app.config["RATE_LIMITS"] = False
    ids, user = real_ids(school), school.instructor.user
    site.set_rights(school.database, user.id, may_teach=True, is_admin=True)
    sound = {"answers": RIGHT, "part": "area", "problem": TIE, "lms": "moodle", "instance_id": ids["id"], "points": 1}
    sound |= {"credit": 1, "shift_days": 1, "login": "new@example.edu", "password": PASSWORD, "user_id": user.id}
    description, places = school.instructor.api.get("/api/v1/openapi.json").json, defaultdict(lambda: 1, ids)
    # Registering a platform is left out, since its values are addresses that the server would call.
    for path, operations in (each for each in description["paths"].items() if "/admin/lti" not in each[0]):
        for method, operation in operations.items():
            client = Person(school.app, user).api
            for options in awkward_requests(operation, description["components"]["schemas"], sound):
                status = client.open(path.format_map(places), method=method, **options).status_code
                statuses[status] += 1
                if status >= 500:
                    faults.append(f"{method} {path} {str(options)[:150]}")
    Worker(school.database, HANDLERS).run_waiting()
    assert not faults, "\n".join(faults)
    assert statuses[422] > 300 and statuses[200] + statuses[201] > 30 > statuses[401], statuses
    assert not [record for record in caplog.records if record.levelname == "ERROR"]
