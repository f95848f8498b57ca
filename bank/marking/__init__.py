"""Marks answers to a stored instance, with follow-through and named mistakes."""

from bank.marking.answers import Answer, Rules
from bank.marking.marker import Marker
from bank.marking.progress import Progress

__all__ = ["Answer", "Marker", "Progress", "Rules"]
