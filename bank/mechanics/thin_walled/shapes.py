"""Common open sections, by centre-line dimensions. Each is symmetric about the x axis."""

import math
from dataclasses import replace

from bank.mechanics.errors import ModelError, require_positive
from bank.mechanics.sections import Rectangle, Section
from bank.mechanics.thin_walled.open_section import OpenSection
from bank.mechanics.thin_walled.walls import ArcWall, StraightWall


def channel(
    flange: float, height: float, thickness: float, web_thickness: float | None = None, *, full_I: bool = False
) -> OpenSection:
    """The web is on x = 0 and the flanges point right. Walls: top flange, web (upward), bottom flange."""
    sizes = {"flange": flange, "height": height, "thickness": thickness}
    return _flanged("channel", sizes, 0.0, flange, web_thickness, full_I)


def unequal_i(
    left: float,
    right: float,
    height: float,
    thickness: float,
    web_thickness: float | None = None,
    *,
    full_I: bool = False,
) -> OpenSection:
    """Both flanges project `left` and `right` of the web, which is on x = 0. Walls as for a channel."""
    sizes = {"left": left, "right": right, "height": height, "thickness": thickness}
    return _flanged("unequal_i", sizes, left, right, web_thickness, full_I)


def circular_arc(radius: float, sweep: float, thickness: float) -> OpenSection:
    """Centred on the origin, with its opening to the right."""
    sizes = {"radius": radius, "sweep": sweep, "thickness": thickness}
    require_positive(**sizes)
    return OpenSection([ArcWall((0, 0), radius, math.pi - sweep / 2, sweep, thickness)], None, "circular_arc", sizes)


def slit_tube(radius: float, thickness: float) -> OpenSection:
    """Centred on the origin, and slit on the right."""
    sizes = {"radius": radius, "thickness": thickness}
    return replace(circular_arc(radius, math.tau, thickness), shape="slit_tube", dimensions=sizes)


def _flanged(
    shape: str, sizes: dict[str, float], left: float, right: float, web: float | None, full_I: bool
) -> OpenSection:
    h, t = sizes["height"], sizes["thickness"]
    if web is None:
        web = t
    else:
        sizes["web_thickness"] = web
    require_positive(**sizes)
    if t >= h or web / 2 >= max(left, right):
        raise ModelError("the walls are too thick for the height and the flanges")
    top, bottom = (StraightWall((-left, y), (right, y), t) for y in (h / 2, -h / 2))
    full = None
    if full_I:
        left, right = max(left, web / 2), max(right, web / 2)
        flanges = [Rectangle(left + right, t, -left, (y - t) / 2) for y in (h, -h)]
        full = Section([*flanges, Rectangle(web, h - t, -web / 2, (t - h) / 2)])
    return OpenSection([top, StraightWall((0, -h / 2), (0, h / 2), web), bottom], full, shape, sizes)
