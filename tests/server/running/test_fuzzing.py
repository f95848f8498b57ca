"""Schemathesis against the OpenAPI description. FLEXURE_TEST_FUZZ_SECONDS makes it look for longer."""

import json
import os
import re
import subprocess
import sys

import pytest

from server.services.jobs.handlers import HANDLERS
from server.services.jobs.worker import Worker
from tests.server.samples import RIGHT, SPAN, TIE

pytestmark = pytest.mark.slow
SECONDS = os.environ.get("FLEXURE_TEST_FUZZ_SECONDS", "20")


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


def test_no_request_by_an_instructor_gets_a_server_error(serve, live_school, tmp_path):
    ids, token = real_ids(live_school), live_school.instructor.token
    server = serve("--workers", "1", RATE_LIMITS="off", LOG_REQUESTS="on").ready()
    given = "".join(f'"path.{name}" = {json.dumps(value)}\n' for name, value in ids.items())
    (tmp_path / "schemathesis.toml").write_text(f"[parameters]\n{given}")
    command = [sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/api/v1/openapi.json", "--no-color"]
    command += ["--checks=not_a_server_error", f"--header=Authorization: Bearer {token}", "--max-redirects=0"]
    command += ["--suppress-health-check=all", "--warnings=off", "--no-shrink", "--request-timeout=60", "--seed=1"]
    direct = {name: value for name, value in os.environ.items() if not name.lower().endswith("_proxy")}
    # What removes things comes last, or the rest would find nothing there.
    for options in (
        ["--exclude-method=DELETE", "--phases=coverage"],
        ["--exclude-method=DELETE", "--phases=fuzzing", "--max-examples=10", f"--max-time={SECONDS}"],
        ["--include-method=DELETE", "--phases=coverage"],
    ):
        done = subprocess.run([*command, *options], cwd=tmp_path, env=direct, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout[-6000:] + done.stderr
    server.stop()
    assert " ERROR " not in server.log, server.log[server.log.find(" ERROR ") :][:4000]
    answered = re.findall(r"(\w+ /api/\S+) (\d)\d\d ", server.log)
    succeeded = {route for route, kind in answered if kind == "2"}
    assert len(succeeded) > len({route for route, _ in answered}) / 2
