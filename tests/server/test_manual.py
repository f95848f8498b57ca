"""The manual's commands run, its links lead somewhere, and its list of public names is true."""

import re
import shlex
import shutil
import subprocess
from importlib import import_module
from pathlib import Path
from threading import Thread

import click
import pytest
from click.testing import CliRunner
from werkzeug.serving import make_server

import bank
import bank.kit
import grader
from server.app import create_app
from server.cli import main
from server.context import services
from server.settings import Settings
from tests.bank.tables.samples import ROSTERS
from tests.server.school import School

ROOT = Path(__file__).parents[2]
PAGES = {path.stem: path.read_text("utf-8") for path in (ROOT / "README.md", *ROOT.glob("docs/*.md"))}
PROBLEM = "bending-rectangle-allowable-load"
# These set a machine up, or serve until they are stopped. tests/server/running tries what it can of them.
NOT_RUN = ("make ", "python3 ", "useradd ", "sudo ", "install ", "echo ", "/opt/", "flexure serve")


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", PAGES[page])


def commands(page):
    return [line for block in blocks(page, "sh") for line in block.splitlines() if not line.startswith(NOT_RUN)]


def flexure(*arguments):
    done = CliRunner().invoke(main, arguments, catch_exceptions=False)
    assert done.exit_code == 0, f"{arguments}: {done.output}"


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """A folder with the files that the pages speak of."""
    monkeypatch.chdir(tmp_path)
    for name in ("DATA", "DATABASE_URL", "TEMPLATES"):
        monkeypatch.delenv(f"FLEXURE_{name}", raising=False)
    shutil.copy(ROSTERS / "canvas_gradebook.csv", "class.csv")
    Path("beam.toml").write_text(blocks("solver", "toml")[0], "utf-8")
    Path("midterm.toml").write_text(f'title = "Midterm"\n[[question]]\nproblem = "{PROBLEM}"\n')
    Path("mine/torsion").mkdir(parents=True)
    Path("mine/torsion/my_shaft.py").write_text(blocks("writing-problems", "python")[0], "utf-8")


@pytest.mark.parametrize("page", sorted(page for page in PAGES if commands(page) and page != "api"))
def test_the_commands_run(page, desk, monkeypatch):
    if page == "marking-sheets":
        flexure("exam", "midterm.toml", "--roster", "class.csv", "--no-solutions", "--out", "midterm")
    if page == "running":
        flexure("course", "create", "SOM101", "--title", "Strength of Materials")
    for line in commands(page):
        # A smaller class, and this folder for the machine's.
        line = line.replace("--versions 30", "--versions 2").replace("/var/backups/flexure/", "")
        program, *arguments = shlex.split(line.replace("$(date +%F)", "2027-02-01"), comments=True)
        if program == "export":
            monkeypatch.setenv(*arguments[0].split("="))
            continue
        if arguments[0] == "restore":
            monkeypatch.setenv("FLEXURE_DATA", "a new machine")
        assert program == "flexure"
        flexure(*arguments)


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")
def test_the_calls_to_the_api_succeed(desk):
    school = School(create_app(Settings(Path("data"))))
    homework = school.assign(PROBLEM, due_at=None)
    practice = school.student.api.post("/api/v1/practice", json={"problem": PROBLEM}).json["id"]
    server = make_server("127.0.0.1", 0, school.app)
    Thread(target=server.serve_forever, args=(0.01,)).start()
    script = 'set -e; curl() { command curl --noproxy "*" --silent --fail-with-body "$@"; }\n'
    for block, id in zip(blocks("api", "sh"), (practice, *school.begin(homework)), strict=True):
        script += block.replace("/ID/", f"/{id}/").replace("TOKEN", school.student.token)
    script = script.replace(":8000", f":{server.port}").replace("/work/7/", f"/work/{homework.id}/")
    done = subprocess.run(["bash", "-c", script], capture_output=True, text=True, timeout=60)
    server.shutdown()
    school.database.close()
    assert done.returncode == 0 and done.stdout.count('"costs_attempt":true') == 2, done.stdout[-500:] + done.stderr


@pytest.mark.parametrize("page", ["reference", "solver", "lms-export"])
def test_the_python_runs(page, desk):
    (program,) = blocks(page, "python")
    exec(program.replace(", 30, ", ", 2, "), {})


def test_every_link_leads_to_a_file_and_a_heading():
    for page, text in PAGES.items():
        for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
            target = ROOT / ("" if page == "README" else "docs") / (file or f"{page}.md")
            assert target.exists(), f"{page}: {file}"
            if anchor:
                headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
                assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings], anchor
    assert [page for page in PAGES if page != "README" and f"(docs/{page}.md)" not in PAGES["README"]] == []


def test_the_public_names_are_listed_and_exist():
    rows = re.findall(r"(?m)^\| `((?:bank|grader)[\w.]*)` \| (.*?) \|", PAGES["reference"])
    listed = {module: set(re.findall(r"`(\w+)`", names)) for module, names in rows}
    for package in (grader, bank, bank.kit):
        assert listed[package.__name__] == set(package.__all__)
    for module, names in listed.items():
        assert names <= set(vars(import_module(module)))
    assert set(re.findall(r"`flexure (\w+)`", PAGES["reference"])) == set(main.list_commands(click.Context(main)))


def test_the_routes_are_listed(desk):
    app = create_app(Settings(Path("data")))
    described = {path.removeprefix("/api/v1") for path in app.spec["paths"] if path.startswith("/api/")}
    services(app).database.close()
    listed = re.findall(r"`([^`]+)`", PAGES["reference"].partition("| For | Paths |")[2])
    in_course = (re.sub("^A", "C/assignments/{assignment_id}", path) for path in listed)
    assert {re.sub("^C", "/courses/{course_id}", path) for path in in_course} == described
