"""The site's own addresses, as they are handed to people and taken back from them."""

import re

from flask import current_app, request

_LOCAL_PATH = re.compile(r"/(?![/\\])[^\x00-\x1f\x7f]*")


def in_full(path: str) -> str:
    return f"{current_app.config['PUBLIC_URL'] or request.host_url.rstrip('/')}{path}"


def local_path(asked: str) -> str | None:
    """None unless it stays on this site. Browsers read a backslash as a slash, and drop tabs and line breaks."""
    return asked if _LOCAL_PATH.fullmatch(asked) else None
