"""Reads and marks what people type."""
