"""How each result table is laid out for reading."""
