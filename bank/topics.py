"""The topics of the course, in teaching order, and their formula sheets."""

from importlib import import_module
from typing import NamedTuple

TOPICS = {
    "axial": "Axial stress and strain",
    "sections": "Section properties",
    "shear-moment": "Shear force and bending moment",
    "bending": "Bending stress",
    "shear-stress": "Shear stress in beams",
    "deflection": "Deflection of beams",
    "torsion": "Torsion",
    "springs": "Springs",
    "stress-state": "Stress at a point",
    "columns": "Columns and struts",
    "thin-shells": "Thin shells",
    "thick-cylinders": "Thick cylinders",
    "energy": "Strain energy",
    "shear-centre": "Shear centre",
    "curved-beams": "Curved beams",
    "unsymmetric-bending": "Unsymmetric bending",
    "other": "Other problems",
}


class Formula(NamedTuple):
    """A row of a formula sheet: what it gives, its equations, and a note in bank.markup on symbols and limits."""

    title: str
    equations: list[str]
    note: str = ""


def formula_sheet(topic: str) -> list[Formula]:
    if topic not in TOPICS:
        raise ValueError(f"There is no topic {topic!r}. The topics are {', '.join(TOPICS)}.")
    return [] if topic == "other" else import_module(f"bank.problems.{topic.replace('-', '_')}").SHEET
