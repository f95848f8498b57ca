"""One process's connections. Waitress reads each request whole before a thread gets it, so a slow client holds none.

The loop is ours for three reasons. Waitress's own drops requests in flight when it stops, asks every idle or queued
connection for news on every turn, and spins while a thread is sending, which keeps that thread from finishing.
"""

import json
import logging
import socket
import sys
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from selectors import EVENT_READ, EVENT_WRITE, DefaultSelector
from typing import Any

from flask import Flask
from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.server import create_server
from waitress.task import ErrorTask

from server import clock
from server.bodies import BODY_LIMIT, MAX_UPLOAD_BYTES, UPLOAD_LIMIT

BACKLOG = 4096
GRACE_SECONDS = 25
_MOST_CONNECTIONS = 10_000
_MOST_ON_WINDOWS = 500
_FILES_FOR_OTHER_USES = 100
_TURN_SECONDS = 0.2
_SWEEP_SECONDS = 1.0
_log = logging.getLogger(__name__)


class _Refusal(ErrorTask):
    """For a request that never reaches the app, in the form of the app's own errors."""

    request: Any
    response_headers: Any

    def execute(self) -> None:
        error = self.request.error
        message = f"{BODY_LIMIT} {UPLOAD_LIMIT}" if error.code == 413 else f"{error.reason}: {error.body}"
        body = json.dumps({"message": message}).encode()
        self.status, self.content_length = f"{error.code} {error.reason}", len(body)
        self.response_headers.append(("Content-Type", "application/json"))
        self.set_close_on_finish()
        self.write(body)


class _Request(HTTPRequestParser):
    def received(self, data: bytes) -> int:
        self.last_heard = clock.now()
        return super().received(data)


class _Channel(HTTPChannel):
    error_task_class, parser_class = _Refusal, _Request
    server: Any
    requests: Any
    _fileno: int

    def service(self) -> None:
        self.server.taken_up.append(self._fileno)
        with clock.arrived_at(self.requests[0].last_heard):
            super().service()


class Connections:
    def __init__(self, app: Flask, listener: socket.socket, threads: int) -> None:
        self._listener = listener
        self._map: dict[int, Any] = {}
        self._server: Any = create_server(
            app,
            map=self._map,
            sockets=[listener],
            threads=threads,
            backlog=BACKLOG,
            ident="Flexure",
            connection_limit=_room_for_connections(),
            # Well above the app's own limits, so that an honest mistake gets the app's message.
            max_request_body_size=2 * MAX_UPLOAD_BYTES,
            clear_untrusted_proxy_headers=False,
        )
        self._taken_up = deque[int]()
        vars(self._server).update(channel_class=_Channel, taken_up=self._taken_up)
        self._selector = DefaultSelector()
        self._stirring: set[int] = set()
        self._next_sweep = 0.0
        self._in_service: set[int] = set()

    def serve_while(self, goes_on: Callable[[], bool]) -> None:
        while goes_on():
            self._turn()
        _log.info("This process is stopping, once its requests in flight are answered")
        deadline = time.monotonic() + GRACE_SECONDS
        self._stop_listening()
        while self._close_idle() and time.monotonic() < deadline:
            self._turn()
        if self._server.active_channels:
            _log.warning("Gave up on %d requests after %d s", len(self._server.active_channels), GRACE_SECONDS)
        self._server.task_dispatcher.shutdown(timeout=1)
        wasyncore.close_all(self._map)
        self._selector.close()

    def _turn(self) -> None:
        if time.monotonic() > self._next_sweep:
            self._next_sweep = time.monotonic() + _SWEEP_SECONDS
            self._stirring.update(self._map)
        while self._taken_up:
            self._in_service.add(self._taken_up.popleft())
        self._stirring.update(self._in_service)
        # The newest entry is the connection that the last turn may have accepted.
        self._stirring = set(filter(self._watch, {*self._stirring, next(reversed(self._map))}))
        for key, events in self._selector.select(_TURN_SECONDS):
            self._stirring.add(key.fd)
            for event, handle in ((EVENT_READ, wasyncore.read), (EVENT_WRITE, wasyncore.write)):
                if events & event and key.fd in self._map and self._map[key.fd] is key.data:
                    handle(self._map[key.fd])

    def _watch(self, fd: int) -> bool:
        """Selects for what a connection now waits on. True if that can change with no event of its own."""
        channel, key = self._map.get(fd), self._selector.get_map().get(fd)
        if not getattr(channel, "requests", None):
            self._in_service.discard(fd)
        events = _awaited(channel) if channel is not None else 0
        if not (key and key.data is channel and key.events == events):
            if key:
                self._selector.unregister(fd)
            if events:
                self._selector.register(fd, events, channel)
        return channel is self._server or bool(events & EVENT_WRITE)

    def _stop_listening(self) -> None:
        """Takes in those who are queued, whom closing the socket would cut off."""
        for _ in range(BACKLOG):
            before = len(self._map)
            self._server.handle_accept()
            if len(self._map) == before:
                break
        self._server.del_channel()
        self._watch(self._listener.fileno())
        self._listener.close()

    def _close_idle(self) -> bool:
        """True while any connection is open. One that has just been used may have a request on its way."""
        self._stirring.update(self._map)
        for channel in list(self._server.active_channels.values()):
            if request := channel.request:
                request.headers["CONNECTION"] = "close"
            elif channel.requests or channel.writable():
                for request in list(channel.requests):
                    request.headers["CONNECTION"] = "close"
            elif time.time() - channel.last_activity > _TURN_SECONDS and not _has_sent(channel.socket):
                channel.handle_close()
        return bool(self._server.active_channels)


def _awaited(channel: Any) -> int:
    if getattr(channel, "total_outbufs_len", 0):
        # A thread that is sending holds this lock, and leaves nothing to write unless the client is slow.
        with channel.outbuf_lock:
            pass
    return (EVENT_READ if channel.readable() else 0) | (EVENT_WRITE if channel.writable() else 0)


def _has_sent(client: socket.socket) -> bool:
    try:
        return bool(client.recv(1, socket.MSG_PEEK))
    except OSError:
        return False


def _room_for_connections() -> int:
    """Raises this process's limit on open files as far as is needed and allowed. Beyond it, clients queue."""
    if sys.platform == "win32":
        return _MOST_ON_WINDOWS
    import resource

    wanted = _MOST_CONNECTIONS + _FILES_FOR_OTHER_USES
    soft, hard = (wanted if n == resource.RLIM_INFINITY else n for n in resource.getrlimit(resource.RLIMIT_NOFILE))
    if soft < wanted:
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (min(wanted, hard), hard))
            soft = min(wanted, hard)
    room = max(min(soft, wanted) - _FILES_FOR_OTHER_USES, soft // 2 if soft < wanted else 0)
    if room < 1000:
        _log.warning("The limit on open files (ulimit -n) leaves room for only %d connections at once", room)
    return room
