import pytest

from tests.bank.exams.own_problems import install


@pytest.fixture
def own_problems(tmp_path, monkeypatch):
    install(tmp_path / "templates", monkeypatch)
    return tmp_path / "templates"
