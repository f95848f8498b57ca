"""Runs the app: on a few threads, in each of one or more processes."""

import gc
import os
import signal
import socket
import sys
from collections.abc import Callable
from contextlib import closing
from functools import partial
from importlib.util import find_spec

import click
from flask import Flask

from bank.discovery import discover
from server import logs
from server.app import create_app
from server.context import services
from server.services.people import links
from server.serving import chores
from server.serving.connections import BACKLOG, Connections
from server.settings import Settings
from server.storage.database import Database, StorageError

THREADS = 4
_MOST_USUAL_PROCESSES = 4
# While a job computes, a request waits this long for the interpreter after every query. The usual 5 ms adds up.
_SWITCH_SECONDS = 0.001
_COLLECT_AFTER = (10_000, 10, 20)


def listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=BACKLOG)
    except (OSError, TypeError) as error:
        cause = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
        raise ValueError(f"Cannot listen on {host}, port {port}: {cause}. Try another --port or --host.") from None


def run(settings: Settings, listener: socket.socket, workers: int | None) -> None:
    """Ends after Ctrl+C or SIGTERM, once the requests in flight are answered."""
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    logs.to_standard_error(every_request=settings.log_requests)
    app = create_app(settings)
    for fault in discover().faults:
        click.echo(f"Skipped a template: {fault}", err=True)
    with closing(services(app).database) as database:
        _announce(settings, listener, database)
        # A full collection stops every thread, so it is made rare, and spared all that has been loaded.
        gc.freeze()
        gc.set_threshold(*_COLLECT_AFTER)
        processes = workers or _usual_processes()
        if processes == 1 or not find_spec("gunicorn") or sys.platform == "win32":
            _serve(app, settings, listener, _watch_for_signals())
        else:
            from server.serving.processes import supervise

            # A connection must not be shared with the processes that are forked.
            database.close()
            supervise(app, listener, processes, partial(_serve, app, settings))


def _serve(app: Flask, settings: Settings, listener: socket.socket, goes_on: Callable[[], bool]) -> None:
    sys.setswitchinterval(_SWITCH_SECONDS)
    with closing(services(app).database) as database, chores.running(database, settings):
        Connections(app, listener, THREADS).serve_while(goes_on)


def _announce(settings: Settings, listener: socket.socket, database: Database) -> None:
    host, port = listener.getsockname()[:2]
    address = f"http://{f'[{host}]' if ':' in host else host}:{port}"
    lines = [f"Flexure is running at {address}/ (Ctrl+C stops it)"]
    try:
        if link := links.first_admin_link(database):
            lines += [
                "To make the first administrator, open this one-time link:",
                f"  {settings.public_url or address}{link}",
            ]
    except StorageError as error:
        raise database.unusable(error) from None
    click.echo("\n".join(lines))


def _watch_for_signals() -> Callable[[], bool]:
    """A second Ctrl+C does not wait."""
    caught: list[int] = []

    def catch(number: int, _: object) -> None:
        caught.append(number)
        signal.signal(signal.SIGINT, signal.default_int_handler)

    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, catch)
    return lambda: not caught


def _usual_processes() -> int:
    return min(len(os.sched_getaffinity(0)), _MOST_USUAL_PROCESSES) if sys.platform == "linux" else 1
