"""Runs the app on waitress."""

import logging
import signal
import socket
import sys

import click
from waitress.server import create_server

from bank.discovery import discover
from server.app import create_app
from server.context import services
from server.settings import Settings

# Well above the app's own limit, so that an honest mistake gets the app's message and not a bare refusal.
_MAX_BYTES_RECEIVED = 32 * 1024 * 1024
_MAX_CONNECTIONS = 900


def listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        cause = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
        raise ValueError(f"Cannot listen on {host}, port {port}: {cause}. Try another --port or --host.") from None


def run(settings: Settings, listener: socket.socket, workers: int) -> None:
    """Returns after Ctrl+C or SIGTERM."""
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    app = create_app(settings)
    for fault in discover().faults:
        click.echo(f"Skipped a template: {fault}", err=True)
    # Waitress warns whenever a request has to wait for a thread, which a page with its fonts does.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(
        app,
        sockets=[listener],
        threads=workers,
        ident="Flexure",
        max_request_body_size=_MAX_BYTES_RECEIVED,
        connection_limit=_MAX_CONNECTIONS,
        asyncore_use_poll=True,
    )
    host, port = listener.getsockname()[:2]
    click.echo(f"Flexure is running at http://{f'[{host}]' if ':' in host else host}:{port}/ (Ctrl+C stops it)")
    try:
        server.run()
    finally:
        services(app).database.close()
