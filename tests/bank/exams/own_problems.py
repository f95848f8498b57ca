"""Small templates in an instructor's own folder, whose every possible answer is known."""

import json

from pypdf import PdfReader

from bank.exams.spec import parse_spec

_TIE = """
from bank.kit import problem

@problem("Tie", level={level})
def tie(p):
    P = p.given("P", "{loads}", step={step})
    p.given("A", "100 mm^2")
    p.say("A strut of {{A}} carries {{P}}.")
    p.step("sigma", "-P/A", "The stress")
    p.ask("stress", "Stress (tension positive)", "MPa", key=-P / 100e-6)
    p.step("F", "2 P", "Twice the load")
    if {twice}:
        p.ask("twice", "Twice the load", "kN", key=2 * P)
"""
TEMPLATES = {
    "wide": {"loads": "10..99 kN", "step": 1, "twice": True, "level": 1},
    "five": {"loads": "10..50 kN", "step": 10, "twice": True, "level": 1},
    "narrow": {"loads": "1000..1003 kN", "step": 1, "twice": True, "level": 1},
    "short": {"loads": "10..99 kN", "step": 1, "twice": False, "level": 2},
    "varying": {"loads": "10..99 kN", "step": 1, "twice": "P > 25e3", "level": 1},
}


def install(folder, monkeypatch):
    folder.mkdir()
    for name, details in TEMPLATES.items():
        (folder / f"{name}.py").write_text(_TIE.format(**details))
    monkeypatch.setenv("FLEXURE_TEMPLATES", str(folder))


def spec_text(*questions, top=""):
    """A question is a problem's id, or the lines of its table."""
    tables = [text if "=" in text else f"problem = {json.dumps(text)}" for text in questions]
    title = "" if top.startswith("title") else 'title = "Quiz"\n'
    return title + top + "".join(f"\n[[question]]\n{table}\n" for table in tables)


def spec_of(*questions, top=""):
    return parse_spec(spec_text(*questions, top=top).encode(), "quiz.toml")


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]
