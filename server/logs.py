"""The log. It names a request by its route's pattern and a fault by its type and place.

Addresses hold one-time links and the ids of practice, and an exception's text may quote an answer, so it has neither.
"""

import logging
import re
import time
import traceback
from typing import Any

from flask import Flask, Response, g, request

_SLOW_SECONDS = 2.0
_SECRET_IN_PATH = re.compile(r"(?<=/)[\w-]{22,}")
_log = logging.getLogger("server.requests")


class _Discreet(logging.Formatter):
    def formatTime(self, record: logging.LogRecord, datefmt: str | None = None) -> str:
        return time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(record.created))

    def formatMessage(self, record: logging.LogRecord) -> str:
        record.message = _SECRET_IN_PATH.sub("<hidden>", " ".join(record.message.split()))
        return super().formatMessage(record)

    def formatException(self, ei: Any) -> str:
        error, chain = ei[1], []
        while error and error not in chain:
            chain.append(error)
            error = error.__cause__ or error.__context__
        return "\nwhich came of\n".join(
            f"{type(each).__name__}, at\n{''.join(traceback.format_tb(each.__traceback__)).rstrip()}" for each in chain
        )


def to_standard_error(*, every_request: bool) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_Discreet("%(asctime)s [%(process)d] %(levelname)s %(message)s"))
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.getLogger("server").setLevel(logging.INFO)
    _log.setLevel(logging.INFO if every_request else logging.WARNING)
    # Waitress warns whenever a request has to wait for a thread, which a page with its fonts does.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)


def install(app: Flask) -> None:
    """Call it before any other hook is added."""
    app.before_request(_start)
    app.after_request(_finish)


def route() -> str:
    return f"{request.method} {request.url_rule}" if request.url_rule else "(no route)"


def _start() -> None:
    g.started = time.perf_counter()


def _finish(response: Response) -> Response:
    now, status = time.perf_counter(), response.status_code
    seconds = now - g.get("started", now)
    level = logging.ERROR if status >= 500 else logging.WARNING if seconds > _SLOW_SECONDS else logging.INFO
    if _log.isEnabledFor(level):
        ids = {name: value for name, value in (request.view_args or {}).items() if isinstance(value, int)}
        who = {"user_id": g.user_id} if g.get("user_id") else {}
        facts = " ".join(f"{name}={value}" for name, value in (ids | who | {"from": request.remote_addr}).items())
        _log.log(level, "%s %d %.0f ms %s", route(), status, 1000 * seconds, facts)
    return response
