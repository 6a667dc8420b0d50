"""The analysis types, a folder each, and what resolves a study into their steps."""
