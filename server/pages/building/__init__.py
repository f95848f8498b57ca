"""The pages on which staff make assignments."""
