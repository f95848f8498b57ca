"""What each release stored still opens, with the same problems and the same marks."""

import gzip
import json
import shutil
from datetime import datetime
from importlib.metadata import version

import pytest
from click.testing import CliRunner
from sqlalchemy import select

from server import clock
from server.app import create_app
from server.cli import main
from server.context import services
from server.services.work.replay import rescore
from server.settings import Settings
from server.storage.course_tables import assignments
from tests.server.releases.keep import KEPT, graded
from tests.server.running.processes import variables
from tests.server.school import PASSWORD

RELEASES = pytest.mark.parametrize("release", sorted(KEPT.iterdir()), ids=lambda folder: folder.name)


def expected_of(release):
    return json.loads((release / "expected.json").read_text())


def as_released(found, expected):
    """Without the fields that later releases have added."""
    if isinstance(found, dict) and isinstance(expected, dict):
        return {name: as_released(found[name], expected[name]) for name in expected if name in found}
    if isinstance(found, list) and isinstance(expected, list) and len(found) == len(expected):
        return list(map(as_released, found, expected))
    return found


def check_installation(place, expected):
    clock.stop_at(datetime.fromisoformat(expected["now"]))
    app = create_app(place)
    try:
        client = app.test_client()
        token = client.post("/api/v1/tokens", json={"login": expected["login"], "password": PASSWORD}).json["token"]
        for url, seen in expected["seen"].items():
            assert as_released(client.get(url, headers={"Authorization": f"Bearer {token}"}).json, seen) == seen, url
        with services(app).database.writing() as connection:
            replayed = [
                pair for id in connection.scalars(select(assignments.c.id)).all() for pair in rescore(connection, id)
            ]
        assert len(replayed) == 3 and all(before.earned == after.earned > 0 for before, after in replayed)
    finally:
        services(app).database.close()
        clock.stop_at(None)


def test_this_release_has_kept_its_data():
    assert (KEPT / version("flexure")).is_dir(), "Run: python -m tests.server.releases.keep"


@RELEASES
def test_a_database_opens(release, tmp_path):
    (tmp_path / "flexure.sqlite3").write_bytes(gzip.decompress((release / "flexure.sqlite3.gz").read_bytes()))
    check_installation(Settings(tmp_path), expected_of(release))


@RELEASES
def test_a_backup_restores(release, settings):
    done = CliRunner().invoke(main, ["restore", str(release / "flexure.backup")], env=variables(settings))
    assert done.exit_code == 0, done.output
    check_installation(settings, expected_of(release))


@RELEASES
def test_an_exam_set_is_marked_and_printed_again(release, tmp_path):
    folder, expected = shutil.copytree(release, tmp_path / "set"), expected_of(release)["graded"]
    assert as_released(graded(folder), expected) == expected
    done = CliRunner().invoke(main, ["exam", "--reprint", str(folder), "--out", str(tmp_path / "again")])
    assert done.exit_code == 0, done.output
    assert (tmp_path / "again" / "keys.csv").read_text("utf-8") == (release / "keys.csv").read_text("utf-8")
