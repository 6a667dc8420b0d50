"""A source's bytes, and those bytes as grids of cells."""
