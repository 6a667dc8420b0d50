"""Checks on published results: what changed, whether they hold, and the archive for a journal."""
