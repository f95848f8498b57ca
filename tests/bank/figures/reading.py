"""Reads a rendered figure back, as a browser would find it."""

import re
from xml.etree import ElementTree

from bank.figures.labels import SI

SVG = "{http://www.w3.org/2000/svg}"


def checked(drawing, notation=SI):
    """The root of a figure that is well formed, free of faults, and safe under a strict content policy."""
    rendered = drawing.render(notation)
    assert rendered.faults == ()
    root = ElementTree.fromstring(rendered.svg)
    assert {element.tag.removeprefix(SVG) for element in root.iter()} <= {"svg", "title", "g", "path", "text", "tspan"}
    for element in root.iter():
        assert not {"style", "id"} & set(element.attrib)
        assert not re.search("nan|inf", element.get("d", ""))
    assert root.get("aria-label") == (root.find(f"{SVG}title").text or "") == rendered.alt
    return root


def placed(drawing, notation=SI):
    """Each label's text, with the middle of its baseline: (text, x, y), y downward, within its own panel."""
    labels = checked(drawing, notation).iter(f"{SVG}text")
    return [("".join(label.itertext()), float(label.get("x")), float(label.get("y"))) for label in labels]


def texts(drawing, notation=SI):
    return [text for text, _, _ in placed(drawing, notation)]


def where(drawing, wanted):
    [place] = [(x, y) for text, x, y in placed(drawing) if text == wanted]
    return place


def heads(drawing, role):
    """Each arrowhead of a role as (x, y, dx, dy): its tip, and the way that it points. y is downward."""
    data = "".join(path.get("d") for path in checked(drawing).iter(f"{SVG}path") if path.get("class") == role)
    found = re.findall(r"M(\S+) ([^\sl]+)l(\S+) (\S+) (\S+) ([^\sz]+)z", data)
    numbers = [[float(number) for number in head] for head in found]
    return [(x, y, round(-a - c / 2), round(-b - d / 2)) for x, y, a, b, c, d in numbers]


class Symbols:
    """Writes the values that it knows as symbols, and hides the rest."""

    def __init__(self, names):
        self.names = names

    def label(self, value, unit):
        return self.names.get(value, "")
