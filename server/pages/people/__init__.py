"""Accounts, courses and their people."""
