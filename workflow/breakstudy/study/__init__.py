"""The study file, its expressions, and the arrays each analysis reads."""
