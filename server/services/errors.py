"""Refusals whose messages are fit to show to whoever asked."""


class Missing(LookupError):
    """There is no such thing, or none that this person may see."""


class Invalid(ValueError):
    """The request was understood, but cannot be done as it stands."""


class Conflict(Exception):
    """The request is sound, but the rules do not allow it now: the time is up, or no attempt is left."""


class Forbidden(Exception):
    """This person may know that the thing exists, but may not do this to it."""


class NotSignedIn(Exception):
    """Nobody is signed in, or the password or token is wrong."""


class TooMany(Exception):
    def __init__(self, message: str, seconds: int) -> None:
        super().__init__(message)
        self.seconds = seconds
