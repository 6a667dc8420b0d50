"""Tests that groups of parameters break on the same dates."""
