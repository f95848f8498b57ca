"""A copy of the whole database in one file, which restores into either kind."""
