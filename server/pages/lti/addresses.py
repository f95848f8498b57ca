"""Our own addresses, which an administrator pastes into the LMS."""

from flask import url_for

from server.addresses import in_full


def ours() -> dict[str, str]:
    return {f"{name}_url": in_full(url_for(f"lti.{name}")) for name in ("login", "launch", "jwks")}
