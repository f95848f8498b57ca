"""One expression tree: written by authors, evaluated, and printed as text, MathML and Typst."""
