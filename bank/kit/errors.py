class TemplateError(ValueError):
    """A template is at fault. The message says how."""


class Redraw(Exception):
    """These numbers would make an unfair problem, for the reason given. The template is run again."""
