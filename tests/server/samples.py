"""The fixed problems in tests/data/server-templates, and what is known of them."""

from pathlib import Path

TEMPLATES = Path(__file__).parent.parent / "data" / "server-templates"
TIE, TIP, SPAN = "axial-sample-tie", "deflection-sample-tip", "shear-moment-sample-span"
PRIVATE = "axial-sample-private"

RIGHT = {"area": "1369", "stress": "60.63 MPa", "state": "tension"}
SHEAR = "39 to -13 linear; -13 to -13 constant"
MOMENT = "0 to 52 parabolic peak 58.5 at 3; 52 to 0 linear"
