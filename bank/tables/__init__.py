"""Tables that people make: rosters and answer sheets in, scores out."""
