"""The pages of LTI 1.3."""
