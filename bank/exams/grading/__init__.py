"""Marks a class's typed answers against a frozen exam set."""
