"""Figures as SVG, drawn from the solver's models in their own coordinates."""
