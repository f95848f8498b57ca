"""Hands out a file, from a page or from the API."""

from collections.abc import Iterable
from pathlib import PurePath
from typing import Any

from flask import Response

_TYPES = {
    ".csv": "text/csv",
    ".pdf": "application/pdf",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".xml": "application/xml",
    ".zip": "application/zip",
}
ANY_FILE: dict[Any, Any] = {
    200: {"description": "The file", "content": {"*/*": {"schema": {"type": "string", "format": "binary"}}}}
}


def download(name: str, content: bytes | Iterable[bytes], size: int | None = None) -> Response:
    """`name` is one of our own, never a user's. With the `size` of content in pieces, a cut download is noticed."""
    response = Response(content, mimetype=_TYPES.get(PurePath(name).suffix, "application/octet-stream"))
    response.headers.set("Content-Disposition", "attachment", filename=name)
    if size is not None:
        response.content_length = size
    return response
