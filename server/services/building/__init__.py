"""Assignments, as staff make and change them."""
