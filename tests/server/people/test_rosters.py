import csv
import io
import json
import re
from concurrent.futures import ThreadPoolExecutor
from itertools import permutations
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from click.testing import CliRunner

from bank.tables.rosters import read_roster
from server.cli import main
from server.services.people import courses, members, rosters
from server.services.people.members import DETAILS, Member, Role
from server.services.people.roster_matching import Matching
from tests.server.browsing import ON_SQLITE
from tests.server.people.visitors import send_roster, use

ROSTERS = Path(__file__).parents[2] / "data" / "rosters"
SHAPES = sorted(path for path in ROSTERS.iterdir() if not path.name.startswith("expected"))
EXPECTED = list(csv.DictReader((ROSTERS / "expected.csv").read_text(encoding="utf-8").splitlines()))


def by_id(rows):
    return sorted(rows, key=lambda row: row["student_id"])


def students(school):
    people = school.instructor.api.get(f"{school.api_url}/people").json
    return [person for person in people if person["role"] == "student"]


@pytest.fixture
def flexure(settings, monkeypatch):
    monkeypatch.setenv("FLEXURE_DATABASE_URL", settings.database_url)
    return lambda *words: CliRunner().invoke(main, list(map(str, words)))


def test_any_shape_is_matched_to_any_other():
    read = {path.name: read_roster(path, path.name).students for path in SHAPES}
    for first, second in permutations(read, 2):
        place = {"course_id": 1, "role": Role.STUDENT, "lms": "", "archived_at": None}
        people = [Member(**vars(row), id=n, user_id=n, **place) for n, row in enumerate(read[first])]
        found = Matching(read[second], people, dict.fromkeys(range(6), "")).found
        pairs = [(read[second][row].name, member.name) for row, member in found.items()]
        assert len(pairs) == 6 and all(one == other for one, other in pairs), (first, second)


@pytest.mark.parametrize("order", [1, -1])
def test_every_shape_in_turn_gives_the_six_students_in_full(school, order):
    for path in SHAPES[::order]:
        assert send_roster(school.instructor, path.read_bytes()).json["absent"] == []
    assert by_id({name: row[name] for name in DETAILS} for row in students(school)) == by_id(EXPECTED)
    assert send_roster(school.instructor, (ROSTERS / "google_forms_sheet.csv").read_bytes()).json["unchanged"] == 6
    assert members.directory(school.database, school.course.id)[0][0].identity["ID"] == "501"


def test_a_preview_changes_nothing_and_the_absent_go_only_if_asked(school, row_counts):
    teacher, joined = school.instructor, school.student.user
    everyone = f"Email,Section\n{joined.login},A\nb@example.edu,B\n{teacher.user.login},A\n"
    plan = send_roster(teacher, everyone, preview="true").json
    assert list(plan["new"]) == ["b@example.edu"] and plan["updated"][0]["after"]["section"] == "A"
    assert "staff" in plan["notes"][0] and row_counts()["members"] == 2
    assert send_roster(teacher, everyone).json == plan
    assert send_roster(teacher, "Email\nb@example.edu\n").json["absent"][0]["email"] == joined.login
    assert school.student.api.get(school.api_url).status_code == 200
    send_roster(teacher, "Email\nb@example.edu\n", archive_absent="true")
    assert school.student.api.get(school.api_url).status_code == 404
    assert len(send_roster(teacher, everyone).json["restored"]) == 1
    assert school.student.api.get(school.api_url).status_code == 200


def test_a_row_in_doubt_never_takes_another_students_place(school):
    teacher = school.instructor
    send_roster(teacher, "ID,First name,Last name\n1,Ann,One\n2,Bo,Two\n3,Cy,Twin\n4,Cy,Twin\n")
    before = students(school)
    for doubtful in ("ID,First name,Last name\n1,Bo,Two\n2,Ann,One\n", "Name,Email\nCy Twin,cy@example.edu\n"):
        plan = send_roster(teacher, doubtful).json
        assert "left out" in plan["notes"][0] and students(school) == before
    plan = send_roster(teacher, "ID,First name,Last name\n1,Ann,Married\n5,Bo,Two\n").json
    assert plan["updated"][0]["after"]["last_name"] == "Married" and re.fullmatch(r"botwo-\w{6}", *plan["new"])
    assert "share a name" in plan["notes"][0]


