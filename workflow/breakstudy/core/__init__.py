"""Numerics and result types that every method shares."""
