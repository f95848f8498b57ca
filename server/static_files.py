"""Styles, scripts and fonts, at addresses that change with their content, so that a browser asks for each only once."""

from collections.abc import Iterable
from hashlib import sha256
from mimetypes import MimeTypes
from pathlib import Path
from typing import Any
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, Response, send_from_directory
from werkzeug.utils import get_content_type

from server import headers

_FOLDER = Path(__file__).with_name("static")
_FOR_EVER = f"public, max-age={365 * 24 * 3600}, immutable"
# The system's own table is passed over: on Windows it may call a script text/plain.
_TYPES = MimeTypes().types_map[True] | {".js": "text/javascript", ".woff2": "font/woff2"}


def install(app: Flask) -> None:
    """The version is a folder in the address, so that the files' relative links keep to it.

    A class that arrives asks for them all at once, so they are sent from memory, ahead of Flask.
    """
    files = {path: path.read_bytes() for path in sorted(_FOLDER.rglob("*")) if path.is_file()}
    current, others = sha256(b"".join(files.values())).hexdigest()[:10], app.wsgi_app
    ready = {f"/static/{current}/{path.relative_to(_FOLDER).as_posix()}": _ready(path, files[path]) for path in files}

    def send_current(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        found = ready.get(environ["PATH_INFO"])
        if found is None or environ["REQUEST_METHOD"] not in ("GET", "HEAD"):
            return others(environ, start_response)
        start_response("200 OK", list(found[0]))
        return [found[1]] if environ["REQUEST_METHOD"] == "GET" else []

    def send_other(version: str, filename: str) -> Response:
        """While servers are being upgraded, a page may ask for another version. That answer is not kept."""
        return send_from_directory(_FOLDER, filename, mimetype=_TYPES.get(Path(filename).suffix))

    app.wsgi_app = send_current  # type: ignore[method-assign]
    app.add_url_rule("/static/<version>/<path:filename>", "static", send_other)

    @app.url_defaults
    def add_version(endpoint: str, values: dict[str, Any]) -> None:
        if endpoint == "static":
            values["version"] = current


def _ready(path: Path, content: bytes) -> tuple[list[tuple[str, str]], bytes]:
    kind = get_content_type(_TYPES.get(path.suffix, "application/octet-stream"), "utf-8")
    own = {"Content-Type": kind, "Content-Length": str(len(content)), "Cache-Control": _FOR_EVER}
    return headers.with_usual(list(own.items())), content
