"""A figure as a file: SVG as it is, or PNG and PDF by way of Typst."""

from functools import cache
from tempfile import TemporaryDirectory
from typing import Literal

import typst

_PAGE = b"""
#set page(width: auto, height: auto, margin: 6pt)
#image(bytes(sys.inputs.svg), format: "svg")
"""


def converted(svg: str, to: Literal["png", "pdf"], ppi: float = 192) -> bytes:
    with TemporaryDirectory() as empty:
        compiler = typst.Compiler(_PAGE, root=empty, font_paths=_fonts(), sys_inputs={"svg": svg})
        made = compiler.compile(format=to, ppi=ppi)
    assert isinstance(made, bytes)
    return made


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)
