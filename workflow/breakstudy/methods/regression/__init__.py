"""Breaks in one equation, by OLS or 2SLS."""
