"""What staff do with marks: read them, export them, and change them on the record."""
