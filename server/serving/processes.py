"""Worker processes. Gunicorn starts them, replaces any that dies or hangs, and passes signals on.

Each serves as a lone process does. Gunicorn's own workers would give a whole thread to every slow or silent client.
"""

import logging
import os
import socket
from collections.abc import Callable
from typing import Any

from flask import Flask
from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger
from gunicorn.workers.base import Worker

from server.serving.connections import BACKLOG, GRACE_SECONDS

Serve = Callable[[socket.socket, Callable[[], bool]], None]
_HUNG_SECONDS = 120


def supervise(app: Flask, listener: socket.socket, count: int, serve: Serve) -> None:
    """Takes the listener over, and ends by SystemExit."""

    class Process(Worker):
        def run(self) -> None:
            shared: Any = self.sockets[0]
            serve(shared.sock, self._goes_on)

        def _goes_on(self) -> bool:
            self.notify()
            return self.alive and os.getppid() == self.ppid

        def handle_quit(self, sig: int, frame: Any) -> None:
            """Ctrl+C, too, lets requests finish."""
            self.alive = False

    options = {
        "bind": f"fd://{listener.detach()}",
        "backlog": BACKLOG,
        "workers": count,
        "worker_class": Process,
        "logger_class": _SharedLog,
        "timeout": _HUNG_SECONDS,
        "graceful_timeout": GRACE_SECONDS + 10,
        "control_socket_disable": True,
    }

    class Supervisor(BaseApplication):
        def load_config(self) -> None:
            for name, value in options.items():
                self.cfg.set(name, value)

        def load(self) -> Any:
            return app

    Supervisor().run()


class _SharedLog(Logger):
    def setup(self, cfg: Any) -> None:
        self.error_log.propagate = True
        self.error_log.setLevel(logging.WARNING)
