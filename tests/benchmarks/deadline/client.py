"""An HTTP client so bare that it leaves the two cores to the server. It speaks to loopback alone."""

import asyncio
import json
import re
from typing import NamedTuple
from urllib.parse import urlencode

PATIENCE_SECONDS = 60


class Reply(NamedTuple):
    status: int
    head: str
    body: bytes

    def header(self, name):
        return re.findall(rf"(?im)^{name}: (.*?)\r?$", self.head)


class Connection:
    def __init__(self, port):
        self.port, self.streams, self.cookies = port, None, {}

    async def send(self, method, path, headers=(), *, body=None, form=None):
        """`body` is sent as JSON."""
        content, kind = json.dumps(body) if body else "", "application/json"
        if form is not None:
            content, kind = urlencode(form), "application/x-www-form-urlencoded"
        lines = [f"{method} {path} HTTP/1.1", f"Host: 127.0.0.1:{self.port}", *headers]
        lines += [f"Cookie: {'; '.join(map('='.join, self.cookies.items()))}"] if self.cookies else []
        lines += [f"Content-Type: {kind}", f"Content-Length: {len(content)}"] if content else []
        async with asyncio.timeout(PATIENCE_SECONDS):
            return await self._exchange("\r\n".join([*lines, "", content]).encode())

    async def _exchange(self, request):
        # As a browser does, it notices that the server has closed an idle connection.
        if self.streams is None or self.streams[0].at_eof():
            self.close()
            self.streams = await asyncio.open_connection("127.0.0.1", self.port)
        reader, writer = self.streams
        writer.write(request)
        head = (await reader.readuntil(b"\r\n\r\n")).decode()
        length = re.search(r"Content-Length: (\d+)", head)
        reply = Reply(int(head[9:12]), head, await reader.readexactly(int(length[1]) if length else 0))
        if "Set-Cookie" in head:
            self.cookies |= dict(cookie.partition(";")[0].split("=", 1) for cookie in reply.header("Set-Cookie"))
        if "Connection: close" in head:
            self.close()
        return reply

    def close(self):
        if self.streams:
            self.streams[1].close()
        self.streams = None
