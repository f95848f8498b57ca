"""From the text that a person types to a value: the first half of marking, done without sight of the key."""
