"""Checks on published results: whether they hold, and the archive for a journal."""