def test_imports_at_once_or_of_names_alone_add_nobody_twice(school):
    roster = rosters.read(b"Name\nCy Twin\nCy Twin\nAnn One\n", "names.csv", {})
    with ThreadPoolExecutor(3) as pool:
        plans = list(pool.map(lambda _: rosters.apply(school.database, school.course.id, roster), range(3)))
    assert sorted(len(plan.new) for plan in plans) == [0, 0, 3] and len(students(school)) == 3


def test_a_bad_roster_is_refused_whole(school):
    for bad, cause in ((b"", "empty"), (b"%PDF-1", "PDF"), (f"Name\nAnn\n{'x' * 201}\n", "at most 200")):
        refused = send_roster(school.instructor, bad)
        assert refused.status_code == 422 and cause in refused.json["message"]
    assert send_roster(school.instructor, "Name\nAnn\n", encoding="\x00").status_code == 422
    assert students(school) == []
    assert list(
        send_roster(school.instructor, "Who,Post\nAnn,a@example.edu\n", columns=["email=Post"]).json["new"]
    ) == ["a@example.edu"]


@ON_SQLITE
def test_the_page_asks_for_columns_that_it_cannot_tell(school):
    browser, preview = school.instructor.browser, f"{school.url}/roster/preview"
    assert "Choose a file" in browser.post(preview).text
    page = browser.post(preview, data={"file": (io.BytesIO(b"Wer,Post\n<b>Ann,a@example.edu\n"), "<i>.csv")})
    assert page.status_code == 422 and '<option value="Post">B: Post' in page.text and "<i>" not in page.text
    content = re.search(r'name="content" value="(.*?)"', page.text)[1]
    fields = {"content": content, "column.email": "Post", "column.name": "Wer"}
    assert "&lt;b&gt;Ann" in browser.post(preview, data=fields).text and students(school) == []
    browser.post(f"{school.url}/roster", data=fields)
    assert [(each["last_name"], each["login"]) for each in students(school)] == [("<b>Ann", "a@example.edu")]


def test_the_commands_make_a_course_and_its_roster_from_nothing(flexure):
    assert "no instructor yet" in flexure("course", "create", "SOM101", "--title", "Strength").stdout
    for name, outcome in (("canvas_gradebook.csv", "6 new"), ("moodle_participants.csv", "6 updated")):
        assert outcome in flexure("roster", "import", "SOM101", ROSTERS / name).stdout
    assert by_id(json.loads(flexure("roster", "list", "SOM101", "--json").stdout)) == by_id(EXPECTED)
    for words, cause in (
        (("course", "create", "SOM101", "--title", "Again"), "already"),
        (("course", "create", "X", "--title", "X", "--time-zone", "Mars"), "no time zone"),
        (("roster", "import", "NONE", ROSTERS / "expected.csv"), "no course"),
        (("roster", "import", "SOM101", ROSTERS / "none.csv"), "none.csv"),
        (("roster", "list", "\udcff"), "control character"),
    ):
        refused = flexure(*words)
        assert refused.exit_code == 2 and cause in refused.stderr


def test_the_commands_give_links_to_a_new_instructor_and_a_locked_out_administrator(flexure, app, school):
    made = flexure("course", "create", "NEW", "--title", "New", "--instructor", "new@example.edu")
    assert use(app, urlsplit(made.stdout.split()[-1]).path).status_code == 201
    assert "NEW  New  (new@example.edu)" in flexure("course", "list").stdout
    assert flexure("course", "create", "X", "--title", "X", "--instructor", school.student.user.login).exit_code == 2
    assert len(courses.courses_of(school.database, school.student.user)) == 1
    login, refused = school.admin.user.login, flexure("account", "link", "forgotten")
    assert refused.exit_code == 2 and login in refused.stderr
    assert use(app, urlsplit(flexure("account", "link", login).stdout.strip()).path).status_code == 201
