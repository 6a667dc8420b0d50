"""Dating when some coefficients do not break."""
