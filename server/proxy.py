"""Takes the client's address and scheme from a trusted proxy's headers, and from nobody else's."""

from collections.abc import Iterable, Sequence
from ipaddress import IPv4Address, IPv6Address, ip_address
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from server.settings import Network

Address = IPv4Address | IPv6Address


class BehindProxies:
    def __init__(self, app: WSGIApplication, trusted: Sequence[Network]) -> None:
        self._app, self._trusted = app, trusted

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if self._trusts(_address(environ.get("REMOTE_ADDR", ""))):
            # Each proxy appends its own client, so all to the left of the first stranger is the stranger's word.
            hops = environ.get("HTTP_X_FORWARDED_FOR", "").split(",")
            while hops and (hop := _address(hops.pop())):
                environ["REMOTE_ADDR"] = str(hop)
                if not self._trusts(hop):
                    break
            scheme = environ.get("HTTP_X_FORWARDED_PROTO", "").rpartition(",")[2].strip().lower()
            if scheme in ("http", "https"):
                environ["wsgi.url_scheme"] = scheme
        return self._app(environ, start_response)

    def _trusts(self, address: Address | None) -> bool:
        return address is not None and any(address in network for network in self._trusted)


def _address(text: str) -> Address | None:
    try:
        address = ip_address(text.strip().partition("%")[0])
    except ValueError:
        return None
    return (isinstance(address, IPv6Address) and address.ipv4_mapped) or address
