import pytest

from bank.exams.export import prose


@pytest.fixture
def quick_figures(monkeypatch):
    """One real PNG for every figure, since converting them is most of an export's time."""
    png = prose._png('<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"/>')
    monkeypatch.setattr(prose, "_png", lambda svg: png)
