"""From what a student did to their score. Nothing here knows a database or a clock."""
