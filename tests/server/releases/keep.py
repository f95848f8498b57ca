"""`python -m tests.server.releases.keep` stores what this release makes, for later ones to open. Never edit it."""

import gzip
import json
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from click.testing import CliRunner

from bank.exams.exam_set import FILE_NAME, ExamSet
from bank.tables.writing import csv_bytes
from server import clock
from server.app import create_app
from server.cli import main
from server.settings import Settings
from server.storage.backups.saving import back_up
from tests.server.marks.support import Desk
from tests.server.school import START, School, wait

KEPT = Path(__file__).parents[2] / "data" / "releases"
# Between them they have every kind of part.
PROBLEMS = ("torsion-strength-and-stiffness", "shear-moment-cantilever-udl-and-load", "deflection-cantilever-formulas")


def graded(folder):
    done = CliRunner().invoke(main, ["grade", str(folder), str(folder / "sheet.csv"), "--json", "--no-feedback"])
    assert done.exit_code == 0, done.output
    return json.loads(done.stdout)


def _answers(instance, *, with_slip):
    first = instance.parts[0]
    slip = {first.name: first.slips[0].value if first.slips else "1"} if with_slip else {}
    return {part.name: part.key for part in instance.parts} | slip


def _keep_installation(scratch, folder):
    clock.stop_at(START)
    school = School(create_app(Settings(scratch)))
    homework, exam = school.assign(*PROBLEMS), school.assign(PROBLEMS[0], title="Exam", kind="exam", minutes=30)
    ids = school.begin(homework) + school.begin(homework, school.classmate)
    for number, id in enumerate(ids):
        school.graded.submit(id, _answers(school.graded.instance(id), with_slip=number % 2))
    (drafted,) = school.begin(exam)
    school.graded.save_drafts(drafted, _answers(school.graded.instance(drafted), with_slip=True))
    desk = Desk(school, homework)
    desk.apply(desk.run("regrades", {"tolerance": "2%"}))
    override = {"points": 30, "reason": "A sample reason"}
    assert desk.api.put(f"{desk.url}/students/{school.classmate.member.id}/total", json=override).status_code == 200
    practice = desk.api.post("/api/v1/practice", json={"problem": PROBLEMS[0]}).json
    desk.api.post(
        f"/api/v1/instances/{practice['id']}/submissions", json={"answers": {practice["parts"][0]["name"]: "1"}}
    )
    wait(hours=1)
    urls = [f"{school.api_url}/gradebook", f"{desk.url}/changes", f"/api/v1/instances/{practice['id']}"]
    for assignment, person in ((homework, school.student), (homework, school.classmate), (exam, school.student)):
        urls.append(f"{school.api_url}/assignments/{assignment.id}/students/{person.member.id}/work")
    replies = {url: desk.api.get(url) for url in urls}
    assert {reply.status_code for reply in replies.values()} == {200}
    back_up(school.database, folder / "flexure.backup")
    school.database.close()
    (folder / "flexure.sqlite3.gz").write_bytes(gzip.compress(school.database.file.read_bytes()))
    seen = {url: reply.json for url, reply in replies.items()}
    return {"now": clock.now().isoformat(), "login": school.instructor.user.login, "seen": seen}


def _keep_exam_set(scratch, folder):
    spec = scratch / "exam.toml"
    spec.write_text('title = "Sample"\n' + "".join(f'[[question]]\nproblem = "{name}"\n' for name in PROBLEMS))
    made = CliRunner().invoke(main, ["exam", str(spec), "--versions", "2", "--out", str(scratch / "set")])
    assert made.exit_code == 0, made.output
    with ExamSet(scratch / "set") as exam:
        rows = [["student", "version", *exam.labels]]
        for number, paper in enumerate(exam):
            typed = [text for item in paper.items for text in _answers(item.instance, with_slip=number).values()]
            rows.append([f"sample{number}", paper.code, *typed])
    (scratch / "set" / "sheet.csv").write_bytes(csv_bytes(rows))
    for name in (FILE_NAME, "sheet.csv", "keys.csv"):
        (folder / name).write_bytes((scratch / "set" / name).read_bytes())
    return {"graded": graded(scratch / "set")}


if __name__ == "__main__":
    (KEPT / version("flexure")).mkdir(parents=True)
    with TemporaryDirectory() as temporary:
        places = Path(temporary), KEPT / version("flexure")
        expected = _keep_installation(*places) | _keep_exam_set(*places)
    (places[1] / "expected.json").write_text(json.dumps(expected, indent=1) + "\n")
