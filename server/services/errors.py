"""Refusals whose messages are fit to show to whoever asked."""


class Missing(LookupError):
    """There is no such thing, or none that this person may see."""


class Invalid(ValueError):
    """The request was understood, but cannot be done as it stands."""
