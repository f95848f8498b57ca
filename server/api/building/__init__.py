"""Making assignments, as staff do."""
