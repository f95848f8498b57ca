"""The problem bank."""
