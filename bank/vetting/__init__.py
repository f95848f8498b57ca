"""Runs a template over many seeds, in both unit systems, and reports what would be unfair to a student."""

from bank.vetting.report import Fault, Report, vet

__all__ = ["Fault", "Report", "vet"]
