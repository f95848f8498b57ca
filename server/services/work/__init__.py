"""Graded work, from dealing a student their numbers to closing it and replaying it."""
