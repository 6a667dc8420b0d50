"""Data files in, one validated panel out."""
