"""The grid of cells, and what the text of one cell can mean."""
