"""Refusals whose messages are fit to show to whoever asked, each with the HTTP status that carries it."""


class Refused(Exception):
    status: int

    @property
    def headers(self) -> dict[str, str]:
        return {}


class NotSignedIn(Refused):
    """Nobody is signed in, or the password or token is wrong."""

    status = 401


class Forbidden(Refused):
    """This person may know that the thing exists, but may not do this to it."""

    status = 403


class Missing(Refused, LookupError):
    """There is no such thing, or none that this person may see."""

    status = 404


class Conflict(Refused):
    """The request is sound, but the rules do not allow it now: the time is up, or no attempt is left."""

    status = 409


class Invalid(Refused, ValueError):
    """The request was understood, but cannot be done as it stands."""

    status = 422


class TooMany(Refused):
    status = 429

    def __init__(self, message: str, seconds: int) -> None:
        super().__init__(message)
        self.seconds = seconds

    @property
    def headers(self) -> dict[str, str]:
        return {"Retry-After": str(self.seconds)}
