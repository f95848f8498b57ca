"""Exam sets: a different paper for each student, with its keys, its marking and its exports."""
