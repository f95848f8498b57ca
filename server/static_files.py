"""Styles, scripts and fonts, at addresses that change with their content, so that a browser asks for each only once."""

from hashlib import sha256
from pathlib import Path
from typing import Any

from flask import Flask, Response, send_from_directory

_FOLDER = Path(__file__).with_name("static")
_YEAR = 365 * 24 * 3600


def install(app: Flask) -> None:
    """The version is a folder in the address, so that the files' relative links keep to it."""
    files = sorted(path for path in _FOLDER.rglob("*") if path.is_file())
    current = sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:10]

    def send(version: str, filename: str) -> Response:
        """While servers are being upgraded, a page may ask for another version. That answer is not kept."""
        response = send_from_directory(_FOLDER, filename, max_age=_YEAR if version == current else None)
        response.cache_control.immutable = version == current
        return response

    app.add_url_rule("/static/<version>/<path:filename>", "static", send)

    @app.url_defaults
    def add_version(endpoint: str, values: dict[str, Any]) -> None:
        if endpoint == "static":
            values["version"] = current
