"""Frozen sets whose answers can be worked out by hand.

Question 1, for 4 points, is a tie: 1a is 200 mm² and 1b is 100 MPa, or 1250 mm² and 16 MPa on the second paper.
Question 2, for 6 points, has 2a = P²L/(2AE) and 2b = PL/(AE). The second paper lacks 2b.
"""

from dataclasses import replace
from functools import cache

from bank.exams.exam_set import FILE_NAME, Item, Style, Version, save_set
from bank.marking import Rules
from bank.tables.people import Student
from tests.bank.samples import bar_in_symbols, drawn

ANA = Student("0012345", "Álvarez", "Ana", "ana@example.edu", "ana")
BO = Student("0004071", "Berg", "Bo", "bo@example.edu", "bob")
CY = Student("2045110", "Chen", "Cy", "cy@example.edu", "cyc")
HEADER = "student,version,1a,1b,2a,2b"
FORMULAS = "P^2 L/(2 A E),P L/(A E)"


@cache
def _tie(width):
    def build(p):
        p.given("b", f"{width} mm"), p.given("t", "10 mm"), p.given("P", "20 kN")
        p.say("A tie {b} by {t} carries {P}.")
        p.step("A", "b t", "The area", slips={"b t/2": "Not a triangle."})
        p.ask("area", "Area", "mm^2", key=width * 10e-6)
        p.step("sigma", "P/A", "The stress")
        p.ask("stress", "Stress", "MPa", key=2e9 / width)

    return drawn(build)


@cache
def _bar(parts):
    instance = drawn(bar_in_symbols)
    return replace(instance, parts=instance.parts[:parts])


def make_set(folder, students=(None, None, None), **rules):
    versions = [
        Version(code, (Item(1, 1, 4, _tie(b), Rules(**rules)), Item(2, 2, 6, _bar(parts), Rules(**rules))), student)
        for code, b, parts, student in zip(("F7K9", "K4PW", "RWM9"), (20, 125, 20), (2, 1, 2), students, strict=True)
    ]
    save_set(folder / FILE_NAME, Style("Mid-term"), {}, versions)
    return folder
