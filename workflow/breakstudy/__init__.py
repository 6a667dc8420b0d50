"""Structural-break analysis."""
