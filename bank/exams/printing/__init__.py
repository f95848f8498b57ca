"""Sets papers, keys and solutions as PDF with Typst."""
